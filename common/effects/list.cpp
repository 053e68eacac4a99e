#include "effects/list.h"

#include "engine/effect.h"

namespace veneer {

// The build writes list.h from the list of effects in meson.build.
#define VENEER_EFFECT(id) \
  namespace id {          \
  const Effect& effect(); \
  }
VENEER_EFFECTS
#undef VENEER_EFFECT

const std::vector<const Effect*>& all_effects() {
#define VENEER_EFFECT(id) &id::effect(),
  static const std::vector<const Effect*> effects{VENEER_EFFECTS};
#undef VENEER_EFFECT
  return effects;
}

}  // namespace veneer
