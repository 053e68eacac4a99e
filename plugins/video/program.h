#pragma once

#include <span>
#include <thread>
#include <vector>

#include "system/paths.h"
#include "system/process.h"

namespace veneer {

// A running ffmpeg or ffprobe. It is killed if it has not been awaited.
class Program {
 public:
  using Arguments = std::vector<std::string>;

  // The first argument is "ffmpeg" or "ffprobe". Throws UserError.
  explicit Program(const Arguments& arguments);
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;
  ~Program();

  // These return false once the program has closed its end.
  bool read(std::span<std::byte> bytes);
  bool write(std::span<const std::byte> bytes) { return process_.write(bytes); }
  // Text, which is empty at the end.
  std::string read_some();
  std::string read_all();

  // Waits for it, and returns whether it succeeded.
  bool finish();
  // Kills it, which also ends a read or write on another thread.
  void stop() { process_.stop(); }
  // After finish(): whether it has complained, and the start of that on one line.
  bool has_complained() const { return !complaints_.empty(); }
  std::string complaints() const;

 private:
  void collect_complaints();

  Process process_;
  std::string complaints_;
  std::thread listener_;
};

[[noreturn]] void refuse_as_not_running(const std::string& complaints);

Program::Arguments operator+(Program::Arguments first, const Program::Arguments& second);

}  // namespace veneer
