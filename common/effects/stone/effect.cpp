#include "engine/effect.h"

#include "effects/stone/arguments.h"
#include "effects/stone/finishes.h"

namespace veneer::stone {

const Effect& effect() {
  static const Finishes finishes({&plain(), &agate(), &inlay(), &cameo(), &mosaic()});
  static const Effect declaration{
      .id = "stone",
      .title = N_("Stone Stripes"),
      .menu_label = N_("_Stone Stripes (Agate, Mosaic)..."),
      .blurb = N_("Trace the picture with the bands and crystals of polished agate"),
      .tooltip = N_("Veneer: polished agate"),
      .citation =
          "Toru Hiraoka, \"Generation of Stone-Stripe-like Color Images by Bilateral Minimum "
          "and Maximum Filters for Non-photorealistic Rendering\", 2015",
      .finishes = finishes,
      .parameters = in_release_order(
          {{&kRadius, &kIterations, &kSharpness, &kFalloff, &kEdgeStop, &kFlatThreshold, &kNoise,
            &kSeed, &kMatchColors, &kPhotoColors, &finishes.key(), &kLayers, &kStoneColor, &kPolish,
            &kCrystals, &kLightAngle},
           shared_parameters(),
           surface_parameters()}),
      .presets =
          {
              {"polished", N_("Polished"), {finishes.choosing(agate())}},
              {"geode",
               N_("Geode"),
               {finishes.choosing(agate()),
                {&kStoneColor, 0x7a45b0},
                {&kPhotoColors, 0.25},
                {&kCrystals, 1}}},
              {"carnelian",
               N_("Carnelian"),
               {finishes.choosing(agate()),
                {&kStoneColor, 0xc4501c},
                {&kPhotoColors, 0},
                {&kLayers, 13},
                {&kCrystals, 0}}},
              {"verdant",
               N_("Verdant"),
               {finishes.choosing(agate()),
                {&kStoneColor, 0x1c8056},
                {&kPhotoColors, 0},
                {&kLayers, 40},
                {&kCrystals, 0}}},
              {"agate", N_("Agate"), {}},
              {"malachite",
               N_("Malachite"),
               {{&kRadius, 8}, {&kFalloff, 0.04}, {&kIterations, 7}, {&kPhotoColors, 1}}},
              {"opal", N_("Opal"), {{&kFlatThreshold, 12}, {&kNoise, 40}, {&kPhotoColors, 0.45}}},
              {"neon", N_("Neon"), {{&kIterations, 2}, {&kNoise, 0}, {&kPhotoColors, 0.15}}},
              {"paper", N_("As published"), {{&kPatternSize, 1}, {&kPhotoColors, 0}}},
              {"inlay", N_("Inlay"), {finishes.choosing(inlay()), {&kStoneColor, 0x23679e}}},
              {"amethyst",
               N_("Amethyst"),
               {finishes.choosing(inlay()),
                {&kStoneColor, 0x6a2ca8},
                {&kPhotoColors, 0},
                {&kLayers, 34},
                {&kCrystals, 1},
                {&kPolish, 0.8}}},
              {"cameo",
               N_("Cameo"),
               {finishes.choosing(cameo()), {&kStoneColor, 0x1f6f78}, {&kPhotoColors, 0.6}}},
              {"mosaic",
               N_("Mosaic"),
               {finishes.choosing(mosaic()),
                {&kStoneColor, 0x2d5f86},
                {&kPhotoColors, 1},
                {&kPolish, 0.82}}},
          },
      .reserved_preset_count = 9,
      .flagships = {"polished", "inlay", "cameo"},
  };
  return declaration;
}

}  // namespace veneer::stone
