#include "video/program.h"

#include <fcntl.h>

#include <array>

#include "shared/text.h"

namespace veneer {
namespace {

constexpr std::size_t kComplaintBytes = 400;

// With Linux's usual 64 KB, the two sides wake each other a hundred times for a frame.
void widen_pipe([[maybe_unused]] gpointer stream) {
#ifdef F_SETPIPE_SZ
  int descriptor = -1;
  g_object_get(stream, "fd", &descriptor, nullptr);
  fcntl(descriptor, F_SETPIPE_SZ, 1 << 20);
#endif
}

}  // namespace

Program::Program(const Arguments& arguments) {
  std::vector<const char*> words(arguments.size() + 1);
  for (std::size_t i = 0; i < arguments.size(); ++i) words[i] = arguments[i].c_str();
  constexpr int kPipes = G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE |
                         G_SUBPROCESS_FLAGS_STDERR_PIPE;
  GError* error = nullptr;
  process_.reset(g_subprocess_newv(words.data(), static_cast<GSubprocessFlags>(kPipes), &error));
  if (!process_) throw UserError(take_message(error));
  widen_pipe(g_subprocess_get_stdin_pipe(process_.get()));
  widen_pipe(g_subprocess_get_stdout_pipe(process_.get()));
  // The thread must not throw, so it never allocates.
  complaints_.reserve(kComplaintBytes);
  listener_ = std::thread(&Program::collect_complaints, this);
}

Program::~Program() {
  stop();
  g_subprocess_wait(process_.get(), nullptr, nullptr);
  if (listener_.joinable()) listener_.join();
}

// It reads to the end, since a program whose pipe is full would wait for ever.
void Program::collect_complaints() {
  std::array<char, 4096> part{};
  for (;;) {
    const gssize count = g_input_stream_read(g_subprocess_get_stderr_pipe(process_.get()),
                                             part.data(), part.size(), stopping_.get(), nullptr);
    if (count <= 0) return;
    complaints_.append(part.data(),
                       std::min<std::size_t>(count, kComplaintBytes - complaints_.size()));
  }
}

bool Program::read(std::span<std::byte> bytes) {
  gsize count = 0;
  g_input_stream_read_all(g_subprocess_get_stdout_pipe(process_.get()), bytes.data(), bytes.size(),
                          &count, stopping_.get(), nullptr);
  return count == bytes.size();
}

bool Program::write(std::span<const std::byte> bytes) {
  return g_output_stream_write_all(g_subprocess_get_stdin_pipe(process_.get()), bytes.data(),
                                   bytes.size(), nullptr, stopping_.get(), nullptr) != FALSE;
}

std::string Program::read_some() {
  std::string part(1 << 16, '\0');
  const gssize count = g_input_stream_read(g_subprocess_get_stdout_pipe(process_.get()),
                                           part.data(), part.size(), stopping_.get(), nullptr);
  part.resize(std::max<gssize>(count, 0));
  return part;
}

std::string Program::read_all() {
  std::string text;
  for (std::string part = read_some(); !part.empty(); part = read_some()) text += part;
  return text;
}

bool Program::finish() {
  g_output_stream_close(g_subprocess_get_stdin_pipe(process_.get()), nullptr, nullptr);
  const bool succeeded = g_subprocess_wait_check(process_.get(), nullptr, nullptr) != FALSE;
  if (listener_.joinable()) listener_.join();
  return succeeded;
}

void Program::stop() {
  g_subprocess_force_exit(process_.get());
  g_cancellable_cancel(stopping_.get());
}

std::string Program::complaints() const {
  const std::string text = single_spaced(take_string(g_utf8_make_valid(complaints_.c_str(), -1)));
  return text.empty() ? "-" : text;
}

Program::Arguments operator+(Program::Arguments first, const Program::Arguments& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace veneer
