#include "engine/printing.h"

#include <cmath>

#include "engine/common_parameters.h"
#include "engine/phases.h"
#include "parsing/spacing.h"

namespace veneer {
namespace {

constexpr int kMostLines = 4;
// In pixels. A line and a gap need one and a half each, and in a stencil room to swell beyond that.
constexpr double kClosest = 3;
constexpr double kClosestInStencil = 4;

// A pen leaves out every other line in light tones, which it cannot do with the stripes themselves.
int fewest_lines(const Settings& settings) { return settings.gives().strokes ? 2 : 1; }

std::optional<double> length_in_pixels(const Settings& settings, const Key<std::string>& key) {
  const std::optional<Spacing> length =
      settings.uses(key) ? parse_length(settings[key]) : std::nullopt;
  return length ? std::optional(length->in_pixels(settings.resolution())) : std::nullopt;
}

}  // namespace

double asked_pen_width(const Settings& settings) {
  const Print* print = settings.finish().print;
  return print != nullptr ? length_in_pixels(settings, print->pen_width).value_or(0) : 0;
}

double asked_spacing(const Settings& settings) {
  const Print* print = settings.finish().print;
  if (print == nullptr) return 0;
  const double own = parse_spacing(settings[print->spacing]).in_pixels(settings.resolution());
  return own > 0 ? own : asked_pen_width(settings) / kPenWidthInSpacing;
}

Interval printable_spacings(const Settings& settings) {
  const double closest = settings.gives().two_levels ? kClosestInStencil : kClosest;
  const double period = settings.finish().print->stripe_period(settings);
  return {std::max(closest, period / kMostLines),
          period * kPatternSize.range.high / fewest_lines(settings)};
}

void check_spacing(const Settings& settings) {
  const double asked = asked_spacing(settings);
  if (asked == 0) return;
  const Interval possible = printable_spacings(settings);
  if (asked < possible.low || asked > possible.high) throw SpacingOutOfReach(asked, possible);
}

double size_for_spacing(const Settings& settings, double automatic) {
  const int fewest = fewest_lines(settings);
  double size = fewest * asked_spacing(settings) / settings.finish().print->stripe_period(settings);
  const double least = std::max(automatic / std::sqrt(2.0), 1.0);
  for (int lines = fewest; lines < kMostLines && size < least; lines *= 2) size *= 2;
  return std::clamp(size, 1.0, kPatternSize.range.high);
}

int lines_per_stripe(const Settings& settings, float scale) {
  const double asked = asked_spacing(settings);
  if (asked == 0 && !settings.gives().two_levels) return settings.gives().strokes ? 2 : 0;
  const double stripe = settings.finish().print->stripe_period(settings) * scale;
  if (asked == 0) return stripe >= 2 * kClosestInStencil ? 2 : 1;
  int lines = fewest_lines(settings);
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
  const auto is_on_paper = [&](const Key<std::string>& key) {
    return settings.uses(key) &&
           parse_length(settings[key]).value_or(Spacing()).unit != SpacingUnit::kPixels;
  };
  return {.alpha = settings[print.paper_opacity] < 1,
          .resolution = is_on_paper(print.spacing) || is_on_paper(print.pen_width)};
}

InkAndPaper inks_of(const Drawing& drawing, const Settings& settings) {
  const Print& print = *settings.finish().print;
  std::vector<Color> inks;
  for (const Swatch& swatch : drawing.pattern().palette) inks.push_back(swatch.srgb);
  if (inks.empty()) inks.push_back(settings[print.ink]);
  return {inks, settings[print.paper], settings.get(print.paper_opacity)};
}

bool adds_path(const Settings& settings) {
  return settings.gives().ink && !settings[kFrames] && settings[settings.finish().print->adds_path];
}

std::optional<double> cut_distance(const Settings& settings) {
  if (!settings.gives().ink) return std::nullopt;
  return length_in_pixels(settings, settings.finish().print->cut_line);
}

}  // namespace veneer
