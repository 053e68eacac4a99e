// An engraving: one ink on paper, or a few.
#include "effects/stripes/arguments.h"
#include "effects/stripes/finishes.h"
#include "effects/stripes/prints.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/stripes/ink.cpp"
#include <hwy/foreach_target.h>

#include "effects/stripes/plate-inl.h"
#include "effects/stripes/tints-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stripes::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

struct Ink {
  HWY_INLINE Ink(const Settings& settings, const PlateFacts& plate)
      : plate(plate),
        press(settings, plate),
        ink(rgb(settings[kInkColor])),
        paper(rgb(settings[kPaperColor])),
        paper_opacity(settings[kPaperOpacity]) {}

  HWY_INLINE Rgb operator()(const Fragment& fragment) const {
    const Impression impression = press(fragment);
    return printed_on(fragment, paper * impression.tooth, paper_opacity, ink, impression.ink,
                      [&](int tint) HWY_ATTR { return tint_cover(fragment, plate, tint); });
  }

  const PlateFacts& plate;
  Press press;
  Rgb ink;
  Rgb paper;
  Real paper_opacity;
};

void draw_ink(const OverlayRow& row, const Settings& settings) {
  shade(row, Ink(settings, row.pattern.facts_as<PlateFacts>()));
}

}  // namespace veneer::stripes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::stripes {

HWY_EXPORT(draw_ink);

const Finish& ink() {
  static const Finish declaration =
      on_plate({"ink", N_("Ink on paper")}, Inks::kPlain, {&kFineDetail},
               [](const OverlayRow& row, const Settings& settings) {
                 HWY_DYNAMIC_DISPATCH(draw_ink)(row, settings);
               });
  return declaration;
}

}  // namespace veneer::stripes
#endif
