#include "effects/sand/sculpting.h"

#include "effects/sand/arguments.h"
#include "effects/sand/spill.h"
#include "planes/gaussian.h"

namespace veneer::sand {
namespace {

Pattern sculpt(const Sitter& sitter, const Job& job) {
  const float unit = sitter.unit();
  FloatPlane height = low_relief(sitter, 1.1F);
  // Fingers have combed the hair and the clothes, and no poured surface is quite even.
  assign(
      height,
      [unit](float own, float lock, float skin, float lump) {
        return own + unit * (1.1F * (1 - skin) * lock + 0.3F * lump);
      },
      height, locks_of(sitter, 6 * unit), sitter.skin, hills(sitter.size(), 5 * unit, 43));
  Slopes slopes = slopes_of(height);
  Pattern pattern = with_planes(kSculptingPlanes);
  keep_relief(std::move(height), sitter, kMound, pattern);
  pattern.palette = dyes_for(sitter, job);
  pattern[kMoundX] = smooth(std::move(slopes.x), Carry::kSettle);
  pattern[kMoundY] = smooth(std::move(slopes.y), Carry::kSettle);
  pattern[kPouredTone] = {clone(sitter.tones), {.is_enlarged = false}};
  pattern[kGrainShades] = grain_shades(job);
  return pattern;
}

}  // namespace

Finish on_sculpting(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  Finish finish = with_palette(kPalette, as_portrait(material(choice, std::move(controls), draw)));
  finish.grow = [](Layer layer, const Job& job) {
    return grow_portrait(std::move(layer), 1, sculpt, job);
  };
  finish.automatic_side = 820;
  finish.least_size = 1.3;
  finish.marks = {N_("Grain size"),
                  [](const Settings&, double scale) { return scale / kSculptingDensity; }};
  finish.reviews.push_back([](const Drawing& drawing, Findings& findings) {
    findings.idle_unless(shows_ground(drawing), {&kRipples});
    findings.idle_unless(shows_ground(drawing) || drawing.pattern().palette.empty(), {&kSandColor});
    findings.idle_unless(drawing.pattern().facts_as<PortraitFacts>().has_subject, {&kLoose});
  });
  return finish;
}

}  // namespace veneer::sand
