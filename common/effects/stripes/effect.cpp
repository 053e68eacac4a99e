#include "engine/effect.h"

#include "effects/stripes/arguments.h"
#include "effects/stripes/finishes.h"

namespace veneer::stripes {
namespace {

// Adds the values with which the method cuts long, fine lines along the contours.
decltype(Preset::values) engraved(decltype(Preset::values) values) {
  values.insert(values.begin() + 1, {{&kFollowContours, 1},
                                     {&kDirections, 12},
                                     {&kLength, 6},
                                     {&kGain, 0.6},
                                     {&kIterations, 5},
                                     {&kWidth, 2}});
  return values;
}

}  // namespace

const Effect& effect() {
  constexpr auto kCells = static_cast<double>(Style::kCells);
  constexpr auto kVeins = static_cast<double>(Style::kVeins);
  static const Finishes finishes({&plain(), &ink(), &tinted_ink(), &nameplate(), &stencil(),
                                  &intaglio(), &face_stencil(), &pen(), &face_pen()});
  static const Effect declaration{
      .id = "stripes",
      .title = N_("Flowing Stripes"),
      .menu_label = N_("_Flowing Stripes (Engraving, Laser)..."),
      .blurb = N_("Engrave the picture in lines that flow along its shapes"),
      .tooltip = N_("Veneer: engraving, linocut and banknote lines"),
      .citation =
          "Toru Hiraoka and Ryosuke Takaki, \"Extension of Striped Image by Inverse Line "
          "Convergence Index Filter to Video\", 2021",
      .finishes = finishes,
      .parameters = in_release_order(
          {{&kStyle, &kDirections, &kLength, &kWidth, &kGain, &kIterations, &kKeepTones,
            &kFollowContours, &finishes.key(), &kInkColor, &kPaperColor, &kDarkness, &kOutlines,
            &kLightAngle},
           shared_parameters(),
           {&kInkOn, &kBarePaper, &kFineDetail, &kLineAngle, &kDescreen, &kGuides, &kGuideReach,
            &kLineSpacing, &kPaperOpacity, &kAddPath, &kPalette, &kPenWidth, &kCutLine},
           surface_parameters()}),
      .presets =
          {
              {"engraving", N_("Engraving"), engraved({finishes.choosing(ink())})},
              {"linocut",
               N_("Linocut"),
               {finishes.choosing(ink()),
                {&kFollowContours, 1},
                {&kDirections, 8},
                {&kLength, 7},
                {&kWidth, 8},
                {&kGain, 0.6},
                {&kIterations, 8},
                {&kKeepTones, 0.1},
                {&kOutlines, 0.9},
                {&kDarkness, 0.45},
                {&kInkColor, 0x8f1d1d},
                {&kPaperColor, 0xfaf6ee}}},
              {"banknote",
               N_("Banknote"),
               {finishes.choosing(ink()),
                {&kFollowContours, 1},
                {&kDirections, 12},
                {&kLength, 10},
                {&kWidth, 1},
                {&kGain, 0.3},
                {&kIterations, 4},
                {&kKeepTones, 1},
                {&kOutlines, 0.3},
                {&kDarkness, 0.58},
                {&kInkColor, 0x123c30},
                {&kPaperColor, 0xe9eedb}}},
              {"woodblock",
               N_("Tinted woodblock"),
               {finishes.choosing(tinted_ink()),
                {&kFollowContours, 1},
                {&kDirections, 12},
                {&kLength, 6},
                {&kWidth, 3},
                {&kGain, 0.6},
                {&kIterations, 8},
                {&kOutlines, 0.7},
                {&kDarkness, 0.42},
                {&kPaperColor, 0xfffdf6}}},
              {"ripples", N_("Ripples"), {}},
              {"woodcut",
               N_("Woodcut"),
               {{&kLength, 8}, {&kWidth, 2}, {&kGain, 0.6}, {&kKeepTones, 0.9}}},
              {"maze", N_("Maze"), {{&kDirections, 4}, {&kLength, 5}, {&kWidth, 3}, {&kGain, 0.5}}},
              {"net", N_("Net"), {{&kStyle, kCells}, {&kGain, 0.35}}},
              {"crackle", N_("Crackle"), {{&kStyle, kVeins}, {&kKeepTones, 1}}},
              {"paper", N_("As published"), {{&kPatternSize, 1}, {&kKeepTones, 0}}},
              {"nameplate", N_("Nameplate"), engraved({finishes.choosing(nameplate())})},
              {"brass", N_("Brass"),
               engraved({finishes.choosing(nameplate()),
                         {&kInkColor, 0x2e1c08},
                         {&kPaperColor, 0xe0b24e},
                         {&kDarkness, 0.3},
                         {&kOutlines, 0.35}})},
              {"scratchboard",
               N_("Scratchboard"),
               {finishes.choosing(ink()),
                {&kFollowContours, 1},
                {&kDirections, 12},
                {&kLength, 6},
                {&kGain, 0.6},
                {&kIterations, 5},
                {&kWidth, 3},
                {&kInkOn, static_cast<double>(InkOn::kHighlights)},
                {&kInkColor, 0xf4f1e8},
                {&kPaperColor, 0x0e0e12},
                {&kDarkness, 0.22},
                {&kBarePaper, 0.3}}},
              {"laser", N_("Laser"),
               engraved({finishes.choosing(stencil()),
                         {&kInkColor, 0x000000},
                         {&kPaperColor, 0xffffff},
                         {&kOutlines, 0.85},
                         {&kDescreen, 1}})},
              {"intaglio", N_("Intaglio"),
               engraved({finishes.choosing(intaglio()), {&kInkColor, 0x15120f}})},
              {"treasury", N_("Treasury"),
               engraved({finishes.choosing(intaglio()),
                         {&kInkColor, 0x083e2c},
                         {&kPaperColor, 0xeae8c6},
                         {&kDarkness, 0.5},
                         {&kOutlines, 0.65}})},
              {"laser-portrait", N_("Laser portrait"),
               engraved({finishes.choosing(face_stencil()),
                         {&kInkColor, 0x000000},
                         {&kPaperColor, 0xffffff},
                         {&kOutlines, 0.7}})},
              {"screenprint", N_("Screen print"),
               engraved({finishes.choosing(ink()), {&kPalette, Value("3")}, {&kOutlines, 0.7}})},
              {"duotone", N_("Duotone"),
               engraved({finishes.choosing(ink()),
                         {&kPalette, Value("#ee7d62,#1b2559")},
                         {&kOutlines, 0.6}})},
              {"pen", N_("Pen"),
               engraved(
                   {finishes.choosing(pen()), {&kInkColor, 0x101018}, {&kPaperColor, 0xffffff}})},
              {"pen-portrait", N_("Pen portrait"),
               engraved({finishes.choosing(face_pen()),
                         {&kInkColor, 0x101018},
                         {&kPaperColor, 0xffffff}})},
          },
      .reserved_preset_count = 10,
      .flagships = {"engraving", "nameplate", "intaglio"},
  };
  return declaration;
}

}  // namespace veneer::stripes
