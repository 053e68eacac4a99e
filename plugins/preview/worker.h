#pragma once

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>

#include "preview/main_thread.h"
#include "preview/renderer.h"
#include "preview/thumbnails.h"

namespace veneer {

// Renders the newest request on its own thread, and when there is none the presets' thumbnails and
// an animation's other frames.
class PreviewWorker {
 public:
  // Called on the main thread.
  struct Listener {
    // `is_current` is false if a newer request is already under way.
    std::function<void(const Rendering&, bool is_current)> rendered;
    // Each frame of an animation in turn, and then the end of them.
    std::function<void(const Request&, const Rendering&)> frame_made;
    std::function<void(const Request&)> all_frames_made;
    std::function<void(const Settings& look, const Pixels&, const Codec&)> thumbnail_made;
    std::function<void(const std::string&)> failed;
    // Asked before each read of GIMP's pixels. On false the request is dropped.
    std::function<bool()> may_read;
  };

  PreviewWorker(Listener listener, Size thumbnail, int density);
  PreviewWorker(const PreviewWorker&) = delete;
  PreviewWorker& operator=(const PreviewWorker&) = delete;
  ~PreviewWorker();

  void submit(Request request);
  double progress() const { return progress_; }

 private:
  Relay relay();
  void run();
  void serve(const Request& request, int number);
  void make_frames(const Request& request);
  void make_thumbnails(const Request& request);
  // Cancels on closing, and once `is_outdated` by the waiting request.
  Progress watch(const std::function<bool(const Request&)>& is_outdated);

  Listener listener_;
  MainThread main_;
  PreviewRenderer renderer_;
  ThumbnailMaker thumbnails_;
  const Source* thumbnails_for_ = nullptr;
  std::vector<Settings> thumbnails_made_;
  std::optional<Request> frames_made_for_;
  std::atomic<double> progress_{0};

  std::mutex mutex_;
  std::condition_variable changed_;
  std::optional<Request> waiting_;
  int submitted_ = 0;
  bool closing_ = false;
  std::thread thread_;
};

}  // namespace veneer
