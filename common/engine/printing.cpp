#include "engine/printing.h"

#include <cmath>

#include "engine/common_parameters.h"
#include "parsing/spacing.h"

namespace veneer {
namespace {

constexpr int kMostLines = 4;
// In pixels. A line and a gap need one and a half each, and in a stencil room to swell beyond that.
constexpr double kClosest = 3;
constexpr double kClosestInStencil = 4;

}  // namespace

double asked_spacing(const Settings& settings) {
  const Print* print = settings.finish().print;
  return print != nullptr ? parse_spacing(settings[print->spacing]).in_pixels(settings.resolution())
                          : 0;
}

Interval printable_spacings(const Settings& settings) {
  const double closest = settings.gives().two_levels ? kClosestInStencil : kClosest;
  const double period = settings.finish().print->stripe_period(settings);
  return {std::max(closest, period / kMostLines), period * kPatternSize.range.high};
}

void check_spacing(const Settings& settings) {
  const double asked = asked_spacing(settings);
  if (asked == 0) return;
  const Interval possible = printable_spacings(settings);
  if (asked < possible.low || asked > possible.high) throw SpacingOutOfReach(asked, possible);
}

double size_for_spacing(const Settings& settings, double automatic) {
  double size = asked_spacing(settings) / settings.finish().print->stripe_period(settings);
  const double least = std::max(automatic / std::sqrt(2.0), 1.0);
  for (int lines = 1; lines < kMostLines && size < least; lines *= 2) size *= 2;
  return std::clamp(size, 1.0, kPatternSize.range.high);
}

int lines_per_stripe(const Settings& settings, float scale) {
  const double asked = asked_spacing(settings);
  if (asked == 0 && !settings.gives().two_levels) return 0;
  const double stripe = settings.finish().print->stripe_period(settings) * scale;
  if (asked == 0) return stripe >= 2 * kClosestInStencil ? 2 : 1;
  int lines = 1;
  while (lines < kMostLines && stripe > std::sqrt(2.0) * lines * asked) lines *= 2;
  return lines;
}

double present_spacing(const Settings& settings, float scale) {
  if (settings.finish().print == nullptr) return 0;
  const int lines = lines_per_stripe(settings, scale);
  return settings.finish().print->stripe_period(settings) * scale / (lines > 0 ? lines : 2);
}

Needs needs_of_print(const Settings& settings) {
  const Print& print = *settings.finish().print;
  return {.alpha = settings[print.paper_opacity] < 1,
          .resolution = parse_spacing(settings[print.spacing]).unit != SpacingUnit::kPixels};
}

InkAndPaper inks_of(const Settings& settings) {
  const Print& print = *settings.finish().print;
  return {settings[print.ink], settings[print.paper], settings.get(print.paper_opacity)};
}

bool adds_path(const Settings& settings) {
  return settings.gives().ink && !settings[kFrames] && settings[settings.finish().print->adds_path];
}

}  // namespace veneer
