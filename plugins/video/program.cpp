#include "video/program.h"

#include <fstream>

#include "shared/text.h"

namespace veneer {

Program::Program(const Arguments& arguments, fs::path log) : log_(std::move(log)) {
  std::vector<const char*> words(arguments.size() + 1);
  for (std::size_t i = 0; i < arguments.size(); ++i) words[i] = arguments[i].c_str();
  const Ref<GSubprocessLauncher> launcher(g_subprocess_launcher_new(static_cast<GSubprocessFlags>(
      G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE)));
  std::error_code ignored;
  fs::remove(log_, ignored);
#ifdef G_OS_UNIX
  g_subprocess_launcher_set_stderr_file_path(launcher.get(), to_name(log_).c_str());
#endif
  GError* error = nullptr;
  process_.reset(g_subprocess_launcher_spawnv(launcher.get(), words.data(), &error));
  if (!process_) throw UserError(take_message(error));
}

Program::~Program() {
  g_subprocess_force_exit(process_.get());
  g_subprocess_wait(process_.get(), nullptr, nullptr);
}

bool Program::read(std::span<std::byte> bytes) {
  gsize count = 0;
  g_input_stream_read_all(g_subprocess_get_stdout_pipe(process_.get()), bytes.data(), bytes.size(),
                          &count, nullptr, nullptr);
  return count == bytes.size();
}

bool Program::write(std::span<const std::byte> bytes) {
  return g_output_stream_write_all(g_subprocess_get_stdin_pipe(process_.get()), bytes.data(),
                                   bytes.size(), nullptr, nullptr, nullptr) != FALSE;
}

std::string Program::read_all() {
  std::string text;
  std::vector<char> part(1 << 16);
  for (;;) {
    const gssize count = g_input_stream_read(g_subprocess_get_stdout_pipe(process_.get()),
                                             part.data(), part.size(), nullptr, nullptr);
    if (count <= 0) return text;
    text.append(part.data(), count);
  }
}

bool Program::finish() {
  g_output_stream_close(g_subprocess_get_stdin_pipe(process_.get()), nullptr, nullptr);
  return g_subprocess_wait_check(process_.get(), nullptr, nullptr) != FALSE;
}

std::string Program::complaints() const {
  std::string text(300, '\0');
  std::ifstream(log_).read(text.data(), static_cast<std::streamsize>(text.size()));
  return single_spaced(take_string(g_utf8_make_valid(text.c_str(), -1)));
}

Program::Arguments operator+(Program::Arguments first, const Program::Arguments& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace veneer
