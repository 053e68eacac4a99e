// The distance between lines as a printer gives it: "0.5mm" or "50lpi".
#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace veneer {

enum class SpacingUnit { kMillimetres, kLinesPerInch, kCentimetres, kInches, kPoints, kPixels };
inline constexpr std::array<const char*, 6> kSpacingUnitNames{"mm", "lpi", "cm", "in", "pt", "px"};

struct Spacing {
  // 0 for none.
  double number = 0;
  SpacingUnit unit = SpacingUnit::kPixels;

  double in_pixels(double pixels_per_inch) const;
  static Spacing of(double pixels, SpacingUnit unit, double pixels_per_inch);
};

// An empty text is none. Throws TextFault.
Spacing parse_spacing(std::string_view text);
// The same for a width or a distance, which may also be 0.
std::optional<Spacing> parse_length(std::string_view text);

}  // namespace veneer
