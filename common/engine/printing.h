// What a printer cares about: the distance between lines, bare paper, and ink that can be traced.
#pragma once

#include <stdexcept>

#include "engine/finish.h"

namespace veneer {

// A finish's controls for printing lines on paper.
struct Print {
  const Key<std::string>& spacing;
  const Key<Color>& ink;
  const Key<Color>& paper;
  const Key<float>& paper_opacity;
  const Key<bool>& adds_path;
  const Key<std::string>& cut_line;
  const Key<std::string>& pen_width;
  // In pattern pixels, from one of the method's stripes to the next.
  double (*stripe_period)(const Settings& settings);
};

// What to tell someone whose stencil fades.
inline constexpr const char* kSoftEdgeIsGray =
    N_("The soft edge gives the stencil grays. To have none, let it thin out (soft-edge=thin).");

Needs needs_of_print(const Settings& settings);

// All in image pixels.
struct SpacingOutOfReach : std::out_of_range {
  SpacingOutOfReach(double asked, Interval possible)
      : std::out_of_range("line-spacing"), asked(asked), possible(possible) {}

  double asked;
  Interval possible;
};

// A pen of the usual width has so much of the spacing.
inline constexpr double kPenWidthInSpacing = 0.3;

// In image pixels; 0 if none is asked for, or the finish has no pen.
double asked_pen_width(const Settings& settings);
// The same for the line spacing. Without one of its own, it suits the pen.
double asked_spacing(const Settings& settings);
Interval printable_spacings(const Settings& settings);
// Throws SpacingOutOfReach.
void check_spacing(const Settings& settings);

// The pattern size nearest to `automatic` at which the lines have the spacing that is asked for.
double size_for_spacing(const Settings& settings, double automatic);

// Each of the method's stripes carries 1, 2 or 4 lines, so that a fine spacing needs no huge
// pattern. 0 leaves it to the shader, which doubles them where the pixels allow.
int lines_per_stripe(const Settings& settings, float scale);

// In image pixels, in the middle tones; 0 if the finish prints no lines.
double present_spacing(const Settings& settings, float scale);

struct InkAndPaper {
  // In the order of printing.
  std::vector<Color> inks;
  Color paper;
  double paper_opacity;
};

// For a drawing that gives its ink, and the settings that it was made from. The colours are sRGB.
InkAndPaper inks_of(const Drawing& drawing, const Settings& settings);

bool adds_path(const Settings& settings);
// In image pixels: how far from the subject a line to cut along is asked for.
std::optional<double> cut_distance(const Settings& settings);

}  // namespace veneer
