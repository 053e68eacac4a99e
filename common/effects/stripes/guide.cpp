#include "effects/stripes/guide.h"

#include "effects/stripes/arguments.h"
#include "paths/path_data.h"
#include "paths/steering.h"

namespace veneer::stripes {
namespace {

bool has_guides(const Settings& settings) {
  return settings.uses(kGuides) && !settings.is_default(kGuides);
}

}  // namespace

float guide_strength(const Settings& settings) {
  return settings[kFollowContours] == 0 && has_guides(settings) ? 1 : settings[kFollowContours];
}

Guide guide_for(const FloatPlane& levels, const Settings& settings, Tiling tiling) {
  constexpr int kContourRadius = 11;
  const float strength = guide_strength(settings);
  if (strength == 0) return {};
  Flow flow = contour_flow(levels, kContourRadius, settings[kLineAngle], tiling);
  if (has_guides(settings))
    steer(flow, parse_path_data(settings[kGuides]), settings[kGuideReach], tiling);
  return {std::move(flow), strength};
}

}  // namespace veneer::stripes
