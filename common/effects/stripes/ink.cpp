// An engraving: one ink on paper.
#include "effects/stripes/arguments.h"
#include "effects/stripes/finishes.h"
#include "effects/stripes/plate.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/stripes/ink.cpp"
#include <hwy/foreach_target.h>

#include "effects/stripes/plate-inl.h"
#include "effects/stripes/print-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stripes::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

struct Ink {
  HWY_INLINE explicit Ink(const Settings& settings)
      : press(settings), ink(rgb(settings[kInkColor])), paper(rgb(settings[kPaperColor])) {}

  HWY_INLINE Rgb operator()(const Spot& spot) const {
    const Impression impression = press(spot);
    return mix_light(paper * impression.tooth, ink, impression.ink);
  }

  Press press;
  Rgb ink;
  Rgb paper;
};

void draw_ink(const OverlayRow& row, const Settings& settings) { shade(row, Ink(settings)); }

}  // namespace veneer::stripes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::stripes {

HWY_EXPORT(draw_ink);

const Finish& ink() {
  static const Finish declaration = on_plate(
      {"ink", N_("Ink on paper")},
      {&kInkColor, &kPaperColor, &kDarkness, &kOutlines, &kInkOn, &kBarePaper, &kFineDetail},
      [](const OverlayRow& row, const Settings& settings) {
        HWY_DYNAMIC_DISPATCH(draw_ink)(row, settings);
      });
  return declaration;
}

}  // namespace veneer::stripes
#endif
