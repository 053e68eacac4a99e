// x = gain * (x - convergence index of x) + photo, again and again.
//
// Clipping aside, that is a multiple of the photo minus a gray plane of stripes. An enlarged result
// is put together from those two parts, so the photo's edges stay sharp and grow no halos.
#include "effects/stripes/method.h"

#include <cmath>

#include "effects/stripes/finishes.h"
#include "kernels/blur.h"

namespace veneer::stripes {
namespace {

Feedback feedback_for(const Settings& settings) {
  const float removed = settings[kGain] * settings[kKeepTones];
  return {settings[kGain], 1 - removed, 127.5F * removed};
}

// Clipping aside, the result is photo * contrast + base - Frame::taken.
struct Response {
  float contrast = 1;
  float base = 0;
};

Response response_for(const Settings& settings) {
  const Feedback feedback = feedback_for(settings);
  Response response;
  for (int i = settings[kIterations]; i > 0; --i) {
    response = {feedback.gain * response.contrast + feedback.slope,
                feedback.gain * response.base + feedback.lift};
  }
  return response;
}

// The smooth shift that brings the local mean of clamp(levels) back to the photo's. A second round
// makes up for what clipping takes from the first.
FloatPlane tone_shift(const FloatPlane& levels, const FloatPlane& photo, float strength) {
  constexpr int kWiderThanStripes = 11;
  FloatPlane shift(levels.size());
  for (const float share : {1.0F, 1.2F}) {
    FloatPlane error = combine([](float x, float s, float f) { return f - clamp_level(x + s); },
                               levels, shift, photo);
    error = blur(error, kWiderThanStripes);
    assign(
        shift, [share](float s, float e) { return s + share * e; }, shift, error);
  }
  assign(
      shift, [strength](float s) { return s * strength; }, shift);
  return shift;
}

}  // namespace

Method::Method(const Job& job)
    : job_(job),
      filter_(job.settings[kStyle], job.settings[kDirections], job.settings[kLength],
              job.settings[kWidth]),
      feedback_(feedback_for(job.settings)) {}

Frame Method::start(Image photo) const {
  Image current = clone(photo);
  const Size size = job_.enlarges() ? photo[0].size() : Size{};
  const bool is_guided = guide_strength(job_.settings) > 0;
  Guide guide =
      guide_for(is_guided ? channel_mean(photo) : FloatPlane(), job_.settings, job_.tiling);
  return {std::move(photo), std::move(current), FloatPlane(size), std::move(guide)};
}

void Method::advance(Frame& frame, FloatPlane& luminance, FloatPlane& scores,
                     const Progress& progress) const {
  scores.reshape(luminance.size());
  const Range range = filter_.apply(luminance, scores, frame.guide, progress);
  feed_back(frame, scores, range, feedback_, luminance);
}

Pattern Method::finish(Frame frame) const {
  const Response response = response_for(job_.settings);
  const float keep_tones = job_.settings[kKeepTones];
  FloatPlane wave;
  if (job_.enlarges()) {
    // Scaled into the range that blur takes.
    const FloatPlane trend =
        blur(combine([](float t) { return t / 4; }, frame.taken), job_.settings[kWidth]);
    wave = combine([](float t, float quarter) { return 4 * quarter - t; }, frame.taken, trend);
  }
  for (std::size_t c = 0; c < frame.photo.size(); ++c) {
    FloatPlane& levels = frame.current[c];
    const FloatPlane& photo = frame.photo[c];
    if (job_.enlarges()) {
      assign(
          levels,
          [response](float f, float t) { return f * response.contrast + response.base - t; }, photo,
          frame.taken);
    }
    if (keep_tones > 0)
      assign(levels, std::plus<>(), levels, tone_shift(levels, photo, keep_tones));
    if (job_.enlarges()) {
      assign(
          levels, [response](float x, float f, float w) { return x - f * response.contrast - w; },
          levels, photo, wave);
    }
  }
  Pattern pattern = as_pattern(std::move(frame.current));
  if (job_.enlarges()) {
    FloatPlane depth =
        blur(combine([](float w) { return std::min(1.5F * std::abs(w) + 1, 1000.0F); }, wave),
             job_.settings[kWidth]);
    assign(wave, std::divides<>(), wave, depth);
    pattern.planes.push_back(smooth(std::move(wave)));
    pattern.planes.emplace_back(std::move(depth));
  }
  return pattern;
}

namespace {

enum class Carried { kAdded, kTaken };

// Starts the frame from the last one's stripes, if there are any.
bool resume(Frame& frame, const History& history) {
  for (std::size_t c = 0; c < frame.photo.size(); ++c) {
    const std::optional<FloatPlane> added = history.recall({Carried::kAdded, c});
    if (!added) return false;
    assign(
        frame.current[c],
        [](float own, float stripe, float trust) { return clamp_level(own + trust * stripe); },
        frame.photo[c], *added, history.motion()->trust);
  }
  if (auto taken = history.recall(Carried::kTaken)) frame.taken = std::move(*taken);
  return true;
}

// Keeps the stripes for the next frame, after mixing them with the last one's.
void leave(Frame& frame, History& history) {
  if (frame.taken.width() > 0) {
    if (const auto past = history.recall(Carried::kTaken))
      frame.taken = history.towards(frame.taken, *past, history.memory() - 0.3F);
    history.keep(Carried::kTaken, frame.taken);
  }
  for (std::size_t c = 0; c < frame.photo.size(); ++c) {
    FloatPlane added = combine(std::minus<>(), frame.current[c], frame.photo[c]);
    if (const auto past = history.recall({Carried::kAdded, c}))
      added = history.towards(added, *past, history.memory() - 0.3F);
    history.keep({Carried::kAdded, c}, added);
    assign(
        frame.current[c], [](float own, float stripe) { return clamp_level(own + stripe); },
        frame.photo[c], added);
  }
}

Pattern grow(Layer layer, const Job& job) {
  const Method method(job);
  Frame frame = method.start(std::move(layer.colors));
  int count = job.settings[kIterations];
  // Each iteration swaps light and dark, so two go on from where the last frame ended.
  if (job.history != nullptr && count > 4 && resume(frame, *job.history)) count = 2;
  {
    FloatPlane luminance = channel_mean(frame.current);
    FloatPlane scores;
    for (int i = 0; i < count; ++i)
      method.advance(frame, luminance, scores, job.progress.step(i, count));
  }
  if (job.history != nullptr) leave(frame, *job.history);
  return method.finish(std::move(frame));
}

void lay_over(const OverlayRow& row, const Settings& settings) {
  // At size 1 the offsets are the whole result.
  lay_stripes(row, row.scale > 1 ? response_for(settings).contrast : 0);
}

}  // namespace

const Finish& plain() {
  static const Finish declaration{
      .controls = {&kGuides, &kGuideReach},
      .grow = grow,
      .lay_over = lay_over,
      .following = Following::kTravels,
      .steady_scene = steady_scene,
      .window = window,
  };
  return declaration;
}

}  // namespace veneer::stripes
