#include "animation/scenes.h"

#include <deque>

#include "animation/follow.h"
#include "animation/scene_cut.h"
#include "animation/steady.h"
#include "engine/inner.h"

namespace veneer {
namespace {

class EachAlone : public ClipGrower {
 public:
  EachAlone(LayerReader read, Job job) : read_(std::move(read)), job_(std::move(job)) {}

  std::optional<FramePattern> next() override {
    std::optional<Layer> layer = read_();
    if (!layer) return std::nullopt;
    const int number = given_++;
    return FramePattern{job_.settings.finish().grow(std::move(*layer), job_), {number, number}};
  }

 private:
  LayerReader read_;
  Job job_;
  int given_ = 0;
};

class SceneByScene : public ClipGrower {
 public:
  SceneByScene(LayerReader read, Job job) : read_(std::move(read)), job_(std::move(job)) {
    start_scene();
  }

  std::optional<FramePattern> next() override {
    std::optional<Pattern> pattern = scene_->next();
    if (!pattern && after_cut_) {
      start_scene();
      pattern = scene_->next();
    }
    if (!pattern) return std::nullopt;
    return FramePattern{std::move(*pattern), calming_frames(given_++)};
  }

 private:
  void start_scene() {
    scene_.reset();
    palette_.clear();
    job_.palette = &palette_;
    is_at_cut_ = false;
    read_so_far_ = {given_, given_ - 1};
    const LayerReader read = [this] { return read_in_scene(); };
    if (job_.settings[kFollowMotion]) {
      auto follower = std::make_unique<MotionFollower>(read, job_);
      follower_ = follower.get();
      scene_ = std::move(follower);
    } else {
      const auto own = job_.settings.finish().steady_scene;
      scene_ = (own != nullptr ? own : steady_scene)(read, job_);
    }
  }

  std::optional<Layer> read_in_scene() {
    if (is_at_cut_) return std::nullopt;
    std::optional<Layer> layer = std::exchange(after_cut_, std::nullopt);
    if (!layer) {
      layer = read_();
      is_at_cut_ = layer && cuts_.starts_new_scene(layer->colors);
      if (is_at_cut_) std::swap(layer, after_cut_);
    }
    if (layer) ++read_so_far_.last;
    return layer;
  }

  FrameSpan calming_frames(int number) const {
    if (follower_ != nullptr) return {number - follower_->frames_at_rest(), number};
    // At size 1 a plain pattern's own flicker is the greater part, and steadying that is enough.
    const bool calms = job_.enlarges() || job_.settings.finish().is_material();
    const int radius = calms ? job_.settings[kFrameRadius] : 0;
    return {std::max(read_so_far_.first, number - radius),
            std::min(read_so_far_.last, number + radius)};
  }

  LayerReader read_;
  Job job_;
  std::vector<Swatch> palette_;
  CutDetector cuts_;
  // The next scene's first frame.
  std::optional<Layer> after_cut_;
  bool is_at_cut_ = false;
  FrameSpan read_so_far_;
  int given_ = 0;
  std::unique_ptr<SceneGrower> scene_;
  // The same, if it follows the motion.
  const MotionFollower* follower_ = nullptr;
};

// An outer finish's own pattern is steady as it is. The inner one is steadied as its own clip.
class AroundInner : public ClipGrower {
 public:
  AroundInner(LayerReader read, int frame_count, Size working, Job job)
      : job_(std::move(job)), inner_(job_.settings, working, job_.scale) {
    const auto read_inner = [this, read = std::move(read)]() -> std::optional<Layer> {
      std::optional<Layer> layer = read();
      if (!layer) return std::nullopt;
      const Layer& outer = waiting_.emplace_back(std::move(*layer));
      return inner_.reduce(outer.colors, outer.people);
    };
    grower_ = grow_scenes(read_inner, frame_count, inner_.size(), inner_.job(job_, job_.progress));
  }

  std::optional<FramePattern> next() override {
    std::optional<FramePattern> grown = grower_->next();
    if (!grown) return std::nullopt;
    Job job = job_;
    job.inner = &grown->pattern;
    Pattern pattern = job.settings.finish().grow(std::move(waiting_.front()), job);
    waiting_.pop_front();
    return FramePattern{std::move(pattern), grown->around};
  }

 private:
  Job job_;
  InnerFinish inner_;
  std::deque<Layer> waiting_;
  std::unique_ptr<ClipGrower> grower_;
};

}  // namespace

std::unique_ptr<ClipGrower> grow_scenes(LayerReader read, int frame_count, Size working,
                                        const Job& job) {
  if (job.settings.finish().inner != nullptr)
    return std::make_unique<AroundInner>(std::move(read), frame_count, working, job);
  if (job.settings[kFrameRadius] == 0 || frame_count == 1)
    return std::make_unique<EachAlone>(std::move(read), job);
  return std::make_unique<SceneByScene>(std::move(read), job);
}

}  // namespace veneer
