#pragma once

#include "engine/settings.h"

namespace veneer::hologram {

inline constexpr Key<int> kRadius{{
    .name = "radius",
    .label = N_("Glow ra_dius"),
    .help =
        N_("How far light spreads into its surroundings. Small values keep more of the shading"),
    .kind = Kind::kInteger,
    .initial = 6,
    .range = {1, 50},
    .slider = {1, 20},
    .section = Section::kMain,
}};

inline constexpr Key<int> kIterations{{
    .name = "iterations",
    .label = N_("Melt_ing"),
    .help = N_("More iterations melt the shading further and leave only the colors"),
    .kind = Kind::kInteger,
    .initial = 50,
    .range = {1, 200},
    .slider = {1, 100},
    .section = Section::kMain,
}};

inline constexpr Key<float> kCalmShadows{{
    .name = "calm-shadows",
    .label = N_("Calm shado_ws"),
    .help = N_("Keep noise in the darkest areas from turning into colored speckle"),
    .initial = 0.6,
    .section = Section::kMain,
    .occasion = Occasion::kColor,
}};

inline constexpr Key<float> kShine = finish_slider(
    Release::k1_1, "shine", N_("Shine"), N_("How bright the highlights and glints are"), 0.6);

inline constexpr Key<float> kRainbow =
    finish_slider(Release::k1_1, "rainbow", N_("Rainbow"),
                  N_("How colorful the film is. 0 is plain silver"), 0.6);

inline constexpr Key<float> kCrinkle =
    finish_slider(Release::k1_1, "crinkle", N_("Crinkles"),
                  N_("How creased the foil is. 0 is a smooth sheet"), 0.45);

inline constexpr Key<Color> kFoilColor =
    finish_color(Release::k1_2, "foil-color", N_("Foil color"),
                 N_("The metal's own color. Colored lettering keeps its color instead"), 0xf2f4f8);

inline constexpr Key<float> kGrooves = finish_slider(Release::k1_2, "grooves", N_("Grooves"),
                                                     N_("How deeply the foil is etched"), 0.6);

inline constexpr Key<float> kLightAngle = light_angle_parameter(Release::k1_1);

}  // namespace veneer::hologram
