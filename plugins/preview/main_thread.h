#pragma once

#include <functional>
#include <memory>

namespace veneer {

// Lets a worker have things done by the main loop. libgimp and GTK allow no other thread.
class MainThread {
 public:
  MainThread();

  void post(std::function<void()> task) const;
  // Waits for the task, and passes on what it throws. Throws Cancelled once closed.
  void call(const std::function<void()>& task) const;
  // For the main thread: no task runs after this.
  void close();

 private:
  struct State;
  std::shared_ptr<State> state_;
};

}  // namespace veneer
