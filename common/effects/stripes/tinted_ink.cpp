// A coloured print: the photo's hues as washes on the paper, under lines that lean towards them.
#include "effects/stripes/arguments.h"
#include "effects/stripes/finishes.h"
#include "effects/stripes/prints.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/stripes/tinted_ink.cpp"
#include <hwy/foreach_target.h>

#include "effects/stripes/plate-inl.h"
#include "effects/stripes/print-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stripes::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// A wash only takes light away, so where the photo has no hue the paper stays bare.
HWY_INLINE Rgb pigment(Rgb photo) {
  constexpr double kPigmentStrength = 0.85;
  constexpr double kToe = 0.2;
  const Real brightest = max(max(photo.r, photo.g), photo.b);
  const Rgb absorbed = (gray(brightest) - photo) * (kPigmentStrength / (brightest + kToe));

  // A little sepia in every wash ties the hues together.
  constexpr Tint kSepiaAbsorbs{0.7, 0.85, 1.3};
  constexpr double kSepiaShare = 0.2;
  return mix(absorbed, kSepiaAbsorbs * luma(absorbed), kSepiaShare);
}

// How unevenly the brush left the wash, around 0.
HWY_INLINE Real brush_marks(const Position& at) {
  constexpr Axis kBroadAxis{0.94, 0.34};
  constexpr double kBroadRate = 0.03;
  constexpr uint32_t kBroadSalt = 1;
  const Real broad = noise(turned_to(at, kBroadAxis) * kBroadRate, kBroadSalt);

  constexpr Axis kFineAxis{0.6, 0.8};
  constexpr double kFineRate = 0.11;
  constexpr double kFineStrength = 0.6;
  constexpr uint32_t kFineSalt = 2;
  return broad + kFineStrength * noise(turned_to(at, kFineAxis) * kFineRate, kFineSalt);
}

struct TintedInk {
  HWY_INLINE TintedInk(const Settings& settings, const PlateFacts& plate)
      : press(settings, plate),
        ink(rgb(settings[kInkColor])),
        paper(rgb(settings[kPaperColor])),
        paper_opacity(settings[kPaperOpacity]) {}

  // The wash lies as the brush left it, and settles into the paper's tooth.
  HWY_INLINE Rgb washed_paper(const Fragment& fragment, Real grain) const {
    constexpr double kBrushStrength = 0.13;
    constexpr double kSettling = 9;
    const Real thickness =
        1 + kBrushStrength * brush_marks(fragment.position()) + kSettling * (1 - grain);
    return paper * grain * (gray(1) - pigment(fragment.photo) * thickness);
  }

  // A dark ink has no room for a hue, so it is lifted as it leans.
  HWY_INLINE Rgb line_color(Rgb photo) const {
    constexpr double kLean = 0.6;
    constexpr double kLift = 0.15;
    return saturate(ink + chroma(photo) * kLean + kLift * colorfulness(photo));
  }

  HWY_INLINE Rgb operator()(const Fragment& fragment) const {
    const Impression impression = press(fragment);
    const Rgb washed = washed_paper(fragment, impression.tooth);
    const Rgb line = line_color(fragment.photo);
    return printed_on(fragment, washed, paper_opacity, line, impression.ink);
  }

  Press press;
  Rgb ink;
  Rgb paper;
  Real paper_opacity;
};

void draw_tinted_ink(const OverlayRow& row, const Settings& settings) {
  shade(row, TintedInk(settings, row.pattern.facts_as<PlateFacts>()));
}

}  // namespace veneer::stripes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::stripes {

HWY_EXPORT(draw_tinted_ink);

const Finish& tinted_ink() {
  static const Finish declaration =
      on_plate({"tinted-ink", N_("Tinted ink")}, Inks::kWashed, {&kFineDetail},
               [](const OverlayRow& row, const Settings& settings) {
                 HWY_DYNAMIC_DISPATCH(draw_tinted_ink)(row, settings);
               });
  return declaration;
}

}  // namespace veneer::stripes
#endif
