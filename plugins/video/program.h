#pragma once

#include <gio/gio.h>

#include <span>
#include <thread>
#include <vector>

#include "shared/paths.h"

namespace veneer {

// A running ffmpeg or ffprobe. No shell is involved, and it is killed if it has not been awaited.
class Program {
 public:
  using Arguments = std::vector<std::string>;

  // Throws UserError.
  explicit Program(const Arguments& arguments);
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;
  ~Program();

  // These return false once the program has closed its end.
  bool read(std::span<std::byte> bytes);
  bool write(std::span<const std::byte> bytes);
  // Empty at the end.
  std::string read_some();
  std::string read_all();

  // Waits for it, and returns whether it succeeded.
  bool finish();
  // Kills it, which also ends a read or write on another thread.
  void stop();
  // After finish(): whether it has complained, and the start of that on one line.
  bool has_complained() const { return !complaints_.empty(); }
  std::string complaints() const;

 private:
  void collect_complaints();

  Ref<GSubprocess> process_;
  Ref<GCancellable> stopping_{g_cancellable_new()};
  std::string complaints_;
  std::thread listener_;
};

Program::Arguments operator+(Program::Arguments first, const Program::Arguments& second);

}  // namespace veneer
