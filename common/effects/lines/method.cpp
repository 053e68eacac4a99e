// g = 2 * photo - JSVD(x), then x = unsharp mask of g, again and again.
#include "effects/lines/method.h"

#include <cmath>

#include "effects/lines/arguments.h"
#include "effects/lines/finishes.h"
#include "effects/lines/kernel.h"
#include "image/range.h"
#include "kernels/blur.h"
#include "kernels/joint_svd.h"
#include "kernels/multiply.h"
#include "kernels/random.h"

namespace veneer::lines {
namespace {

// Lines grow from small differences, which a smooth area lacks. This adds faint ones to start from.
void sow_lines(FloatPlane& plane, float strength, int seed) {
  const Noise across(seed, 2);
  const Noise down(seed, 3);
  std::vector<float> columns(plane.width());
  for (int x = 0; x < plane.width(); ++x) columns[x] = across.uniform(x, 0);
  parallel_rows(plane.height(), [&](int y) {
    const float row = down.uniform(0, y);
    for (int x = 0; x < plane.width(); ++x) plane[y][x] += strength * (columns[x] + row);
  });
}

Image weave(const Image& photo, const Job& job) {
  const Settings& settings = job.settings;
  Image x = clone(photo);
  if (settings[kFill] > 0) {
    for (FloatPlane& plane : x) sow_lines(plane, 0.1F * settings[kFill], settings[kSeed]);
  }
  FloatPlane g(photo[0].size());
  for (int i = 0, count = settings[kIterations]; i < count; ++i) {
    JointSvd svd = joint_svd(x, settings[kRank], settings[kSeed], job.progress.step(i, count));
    assign(svd.rows, std::negate<>(), svd.rows);
    for (std::size_t c = 0; c < photo.size(); ++c) {
      // Equations 7 to 9, then 10 to 12.
      assign(
          g, [](float f) { return 2 * f; }, photo[c]);
      add_product(Factor::of(svd.columns[c]), svd.rows, g);
      unsharp_mask(g, {settings[kRadiusX], settings[kRadiusY]}, x[c]);
    }
  }
  return x;
}

// The terms of the decomposition should go on lines, not on the photo's fine texture.
void soften_texture(Image& photo, float fill) {
  FloatPlane share = channel_mean(photo);
  assign(
      share, [](float level, float soft) { return std::abs(level - soft); }, share,
      box_mean(share, {1, 1}));
  share = blur(share, 3);
  assign(
      share, [fill](float texture) { return fill * texture * texture / (texture * texture + 64); },
      share);
  for (FloatPlane& channel : photo) {
    assign(
        channel, [](float f, float soft, float s) { return f + s * (soft - f); }, channel,
        box_mean(channel, {1, 1}), share);
  }
}

// A line cannot swing below black, so the shadows are brightened to give it room. Returns how much
// of the lines grown there should show in the real shadows.
FloatPlane brighten_shadows(Image& photo, float fill) {
  constexpr float kPedestal = 4;
  FloatPlane lack = blur(channel_mean(photo), 4);
  assign(
      lack, [](float level) { return std::max(0.0F, 96 / (level + kPedestal) - 1); }, lack);
  for (FloatPlane& channel : photo) {
    assign(
        channel, [fill](float f, float l) { return clamp_level(f + fill * l * (f + kPedestal)); },
        channel, lack);
  }
  assign(
      lack, [fill](float l) { return (1 + 0.45F * fill * fill * l) / (1 + fill * l); }, lack);
  return lack;
}

// Enlarged as they are, lines would be either soft or chains of blocks. Taken apart by direction,
// each can be crisp across and smooth along. What is in neither part is mostly the sharpening of
// the small photo, which would be a halo in the large one.
Pattern split_by_direction(const Image& offsets) {
  constexpr Size kAlongX{2, 0};
  constexpr Size kAlongY{0, 2};
  Pattern pattern;
  for (const FloatPlane& offset : offsets) {
    const FloatPlane level = box_mean(offset, kAlongX);
    const FloatPlane upright = box_mean(offset, kAlongY);
    const FloatPlane both = box_mean(level, kAlongY);
    const auto own_part = [](float lines, float shared) {
      return 1.1F * (lines - shared) + 0.5F * shared;
    };
    pattern.planes.emplace_back(combine(own_part, level, both),
                                PlaneUse{Filter::kSmooth, Filter::kCrisp});
    pattern.planes.emplace_back(combine(own_part, upright, both),
                                PlaneUse{Filter::kCrisp, Filter::kSmooth});
  }
  return pattern;
}

// The pattern is what to add to the photo: one plane for each colour, or two if it is enlarged.
Pattern grow(Layer layer, const Job& job) {
  Image offsets = grow_lines(std::move(layer.colors), job);
  return held(job.enlarges() ? split_by_direction(offsets) : as_pattern(std::move(offsets)), job,
              3);
}

void lay_over(const OverlayRow& row, const Settings&) {
  const std::size_t parts = row.planes.size() / row.color.size();
  for (std::size_t c = 0; c < row.color.size(); ++c)
    add_lines(row.planes.subspan(parts * c, parts), row.count, row.color[c]);
}

}  // namespace

Image grow_lines(Image photo, const Job& job) {
  const float fill = job.settings[kFill];
  FloatPlane shown;
  if (fill > 0) {
    soften_texture(photo, fill);
    shown = brighten_shadows(photo, fill);
  }
  Image offsets = weave(photo, job);
  for (std::size_t c = 0; c < photo.size(); ++c) {
    assign(offsets[c], std::minus<>(), offsets[c], photo[c]);
    if (fill > 0) assign(offsets[c], std::multiplies<>(), offsets[c], shown);
  }
  photo.clear();
  return offsets;
}

const Finish& plain() {
  static const Finish declaration{
      .automatic_side = 384,
      .grow = grow,
      .lay_over = lay_over,
      .following = Following::kRests,
      .reach = [](const Settings&) { return 6; },
  };
  return declaration;
}

}  // namespace veneer::lines
