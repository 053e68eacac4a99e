#include "runtime/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>
#include <vector>

#include "runtime/memory.h"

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

// Each thread starts on its own run of tasks, and only then helps the others. Pass after pass it
// thus gets the rows that are still in its cache, and a slow core still holds nobody up.
void parallel_for(int count, const std::function<void(int)>& task, const Progress& progress) {
  struct alignas(kLineBytes) Cursor {
    std::atomic<int> taken{0};
  };
  const int threads = std::clamp(count, 1, thread_count());
  const auto start_of = [&](int run) { return static_cast<int>(int64_t{count} * run / threads); };
  const std::thread::id caller = std::this_thread::get_id();
  std::vector<Cursor> cursors(threads);
  std::atomic<int> started{0};
  std::atomic<bool> failed{false};
  std::exception_ptr failure;
#ifdef _OPENMP
#pragma omp parallel for schedule(static, 1) num_threads(threads > 1 ? thread_count() : 1)
#endif
  for (int own = 0; own < threads; ++own) {
    try {
      for (int i = 0; i < threads; ++i) {
        const int run = (own + i) % threads;
        while (!failed) {
          const int index = start_of(run) + cursors[run].taken++;
          if (index >= start_of(run + 1)) break;
          if (progress.is_heard()) {
            const double fraction = 1.0 * started++ / count;
            if (std::this_thread::get_id() == caller) progress.report(fraction);
          }
          task(index);
        }
      }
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
