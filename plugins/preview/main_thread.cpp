#include "preview/main_thread.h"

#include <condition_variable>
#include <mutex>

#include "messages/text.h"
#include "runtime/progress.h"

namespace veneer {

struct MainThread::State {
  std::mutex mutex;
  std::condition_variable changed;
  bool closed = false;
};

MainThread::MainThread() : state_(std::make_shared<State>()) {}

void MainThread::post(std::function<void()> task) const {
  struct Posted {
    std::shared_ptr<State> state;
    std::function<void()> task;
  };
  const auto run = [](gpointer data) -> gboolean {
    const auto& posted = *static_cast<Posted*>(data);
    // Only this thread writes `closed`.
    if (!posted.state->closed) without_exceptions(posted.task);
    return G_SOURCE_REMOVE;
  };
  g_idle_add_full(G_PRIORITY_DEFAULT_IDLE, run, new Posted{state_, std::move(task)},
                  [](gpointer data) { delete static_cast<Posted*>(data); });
}

void MainThread::call(const std::function<void()>& task) const {
  bool done = false;
  std::exception_ptr failure;
  post([&, state = state_] {
    try {
      task();
    } catch (...) {
      failure = std::current_exception();
    }
    const std::lock_guard lock(state->mutex);
    done = true;
    state->changed.notify_all();
  });
  std::unique_lock lock(state_->mutex);
  state_->changed.wait(lock, [&] { return done || state_->closed; });
  if (!done) throw Cancelled();
  if (failure) std::rethrow_exception(failure);
}

void MainThread::close() {
  const std::lock_guard lock(state_->mutex);
  state_->closed = true;
  state_->changed.notify_all();
}

}  // namespace veneer
