#pragma once

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>

#include "preview/main_thread.h"
#include "preview/renderer.h"

namespace veneer {

// Renders the newest request on its own thread, and the presets' thumbnails when there is none.
class PreviewWorker {
 public:
  // Called on the main thread.
  struct Listener {
    // `is_current` is false if a newer request is already under way.
    std::function<void(const Rendering&, bool is_current)> rendered;
    std::function<void(std::size_t preset, const Pixels&, const Codec&)> thumbnail_made;
    std::function<void(const std::string&)> failed;
  };

  PreviewWorker(Listener listener, Size thumbnail);
  PreviewWorker(const PreviewWorker&) = delete;
  PreviewWorker& operator=(const PreviewWorker&) = delete;
  ~PreviewWorker();

  void submit(Request request);
  double progress() const { return progress_; }

 private:
  void run();
  void serve(const Request& request, int number);
  void make_thumbnails(const Request& request);
  // Cancels on closing, and once `is_outdated` by the waiting request.
  Progress watch(const std::function<bool(const Request&)>& is_outdated);

  Listener listener_;
  Size thumbnail_;
  MainThread main_;
  PreviewRenderer renderer_;
  const Source* thumbnails_for_ = nullptr;
  std::size_t thumbnails_made_ = 0;
  std::atomic<double> progress_{0};

  std::mutex mutex_;
  std::condition_variable changed_;
  std::optional<Request> waiting_;
  int submitted_ = 0;
  bool closing_ = false;
  std::thread thread_;
};

}  // namespace veneer
