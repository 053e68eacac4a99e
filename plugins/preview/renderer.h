#pragma once

#include <functional>
#include <map>
#include <optional>

#include "animation/clip.h"
#include "preview/reading.h"
#include "preview/request.h"

namespace veneer {

// Makes the preview's pictures with the same two phases as the final run, and keeps whatever the
// next request may need again. It knows nothing of threads or widgets.
class PreviewRenderer {
 public:
  explicit PreviewRenderer(Relay relay) : relay_(std::move(relay)) {}

  // Phase one, unless its result is at hand. Only `growing` should cancel on a new request: what is
  // read serves that request too.
  void prepare(const Request& request, const Progress& reading, const Progress& growing);
  // Phase two, for a request that has been prepared.
  Rendering render(const Request& request, const Progress& progress);
  // Both phases for every frame of an animation, in one run of the clip.
  void render_each(Request request, const Progress& progress,
                   const std::function<void(const Request&, const Rendering&)>& take);

 private:
  Rendering draw(const Request& request, const ClipFrame& frame, const Progress& progress);
  // A reduced copy of a picture, for views that are zoomed far out.
  const Pixels& overview(const BufferSource& picture, Rect shown, int level,
                         const Progress& progress);
  void grow_still(const Request& request, const Progress& reading, const Progress& growing);
  void grow_frames(const Request& request, const Progress& progress);
  // Gives `take` the frames from `first` to `last`, as a clip that begins with `first`.
  void run_clip(const Request& request, FrameSpan span, const Progress& progress,
                const std::function<void(ClipFrame)>& take) const;
  // Null for null.
  FrameSource relayed(const Source* source) const;

  template <class Key, class Value>
  struct Kept {
    std::optional<Key> key;
    Value value;

    template <class Make>
    const Value& get(const Key& wanted, const Make& make) {
      if (key != wanted) {
        key.reset();
        value = Value();
        value = make();
        key = wanted;
      }
      return value;
    }
  };

  Relay relay_;
  Kept<std::tuple<const Source*, const Source*, Geometry, Needs>, Layer> working_;
  std::optional<Request> grown_for_;
  std::map<int, ClipFrame> frames_;
  const Source* overviews_for_ = nullptr;
  std::map<std::pair<const Source*, int>, Pixels> overviews_;
  Kept<std::tuple<const Source*, View, int>, Pixels> before_;
  Kept<std::tuple<const Source*, Rect, Size>, FloatPlane> selection_;
};

}  // namespace veneer
