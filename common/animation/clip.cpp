#include "animation/clip.h"

#include "animation/calmed_photo.h"
#include "animation/steady.h"

namespace veneer {

Clip::Clip(ClipPlan plan, Reader read, const Source* selection, Progress progress)
    : plan_(std::move(plan)),
      read_(std::move(read)),
      selection_(selection),
      progress_(std::move(progress)),
      tracker_(plan_.layout.settings().needs().hint) {
  // A frame's own progress says little about the clip's, but must still be able to cancel it.
  const Progress by_frames(
      [this](double) { progress_.report(0.5 * (taken_ + given_) / plan_.frame_count); });
  const Job job{.settings = plan_.layout.settings(),
                .scale = plan_.layout.geometry().scale,
                .progress = by_frames,
                .space = this,
                .frames_per_growth = plan_.frames_per_growth,
                .tiling = plan_.layout.geometry().tiling};
  grower_ = grow_scenes([this] { return read_next(); }, plan_.frame_count,
                        plan_.layout.geometry().working, job);
}

Color Clip::from_srgb(Color color) const { return held_.rbegin()->second->from_srgb(color); }
Color Clip::to_srgb(Color levels) const { return held_.rbegin()->second->to_srgb(levels); }

std::optional<Layer> Clip::read_next() {
  const int lap = plan_.loop_length;
  const int number = lap > 0 ? (taken_ + lap - plan_.lead_in) % lap : taken_;
  const FrameSource source = has_ended_ || taken_ == plan_.frame_count ? nullptr : read_(number);
  has_ended_ = source == nullptr;
  if (has_ended_) return std::nullopt;
  held_[taken_++] = source;
  Layer layer = read_layer({*source, selection_}, plan_.layout, {}, [this](const Layer& picture) {
    const bool is_alone = plan_.layout.settings()[kFrameRadius] == 0;
    return tracker_.next(picture, is_alone || cuts_.starts_new_scene(picture.colors));
  });
  mendings_.push_back(layer.mending);
  return layer;
}

// A method that is chaotic would never quite return by itself.
void Clip::close_loop(int number, Pattern& pattern) {
  const int frames = std::min(kClosingFrames, plan_.loop_length / 2);
  if (number < plan_.lead_in) {
    if (number >= plan_.lead_in - frames) closing_.push_back(pattern);
  } else if (const int step = number - (plan_.lead_in + plan_.loop_length - frames); step >= 0) {
    blend_pattern(pattern, closing_[step],
                  static_cast<float>(step + 1) / static_cast<float>(frames));
  }
}

std::optional<FramePattern> Clip::grow_next() {
  if (plan_.loop_length > 0 && given_ == plan_.lead_in + plan_.loop_length) return std::nullopt;
  std::optional<FramePattern> grown = grower_->next();
  if (!grown) return std::nullopt;
  if (plan_.loop_length > 0) close_loop(given_, grown->pattern);
  ++given_;
  grown->pattern.mending = std::move(mendings_.front());
  mendings_.pop_front();
  held_.erase(held_.begin(), held_.lower_bound(grown->around.first));
  return grown;
}

std::optional<ClipFrame> Clip::next() {
  while (given_ < plan_.lead_in && grow_next()) continue;
  const int number = given_;
  std::optional<FramePattern> grown = grow_next();
  if (!grown) return std::nullopt;
  std::vector<FrameSource> neighbours;
  for (int other = grown->around.first; other <= grown->around.last; ++other) {
    if (other != number) neighbours.push_back(held_.at(other));
  }
  const FrameSource original = held_.at(number);
  return ClipFrame{
      number - plan_.lead_in, Drawing(plan_.layout, std::move(grown->pattern), *original), original,
      neighbours.empty() ? original : std::make_shared<CalmedPhoto>(original, neighbours)};
}

}  // namespace veneer
