#include "effects/sand/spill.h"

#include "effects/sand/bed.h"
#include "effects/sand/finishes.h"

namespace veneer::sand {
namespace {

// The grains do not depend on the shape, so letters keep theirs while more are typed.
void shake_grains(const Shape& shape, const Job& job, Pattern& pattern) {
  constexpr Size kSheet{256, 256};
  pattern[kSpillScatter] = as_sheet(scatter_grains(mottled(kSheet), job));
  const Figure& figure = shape.figure;
  if (!figure.has_several_colors || figure.photo_area > 0) return;
  for (int c = 0; c < 3; ++c)
    pattern[kSpillRed + c] = as_cells(clone(rgb_channel(figure.colors, c)));
}

}  // namespace

Finish on_spill(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  return on_shape<kSpillPlanes, shake_grains>(choice, std::move(controls), grains(), draw);
}

}  // namespace veneer::sand
