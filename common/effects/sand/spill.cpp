#include "effects/sand/spill.h"

#include "effects/sand/bed.h"
#include "effects/sand/finishes.h"

namespace veneer::sand {
namespace {

// The grains do not depend on the shape, so letters keep theirs while more are typed.
void shake_grains(const Shape&, const Job& job, Pattern& pattern) {
  constexpr Size kSheet{256, 256};
  pattern[kSpillScatter] = as_cells(scatter_grains(mottled(kSheet), job));
}

}  // namespace

Finish on_spill(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  return on_shape<kSpillPlanes, shake_grains>(choice, std::move(controls), grains(), draw);
}

}  // namespace veneer::sand
