// The engraved plate that the inks are printed from.
#pragma once

#include "effects/stripes/arguments.h"
#include "engine/finish.h"

namespace veneer::stripes {

enum PlatePlane {
  kToneGain,
  kToneOffset,
  // The stripes as the cosine of their phase, and its sine as a vector across them.
  kWave,
  kRiseX,
  kRiseY,
  // Stripes for each pattern pixel.
  kFrequency,
  // Below 1 where a thin line must be thinner still to keep its width.
  kNarrowing,
  // 1 where they run a little downhill to the right, and -1 at right angles to that.
  kSlant,
  // The tone from 0 to 1 at the pattern's own size, and how much darker it is than just around it.
  kTone,
  kEdge,
  // The broad tones, from 0 to 1.
  kForm,
  kDetail,
  // With a palette, the planes above are the key ink's. For each ink under it there is the share of
  // the paper that it covers, and how far its lines are pushed aside.
  kTintShare,
  kTintBend = kTintShare + kMostInks - 1,
  // 1 where those shares change too sharply for lines to show it.
  kTintEdge = kTintBend + kMostInks - 1,
  // In a clip that follows the motion, a Phase for each of the crossings comes after these.
  kPlatePlanes
};

// A stencil does not read the full-size photo, and has these in place of the planes that serve
// that: the photo's own luma, and the darkest and lightest nearby.
enum StencilPlane {
  kOwnLuma = kToneGain,
  kDarkestNearby = kToneOffset,
  kLightestNearby = kDetail,
  // By cells: see take_line_art.
  kLineArt = kForm
};

struct PlateFacts {
  // See lines_per_stripe in printing.h.
  int lines_per_stripe;
  bool has_cross_phases = false;
  // Whether the photo was a scan of a print.
  bool had_dots = false;
  // Whether it is the key of a palette.
  bool is_key = false;
  // For the inks under the key: the way across their lines, times the lines for each pixel.
  std::array<Shift, kMostInks - 1> tint_rates = {};
};

// The ways across the two sets of straight lines in the shadows, and those lines for each pixel.
inline constexpr std::array<Shift, 2> kCrossings{{{0.92F, 0.38F}, {-0.38F, 0.92F}}};
inline double cross_rate(const Settings& settings, const PlateFacts& plate) {
  const double usual = 1 / (2.2 + 0.8 * settings[kWidth]);
  return plate.lines_per_stripe > 0 ? usual * plate.lines_per_stripe / 2 : usual;
}

// Fills the planes from kWave to kSlant with the stripes that grow on these levels.
void cut_lines(const FloatPlane& tones, const Job& job, Pattern& pattern);

// A plate with those, the tone and the edges.
Pattern cut_plate(const FloatPlane& tones, bool had_dots, const Job& job);

// Phase one of a finish that draws on those planes, and of one that draws on these.
Pattern engrave(Layer layer, const Job& job);
Pattern engrave_stencil(Layer layer, const Job& job);
// The same without any plane for the full-size photo.
Pattern engrave_for_pen(Layer layer, const Job& job);

}  // namespace veneer::stripes
