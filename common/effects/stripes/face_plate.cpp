#include "effects/stripes/face_plate.h"

#include "effects/stripes/prints.h"
#include "effects/stripes/tints.h"
#include "engine/printing.h"
#include "paths/filling.h"
#include "paths/path_data.h"
#include "planes/gaussian.h"
#include "planes/nearby.h"

namespace veneer::stripes {
namespace {

// Near a guide the lines are the method's, since only those can be steered.
FloatPlane ruled_part(const Sitter& sitter, const Settings& settings) {
  constexpr int kStep = 8;
  const Size size = sitter.size();
  const Size grid{divide_up(size.width, kStep), divide_up(size.height, kStep)};
  const std::vector<Stroke> guides =
      scaled(parse_path_data(settings[kGuides]), grid.width, grid.height);
  FloatPlane skin = gaussian(sitter.skin, sitter.head / 18);
  if (guides.empty()) return skin;
  const auto reach = static_cast<float>(settings[kGuideReach] * std::min(grid.width, grid.height));
  FloatPlane free = unfilled_plane(grid);
  parallel_rows(grid.height, [&](int y) {
    for (int x = 0; x < grid.width; ++x) {
      double nearest = reach;
      for (const Stroke& guide : guides)
        nearest = std::min(nearest, distance_to(guide, {x + 0.5, y + 0.5}));
      free[y][x] = smoothstep(0.5F, 1, static_cast<float>(nearest) / reach);
    }
  });
  return combine(std::multiplies<>(), skin, resized(free, size));
}

void keep_tints_on(const Sitter& sitter, Pattern& pattern) {
  if (pattern.palette.size() < 2) return;
  const FloatPlane inside =
      combine([](float away) { return smoothstep(1, -1, away); }, sitter.away);
  for (int tint = 0; tint + 1 < std::ssize(pattern.palette); ++tint) {
    FloatPlane& share = pattern[kTintShare + tint].values;
    assign(share, std::multiplies<>(), share, inside);
  }
}

Pattern cut_face_plate(const Sitter& sitter, const Job& job) {
  const FloatPlane levels = combine([](float tone) { return 255 * tone; }, sitter.tones);
  Pattern pattern = cut_plate(levels, false, job);
  if (has_palette(job.settings)) {
    separate_inks(levels_of(sitter), levels, importance_of(sitter), job, pattern);
    keep_tints_on(sitter, pattern);
    pattern[kDetail] = smooth(clone(sitter.tones));
  }
  PlateFacts plate = pattern.facts_as<PlateFacts>();
  if (plate.lines_per_stripe == 0) plate.lines_per_stripe = 2;
  double rate = plate.lines_per_stripe / job.settings.finish().print->stripe_period(job.settings);
  // A small face needs finer lines, unless a printer has asked for their spacing or must cut or
  // plot them.
  constexpr double kLinesOnFace = 135;
  if (asked_spacing(job.settings) == 0 && !job.settings.gives().two_levels &&
      !job.settings.gives().strokes)
    rate = std::clamp(std::min(kLinesOnFace / sitter.head, job.scale / 4.3), rate, 1.9 * rate);
  pattern.facts = FacePlateFacts{plate, static_cast<float>(rate)};
  pattern[kForm] = smooth(gaussian(sitter.tones, 12), Carry::kSettle);

  // The whole rise of the head would spread the lines on the forehead, like wrinkles.
  FloatPlane bend =
      combine([](float own, float broad) { return own - 0.45F * broad; },
              gaussian(sitter.form, sitter.head / 30), gaussian(sitter.form, sitter.head / 14));
  const Slopes slopes = slopes_of(bend);
  const Place across =
      sitter.down * kAcrossRuled.x + Place{-sitter.down.y, sitter.down.x} * kAcrossRuled.y;
  FloatPlane crowding = combine(
      [across](float x, float y) {
        return static_cast<float>((across - Place{x, y} * kBendOfRuled).length());
      },
      halved(slopes.x), halved(slopes.y));
  pattern.planes.push_back(smooth(std::move(bend)));
  pattern.planes.push_back(smooth(std::move(crowding)));
  pattern.planes.push_back(smooth(ruled_part(sitter, job.settings)));
  return pattern;
}

}  // namespace

Finish on_face_plate(Choice choice, std::initializer_list<const Parameter*> controls,
                     Finish::LayOver draw) {
  Finish finish = as_portrait(on_plate(choice, Inks::kPlain, controls, draw));
  std::erase(finish.controls, &kDescreen);
  finish.grow = [](Layer layer, const Job& job) {
    return grow_portrait(std::move(layer), 1, cut_face_plate, job);
  };
  finish.bytes_per_pixel = 180;
  finish.reviews.push_back([](const Drawing& drawing, Findings& findings) {
    const auto& facts = drawing.pattern().facts_as<PortraitFacts>();
    // Without a subject there is neither skin nor a ground to be ruled.
    if (!facts.has_subject) return;
    findings.spacing =
        drawing.geometry().scale / std::any_cast<const FacePlateFacts&>(facts.own).rate;
  });
  return finish;
}

}  // namespace veneer::stripes
