#pragma once

#include "engine/settings.h"

namespace veneer::stone {

inline constexpr Key<int> kRadius{{
    .name = "radius",
    .label = N_("Ban_d reach"),
    .help =
        N_("How far each band looks for contours. Larger values allow wider bands, and are slower"),
    .kind = Kind::kInteger,
    .initial = 5,
    .range = {1, 15},
}};

inline constexpr Key<int> kIterations{{
    .name = "iterations",
    .label = N_("R_ipples in the bands"),
    .help = N_("Each iteration lays more bands along the contours"),
    .kind = Kind::kInteger,
    .initial = 5,
    .range = {1, 20},
    .slider = {1, 12},
    .section = Section::kMain,
}};

inline constexpr Key<float> kSharpness{{
    .name = "sharpness",
    .label = N_("Band hardn_ess"),
    .help = N_("Higher values give harder, wider bands; lower ones give thin, faint veins"),
    .initial = 0.1,
    .range = {0.01, 0.25},
    .digits = 3,
}};

inline constexpr Key<float> kFalloff{{
    .name = "falloff",
    .label = N_("Band thinness"),
    .help = N_("Higher values give narrower, rounder bands"),
    .initial = 0.1,
    .range = {0, 1},
    .slider = {0, 0.5},
    .digits = 3,
}};

inline constexpr Key<float> kEdgeStop{{
    .name = "edge-stop",
    .label = N_("_Faint contours"),
    .help = N_("Keep strong edges from dominating, so that faint contours get bands too"),
    .initial = 0.001,
    .range = {0, 0.01},
    .digits = 4,
}};

inline constexpr Key<float> kFlatThreshold{{
    .name = "flat-threshold",
    .label = N_("Flat areas (le_vels)"),
    .help = N_("Areas with less contrast than this grow rings of their own"),
    .initial = 1,
    .range = {0, 255},
    .slider = {0, 32},
    .digits = 1,
}};

inline constexpr Key<float> kNoise{{
    .name = "noise",
    .label = N_("Ring strength (levels)"),
    .help = N_("The strength of the noise from which rings grow in flat areas"),
    .initial = 20,
    .range = {0, 100},
    .digits = 1,
    .matters = [](const Settings& settings) { return settings[kFlatThreshold] > 0; },
}};

inline bool has_noise(const Settings& settings) {
  return settings[kNoise] > 0 && settings[kFlatThreshold] > 0;
}

inline constexpr Key<int> kSeed = seed_parameter(has_noise);

inline constexpr Key<bool> kMatchColors{{
    .name = "match-colors",
    .label = N_("Match the photo's tones"),
    .help = N_("Use each channel's negative where that is nearer to the photo"),
    .kind = Kind::kBoolean,
}};

inline constexpr Key<float> kPhotoColors{{
    .name = "photo-colors",
    .label = N_("_Keep photo colors"),
    .help = N_("Let the bands take the photo's own colors, like agate, so the subject stays clear"),
    .initial = 0.8,
    .section = Section::kMain,
}};

inline constexpr Key<float> kLayers =
    finish_slider(Release::k1_1, "layers", N_("Fineness of bands"),
                  N_("Higher values give more and thinner bands"), 24, {6, 60});

inline constexpr Key<Color> kStoneColor = finish_color(
    Release::k1_1, "stone-color", N_("Stone color"),
    N_("The stone's own color. It shows where the photo is gray or its colors are not kept"),
    0x4f7fa8);

inline constexpr Key<float> kPolish = finish_slider(Release::k1_1, "polish", N_("Polish"),
                                                    N_("How glossy and deep the stone looks"), 0.6);

inline constexpr Key<float> kCrystals =
    finish_slider(Release::k1_1, "crystals", N_("Crystals"),
                  N_("How much quartz grows in the middle of empty areas"), 0.5);

inline constexpr Key<float> kLightAngle = light_angle_parameter(Release::k1_2);

}  // namespace veneer::stone
