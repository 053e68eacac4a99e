#include "engine/effect.h"

#include "effects/sand/arguments.h"
#include "effects/sand/finishes.h"

namespace veneer::sand {

const Effect& effect() {
  static const Finishes finishes(
      {&plain(), &grains(), &lightbox(), &heap(), &sculpture(), &furrow()});
  static const Effect declaration{
      .id = "sand",
      .title = N_("Sand"),
      .menu_label = N_("S_and (Beach, Grains)..."),
      .blurb = N_("Redraw the picture in grains of sand, in sunlight or on a lightbox"),
      .tooltip = N_("Veneer: sand painting"),
      .citation =
          "Toru Hiraoka, \"Generation of Sand-Style Images Using Hash Function and Inverse "
          "Filter\", 2020",
      .finishes = finishes,
      .parameters = in_release_order(
          {{&kRadius, &kIterations, &kColor, &kSeed, &kFill, &finishes.key(), &kSandColor,
            &kLightAngle, &kHeaps, &kRipples, &kLampColor, &kStrokes, &kLoose},
           shared_parameters(),
           {&kPalette},
           surface_parameters()}),
      .presets =
          {
              {"dune", N_("Dune"), {finishes.choosing(grains())}},
              {"mandala",
               N_("Mandala"),
               {finishes.choosing(grains()), {&kColor, 1}, {&kRipples, 0}, {&kHeaps, 0.9}}},
              {"volcanic",
               N_("Volcanic"),
               {finishes.choosing(grains()),
                {&kSandColor, 0x6d7076},
                {&kRipples, 1},
                {&kLightAngle, 60}}},
              {"lamplight", N_("Lamplight"), {finishes.choosing(lightbox())}},
              {"ash", N_("Ash"), {}},
              {"beach", N_("Beach"), {{&kColor, 1}, {&kFill, 1}}},
              {"confetti", N_("Confetti"), {{&kColor, 1}, {&kFill, 0.12}}},
              {"dust", N_("Dust"), {{&kFill, 1}, {&kAmount, 0.4}}},
              {"paper", N_("As published"), {{&kPatternSize, 1}, {&kFill, 0}}},
              {"poured", N_("Poured"), {finishes.choosing(heap()), {&kColor, 1}}},
              {"coral",
               N_("Coral sand"),
               {finishes.choosing(heap()),
                {&kSandColor, 0xec8a7c},
                {&kHeaps, 0.8},
                {&kLoose, 0.4}}},
              {"beachside", N_("Beachside"), {finishes.choosing(sculpture())}},
              {"driftline",
               N_("Driftline"),
               {finishes.choosing(sculpture()),
                {&kSandColor, 0xc9a97e},
                {&kRipples, 0.9},
                {&kLoose, 0.3}}},
              {"written",
               N_("Written"),
               {finishes.choosing(furrow()),
                {&kColor, 1},
                {&kSandColor, 0xd2b385},
                {&kRipples, 0.4}}},
          },
      .reserved_preset_count = 9,
      .flagships = {"dune", "poured", "beachside"},
  };
  return declaration;
}

}  // namespace veneer::sand
