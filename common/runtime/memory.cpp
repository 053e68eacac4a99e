#include "runtime/memory.h"

#include <atomic>
#include <cstdlib>
#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace veneer {
namespace {

std::atomic<std::size_t> bytes_in_use{0};

// Huge pages save most of the page faults and TLB misses of a large plane.
void ask_for_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t size) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t kHugePage = std::size_t{2} << 20;
  if (std::align(kHugePage, kHugePage, block, size) != nullptr) {
    madvise(block, size - size % kHugePage, MADV_HUGEPAGE);
  }
#endif
}

}  // namespace

// calloc leaves fresh pages untouched, so the threads that fill them also pay for mapping them.
AlignedBytes::AlignedBytes(std::size_t size, Contents contents) : block_(nullptr, Free{size}) {
  const std::size_t padded = size + 2 * std::size_t{kLineBytes};
  block_.reset(contents == Contents::kZeros ? std::calloc(padded, 1) : std::malloc(padded));
  if (!block_) throw std::bad_alloc();
  bytes_in_use += size;
  ask_for_huge_pages(block_.get(), size);
}

void AlignedBytes::Free::operator()(void* block) const {
  bytes_in_use -= size;
  std::free(block);
}

std::size_t AlignedBytes::in_use() { return bytes_in_use; }

void* AlignedBytes::data() const {
  if (!block_) return nullptr;
  void* start = static_cast<std::byte*>(block_.get()) + kLineBytes;
  std::size_t space = size() + kLineBytes;
  return std::align(kLineBytes, size(), start, space);
}

}  // namespace veneer
