#include "effects/hologram/embossing.h"

#include "effects/hologram/method.h"
#include "planes/gaussian.h"
#include "planes/nearby.h"

namespace veneer::hologram {
namespace {

FloatPlane melted(const Sitter& sitter, const Job& job) {
  Image small;
  for (const FloatPlane& plane : sitter.colors) {
    small.push_back(halved(
        halved(combine([](float own, float share) { return 255 * (0.5F + share * (own - 0.5F)); },
                       plane, sitter.matte.share))));
  }
  return combine([](float level) { return level / 128 - 1; },
                 gaussian(channel_mean(melt(std::move(small), job)), 2));
}

Pattern emboss(const Sitter& sitter, const Job& job) {
  Pattern pattern = with_planes(kEmbossingPlanes);
  FloatPlane height = low_relief(sitter, 0.8F);
  Slopes relief = slopes_of(height);
  keep_relief(std::move(height), sitter, kReliefHeight, pattern);
  pattern[kReliefX] = smooth(std::move(relief.x));
  pattern[kReliefY] = smooth(std::move(relief.y));
  pattern[kMelted] = smooth(melted(sitter, job), Carry::kSettle);
  pattern[kBrushing] = smooth(locks_of(sitter, 1.8F), Carry::kSettle);
  pattern[kBulge] = smooth(halved(sitter.form));
  return pattern;
}

}  // namespace

Finish on_embossing(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  Finish finish = as_portrait(material(choice, std::move(controls), draw));
  finish.grow = [](Layer layer, const Job& job) {
    return grow_portrait(std::move(layer), 0.7F, emboss, job);
  };
  finish.marks = {N_("Line spacing"),
                  [](const Settings&, double scale) { return scale / kRulingRate; }};
  return finish;
}

}  // namespace veneer::hologram
