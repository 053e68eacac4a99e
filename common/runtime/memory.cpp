#include "runtime/memory.h"

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <cstring>
#include <mutex>
#include <new>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif
// Without the sanitizer, these macros do nothing.
#if __has_include(<sanitizer/asan_interface.h>)
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(start, size)
#define ASAN_UNPOISON_MEMORY_REGION(start, size)
#endif

namespace veneer {
namespace {

std::atomic<std::size_t> bytes_in_use{0};
std::atomic<std::size_t> peak_bytes{0};

std::size_t padded(std::size_t size) { return size + 2 * std::size_t{kLineBytes}; }

// Huge pages save most of the page faults and TLB misses of a large plane.
void ask_for_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t size) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t kHugePage = std::size_t{2} << 20;
  if (std::align(kHugePage, kHugePage, block, size) != nullptr) {
    madvise(block, size - size % kHugePage, MADV_HUGEPAGE);
  }
#endif
}

// A material frees and allocates planes of one size a hundred times. The system would map and zero
// each anew, which can take longer than the work on it.
class SpareBlocks {
 public:
  // Null if there is none of that size. As many bytes of other sizes are then freed, so that the
  // peak hardly rises.
  void* take(std::size_t size) {
    if (size < kLeastKept) return nullptr;
    const std::lock_guard lock(mutex_);
    const auto found = std::find_if(spares_.rbegin(), spares_.rend(),
                                    [size](Spare spare) { return spare.size == size; });
    if (found == spares_.rend()) {
      shrink_to(bytes_ - std::min(bytes_, size));
      return nullptr;
    }
    void* block = found->block;
    spares_.erase(std::next(found).base());
    bytes_ -= size;
    ASAN_UNPOISON_MEMORY_REGION(block, padded(size));
    return block;
  }

  void give(void* block, std::size_t size) {
    if (size < kLeastKept || size > kMostBytes / 4) return std::free(block);
    const std::lock_guard lock(mutex_);
    shrink_to(kMostBytes - size);
    // To the sanitizer it would still be in use, and a plane that outlived it would go unseen.
    ASAN_POISON_MEMORY_REGION(block, padded(size));
    spares_.push_back({block, size});
    bytes_ += size;
  }

  // It outlives the threads' own scratch planes.
  static SpareBlocks& shared() {
    static auto* const blocks = new SpareBlocks();
    return *blocks;
  }

 private:
  static constexpr std::size_t kLeastKept = std::size_t{1} << 19;
  static constexpr std::size_t kMostBytes = std::size_t{96} << 20;
  struct Spare {
    void* block;
    std::size_t size;
  };

  // Freeing must not allocate.
  SpareBlocks() { spares_.reserve(kMostBytes / kLeastKept); }

  void shrink_to(std::size_t bytes) {
    for (; bytes_ > bytes; spares_.erase(spares_.begin())) {
      std::free(spares_[0].block);
      bytes_ -= spares_[0].size;
    }
  }

  std::mutex mutex_;
  std::vector<Spare> spares_;
  std::size_t bytes_ = 0;
};

}  // namespace

// calloc leaves fresh pages untouched, so the threads that fill them also pay for mapping them.
AlignedBytes::AlignedBytes(std::size_t size, Contents contents) : block_(nullptr, Free{size}) {
  block_.reset(SpareBlocks::shared().take(size));
  if (!block_) {
    block_.reset(contents == Contents::kZeros ? std::calloc(padded(size), 1)
                                              : std::malloc(padded(size)));
    if (!block_) throw std::bad_alloc();
    ask_for_huge_pages(block_.get(), size);
  } else if (contents == Contents::kZeros) {
    std::memset(block_.get(), 0, padded(size));
  }
  const std::size_t now = bytes_in_use += size;
  for (std::size_t peak = peak_bytes; now > peak;) peak_bytes.compare_exchange_weak(peak, now);
}

void AlignedBytes::Free::operator()(void* block) const {
  bytes_in_use -= size;
  SpareBlocks::shared().give(block, size);
}

std::size_t AlignedBytes::in_use() { return bytes_in_use; }

std::size_t AlignedBytes::take_peak() { return peak_bytes.exchange(bytes_in_use); }

void* AlignedBytes::data() const {
  if (!block_) return nullptr;
  void* start = static_cast<std::byte*>(block_.get()) + kLineBytes;
  std::size_t space = size() + kLineBytes;
  return std::align(kLineBytes, size(), start, space);
}

}  // namespace veneer
