#include "engine/effect.h"

#include "effects/lines/arguments.h"
#include "effects/lines/finishes.h"

namespace veneer::lines {

const Effect& effect() {
  static const Finishes finishes({&plain(), &cloth(), &satin(), &needlework()});
  static const Effect declaration{
      .id = "lines",
      .title = N_("Line Pattern"),
      .menu_label = N_("_Line Pattern (Cloth, Embroidery)..."),
      .blurb = N_("Weave the picture from threads, or from fine horizontal and vertical lines"),
      .tooltip = N_("Veneer: tapestry and woven cloth"),
      .citation =
          "Toru Hiraoka and Kiichi Urahama, \"Generation of Line-Pattern Image by Joint "
          "Singular Value Decomposition and Unsharp Mask\", 2018",
      .finishes = finishes,
      .parameters = in_release_order(
          {{&kRank, &kIterations, &kRadiusX, &kRadiusY, &kSeed, &kFill, &finishes.key(),
            &kYarnColor, &kDye, &kHandspun, &kSheen, &kLightAngle},
           shared_parameters(),
           {&kPalette}}),
      .presets =
          {
              {"tapestry", N_("Tapestry"), {finishes.choosing(cloth())}},
              {"burlap",
               N_("Burlap"),
               {finishes.choosing(cloth()),
                {&kDye, 0.25},
                {&kHandspun, 1},
                {&kSheen, 0},
                {&kRank, 6}}},
              {"brocade",
               N_("Brocade"),
               {finishes.choosing(cloth()),
                {&kYarnColor, 0xc8861a},
                {&kDye, 0.55},
                {&kHandspun, 0},
                {&kSheen, 1},
                {&kRank, 50}}},
              {"denim",
               N_("Denim"),
               {finishes.choosing(cloth()),
                {&kYarnColor, 0x41679c},
                {&kDye, 0},
                {&kHandspun, 0.35},
                {&kSheen, 0},
                {&kRadiusY, 0}}},
              {"weave", N_("Weave"), {}},
              {"linen",
               N_("Linen"),
               {{&kRank, 50}, {&kIterations, 6}, {&kFill, 1}, {&kAmount, 0.7}}},
              {"tartan",
               N_("Tartan"),
               {{&kRank, 6}, {&kRadiusX, 4}, {&kRadiusY, 4}, {&kAmount, 0.8}}},
              {"rain", N_("Rain"), {{&kRadiusY, 0}}},
              {"blinds", N_("Blinds"), {{&kRank, 10}, {&kRadiusX, 0}, {&kRadiusY, 2}}},
              {"paper", N_("As published"), {{&kPatternSize, 1}, {&kFill, 0}}},
              {"embroidery",
               N_("Embroidery"),
               {finishes.choosing(satin()),
                {&kYarnColor, 0xb8262e},
                {&kDye, 1},
                {&kHandspun, 0.25},
                {&kSheen, 0.65}}},
              {"goldwork",
               N_("Goldwork"),
               {finishes.choosing(satin()),
                {&kYarnColor, 0xcf9626},
                {&kDye, 0},
                {&kHandspun, 0},
                {&kSheen, 1}}},
              {"needlework",
               N_("Needlework"),
               {finishes.choosing(needlework()),
                {&kYarnColor, 0xdfd3bb},
                {&kDye, 1},
                {&kHandspun, 0.4},
                {&kSheen, 0.55}}},
              {"silk",
               N_("Silk"),
               {finishes.choosing(needlework()),
                {&kYarnColor, 0x27406b},
                {&kDye, 1},
                {&kHandspun, 0.1},
                {&kSheen, 0.9}}},
          },
      .reserved_preset_count = 10,
      .flagships = {"tapestry", "embroidery", "needlework"},
  };
  return declaration;
}

}  // namespace veneer::lines
