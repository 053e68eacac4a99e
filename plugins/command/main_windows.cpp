// veneer-batch for Windows: starts GIMP with a request, and prints the plug-in's answers. It needs
// none of GIMP's libraries, which are not on a prompt's PATH. batch/command.cpp is the other half.
#include <algorithm>
#include <array>
#include <atomic>
#include <filesystem>
#include <fstream>
#include <future>
#include <optional>
#include <thread>
#include <utility>

#include "about.h"
#include "command/arguments.h"
#include "command/find_gimp.h"
#include "command/terminal.h"
#include "system/process.h"
#include "system/win32.h"

namespace veneer::command {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

constexpr int kFailed = 1;
constexpr int kNotStarted = 2;
constexpr int kInterrupted = 130;

std::atomic<bool> is_interrupted{false};

// A folder that goes when the command ends.
struct Scratch {
  ~Scratch() {
    std::error_code error;
    // The programs that were killed take a moment to let go of their files.
    for (int tries = 0; tries < 20 && !path.empty(); ++tries, std::this_thread::sleep_for(100ms)) {
      fs::remove_all(path, error);
      if (!error) return;
    }
  }

  fs::path path;
};

std::string unescaped(std::string_view text) {
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool is_escape = text[i] == '\\' && i + 1 < text.size();
    if (is_escape) ++i;
    plain += is_escape && text[i] == 'n' ? '\n' : text[i];
  }
  return plain;
}

// The plug-in's lines, from a file that is still being written.
class Answers {
 public:
  explicit Answers(fs::path path) : path_(std::move(path)) { std::ofstream emptied(path_); }

  // A line counts only once it has its end.
  void catch_up() {
    std::ifstream file(path_, std::ios::binary);
    file.seekg(taken_);
    for (std::string line; std::getline(file, line) && !file.eof(); take(line))
      taken_ += std::ssize(line) + 1;
  }

  bool has_started = false;
  std::optional<int> status;

 private:
  void take(std::string_view line) {
    constexpr std::string_view kMark = "veneer-batch:";
    if (!line.starts_with(kMark)) return;
    line.remove_prefix(kMark.size());
    const std::string_view kind = line.substr(0, line.find(':'));
    const std::string text = unescaped(line.substr(line.find(':') + 1));
    if (kind == "started") has_started = true;
    if (kind == "unfinished") unfinished_.path = win32::wide(text);
    if (kind == "progress") show_progress(text);
    if (kind == "result") print_result(text);
    if (kind == "problem") print_problem(text);
    if (kind == "exit") status = std::stoi(text);
  }

  fs::path path_;
  std::streamoff taken_ = 0;
  Scratch unfinished_;
};

std::string last_words_of(Process& gimp, Process::Stream stream) {
  constexpr std::size_t kKept = 2000;
  std::string text;
  std::array<char, 4096> part{};
  while (const std::size_t count = gimp.read(stream, std::as_writable_bytes(std::span(part)))) {
    text.append(part.data(), count);
    text.erase(0, text.size() - std::min(text.size(), kKept));
  }
  return text;
}

// No name on Windows has a quotation mark, and with plain slashes none needs escaping in Scheme.
std::vector<std::string> gimp_command(const fs::path& request) {
  std::vector<std::string> words = find_gimp();
  std::string name = win32::narrow(request.native());
  std::replace(name.begin(), name.end(), '\\', '/');
  words.insert(words.end(),
               {"-i", "-d", "--batch-interpreter=plug-in-script-fu-eval", "-b",
                "(plug-in-veneer-command #:run-mode RUN-NONINTERACTIVE #:request \"" + name + "\")",
                "--quit"});
  return words;
}

// Returns the end of what GIMP complained of.
std::string run_gimp(const fs::path& request, Answers& answers) {
  // For system/search_path_windows.cpp.
  SetEnvironmentVariableW(L"VENEER_PROMPT_PATH", win32::variable(L"PATH").c_str());
  Process gimp(gimp_command(request));
  auto output =
      std::async(std::launch::async, last_words_of, std::ref(gimp), Process::Stream::kOutput);
  auto errors =
      std::async(std::launch::async, last_words_of, std::ref(gimp), Process::Stream::kErrors);
  auto ending = std::async(std::launch::async, &Process::finish, &gimp);
  while (ending.wait_for(100ms) != std::future_status::ready && !is_interrupted) answers.catch_up();
  gimp.stop();
  answers.catch_up();
  show_progress("");
  return errors.get();
}

int run(std::vector<std::string> request) {
  const Scratch scratch{fs::temp_directory_path() /
                        ("veneer-batch-" + std::to_string(GetCurrentProcessId()))};
  fs::create_directories(scratch.path);
  request.push_back("answers=" + win32::narrow((scratch.path / "answers").native()));
  {
    std::ofstream file(scratch.path / "request", std::ios::binary);
    for (const std::string& entry : request) file << entry << '\0';
  }
  Answers answers(scratch.path / "answers");
  const std::string complaints = run_gimp(scratch.path / "request", answers);
  if (answers.status) return *answers.status;
  if (is_interrupted) return kInterrupted;
  print_problem(complaints);
  if (!answers.has_started)
    throw UsageError("this GIMP has no Veneer, or an older one; install Veneer for it");
  print_problem("veneer-batch: GIMP stopped early; the same command resumes");
  return kFailed;
}

BOOL WINAPI interrupt(DWORD) {
  is_interrupted = true;
  return TRUE;
}

int obey(const std::vector<std::string>& arguments) {
  try {
    const Command command = read_arguments(arguments);
    if (command.kind == Command::kRun) {
      SetConsoleCtrlHandler(interrupt, TRUE);
      return run(command.request);
    }
    print_result(command.kind == Command::kHelp ? VENEER_USAGE : "veneer-batch " VENEER_VERSION);
    return 0;
  } catch (const std::exception& error) {
    const std::string cause = error.what();
    print_problem(cause.empty() ? VENEER_USAGE : "veneer-batch: " + cause);
    return kNotStarted;
  }
}

}  // namespace
}  // namespace veneer::command

int wmain(int count, wchar_t** words) {
  std::vector<std::string> arguments;
  for (int i = 1; i < count; ++i) arguments.push_back(veneer::win32::narrow(words[i]));
  return veneer::command::obey(arguments);
}
