#pragma once

#include <exception>
#include <functional>
#include <memory>
#include <utility>

namespace veneer {

struct Cancelled : std::exception {
  const char* what() const noexcept override { return "cancelled"; }
};

// How far a job has come, from 0 to 1. The listener is called on the thread that started the job,
// and stops the job by throwing Cancelled.
class Progress {
 public:
  using Listener = std::function<void(double)>;

  Progress() = default;
  explicit Progress(Listener listener)
      : listener_(std::make_shared<Listener>(std::move(listener))) {}

  bool is_heard() const { return listener_ != nullptr; }

  void report(double fraction) const {
    if (listener_) (*listener_)(start_ + span_ * fraction);
  }

  Progress part(double from, double to) const {
    Progress part = *this;
    part.start_ = start_ + span_ * from;
    part.span_ = span_ * (to - from);
    return part;
  }

  Progress step(int index, int count) const {
    return part(1.0 * index / count, (index + 1.0) / count);
  }

 private:
  std::shared_ptr<Listener> listener_;
  double start_ = 0;
  double span_ = 1;
};

}  // namespace veneer
