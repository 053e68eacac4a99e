#include "effects/stone/tesserae.h"

#include "effects/stone/arguments.h"
#include "effects/stone/carving.h"
#include "planes/gaussian.h"

namespace veneer::stone {
namespace {

constexpr float kStoneOnGround = 9.5F;

// The ground's courses echo the sitter's outline, as a Roman mosaic's do.
Flow flow_of(const Sitter& sitter, const FloatPlane& depth) {
  Flow flow = grain_of(sitter);
  const Slopes slopes = slopes_of(gaussian(depth, 3));
  parallel_rows(depth.height(), [&](int y) {
    for (int x = 0; x < depth.width(); ++x) {
      const float across = slopes.x[y][x];
      const float down = slopes.y[y][x];
      const float steepness = across * across + down * down;
      if (sitter.away[y][x] < 0 || steepness < 1e-6F) continue;
      flow.cosine[y][x] = (down * down - across * across) / steepness;
      flow.sine[y][x] = -2 * across * down / steepness;
    }
  });
  return flow;
}

Pattern set_tesserae(const Sitter& sitter, const Job& job) {
  constexpr float kFinest = 3.1F;
  constexpr float kBoldest = 7.5F;
  const FloatPlane wander = wander_of(sitter.size(), job);
  FloatPlane depth = ground_depth(sitter, wander);
  // No course crosses the gap along the outline.
  const FloatPlane widths = combine(
      [](float own, float away) {
        return away > 1 ? std::min(kStoneOnGround, 5.5F + 0.3F * away) : own;
      },
      piece_widths(sitter, kFinest, kBoldest), sitter.away);
  const FloatPlane shades =
      combine([](float band) { return std::min(std::max(0.4F * band, -1.0F), 1.0F); }, wander);
  Pattern pattern = with_planes(kTesseraPlanes);
  put_courses(
      lay_courses({Piece::kTile, flow_of(sitter, depth), piece_colors(sitter), widths, shades}, 0),
      pattern);
  pattern[kTesseraDepth] = {std::move(depth), {.is_enlarged = false}};
  pattern.relief = 1.5F;
  return pattern;
}

}  // namespace

Finish in_tesserae(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  Finish finish = as_portrait(material(choice, std::move(controls), draw));
  finish.grow = [](Layer layer, const Job& job) {
    return grow_portrait(std::move(layer), 0.55F, set_tesserae, job);
  };
  finish.marks = {N_("Stone size"),
                  [](const Settings&, double scale) { return kStoneOnGround * scale; }};
  finish.reviews.push_back([](const Drawing& drawing, Findings& findings) {
    findings.idle_unless(shows_ground(drawing), {&kLayers});
    findings.idle.push_back(&kMatchColors);
    findings.idle_unless(shows_ground(drawing) || drawing.settings()[kPhotoColors] < 1,
                         {&kStoneColor});
  });
  finish.following = Following::kRests;
  finish.reach = [](const Settings&) { return 3; };
  return finish;
}

}  // namespace veneer::stone
