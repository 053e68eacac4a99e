#include "runtime/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>

namespace veneer {
namespace {

#ifdef _OPENMP
constexpr int kMostThreads = 256;
#else
constexpr int kMostThreads = 1;
#endif

std::atomic<int> wanted_threads{static_cast<int>(std::thread::hardware_concurrency())};

}  // namespace

int thread_count() { return std::clamp(wanted_threads.load(), 1, kMostThreads); }

void set_thread_count(int count) { wanted_threads = count; }

void parallel_for(int count, const std::function<void(int)>& task, const Progress& progress) {
  const std::thread::id caller = std::this_thread::get_id();
  std::exception_ptr failure;
  std::atomic<bool> failed{false};
#ifdef _OPENMP
#pragma omp parallel for schedule(dynamic) num_threads(thread_count()) if (count > 1)
#endif
  for (int index = 0; index < count; ++index) {
    if (failed.load(std::memory_order_relaxed)) continue;
    try {
      if (std::this_thread::get_id() == caller) progress.report(1.0 * index / count);
      task(index);
    } catch (...) {
      if (!failed.exchange(true)) failure = std::current_exception();
    }
  }
  if (failure) std::rethrow_exception(failure);
  progress.report(1);
}

void parallel_rows(int height, const std::function<void(int)>& task) {
  const int band = std::clamp(height / (4 * thread_count()), 4, 64);
  parallel_for((height + band - 1) / band, [&](int index) {
    for (int y = index * band; y < std::min(height, (index + 1) * band); ++y) task(y);
  });
}

}  // namespace veneer
