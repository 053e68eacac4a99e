#pragma once

#include <algorithm>

#include "engine/common_parameters.h"
#include "items.h"

namespace veneer {

inline constexpr std::array<GimpLayerMode, kBlendModeChoices.size()> kLayerModes{
    GIMP_LAYER_MODE_NORMAL,    GIMP_LAYER_MODE_MULTIPLY,  GIMP_LAYER_MODE_SCREEN,
    GIMP_LAYER_MODE_OVERLAY,   GIMP_LAYER_MODE_SOFTLIGHT, GIMP_LAYER_MODE_HARDLIGHT,
    GIMP_LAYER_MODE_LUMINANCE, GIMP_LAYER_MODE_LCH_COLOR};

inline GimpLayerMode layer_mode(BlendMode mode) {
  return kLayerModes.at(static_cast<std::size_t>(mode));
}

// Normal for any that is not among them.
inline BlendMode blend_mode_of(GimpLayerMode mode) {
  const auto* found = std::find(kLayerModes.begin(), kLayerModes.end(), mode);
  return found != kLayerModes.end() ? static_cast<BlendMode>(found - kLayerModes.begin())
                                    : BlendMode::kNormal;
}

}  // namespace veneer
