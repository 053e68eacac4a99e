#pragma once

#include <array>
#include "engine/palette.h"

namespace veneer::lines {

inline constexpr Key<int> kRank{{
    .name = "rank",
    .label = N_("_Detail"),
    .help = N_(
        "Low values give long, straight lines; high ones give short lines that follow the subject"),
    .kind = Kind::kInteger,
    .initial = 20,
    .range = {1, 128},
    .slider = {1, 80},
    .section = Section::kMain,
}};

inline constexpr Key<int> kIterations{{
    .name = "iterations",
    .label = N_("L_ine boldness"),
    .help = N_("More iterations give bolder lines and paler colors"),
    .kind = Kind::kInteger,
    .initial = 10,
    .range = {1, 40},
    .slider = {1, 20},
    .section = Section::kMain,
}};

inline constexpr Key<int> kRadiusX{{
    .name = "radius-x",
    .label = N_("_Vertical lines"),
    .help = N_("Higher values give more and thicker vertical lines"),
    .kind = Kind::kInteger,
    .initial = 1,
    .range = {0, 8},
}};

inline constexpr Key<int> kRadiusY{{
    .name = "radius-y",
    .label = N_("Hori_zontal lines"),
    .help = N_("Higher values give more and thicker horizontal lines"),
    .kind = Kind::kInteger,
    .initial = 1,
    .range = {0, 8},
}};

inline constexpr Key<int> kSeed = seed_parameter();

inline constexpr Key<float> kFill{{
    .name = "fill",
    .label = N_("Lines in the shadows"),
    .help = N_("Bring lines into dark and finely textured areas"),
    .initial = 0.4,
    .section = Section::kMain,
}};

inline constexpr Key<Color> kYarnColor =
    finish_color(Release::k1_1, "yarn-color", N_("Yarn color"),
                 N_("The yarn's own color, which shows where it is not dyed"), 0xa08458);

inline constexpr Key<std::string> kPalette = palette_parameter(N_("Yarns"), kMostDyes);

inline constexpr Key<float> kDye = only_if(
    lacks_palette,
    finish_slider(Release::k1_1, "dye", N_("Dye"),
                  N_("How far the yarn takes the picture's colors. At 0 it has only its shades"),
                  0.94));

inline constexpr Key<float> kHandspun = finish_slider(Release::k1_1, "handspun", N_("Handspun"),
                                                      N_("How uneven and woolly the yarn is"), 0.6);

inline constexpr Key<float> kSheen =
    finish_slider(Release::k1_1, "sheen", N_("Sheen"),
                  N_("How the yarn catches the light, from matt wool to silk"), 0.1);

enum class Borders { kAll, kOutline, kNone };

inline constexpr std::array<Choice, 3> kBorderChoices{{
    {"all", N_("On all parts")},
    {"outline", N_("On the outline")},
    {"none", N_("None")},
}};

inline constexpr Key<Borders> kBorders{{
    .name = "borders",
    .since = Release::k1_3,
    .label = N_("Satin borders"),
    .help = N_("Where wide areas get a raised border. Without one between them, each is stitched "
               "at an angle of its own"),
    .kind = Kind::kChoice,
    .choices = kBorderChoices,
    .section = Section::kShape,
    .shapes_pattern = false,
}};

inline constexpr Key<float> kLightAngle = light_angle_parameter(Release::k1_2);

}  // namespace veneer::lines
