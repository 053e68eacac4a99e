#include "effects/effect.h"

#include "effects/stripes/method.h"

namespace veneer::stripes {

const Effect& effect() {
  constexpr auto kCells = static_cast<double>(Style::kCells);
  constexpr auto kVeins = static_cast<double>(Style::kVeins);
  static const Effect declaration{
      .id = "stripes",
      .title = N_("Flowing Stripes"),
      .menu_label = N_("_Flowing Stripes..."),
      .blurb = N_("Cover the picture with stripes that flow along its shading and edges"),
      .citation =
          "Toru Hiraoka and Ryosuke Takaki, \"Extension of Striped Image by Inverse Line "
          "Convergence Index Filter to Video\", 2021",
      .parameters = {&kStyle, &kDirections, &kLength, &kWidth, &kGain, &kIterations, &kKeepTones},
      .presets =
          {
              {"ripples", N_("Ripples"), {}},
              {"woodcut",
               N_("Woodcut"),
               {{&kLength, 8}, {&kWidth, 2}, {&kGain, 0.6}, {&kKeepTones, 0.9}}},
              {"maze", N_("Maze"), {{&kDirections, 4}, {&kLength, 5}, {&kWidth, 3}, {&kGain, 0.5}}},
              {"net", N_("Net"), {{&kStyle, kCells}, {&kGain, 0.35}}},
              {"crackle", N_("Crackle"), {{&kStyle, kVeins}, {&kKeepTones, 1}}},
              {"paper", N_("Paper"), {{&kPatternSize, 1}, {&kKeepTones, 0}}},
          },
      .grow = grow,
      .lay_over = lay_over,
      .animate = animate,
      .window_bytes = window_bytes,
  };
  return declaration;
}

}  // namespace veneer::stripes
