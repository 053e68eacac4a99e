#include "animation/clip_plan.h"

#include <cmath>
#include <limits>

#include "animation/follow.h"
#include "animation/steady.h"
#include "engine/inner.h"
#include "engine/printing.h"
#include "runtime/free_memory.h"

namespace veneer {
namespace {

ClipWindow window_of(const Settings& settings, int frame_count) {
  if (frame_count == 1 || settings[kFrameRadius] == 0) return {};
  if (settings[kFollowMotion]) return kFollowingWindow;
  const auto own = settings.finish().window;
  return own != nullptr ? own(settings, frame_count) : steady_window(settings);
}

// The full-size frames count too, and `limit` holds besides the memory that is free.
Layout clip_layout(const Settings& settings, const Geometry& geometry, int frame_count,
                   int64_t frame_bytes, int64_t other_bytes, int64_t limit) {
  const ClipMemory memory = memory_for(settings, geometry, frame_count);
  Layout layout(settings, geometry, memory.bytes);
  const int64_t needed = memory.bytes + memory.frames * frame_bytes + other_bytes;
  if (const int64_t available = std::min(limit, free_bytes()); needed > available)
    throw NotEnoughMemory(NotEnoughMemory::For::kFrames, needed, available);
  return layout;
}

constexpr int64_t kNoLimit = std::numeric_limits<int64_t>::max();

Layout video_layout(const Settings& settings, const Geometry& geometry, int frame_count) {
  // The decoder's and the encoder's queues, and the frame that is drawn; and the program itself.
  constexpr int kFramesInTransit = 8;
  constexpr int64_t kProgramBytes = int64_t{100} << 20;
  // A 4K video stays under a gigabyte, and a larger one in proportion. Smaller ones have no limit
  // of their own, so that every script for them keeps working.
  constexpr int64_t kArea4k = int64_t{3840} * 2160;
  constexpr int64_t kBytesFor4k = int64_t{950} << 20;
  const int64_t area = geometry.area.size().area();
  const int64_t frame_bytes = area * PixelFormat().bytes();
  return clip_layout(settings, geometry, frame_count, frame_bytes,
                     kFramesInTransit * frame_bytes + kProgramBytes,
                     area < kArea4k ? kNoLimit : kBytesFor4k * area / kArea4k);
}

// In hundredths of a pixel; 0 if the print must keep the pattern that a still has.
long spacing_for_coarser_pattern(const Settings& settings, const Geometry& usual) {
  // Any coarser, and the lines would no longer follow a face.
  constexpr int64_t kLeastPatternArea = 120'000;
  // Closer lines show only as a still has them, by turns bold and faint.
  constexpr long kLeastSpacing = 400;
  // The tones and outlines of a stencil or a pen come from the pattern alone.
  if (settings.gives().two_levels || settings.gives().strokes || asked_spacing(settings) > 0 ||
      usual.tiling.wraps() || usual.working.area() < 4 * kLeastPatternArea)
    return 0;
  const long hundredths = std::lround(100 * present_spacing(settings, usual.scale));
  return hundredths < kLeastSpacing ? 0 : hundredths;
}

}  // namespace

ClipMemory memory_for(const Settings& settings, const Geometry& geometry, int frame_count) {
  const int64_t area = geometry.grown().area();
  const int64_t still = still_bytes(settings, geometry.grown());
  if (settings.finish().inner != nullptr) {
    constexpr int kLayerBytes = 20;
    const InnerFinish inner(settings, geometry.working, geometry.scale);
    const ClipWindow window = window_of(inner.settings(), frame_count);
    const ClipMemory own = memory_for(inner.settings(), {1, Rect::of(inner.size())}, frame_count);
    return {still + own.bytes + area * kLayerBytes * window.frames_ahead, own.frames};
  }
  const ClipWindow window = window_of(settings, frame_count);
  // A frame is calmed with those before it, and the one after a cut waits.
  const int behind = settings[kFollowMotion] ? kCalmingAtRest : settings[kFrameRadius];
  return {still + area * window.bytes_per_pixel,
          std::min(frame_count, behind + 2 + window.frames_ahead)};
}

ClipPlan plan_clip(const Settings& settings, Rect area, int frame_count, int64_t frame_bytes) {
  return {clip_layout(settings, {settings, area}, frame_count, frame_bytes, 0, kNoLimit),
          frame_count};
}

ClipPlan plan_loop(const Settings& settings, Rect area, int frame_count) {
  constexpr int kLongestLeadIn = 120;
  const int radius = settings[kFrameRadius];
  if (radius == 0 || frame_count == 1) return plan_clip(settings, area, frame_count);
  const Geometry geometry(settings, area);
  const int lead_in = std::min(frame_count, kLongestLeadIn);
  const int all = lead_in + frame_count + radius;
  const int64_t kept = kClosingFrames * still_bytes(settings, geometry.grown());
  return {clip_layout(settings, geometry, all, 0, kept, kNoLimit), all, 1, lead_in, frame_count};
}

ClipPlan plan_video(const Settings& settings, Size frame, int frame_count) {
  constexpr int kFramesPerGrowth = 4;
  Settings drawn = settings;
  Geometry geometry(settings, Rect::of(frame));
  if (const long hundredths = spacing_for_coarser_pattern(settings, geometry)) {
    drawn.set(settings.finish().print->spacing, Value(std::to_string(hundredths) + "e-2px"));
    geometry = Geometry(2.0 * geometry.scale, geometry.area);
  }
  return {video_layout(drawn, geometry, frame_count), frame_count, kFramesPerGrowth};
}

}  // namespace veneer
