#pragma once

#include "engine/palette.h"

namespace veneer::sand {

inline constexpr Key<int> kRadius{{
    .name = "radius",
    .label = N_("Grain sprea_d"),
    .help = N_("Larger values scatter the grain more evenly in smooth areas"),
    .kind = Kind::kInteger,
    .initial = 2,
    .range = {1, 10},
}};

inline constexpr Key<int> kIterations{{
    .name = "iterations",
    .label = N_("Shak_ing"),
    .help = N_("How often the sand is shaken. Fewer iterations give a softer grain"),
    .kind = Kind::kInteger,
    .initial = 100,
    .range = {1, 500},
    .slider = {1, 150},
}};

inline constexpr Key<bool> kColor{{
    .name = "color",
    .label = N_("Color_ed sand"),
    .help = N_("Keep the photo's colors instead of making a gray picture"),
    .kind = Kind::kBoolean,
    .section = Section::kMain,
    .occasion = Occasion::kColor,
    .matters = lacks_palette,
}};

inline constexpr Key<std::string> kPalette = palette_parameter(N_("Sands"), kMostDyes);

inline constexpr Key<float> kFill{{
    .name = "fill",
    .label = N_("Grain in _flat areas"),
    .help =
        N_("Bring grain into white, black and flat areas, and keep the detail in highlights and "
           "shadows"),
    .initial = 0.9,
    .section = Section::kMain,
}};

inline constexpr Key<int> kSeed =
    seed_parameter([](const Settings& settings) { return settings[kFill] > 0; });

inline constexpr Key<Color> kSandColor =
    finish_color(Release::k1_1, "sand-color", N_("Sand color"),
                 N_("The color of the sand in the middle tones"), 0xc4935a);

inline constexpr Key<float> kHeaps = finish_slider(
    Release::k1_1, "heaps", N_("Heaps"), N_("How high the sand is piled along the shapes"), 0.6);

inline constexpr Key<float> kRipples =
    finish_slider(Release::k1_1, "ripples", N_("Wind ripples"),
                  N_("How deeply the wind has rippled the open areas"), 0.6);

inline constexpr Key<Color> kLampColor =
    finish_color(Release::k1_1, "lamp-color", N_("Lamp color"),
                 N_("The color of the light that shines through the sand"), 0xffe2a0);

inline constexpr Key<float> kStrokes =
    finish_slider(Release::k1_1, "strokes", N_("Finger strokes"),
                  N_("How clearly the marks of the hand show in the sand"), 0.6);

inline constexpr Key<float> kLoose =
    finish_slider(Release::k1_2, "loose", N_("Loose grains"),
                  N_("How far grains scatter at the foot of the heap"), 0.6);

inline constexpr Key<float> kLightAngle = light_angle_parameter(Release::k1_1);

}  // namespace veneer::sand
