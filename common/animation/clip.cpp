#include "animation/clip.h"

#include <deque>

#include "animation/follow.h"
#include "animation/scene_cut.h"
#include "animation/steady.h"
#include "engine/photo_within.h"
#include "engine/shaped.h"
#include "engine/working.h"

namespace veneer {
namespace {

constexpr int kCalmingAtRest = 2;

// A shape's own pattern is steady as it is. The photograph within is steadied as its finish's clip.
void grow_shaped_clip(int frame_count, const std::function<Image(int)>& read,
                      const std::function<void(int, FramePattern)>& write, const Job& job) {
  std::deque<Image> waiting;
  waiting.push_back(read(0));
  const PhotoWithin within(job, waiting[0][0].size());
  const auto read_photo = [&](int number) {
    if (number > 0) waiting.push_back(read(number));
    return as_layer(within.reduce(waiting.back())).colors;
  };
  const auto write_both = [&](int number, FramePattern photo) {
    Pattern pattern = job.settings.finish().grow(
        std::move(waiting.front()),
        {.settings = job.settings, .scale = job.scale, .grows_photo_within = false});
    waiting.pop_front();
    if (pattern[kShapePicture].values.width() > 0) within.attach(std::move(photo.pattern), pattern);
    write(number, {std::move(pattern), photo.around});
  };
  grow_clip(frame_count, read_photo, write_both, within.job(job.progress));
}

}  // namespace

void grow_clip(int frame_count, const std::function<Image(int)>& read,
               const std::function<void(int, FramePattern)>& write, const Job& job) {
  const Finish& finish = job.settings.finish();
  if (finish.takes_shape() && frame_count > 0)
    return grow_shaped_clip(frame_count, read, write, job);
  int taken = 0;
  int written = 0;
  // A frame's own progress says little about the clip's, but must still be able to cancel it.
  Job frame_job = job;
  frame_job.progress =
      Progress([&](double) { job.progress.report(0.5 * (taken + written) / frame_count); });
  const int radius = job.settings[kFrameRadius];
  const bool follows = job.settings[kFollowMotion];
  // At size 1 a plain pattern's own flicker is the greater part, and steadying that is enough.
  const int calming = !follows && (job.enlarges() || finish.is_material()) ? radius : 0;
  // As much of the scene as has been read.
  FrameSpan scene;
  const PatternWriter write_next = [&](Pattern pattern) {
    const int number = written++;
    write(number,
          {std::move(pattern),
           {std::max(scene.first, number - calming), std::min(scene.last, number + calming)}});
  };

  if (radius == 0 || frame_count == 1) {
    while (taken < frame_count) {
      scene = {taken, taken};
      write_next(finish.grow(read(taken++), frame_job));
    }
    return;
  }

  CutDetector cuts;
  std::optional<Image> after_cut;
  bool at_cut = false;
  const FrameReader read_scene = [&]() -> std::optional<Image> {
    if (at_cut) return std::nullopt;
    if (after_cut) return std::exchange(after_cut, std::nullopt);
    if (taken == frame_count) return std::nullopt;
    Image frame = read(taken++);
    if (!cuts.starts_new_scene(frame)) {
      scene.last = taken - 1;
      return frame;
    }
    after_cut = std::move(frame);
    at_cut = true;
    return std::nullopt;
  };
  const auto steady = finish.animate != nullptr ? finish.animate : steady_scene;
  // From a tripod, the full-size photo is calmed by the frames just before, or its noise would be
  // all that moves.
  int frames_at_rest = 0;
  const auto write_followed = [&](Pattern pattern, bool is_at_rest) {
    frames_at_rest = is_at_rest ? std::min(frames_at_rest + 1, kCalmingAtRest) : 0;
    const int number = written++;
    write(number, {std::move(pattern), {number - frames_at_rest, number}});
  };
  while (written < frame_count) {
    at_cut = false;
    scene = {written, written};
    follows ? follow_scene(read_scene, write_followed, frame_job)
            : steady(read_scene, write_next, frame_job);
  }
}

int64_t bytes_needed(const Settings& settings, Size working, int frame_count) {
  const int radius = frame_count > 1 ? settings[kFrameRadius] : 0;
  const int still_bytes = settings.finish().bytes_per_pixel;
  int64_t bytes = still_bytes;
  if (radius > 0 && settings[kFollowMotion]) {
    bytes += kFollowingBytes;
  } else if (radius > 0) {
    const auto window_bytes = settings.finish().window_bytes;
    bytes += window_bytes != nullptr ? window_bytes(settings, frame_count)
                                     : steady_bytes(radius, still_bytes);
  }
  return bytes * working.area();
}

}  // namespace veneer
