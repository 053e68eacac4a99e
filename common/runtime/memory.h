#pragma once

#include <cstddef>
#include <cstdlib>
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
  std::size_t size() const { return block_ ? size_ : 0; }

 private:
  struct Free {
    void operator()(void* block) const { std::free(block); }
  };
  std::unique_ptr<void, Free> block_;
  std::size_t size_ = 0;
};

}  // namespace veneer
