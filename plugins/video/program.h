#pragma once

#include <gio/gio.h>

#include <optional>
#include <span>
#include <vector>

#include "shared/paths.h"

namespace veneer {

// A running ffmpeg or ffprobe. No shell is involved, and it is killed if it has not been awaited.
class Program {
 public:
  using Arguments = std::vector<std::string>;

  // Its complaints go to the file `log`. Throws UserError.
  Program(const Arguments& arguments, fs::path log);
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;
  ~Program();

  // These return false once the program has closed its end.
  bool read(std::span<std::byte> bytes);
  bool write(std::span<const std::byte> bytes);
  std::string read_all();

  // Waits for it, and returns whether it succeeded.
  bool finish();
  // The start of what it has complained of, on one line.
  std::string complaints() const;

 private:
  fs::path log_;
  Ref<GSubprocess> process_;
};

Program::Arguments operator+(Program::Arguments first, const Program::Arguments& second);

}  // namespace veneer
