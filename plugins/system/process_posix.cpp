#include <fcntl.h>
#include <gio/gio.h>

#include <stdexcept>

#include "system/handles.h"
#include "system/process.h"

namespace veneer {
namespace {

// With Linux's usual 64 KB, the two sides wake each other a hundred times for a frame.
void widen_pipe([[maybe_unused]] gpointer stream) {
#ifdef F_SETPIPE_SZ
  int descriptor = -1;
  g_object_get(stream, "fd", &descriptor, nullptr);
  fcntl(descriptor, F_SETPIPE_SZ, 1 << 20);
#endif
}

}  // namespace

struct Process::Handles {
  Ref<GSubprocess> process;
  Ref<GCancellable> stopping{g_cancellable_new()};

  GOutputStream* input() const { return g_subprocess_get_stdin_pipe(process.get()); }
  GInputStream* pipe(Stream stream) const {
    return stream == Stream::kOutput ? g_subprocess_get_stdout_pipe(process.get())
                                     : g_subprocess_get_stderr_pipe(process.get());
  }
};

Process::Process(const std::vector<std::string>& arguments)
    : handles_(std::make_unique<Handles>()) {
  std::vector<const char*> words(arguments.size() + 1);
  for (std::size_t i = 0; i < arguments.size(); ++i) words[i] = arguments[i].c_str();
  constexpr int kPipes = G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE |
                         G_SUBPROCESS_FLAGS_STDERR_PIPE;
  GError* error = nullptr;
  handles_->process.reset(
      g_subprocess_newv(words.data(), static_cast<GSubprocessFlags>(kPipes), &error));
  if (!handles_->process) throw std::runtime_error(take_message(error));
  widen_pipe(handles_->input());
  widen_pipe(handles_->pipe(Stream::kOutput));
}

Process::~Process() {
  stop();
  g_subprocess_wait(handles_->process.get(), nullptr, nullptr);
}

std::size_t Process::read(Stream stream, std::span<std::byte> bytes) {
  const gssize count = g_input_stream_read(handles_->pipe(stream), bytes.data(), bytes.size(),
                                           handles_->stopping.get(), nullptr);
  return std::max<gssize>(count, 0);
}

bool Process::write(std::span<const std::byte> bytes) {
  return g_output_stream_write_all(handles_->input(), bytes.data(), bytes.size(), nullptr,
                                   handles_->stopping.get(), nullptr) != FALSE;
}

bool Process::finish() {
  g_output_stream_close(handles_->input(), nullptr, nullptr);
  return g_subprocess_wait_check(handles_->process.get(), nullptr, nullptr) != FALSE;
}

void Process::stop() {
  g_subprocess_force_exit(handles_->process.get());
  g_cancellable_cancel(handles_->stopping.get());
}

}  // namespace veneer
