#pragma once

#include <cstddef>

#include <memory>

namespace veneer {

// One cache line, which is also the widest vector.
inline constexpr int kLineBytes = 64;

// Zeroing is free in fresh pages, but in reused ones it is a pass of one thread.
enum class Contents { kZeros, kAny };

// Memory that starts on a cache line, after a spare one that loads may reach into. Throws
// std::bad_alloc.
class AlignedBytes {
 public:
  AlignedBytes() = default;
  AlignedBytes(std::size_t size, Contents contents);

  void* data() const;
  std::size_t size() const { return block_ ? block_.get_deleter().size : 0; }

  // The sizes of all that exist, for tests of how memory grows.
  static std::size_t in_use();
  // The most that this has been since the last call.
  static std::size_t take_peak();

 private:
  struct Free {
    std::size_t size;
    void operator()(void* block) const;
  };
  std::unique_ptr<void, Free> block_;
};

}  // namespace veneer
