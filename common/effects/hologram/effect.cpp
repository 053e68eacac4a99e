#include "engine/effect.h"

#include "effects/hologram/arguments.h"
#include "effects/hologram/finishes.h"

namespace veneer::hologram {

const Effect& effect() {
  static const Finishes finishes({&plain(), &foil(), &shards(), &etched(), &stamp(), &hero()});
  static const Effect declaration{
      .id = "hologram",
      .title = N_("Hologram Film"),
      .menu_label = N_("_Hologram Film (Foil, Gold)..."),
      .blurb = N_("Print the picture on holographic foil or cracked-ice film, or melt it into "
                  "a soft glow"),
      .tooltip = N_("Veneer: holographic foil"),
      .citation =
          "Toru Hiraoka, \"Generation of Hologram-Laminate-Film Images Using RGB Ratio\", 2020",
      .finishes = finishes,
      .parameters =
          in_release_order({{&kRadius, &kIterations, &kCalmShadows, &finishes.key(), &kLightAngle,
                             &kShine, &kRainbow, &kCrinkle, &kFoilColor, &kGrooves},
                            shared_parameters(),
                            surface_parameters()}),
      .presets =
          {
              {"prism", N_("Prism"), {finishes.choosing(foil())}},
              {"chrome",
               N_("Chrome"),
               {finishes.choosing(foil()), {&kRainbow, 0.04}, {&kShine, 0.9}, {&kCrinkle, 0.9}}},
              {"sticker",
               N_("Sticker"),
               {finishes.choosing(foil()),
                {&kRainbow, 1},
                {&kCrinkle, 0},
                {&kShine, 1},
                {&kRadius, 2},
                {&kIterations, 6},
                {&kLightAngle, 45}}},
              {"cracked-ice", N_("Cracked ice"), {finishes.choosing(shards())}},
              {"foil", N_("Foil"), {}},
              {"satin", N_("Satin"), {{&kRadius, 3}, {&kIterations, 12}, {&kAmount, 0.55}}},
              {"poster", N_("Poster"), {{&kRadius, 30}, {&kIterations, 40}, {&kAmount, 0.88}}},
              {"haze", N_("Haze"), {{&kRadius, 16}, {&kAmount, 0.62}}},
              {"paper", N_("As published"), {{&kPatternSize, 1}, {&kCalmShadows, 0}}},
              {"trading-card", N_("Trading card"), {finishes.choosing(etched())}},
              {"gold-card",
               N_("Gold card"),
               {finishes.choosing(etched()),
                {&kFoilColor, 0xffc254},
                {&kRainbow, 0.04},
                {&kGrooves, 0.75},
                {&kShine, 0.9},
                {&kLightAngle, 55}}},
              {"steel-plate",
               N_("Steel plate"),
               {finishes.choosing(etched()),
                {&kFoilColor, 0xdae1ea},
                {&kRainbow, 0},
                {&kGrooves, 0.9},
                {&kShine, 0.9},
                {&kLightAngle, 160}}},
              {"stamped", N_("Stamped"), {finishes.choosing(stamp())}},
              {"gilded",
               N_("Gilded"),
               {finishes.choosing(stamp()),
                {&kFoilColor, 0xffc445},
                {&kRainbow, 0.04},
                {&kShine, 0.9}}},
              {"hero",
               N_("Hero"),
               {finishes.choosing(hero()),
                {&kRainbow, 0.78},
                {&kShine, 0.75},
                {&kGrooves, 0.82},
                {&kCalmShadows, 0.25}}},
              {"laureate",
               N_("Laureate"),
               {finishes.choosing(hero()),
                {&kFoilColor, 0xffb64a},
                {&kRainbow, 0.06},
                {&kShine, 0.85},
                {&kGrooves, 0.8},
                {&kCalmShadows, 0.1}}},
              {"hot-foil",
               N_("Hot foil"),
               {finishes.choosing(stamp()),
                {&kFoilColor, 0xf7c55c},
                {&kRainbow, 0.04},
                {&kShine, 0.9},
                {&kRelief, -0.15}}},
          },
      .reserved_preset_count = 9,
      .flagships = {"trading-card", "stamped", "hero"},
  };
  return declaration;
}

}  // namespace veneer::hologram
