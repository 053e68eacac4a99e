#include "effects/lines/loom.h"

#include <cmath>

#include "effects/lines/arguments.h"
#include "effects/lines/method.h"
#include "engine/phases.h"
#include "engine/toning.h"
#include "kernels/blur.h"
#include "planes/relief.h"

namespace veneer::lines {
namespace {

constexpr float kShades = 9;
constexpr std::array<float, 5> kHatching{0.1F, 0.7F, 0.3F, 0.9F, 0.5F};

// The method's lines, taken apart by direction. In levels.
struct Streaks {
  FloatPlane weft;
  FloatPlane warp;
};

// In a clip the cloth is woven once, and from neutral noise, since a frame would stay visible in
// it.
Streaks streaks_of(const Image& photo, const Job& job) {
  const auto bare_lines = [&] {
    Image bare;
    bare.push_back(mottled(photo[0].size()));
    return channel_mean(grow_lines(std::move(bare), job));
  };
  const FloatPlane lines = job.history != nullptr ? clone(job.history->fixed(kStitch, bare_lines))
                                                  : channel_mean(grow_lines(clone(photo), job));
  return {box_mean(lines, {4, 0}), box_mean(lines, {0, 4})};
}

// A twill, in which the threads whose lines are stronger lie on top for longer.
Plane<uint8_t> lift_weft(const Streaks& streaks) {
  const FloatPlane lead = blur(combine(
                                   [](float weft, float warp) {
                                     return 255 * (std::abs(weft) - std::abs(warp)) /
                                            (std::abs(weft) + std::abs(warp) + 4);
                                   },
                                   streaks.weft, streaks.warp),
                               3);
  Plane<uint8_t> is_weft(lead.size());
  parallel_rows(lead.height(), [&](int y) {
    for (int x = 0; x < lead.width(); ++x) {
      const int on_top = 2 + (lead[y][x] > 70 ? 1 : 0) - (lead[y][x] < -70 ? 1 : 0);
      is_weft[y][x] = (x + y) % 4 < on_top ? 1 : 0;
    }
  });
  return is_weft;
}

// The photo's colours with the tone map's lightness, and so many times as rich.
Image dye(const Image& photo, const FloatPlane& luma, const FloatPlane& tones, float richness) {
  Image yarn;
  for (int c = 0; c < 3; ++c) {
    yarn.push_back(combine(
        [richness](float own, float level, float tone) {
          return (tone + richness * (own - level) * (tone + 60) / (level + 60)) / 255;
        },
        rgb_channel(photo, c), luma, tones));
  }
  return yarn;
}

// Fills the planes of the stitches and their yarn.
void lay_stitches(const Streaks& streaks, const FloatPlane& tones, const Image& colors,
                  Tiling tiling, Pattern& pattern) {
  const Size size = tones.size();
  const Plane<uint8_t> is_weft = lift_weft(streaks);
  FloatPlane stitches(size);
  Image yarn = make_planes(3, size);
  parallel_rows(size.height, [&](int y) {
    for (int x = 0; x < size.width; ++x) {
      const int weft = is_weft[y][x];
      const auto is_on_top = [&](int step) {
        const int column = x + step * weft;
        const int row = y + step * (1 - weft);
        return column >= 0 && column < size.width && row >= 0 && row < size.height &&
               is_weft[row][column] == weft;
      };
      // The twill takes every thread under at least once in four cells.
      int first = 0;
      int last = 0;
      while (is_on_top(first - 1)) --first;
      while (is_on_top(last + 1)) ++last;
      stitches[y][x] =
          static_cast<float>(-first + kLongestStitch * (last - first + kLongestStitch * weft));
      const auto mean = [&](const FloatPlane& plane) {
        float sum = 0;
        for (int step = first; step <= last; ++step)
          sum += plane[y + step * (1 - weft)][x + step * weft];
        return sum / static_cast<float>(last - first + 1);
      };
      const float streak = mean(weft == 1 ? streaks.weft : streaks.warp);
      const float shade = 0.16F * streak / (std::abs(streak) + 25);
      // A weaver has only so many shades, and goes from one to the next by hatching them in rows.
      const float tone = mean(tones) / 255;
      const int thread = weft == 1 ? tiling.row_in(size, y) : tiling.column_in(size, x);
      const float hatch = kHatching[thread % kHatching.size()];
      const float step = pattern.palette.empty()
                             ? std::floor(tone * kShades + hatch + 2 * shade) / kShades - tone
                             : 0;
      for (int c = 0; c < 3; ++c) {
        const float color = mean(colors[c]);
        yarn[c][y][x] =
            color + (0.85F * step + 0.3F * shade) *
                        (1 + 1.5F * std::abs(color - tone) * (color < tone ? 1.0F : -0.5F));
      }
    }
  });
  pattern[kStitch] = as_cells(std::move(stitches));
  for (int c = 0; c < 3; ++c) pattern[kYarnRed + c] = smooth(std::move(yarn[c]));
}

Pattern thread_loom(Layer layer, const Job& job) {
  Image& photo = layer.colors;
  const FloatPlane luma = luma_of(photo);
  ToneMap map = tones_for(luma, 0.9F, job);
  // Only about half of the tone map is applied, so that the wool keeps deep shadows.
  assign(
      map.gain, [](float gain) { return 0.45F + 0.55F * gain; }, map.gain);
  assign(
      map.offset, [](float offset) { return 0.55F * offset; }, map.offset);
  Pattern pattern = with_planes(kLoomPlanes);
  pattern.palette = dyes_for(layer, map, job);
  pattern.relief = 0.5F;
  const FloatPlane tones = map.applied_to(luma);
  lay_stitches(streaks_of(photo, job), tones,
               dye(photo, luma, tones, pattern.palette.empty() ? 1.25F : 1), job.tiling, pattern);
  pattern[kToneGain] = smooth(std::move(map.gain));
  pattern[kToneOffset] = smooth(std::move(map.offset));
  const FloatPlane detail = detail_of(tones, 2);
  const FloatPlane faces = spared_in(layer, detail, job);
  photo.clear();
  pattern[kDetail] = smooth(
      combine([](float busy, float face) { return busy * (0.55F + 0.45F * face); }, detail, faces));
  return pattern;
}

}  // namespace

Finish on_loom(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  Finish finish = with_palette(kPalette, material(choice, std::move(controls), draw));
  finish.reviews.push_back([](const Drawing& drawing, Findings& findings) {
    findings.idle_unless(drawing.pattern().palette.empty(), {&kYarnColor});
  });
  finish.automatic_side = 210;
  finish.least_size = 3.5;
  finish.bytes_per_pixel = 80;
  finish.grow = thread_loom;
  finish.marks.label = N_("Thread spacing");
  // Short enough that a clip never fades one stitch into another.
  finish.reach = [](const Settings&) { return 3; };
  return finish;
}

}  // namespace veneer::lines
