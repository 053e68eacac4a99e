#include "engine/effect.h"
#include "planes/relief.h"

namespace veneer {

bool covers_layer(const Settings& settings) {
  const Purpose purpose = settings.finish().purpose;
  return purpose == Purpose::kPhotos || purpose == Purpose::kPlainPattern;
}

bool has_maps(const Settings& settings) { return settings.finish().is_material(); }

bool can_sweep(const Settings& settings) {
  return settings.gives().light && is_new_still(settings) &&
         settings.in_force(kMap) == Map::kPicture;
}

// Frames have no room for further layers.
int offered_map(int choice, const Settings& settings) {
  return static_cast<Map>(choice) == Map::kAll && settings[kFrames] ? 0 : choice;
}

Settings at_sweep_frame(Settings settings, int frame) {
  const float turns = static_cast<float>(frame) / static_cast<float>(sweep_length(settings));
  return settings.set_tilt(frame == 0 ? 0 : cosine_of_turns(turns - 0.25F));
}

int sweep_milliseconds(const Settings& settings) {
  constexpr double kLoop = 2000;
  return 10 * std::max(static_cast<int>(std::lround(kLoop / 10 / sweep_length(settings))), 2);
}

}  // namespace veneer
