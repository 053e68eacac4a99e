// A coloured print: the photo's hues as washes on the paper, under lines that lean towards them.
#include "effects/stripes/arguments.h"
#include "effects/stripes/finishes.h"
#include "effects/stripes/plate.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/stripes/tinted_ink.cpp"
#include <hwy/foreach_target.h>

#include "effects/stripes/plate-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stripes::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

struct TintedInk {
  HWY_INLINE explicit TintedInk(const Settings& settings)
      : press(settings), ink(rgb(settings[kInkColor])), paper(rgb(settings[kPaperColor])) {}

  HWY_INLINE Rgb operator()(const Spot& spot) const {
    const Rgb photo = spot.photo;
    const Real brightest = max(max(photo.r, photo.g), photo.b);
    // A wash only takes light away, so where the photo has no hue the paper stays bare.
    const Rgb absorbed = (gray(brightest) - photo) * (0.85 / (brightest + 0.2));
    // It lies unevenly, as the brush left it, and settles into the paper's tooth.
    const Real brushed = noise(turned_to(spot.at, {0.94, 0.34}) * 0.03, 1) +
                         0.6 * noise(turned_to(spot.at, {0.6, 0.8}) * 0.11, 2);
    const Real grain = tooth(spot);
    const Rgb pigment = mix(absorbed, Rgb{0.7, 0.85, 1.3} * luma(absorbed), 0.2);
    const Rgb washed = paper * grain * (gray(1) - pigment * (1 + 0.13 * brushed + 9 * (1 - grain)));
    const Rgb line = saturate(ink + chroma(photo) * 0.6 + 0.15 * colorfulness(photo));
    return mix_light(washed, line, press(spot));
  }

  Press press;
  Rgb ink;
  Rgb paper;
};

void draw_tinted_ink(const OverlayRow& row, const Settings& settings) {
  shade(row, TintedInk(settings));
}

}  // namespace veneer::stripes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::stripes {

HWY_EXPORT(draw_tinted_ink);

const Finish& tinted_ink() {
  static const Finish declaration =
      on_plate({"tinted-ink", N_("Tinted ink")}, {&kInkColor, &kPaperColor, &kDarkness, &kOutlines},
               [](const OverlayRow& row, const Settings& settings) {
                 HWY_DYNAMIC_DISPATCH(draw_tinted_ink)(row, settings);
               });
  return declaration;
}

}  // namespace veneer::stripes
#endif
