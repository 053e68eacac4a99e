#pragma once

#include <array>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace veneer {

// Another program, with pipes to it and no window. No shell is involved, and it is killed if it has
// not been awaited.
class Process {
 public:
  enum class Stream { kOutput, kErrors };

  // The first argument is the program's whole path. Throws std::runtime_error.
  explicit Process(const std::vector<std::string>& arguments);
  ~Process();

  // Waits for some bytes, and returns their count: 0 at the end. Each stream may have its thread.
  std::size_t read(Stream stream, std::span<std::byte> bytes);
  // Hands `take` each piece as it comes.
  template <class Take>
  void read_to_end(Stream stream, const Take& take) {
    std::array<char, 4096> part{};
    while (const std::size_t count = read(stream, std::as_writable_bytes(std::span(part))))
      take(std::string_view(part.data(), count));
  }
  // Returns false once the program has closed its end.
  bool write(std::span<const std::byte> bytes);

  // Ends its input, waits for it, and returns whether it succeeded.
  bool finish();
  // Kills it, which also ends a read or write on another thread.
  void stop();

 private:
  struct Handles;
  std::unique_ptr<Handles> handles_;
};

}  // namespace veneer
