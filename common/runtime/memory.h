#pragma once

#include <cstddef>
#include <cstdlib>
#include <memory>

namespace veneer {

// One cache line, which is also the widest vector.
inline constexpr int kLineBytes = 64;

// Zeroed memory that starts on a cache line. Throws std::bad_alloc.
class AlignedBytes {
 public:
  AlignedBytes() = default;
  explicit AlignedBytes(std::size_t size);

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
