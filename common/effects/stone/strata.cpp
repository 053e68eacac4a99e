// Agate grows inwards from the walls of a cavity, fastest from the bumps on them. That is why its
// bands are parallel and scalloped. Here the walls are the picture's outlines, and the method's
// bands place the bumps and make the layers wander.
#include "effects/stone/strata.h"

#include <cmath>
#include "effects/stone/arguments.h"

#include "effects/stone/method.h"
#include "engine/phases.h"
#include "engine/toning.h"
#include "kernels/blur.h"
#include "planes/distance.h"
#include "planes/relief.h"
#include "shapes/levels.h"

namespace veneer::stone {
namespace {

FloatPlane room_between_walls(const FloatPlane& shapes, const FloatPlane& bands, Shift drift,
                              Tiling tiling) {
  constexpr float kNoWall = 300 * 300;
  const Size size = shapes.size();
  const FloatPlane edges = steepness(slopes_of(shapes));
  const FloatPlane bumps = hills(size, 16, 3, drift, tiling);
  FloatPlane walls = combine(
      [](float edge, float around, float bump, float band) {
        const float lag = std::max(0.0F, 4 - 16 * bump - 0.04F * (band - 127.5F));
        return edge > 2.4F + 1.15F * around ? lag * lag : kNoWall;
      },
      edges, blur(edges, 12), bumps, bands);
  // Specks in the open, each of which grows an eye.
  const FloatPlane specks = hills(size, 60, 4, drift, tiling);
  assign(
      walls,
      [](float wall, float speck, float bump) {
        return speck > 0.55F && bump > 0.55F ? std::min(wall, 400.0F) : wall;
      },
      walls, specks, bumps);
  return blur(distance_from(walls), 1);
}

FloatPlane colored_parts(const Image& photo) {
  const FloatPlane own = combine(
      [](float r, float g, float b) {
        const float most = std::max(std::max(r, g), b);
        return 255 * smoothstep(0.04F, 0.2F, (most - std::min(std::min(r, g), b)) / (most + 60));
      },
      rgb_channel(photo, 0), rgb_channel(photo, 1), rgb_channel(photo, 2));
  return combine(
      [](float near, float around) { return std::max(near / 255, smoothstep(90, 190, around)); },
      blur(own, 1), blur(own, 18));
}

// In a clip a field of bands travels with things, and creeps towards the frame's own so slowly that
// no band jumps, or faster where it was stretched. What has just come into view is shifted to join
// its surroundings. The shader adds `tilt` times a pixel's drifted place to the field.
void creep(History& history, StrataPlane name, FloatPlane& field, Shift tilt) {
  if (const std::optional<FloatPlane> past = history.recall(name)) {
    const Motion& motion = *history.motion();
    const FloatPlane lead = combine(
        [tilt, usual = motion.usual](float own, float old, float x, float y) {
          const float ahead = old - own + tilt.x * (x - usual.x) + tilt.y * (y - usual.y);
          return std::min(std::max(ahead, -200.0F), 200.0F);
        },
        field, *past, motion.x, motion.y);
    const FloatPlane around = combine(
        [](float sum, float weight) { return 4 * sum / (weight + 0.01F); },
        blur(
            combine([](float ahead, float trust) { return 4 * ahead * trust; }, lead, motion.trust),
            8),
        blur(combine([](float trust) { return 16 * trust; }, motion.trust), 8));
    assign(
        field,
        [pace = 0.8F * (1 - history.memory()), lasting = history.is_renewing() ? 0.75F : 1](
            float own, float ahead, float near, float trust, float rigidity) {
          const float kept = lasting * (near + 0.98F * trust * (ahead - near));
          return own + kept - (pace + 0.6F * (1 - rigidity)) * kept / (std::abs(kept) + 2);
        },
        field, lead, around, motion.trust, motion.rigidity);
  }
  history.keep(name, field);
}

// The method's bands only nudge the layers, which change slowly in a clip. So a few frames can
// share one run.
FloatPlane bands_of(const FloatPlane& luma, const Job& job) {
  enum class Shared { kBands };
  const auto grow = [&] {
    Image gray;
    gray.push_back(clone(luma));
    grow_bands(gray, job);
    return blur(relief(gray), 4);
  };
  return job.history != nullptr
             ? job.history->now_and_then(Shared::kBands, job.frames_per_growth, grow)
             : grow();
}

Pattern deposit(Layer layer, const Job& job) {
  Image& photo = layer.colors;
  const FloatPlane luma = luma_of(photo);
  ToneMap map = tones_for(luma, 0.3F, job);
  const FloatPlane tones = map.applied_to(luma);
  const FloatPlane bands = bands_of(luma, job);

  const FloatPlane shapes = blur(tones, 5);
  const Shift drift = drift_of(job.history);
  FloatPlane room = room_between_walls(shapes, bands, drift, job.tiling);
  const FloatPlane swells = hills(luma.size(), 70, 5, drift, job.tiling);
  FloatPlane detail = detail_of(tones, 3);
  FloatPlane faces = spared_in(layer, detail, job);
  FloatPlane shading = combine(
      [](float tone, float broad, float swell) { return 0.025F * tone + 0.2F * broad + 9 * swell; },
      blur(tones, 1), blur(shapes, 5), swells);
  FloatPlane depth =
      combine([](float away, float shade, float band,
                 float swell) { return away * (1 + 0.3F * swell) + shade + 0.035F * band; },
              room, shading, bands, swells);
  if (job.history != nullptr) {
    creep(*job.history, kDepth, depth, {});
    creep(*job.history, kShading, shading,
          {kFaceBands.x / kFaceShading, kFaceBands.y / kFaceShading});
  }
  Slopes slopes = slopes_of(depth);

  Pattern pattern = with_planes(kStrataPlanes);
  pattern[kToneGain] = smooth(std::move(map.gain));
  pattern[kToneOffset] = smooth(std::move(map.offset));
  pattern[kDepth] = smooth(std::move(depth));
  pattern[kShading] = smooth(std::move(shading));
  pattern[kSlopeX] = smooth(std::move(slopes.x));
  pattern[kSlopeY] = smooth(std::move(slopes.y));
  for (int c = 0; c < 3; ++c) {
    pattern[kRed + c] = smooth(
        combine([](float level) { return level / 255; }, box_mean(rgb_channel(photo, c), {1, 1})));
  }
  pattern[kColored] = smooth(colored_parts(photo), Carry::kSettle);
  photo.clear();
  assign(
      room, [](float away, float busy) { return away * smoothstep(0.3F, 0.02F, busy); }, room,
      blur(detail, 12));
  pattern[kDetail] = smooth(std::move(detail));
  pattern[kFace] = smooth(std::move(faces), Carry::kSettle);
  pattern[kRoom] = smooth(std::move(room), Carry::kSettle);
  pattern.facts = StrataFacts{drift};
  pattern.relief = kQuartzDepth;
  return pattern;
}

}  // namespace

bool has_room_for_quartz(const FloatPlane& room) {
  return range_of(room).high > kLeastRoomForQuartz;
}

Finish on_strata(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  Finish finish = material(choice, std::move(controls), draw);
  finish.bytes_per_pixel = 100;
  finish.grow = deposit;
  finish.marks = {N_("Band spacing"),
                  [](const Settings& settings, double scale) {
                    return scale * kLayersDepth / settings[kLayers];
                  },
                  &kLayers};
  finish.reviews.push_back([](const Drawing& drawing, Findings& findings) {
    findings.idle_unless(has_room_for_quartz(drawing.pattern()[kRoom].values), {&kCrystals});
  });
  finish.following = Following::kTravels;
  finish.reach = reach;
  return finish;
}

}  // namespace veneer::stone
