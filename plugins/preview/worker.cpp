#include "preview/worker.h"

#include "messages/text.h"

namespace veneer {

PreviewWorker::PreviewWorker(Listener listener, Size thumbnail, int density)
    : listener_(std::move(listener)),
      renderer_(relay()),
      thumbnails_(relay(), thumbnail, density),
      thread_([this] { run(); }) {}

Relay PreviewWorker::relay() {
  return [this](const std::function<void()>& read) {
    main_.call([&] {
      if (!listener_.may_read()) throw Cancelled();
      read();
    });
  };
}

PreviewWorker::~PreviewWorker() {
  main_.close();
  {
    const std::lock_guard lock(mutex_);
    closing_ = true;
  }
  changed_.notify_one();
  thread_.join();
}

void PreviewWorker::submit(Request request) {
  const std::lock_guard lock(mutex_);
  waiting_ = std::move(request);
  ++submitted_;
  changed_.notify_one();
}

void PreviewWorker::run() {
  while (true) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return waiting_.has_value() || closing_; });
    if (closing_ || !waiting_) return;
    const Request request = std::move(*waiting_);
    waiting_.reset();
    const int number = submitted_;
    lock.unlock();
    try {
      serve(request, number);
      make_thumbnails(request);
      make_frames(request);
    } catch (const Cancelled&) {
      continue;
    } catch (...) {
      main_.post([this, number, message = explain_current_error()] {
        if (number == submitted_) listener_.failed(message);
      });
    }
  }
}

Progress PreviewWorker::watch(const std::function<bool(const Request&)>& is_outdated) {
  return Progress([this, is_outdated](double fraction) {
    progress_ = fraction;
    const std::lock_guard lock(mutex_);
    if (closing_ || (waiting_ && is_outdated(*waiting_))) throw Cancelled();
  });
}

void PreviewWorker::serve(const Request& request, int number) {
  if (frames_made_for_ && !frames_made_for_->differs_only_in_frame(request))
    frames_made_for_.reset();
  const Progress steady = watch([](const Request&) { return false; });
  const Progress growing =
      watch([&](const Request& newer) { return !newer.same_pattern_as(request); });
  renderer_.prepare(request, steady.part(0, 0.1), growing.part(0.1, 0.9));
  main_.post([this, number, rendering = renderer_.render(request, steady.part(0.9, 1))] {
    listener_.rendered(rendering, number == submitted_);
  });
}

void PreviewWorker::make_frames(const Request& request) {
  if (frames_made_for_ || request.frame_count() < 2) return;
  renderer_.render_each(request, watch([](const Request&) { return true; }).part(1, 1),
                        [&](const Request& frame, const Rendering& rendering) {
                          main_.post([=, this] { listener_.frame_made(frame, rendering); });
                        });
  frames_made_for_ = request;
  main_.post([this, request] { listener_.all_frames_made(request); });
}

void PreviewWorker::make_thumbnails(const Request& request) {
  const BufferSource* photo = request.sources.photos[0];
  if (std::exchange(thumbnails_for_, photo) != photo) thumbnails_made_.clear();
  const Progress idle = watch([](const Request&) { return true; }).part(1, 1);
  for (const Settings& look : request.looks) {
    if (std::count(thumbnails_made_.begin(), thumbnails_made_.end(), look) > 0) continue;
    main_.post([this, photo, look, pixels = thumbnails_.make(*photo, look, idle)] {
      listener_.thumbnail_made(look, pixels, photo->codec());
    });
    thumbnails_made_.push_back(look);
  }
}

}  // namespace veneer
