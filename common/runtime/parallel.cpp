#include "runtime/parallel.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <exception>
#include <thread>
#include <utility>
#include <vector>

#include "runtime/memory.h"

namespace veneer {
namespace {

#ifdef _OPENMP
constexpr int kMostThreads = 256;
#else
constexpr int kMostThreads = 1;
#endif

using Clock = std::chrono::steady_clock;

std::atomic<int> wanted_threads{static_cast<int>(std::thread::hardware_concurrency())};

// An OpenMP region ends only when all its threads have been scheduled. If other programs are using
// the cores, each short pass then costs a whole time slice, a hundred times its work. So after such
// a stall, the calling thread works alone for a while.
thread_local Clock::time_point alone_until;

// Each thread starts on its own run of tasks, and only then helps the others. Pass after pass it
// thus gets the rows that are still in its cache, and a slow core holds nobody up.
class Team {
 public:
  Team(int first, int end, const std::function<void(int)>& task, const Progress& progress)
      : first_(first),
        end_(end),
        task_(task),
        progress_(progress),
        cursors_(std::min(end - first, thread_count())),
        started_(first) {}

  void run() {
    const int threads = static_cast<int>(cursors_.size());
#ifdef _OPENMP
#pragma omp parallel for schedule(static, 1) num_threads(thread_count())
#endif
    for (int own = 0; own < threads; ++own) {
      try {
        for (int i = 0; i < threads; ++i) work_through((own + i) % threads);
      } catch (...) {
        if (!failed_.exchange(true)) failure_ = std::current_exception();
      }
    }
    if (failure_) std::rethrow_exception(failure_);
    const Clock::time_point now = Clock::now();
    const Clock::duration stall = now - caller_finished_ - 3 * longest_task_;
    if (stall > std::chrono::milliseconds(1))
      alone_until = now + std::min<Clock::duration>(10 * stall, std::chrono::milliseconds(60));
  }

 private:
  struct alignas(kLineBytes) Cursor {
    std::atomic<int> taken{0};
  };

  int start_of(int run) const {
    return first_ +
           static_cast<int>(int64_t{end_ - first_} * run / static_cast<int64_t>(cursors_.size()));
  }

  void work_through(int run) {
    const bool is_caller = std::this_thread::get_id() == caller_;
    while (!failed_) {
      const int index = start_of(run) + cursors_[run].taken++;
      if (index >= start_of(run + 1)) return;
      const int started = progress_.is_heard() ? started_++ : 0;
      if (is_caller) progress_.report(1.0 * started / end_);
      task_(index);
      if (!is_caller) continue;
      const Clock::time_point now = Clock::now();
      longest_task_ = std::max(longest_task_, now - std::exchange(caller_finished_, now));
    }
  }

  int first_;
  int end_;
  const std::function<void(int)>& task_;
  const Progress& progress_;
  std::vector<Cursor> cursors_;
  const std::thread::id caller_ = std::this_thread::get_id();
  std::atomic<bool> failed_{false};
  std::exception_ptr failure_;
  alignas(kLineBytes) std::atomic<int> started_;
  Clock::time_point caller_finished_ = Clock::now();
  Clock::duration longest_task_{0};
};

}  // namespace

int thread_count() { return std::clamp(wanted_threads.load(), 1, kMostThreads); }

void set_thread_count(int count) { wanted_threads = count; }

void parallel_for(int count, const std::function<void(int)>& task, const Progress& progress) {
  int index = 0;
  for (; index < count && (index + 1 == count || thread_count() == 1 || Clock::now() < alone_until);
       ++index) {
    progress.report(1.0 * index / count);
    task(index);
  }
  if (index < count) Team(index, count, task, progress).run();
  progress.report(1);
}

void parallel_rows(int height, const std::function<void(int)>& task) {
  const int band = std::clamp(height / (4 * thread_count()), 4, 64);
  parallel_for((height + band - 1) / band, [&](int index) {
    for (int y = index * band; y < std::min(height, (index + 1) * band); ++y) task(y);
  });
}

}  // namespace veneer
