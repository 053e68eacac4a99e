#include "effects/sand/spill.h"

#include "effects/sand/arguments.h"
#include "effects/sand/bed.h"
#include "effects/sand/finishes.h"

namespace veneer::sand {
namespace {

void shake_grains(const Shape& shape, const Job& job, Pattern& pattern) {
  pattern[kSpillScatter] = grain_shades(job);
  const Figure& figure = shape.figure;
  if (!figure.has_several_colors || figure.photo_area > 0) return;
  for (int c = 0; c < 3; ++c)
    pattern[kSpillRed + c] = as_cells(clone(rgb_channel(figure.colors, c)));
}

}  // namespace

PatternPlane grain_shades(const Job& job) {
  constexpr Size kSheet{256, 256};
  return as_sheet(scatter_grains(mottled(kSheet), job));
}

Finish on_spill(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  Finish finish =
      in_sands(on_shape<kSpillPlanes, shake_grains>(choice, std::move(controls), grains(), draw));
  finish.reviews.push_back([](const Drawing& drawing, Findings& findings) {
    findings.idle_unless(shape_of(drawing).has_colors(), {&kColor});
    // A thinner stroke has no grains to spare.
    constexpr float kLeastGauge = 5;
    findings.idle_unless(boldest_gauge(drawing) > kLeastGauge, {&kLoose});
  });
  return finish;
}

}  // namespace veneer::sand
