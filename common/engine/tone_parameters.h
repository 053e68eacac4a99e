// The arguments that every material has: the photo's tones, and what is protected.
#pragma once

#include <array>

#include "engine/settings.h"
#include "image/rect.h"

namespace veneer {

enum class Spare { kSkin, kSpot, kNothing, kFaces };

inline constexpr std::array<Choice, 4> kSpareChoices{{
    {"skin", N_("What looks like skin")},
    {"spot", N_("A spot")},
    {"nothing", N_("Nothing")},
    {"faces", N_("Every face")},
}};

inline constexpr Key<float> kAutoTone{{
    .name = "auto-tone",
    .since = Release::k1_2,
    .scope = Scope::kPicture,
    .label = N_("Automatic tones"),
    .help = N_("How far the tones are stretched and the shadows opened. 0 keeps the picture's own"),
    .initial = 1,
    .section = Section::kTones,
}};

inline constexpr Key<float> kBrightness{{
    .name = "brightness",
    .since = Release::k1_2,
    .scope = Scope::kPicture,
    .label = N_("Brightness"),
    .help = N_("Makes the picture lighter or darker before the material is made from it"),
    .range = {-1, 1},
    .section = Section::kTones,
}};

inline constexpr Key<float> kContrast{{
    .name = "contrast",
    .since = Release::k1_2,
    .scope = Scope::kPicture,
    .label = N_("Contrast"),
    .help = N_("Makes the picture harder or softer before the material is made from it"),
    .range = {-1, 1},
    .section = Section::kTones,
}};

int offered_protection(int choice, const Settings& settings);

inline constexpr Key<Spare> kSpare{{
    .name = "spare",
    .since = Release::k1_2,
    .scope = Scope::kPicture,
    .label = N_("Protect"),
    .help = N_("Where the material holds back, so that a face stays clear. Drag the spot in the "
               "preview, and its ring to size it"),
    .kind = Kind::kChoice,
    .choices = kSpareChoices,
    .section = Section::kTones,
    .offered_choice = offered_protection,
}};

inline bool has_spot(const Settings& settings) {
  return settings.uses(kSpare) && settings[kSpare] == Spare::kSpot;
}

constexpr Key<double> spot_parameter(const char* name, const char* label, const char* help,
                                     double initial, Interval range = {}) {
  return {{
      .name = name,
      .since = Release::k1_2,
      .scope = Scope::kPlaces,
      .label = label,
      .help = help,
      .initial = initial,
      .range = range,
      .digits = 3,
      .section = Section::kTones,
      .matters = has_spot,
  }};
}

inline constexpr Key<double> kSpotX =
    spot_parameter("spot-x", N_("Spot across"),
                   N_("The spot's middle: 0 is the layer's left edge, and 1 its right"), 0.5);

inline constexpr Key<double> kSpotY =
    spot_parameter("spot-y", N_("Spot down"),
                   N_("The spot's middle: 0 is the layer's top edge, and 1 its bottom"), 0.4);

inline constexpr Key<double> kSpotSize = spot_parameter(
    "spot-size", N_("Spot size"), N_("The spot's width, as a fraction of the layer's shorter side"),
    0.4, {0.02, 2});

inline constexpr std::array<const Parameter*, 7> kToneParameters{
    &kAutoTone, &kBrightness, &kContrast, &kSpare, &kSpotX, &kSpotY, &kSpotSize};

// For a finish's list of controls.
inline std::vector<const Parameter*> with_tones(std::vector<const Parameter*> controls) {
  controls.insert(controls.end(), kToneParameters.begin(), kToneParameters.end());
  return controls;
}

// In the pixels of a layer of some size, from its corner.
struct Circle {
  double x;
  double y;
  double radius;
};

inline Circle spot_on(Size layer, const Settings& settings) {
  return {settings[kSpotX] * layer.width, settings[kSpotY] * layer.height,
          settings[kSpotSize] * std::min(layer.width, layer.height) / 2};
}

}  // namespace veneer
