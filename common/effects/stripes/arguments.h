#pragma once

#include <array>

#include "engine/common_parameters.h"
#include "engine/palette.h"

namespace veneer::stripes {

enum class Style { kStripes, kCells, kVeins, kMottle };

inline constexpr std::array<Choice, 4> kStyleChoices{{
    {"stripes", N_("Stripes")},
    {"cells", N_("Cells")},
    {"veins", N_("Veins")},
    {"mottle", N_("Mottle")},
}};

inline constexpr Key<Style> kStyle{{
    .name = "style",
    .label = N_("St_yle"),
    .help = N_("Stripes that follow the shading, a bold net, fine cracks, or soft blotches"),
    .kind = Kind::kChoice,
    .choices = kStyleChoices,
    .section = Section::kMain,
}};

inline constexpr Key<int> kDirections{{
    .name = "directions",
    .label = N_("_Directions"),
    .help = N_("How many directions the stripes can take. 4 gives a maze of right angles"),
    .kind = Kind::kInteger,
    .initial = 8,
    .range = {2, 16},
}};

inline constexpr Key<int> kLength{{
    .name = "length",
    .label = N_("Stripe length"),
    .help = N_("Higher values give longer, straighter stripes"),
    .kind = Kind::kInteger,
    .initial = 4,
    .range = {1, 16},
}};

inline constexpr Key<int> kWidth{{
    .name = "width",
    .label = N_("Stripe _width"),
    .help = N_("Higher values give wider stripes"),
    .kind = Kind::kInteger,
    .initial = 4,
    .range = {1, 16},
}};

inline constexpr Key<float> kGain{{
    .name = "gain",
    .label = N_("Str_ength"),
    .help = N_("How deeply the stripes cut into the picture"),
    .initial = 0.4,
    .range = {0.05, 0.9},
    .section = Section::kMain,
}};

inline constexpr Key<int> kIterations{{
    .name = "iterations",
    .label = N_("Flow d_istance"),
    .help = N_("More iterations let the stripes flow further from the edges. Odd and even numbers "
               "swap light and dark"),
    .kind = Kind::kInteger,
    .initial = 30,
    .range = {1, 100},
}};

inline constexpr Key<float> kKeepTones{{
    .name = "keep-tones",
    .label = N_("_Keep tones"),
    .help = N_("Keep highlights from burning out and shadows from blocking up"),
    .initial = 0.8,
    .section = Section::kMain,
}};

inline constexpr Key<float> kFollowContours{{
    .name = "follow-contours",
    .since = Release::k1_1,
    .label = N_("_Follow contours"),
    .help = N_("Make the stripes run along the shapes in the picture, like an engraver's lines"),
    .section = Section::kMain,
}};

inline constexpr Key<Color> kInkColor =
    only_if(lacks_palette, finish_color(Release::k1_1, "ink-color", N_("Ink color"),
                                        N_("The color of the lines"), 0x17151c));

// It is one of the colours that a palette's inks are mixed with.
inline constexpr Key<Color> kPaperColor = [] {
  Key<Color> key = finish_color(Release::k1_1, "paper-color", N_("Paper color"),
                                N_("The color between the lines"), 0xf7f1e1);
  key.shapes_pattern_with = has_palette;
  return key;
}();

inline constexpr Key<std::string> kPalette = palette_parameter(N_("Inks"), kMostInks);

inline constexpr Key<float> kDarkness = finish_slider(Release::k1_1, "darkness", N_("Darkness"),
                                                      N_("How much ink the print takes"), 0.5);

inline constexpr Key<float> kOutlines = finish_slider(
    Release::k1_1, "outlines", N_("Outlines"), N_("How firmly edges and features are drawn"), 0.5);

enum class InkOn { kShadows, kHighlights };

inline constexpr std::array<Choice, 2> kInkOnChoices{{
    {"shadows", N_("The shadows")},
    {"highlights", N_("The highlights")},
}};

inline constexpr Key<InkOn> kInkOn{{
    .name = "ink-on",
    .since = Release::k1_2,
    .label = N_("Ink goes on"),
    .help = N_("Put a light ink on the highlights, or the print will be a negative"),
    .kind = Kind::kChoice,
    .choices = kInkOnChoices,
    .shapes_pattern = false,
    .matters = lacks_palette,
}};

inline constexpr Key<float> kBarePaper{{
    .name = "bare-paper",
    .since = Release::k1_2,
    .label = N_("Bare paper"),
    .help = N_("Leaves the tones nearest the paper's without any mark. 0 rules lines everywhere"),
    .shapes_pattern = false,
}};

inline constexpr Key<float> kFineDetail{{
    .name = "fine-detail",
    .since = Release::k1_2,
    .label = N_("Fine detail"),
    .help = N_("How much the photo's finest detail breaks the lines. 0 keeps them smooth"),
    .initial = 0.5,
    .shapes_pattern = false,
}};

inline constexpr Key<float> kLineAngle{{
    .name = "line-angle",
    .since = Release::k1_2,
    .label = N_("Line angle (degrees)"),
    .help =
        N_("The way that lines run where the picture has no contours: 0 is level, and 90 upright"),
    .initial = 22.5,
    .range = {0, 180},
    .digits = 1,
    .matters = [](const Settings& settings) { return settings[kFollowContours] > 0; },
}};

inline constexpr Key<bool> kDescreen{{
    .name = "descreen",
    .since = Release::k1_2,
    .label = N_("Smooth away a print's dots"),
    .help = N_("For a scan of a printed photo: engrave the picture, and not its dots"),
    .kind = Kind::kBoolean,
}};

inline constexpr Key<std::string> kGuides{{
    .name = "guides",
    .since = Release::k1_2,
    .scope = Scope::kPlaces,
    .label = N_("Guides"),
    .help = N_("Strokes that the lines run along, as SVG path data in fractions of the layer"),
    .kind = Kind::kPath,
    .section = Section::kGuides,
}};

inline constexpr Key<double> kGuideReach{{
    .name = "guide-reach",
    .since = Release::k1_2,
    .scope = Scope::kPicture,
    .label = N_("Guide reach"),
    .help = N_("How far from a guide the lines heed it, as a fraction of the layer's shorter side"),
    .initial = 0.12,
    .range = {0.02, 1},
    .section = Section::kGuides,
    .matters = [](const Settings& settings) { return !settings.is_default(kGuides); },
}};

inline constexpr Key<std::string> kLineSpacing{{
    .name = "line-spacing",
    .since = Release::k1_2,
    .scope = Scope::kPicture,
    .label = N_("Line spacing"),
    .help = N_("From line to line on paper, such as 0.5mm or 50lpi. If it is empty, the pattern "
               "size decides"),
    .kind = Kind::kSpacing,
    .section = Section::kPrinting,
}};

inline constexpr Key<float> kPaperOpacity{{
    .name = "paper-opacity",
    .since = Release::k1_2,
    .scope = Scope::kPicture,
    .label = N_("Paper opacity"),
    .help = N_("0 leaves the ink alone on a clear layer, to lay over anything"),
    .initial = 1,
    .section = Section::kPrinting,
    .shapes_pattern = false,
}};

inline constexpr Key<bool> kAddPath{{
    .name = "add-path",
    .since = Release::k1_2,
    .scope = Scope::kOutput,
    .label = N_("Add the ink as a path"),
    .help = N_("Also trace the ink, and add its outlines to the image's paths"),
    .kind = Kind::kBoolean,
    .section = Section::kPrinting,
    .shapes_pattern = false,
    .matters = is_still,
}};

inline constexpr Key<std::string> kPenWidth{{
    .name = "pen-width",
    .since = Release::k1_3,
    .scope = Scope::kPicture,
    .label = N_("Pen width"),
    .help =
        N_("The width of the pen's line, such as 0.3mm. If it is empty, it suits the line spacing"),
    .kind = Kind::kLength,
    .slider = {0.3, 2},
    .section = Section::kFinish,
}};

inline constexpr Key<std::string> kCutLine{{
    .name = "cut-line",
    .since = Release::k1_3,
    .scope = Scope::kOutput,
    .label = N_("Cut line"),
    .help =
        N_("Add a closed line this far around the subject or the shape, such as 3mm: as a path, "
           "or as a layer of an SVG file"),
    .kind = Kind::kLength,
    .slider = {3, 20},
    .section = Section::kPrinting,
    .shapes_pattern = false,
    .matters = is_still,
}};

inline constexpr Key<float> kLightAngle = light_angle_parameter(Release::k1_2);

}  // namespace veneer::stripes
