#pragma once

#include <array>
#include <condition_variable>
#include <mutex>
#include <utility>

#include "image/pixels.h"

namespace veneer {

// Frames on their way from one thread to another. They are swapped with the queue's own few
// buffers, so none is copied and the memory is used again.
class FrameQueue {
 public:
  // Waits for room, and leaves a spare buffer in `frame`. Returns false once it is closed.
  bool push(Pixels& frame) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return is_closed_ || pushed_ - popped_ < slots_.size(); });
    if (is_closed_) return false;
    std::swap(frame, slots_[pushed_++ % slots_.size()]);
    changed_.notify_all();
    return true;
  }

  // Waits for a frame, and keeps the buffer that was in `frame`. Returns false once it is closed
  // and empty.
  bool pop(Pixels& frame) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return is_closed_ || popped_ < pushed_; });
    if (popped_ == pushed_) return false;
    std::swap(frame, slots_[popped_++ % slots_.size()]);
    changed_.notify_all();
    return true;
  }

  void close() {
    const std::lock_guard lock(mutex_);
    is_closed_ = true;
    changed_.notify_all();
  }

 private:
  std::mutex mutex_;
  std::condition_variable changed_;
  std::array<Pixels, 2> slots_;
  std::size_t pushed_ = 0;
  std::size_t popped_ = 0;
  bool is_closed_ = false;
};

// However a thread ends, the other must not wait for it.
class ClosingAtExit {
 public:
  explicit ClosingAtExit(FrameQueue& queue) : queue_(queue) {}
  ~ClosingAtExit() { queue_.close(); }

 private:
  FrameQueue& queue_;
};

}  // namespace veneer
