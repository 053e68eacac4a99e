#include "effects/stripes/prints.h"

#include <cmath>
#include <mutex>

#include "effects/stripes/guide.h"
#include "effects/stripes/plate.h"
#include "engine/painter.h"
#include "engine/phases.h"
#include "engine/printing.h"

namespace veneer::stripes {
namespace {

// A wave of k radians a pixel has squared steps of about k^2 - k^4 / 16 times its own squares.
double period_of(const FloatPlane& wave) {
  constexpr int kBorder = 12;
  double squares = 0;
  double steps = 0;
  for (int y = kBorder; y < wave.height() - kBorder; ++y) {
    for (int x = kBorder; x < wave.width() - kBorder; ++x) {
      const double own = wave[y][x];
      const double across = wave[y][x + 1] - own;
      const double down = wave[y + 1][x] - own;
      squares += own * own;
      steps += across * across + down * down;
    }
  }
  const double ratio = std::clamp(steps / (squares + 1), 1e-3, 4.0);
  return 6.2832 / std::sqrt(8 - 4 * std::sqrt(4 - ratio));
}

// It depends on nearly every argument of the method, so it is measured on a swatch of gray. Hosts
// ask again for every tile.
double stripe_period(const Settings& settings) {
  constexpr Size kSwatch{160, 160};
  Settings method(settings.effect());
  for (const Parameter* parameter : std::initializer_list<const Parameter*>{
           &kStyle, &kDirections, &kLength, &kWidth, &kGain, &kIterations})
    method.set(*parameter, settings.value(*parameter));
  method.set(kFollowContours, guide_strength(settings));

  static std::mutex mutex;
  static std::optional<std::pair<Settings, double>> last;
  const std::lock_guard lock(mutex);
  if (!last || last->first != method) {
    FloatPlane gray = unfilled_plane(kSwatch);
    assign(gray, [] { return 128.0F; });
    Pattern plate = with_planes(kPlatePlanes);
    cut_lines(gray, {method}, plate);
    last.emplace(method, period_of(plate[kWave].values));
  }
  return last->second;
}

// Smoothing away the dots also switches the fine detail off.
void review_print(const Drawing& drawing, Findings& findings) {
  const Settings& settings = drawing.settings();
  const bool has_detail = settings.uses(kFineDetail) && drawing.geometry().scale > 1;
  const bool is_smoothed = settings.uses(kDescreen) && settings[kDescreen];
  const auto* plate = std::any_cast<PlateFacts>(&drawing.pattern().facts);
  findings.idle_unless(has_detail && !is_smoothed, {&kFineDetail});
  findings.idle_unless((plate != nullptr && plate->had_dots) || (has_detail && is_smoothed),
                       {&kDescreen});
}

constexpr Print kPrint{kLineSpacing, kInkColor, kPaperColor, kPaperOpacity,
                       kAddPath,     kCutLine,  kPenWidth,   stripe_period};

}  // namespace

Finish on_plate(Choice choice, Inks inks, std::initializer_list<const Parameter*> controls,
                Finish::LayOver draw) {
  std::vector<const Parameter*> all{&kInkColor,   &kPaperColor,  &kDarkness,    &kOutlines,
                                    &kInkOn,      &kBarePaper,   &kDescreen,    &kGuides,
                                    &kGuideReach, &kLineSpacing, &kPaperOpacity};
  all.insert(all.end(), controls);
  if (inks == Inks::kPlain) all.insert(all.end(), {&kAddPath, &kCutLine});
  Finish finish = material(choice, std::move(all), draw);
  if (inks == Inks::kPlain) finish = with_palette(kPalette, std::move(finish));
  finish.automatic_side = 800;
  finish.bytes_per_pixel = 72;
  finish.grow = engrave;
  finish.needs = needs_of_print;
  finish.gives.light = false;
  finish.gives.ink = inks == Inks::kPlain;
  finish.gives.parts = &kPaperAndInk;
  finish.print = &kPrint;
  finish.marks = {N_("Line spacing"),
                  [](const Settings& settings, double scale) {
                    return present_spacing(settings, static_cast<float>(scale));
                  },
                  &kWidth};
  finish.reviews.push_back(review_print);
  finish.following = Following::kTravels;
  finish.reach = [](const Settings& settings) { return 4 * settings[kWidth] + 4; };
  return finish;
}

Finish for_pen(Finish finish) {
  for (const Parameter* control : std::initializer_list<const Parameter*>{
           &kDarkness, &kOutlines, &kInkOn, &kBarePaper, &kDescreen})
    std::erase(finish.controls, control);
  finish.controls.push_back(&kPenWidth);
  finish.bytes_per_pixel += 60;
  finish.flakes_off = true;
  finish.gives.strokes = true;
  finish.start_tile = [](const Overlay& overlay, Rect tile) {
    Image inks;
    for (const Plot& plot : overlay.pattern.plots)
      inks.push_back(plot.cover(tile, overlay.stretch.area));
    return start_over(std::move(inks), overlay, tile);
  };
  return finish;
}

}  // namespace veneer::stripes
