#include "command/request.h"

#include <algorithm>
#include <fstream>
#include <future>
#include <iterator>
#include <thread>

#include "command/launch.h"
#include "command/terminal.h"
#include "system/file_names.h"
#include "system/process.h"

namespace veneer::command {
namespace {

using namespace std::chrono_literals;

// Programs that were killed take a moment to let go of their files, and may still add one.
void remove_folder(const fs::path& path) {
  std::error_code error;
  for (int tries = 0; tries < 20 && !path.empty(); ++tries, std::this_thread::sleep_for(100ms)) {
    fs::remove_all(path, error);
    if (!error) return;
  }
}

struct ScratchFolder {
  ~ScratchFolder() { remove_folder(path); }

  fs::path path = make_scratch_folder();
};

std::string in_scheme(const fs::path& path) {
  std::string text = "\"";
  // With plain slashes, no name on Windows needs escaping.
  for (const char8_t letter : path.generic_u8string()) {
    if (letter == '"' || letter == '\\') text += '\\';
    text += static_cast<char>(letter);
  }
  return text + '"';
}

std::vector<std::string> gimp_command(const Gimp& gimp, const fs::path& request) {
  std::vector<std::string> words = gimp.command;
  words.insert(words.end(), {"-i", "-d", "--batch-interpreter=plug-in-script-fu-eval", "-b"});
  const std::string call = "(plug-in-veneer-command ";
  if (gimp.is_2_10) {
    words.insert(words.end(),
                 {call + "RUN-NONINTERACTIVE " + in_scheme(request) + ")", "-b", "(gimp-quit 0)"});
  } else {
    words.insert(
        words.end(),
        {call + "#:run-mode RUN-NONINTERACTIVE #:request " + in_scheme(request) + ")", "--quit"});
  }
  return words;
}

std::string last_complaints_of(Process& gimp) {
  constexpr std::size_t kKept = 2000;
  std::string text;
  gimp.read_to_end(Process::Stream::kErrors, [&](std::string_view part) {
    text += part;
    text.erase(0, text.size() - std::min(text.size(), kKept));
  });
  return text;
}

// The answers come on GIMP's output, or else in `answer_file`. Returns GIMP's last complaints.
std::string run_gimp(const std::vector<std::string>& command, const fs::path& answer_file,
                     Answers& answers) {
  Process gimp(command);
  const bool is_in_output = answer_file.empty();
  auto output = std::async(std::launch::async, [&] {
    gimp.read_to_end(Process::Stream::kOutput, [&](std::string_view part) {
      if (is_in_output) answers.add(part);
    });
  });
  auto errors = std::async(std::launch::async, last_complaints_of, std::ref(gimp));
  auto ending = std::async(std::launch::async, &Process::finish, &gimp);
  std::streamoff taken = 0;
  const auto read_file = [&] {
    if (is_in_output) return;
    std::ifstream file(answer_file, std::ios::binary);
    const std::string more(std::istreambuf_iterator<char>(file.seekg(taken)), {});
    taken += std::ssize(more);
    answers.add(more);
  };
  const auto await = [&](const auto& future) {
    while (future.wait_for(50ms) != std::future_status::ready && interruption() == 0) read_file();
  };
  await(ending);
  // What GIMP wrote last may still be in the pipes.
  if (is_in_output) await(output);
  if (interruption() == 0) errors.wait_for(1s);
  gimp.stop();
  output.get();
  read_file();
  show_progress("");
  return errors.get();
}

}  // namespace

std::string ask(const Gimp& gimp, std::vector<std::string> request, Answers& answers) {
  const ScratchFolder scratch;
  fs::path answer_file;
  if (!plug_in_keeps_output()) {
    answer_file = scratch.path / "answers";
    const std::ofstream emptied(answer_file);
    request.push_back("answers=" + to_name(answer_file));
  }
  {
    std::ofstream file(scratch.path / "request", std::ios::binary);
    for (const std::string& entry : request) file << entry << '\0';
  }
  const std::string complaints =
      run_gimp(gimp_command(gimp, scratch.path / "request"), answer_file, answers);
  remove_folder(answers.unfinished);
  return complaints.substr(0, complaints.find_last_not_of("\r\n") + 1);
}

}  // namespace veneer::command
