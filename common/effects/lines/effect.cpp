// g = 2 * photo - JSVD(x), then x = unsharp mask of g, again and again.
#include "effects/effect.h"

#include "effects/lines/arguments.h"
#include "image/range.h"
#include "kernels/blur.h"
#include "kernels/joint_svd.h"
#include "kernels/multiply.h"

namespace veneer::lines {
namespace {

Image weave(const Image& photo, const Job& job) {
  const Settings& settings = job.settings;
  Image x = clone(photo);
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

// Lines need room to swing below the photo, and terms that are not spent on its texture. So this
// lifts the shadows and softens the texture, and returns how much of a line each pixel should show.
FloatPlane make_room(Image& photo, float fill) {
  FloatPlane darkness = blur(channel_mean(photo), 3);
  assign(
      darkness, [fill](float level) { return fill * std::max(0.0F, 1 - level / 128); }, darkness);
  for (FloatPlane& channel : photo) {
    assign(
        channel,
        [fill](float f, float soft, float dark) {
          return clamp_level(f + 0.7F * fill * (soft - f) + 128 * dark);
        },
        channel, box_mean(channel, {1, 1}), darkness);
  }
  assign(
      darkness, [](float dark) { return 1 / (1 + 2.2F * dark); }, darkness);
  return darkness;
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
    pattern.push_back({combine(own_part, level, both), Filter::kSmooth, Filter::kCrisp});
    pattern.push_back({combine(own_part, upright, both), Filter::kCrisp, Filter::kSmooth});
  }
  return pattern;
}

// The pattern is what to add to the photo: one plane for each colour, or two if it is enlarged.
Pattern grow(Image photo, const Job& job) {
  const float fill = job.settings[kFill];
  const FloatPlane shown = fill > 0 ? make_room(photo, fill) : FloatPlane();
  Image offsets = weave(photo, job);
  for (std::size_t c = 0; c < photo.size(); ++c) {
    assign(offsets[c], std::minus<>(), offsets[c], photo[c]);
    if (fill > 0) assign(offsets[c], std::multiplies<>(), offsets[c], shown);
  }
  photo.clear();
  return job.enlarges() ? split_by_direction(offsets) : as_pattern(std::move(offsets));
}

void lay_over(const OverlayRow& row, const Settings&) {
  const std::size_t parts = row.pattern.size() / row.color.size();
  for (std::size_t c = 0; c < row.color.size(); ++c) {
    float* color = row.color[c];
    const float* first = row.pattern[parts * c];
    const float* last = row.pattern[parts * c + parts - 1];
    const float last_share = parts == 2 ? 1 : 0;
    for (int x = 0; x < row.count; ++x)
      color[x] = clamp_level(color[x] + first[x] + last_share * last[x]);
  }
}

}  // namespace

const Effect& effect() {
  static const Effect declaration{
      .id = "lines",
      .title = N_("Line Pattern"),
      .menu_label = N_("_Line Pattern..."),
      .blurb = N_("Weave the picture from fine horizontal and vertical lines"),
      .citation =
          "Toru Hiraoka and Kiichi Urahama, \"Generation of Line-Pattern Image by Joint "
          "Singular Value Decomposition and Unsharp Mask\", 2018",
      .automatic_side = 384,
      .parameters = {&kRank, &kIterations, &kRadiusX, &kRadiusY, &kSeed, &kFill},
      .presets =
          {
              {"weave", N_("Weave"), {}},
              {"linen",
               N_("Linen"),
               {{&kRank, 50}, {&kIterations, 6}, {&kFill, 1}, {&kAmount, 0.7}}},
              {"tartan",
               N_("Tartan"),
               {{&kRank, 6}, {&kRadiusX, 4}, {&kRadiusY, 4}, {&kAmount, 0.8}}},
              {"rain", N_("Rain"), {{&kRadiusY, 0}}},
              {"blinds", N_("Blinds"), {{&kRank, 10}, {&kRadiusX, 0}, {&kRadiusY, 2}}},
              {"paper", N_("Paper"), {{&kPatternSize, 1}, {&kFill, 0}}},
          },
      .grow = grow,
      .lay_over = lay_over,
      .reach = [](const Settings&) { return 6; },
  };
  return declaration;
}

}  // namespace veneer::lines
