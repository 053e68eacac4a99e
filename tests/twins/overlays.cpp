#include <cmath>

#include "effects/hologram/arguments.h"
#include "effects/sand/arguments.h"
#include "effects/stone/arguments.h"
#include "twins/twins.h"

namespace veneer::twin {
namespace {

using Values = std::vector<double>;

double level(double value) { return std::clamp(value, 0.0, 255.0); }

double ease(double value) {
  const double t = std::clamp(value, -1.0, 1.0);
  return (3 * t - t * t * t) / 2;
}

void hologram_pixel(Values& rgb, double total, double calm) {
  const double signal = std::pow(*std::max_element(rgb.begin(), rgb.end()), 4);
  const double gray = (rgb[0] + rgb[1] + rgb[2]) / 3;
  for (double& value : rgb)
    value = std::lerp(gray, value, signal / (signal + std::pow(44 * calm, 4) + 1e-12));
  for (int round = 0; round < 3; ++round) {
    const double sum = rgb[0] + rgb[1] + rgb[2];
    for (double& value : rgb) value = level(total * (sum > 1e-3 ? value / sum : 1.0 / 3));
  }
}

void stone_pixel(Values& color, const Values& pattern, double scale, double photo_colors) {
  const auto terrace = [&](double value) {
    const double steps = value * 8 / 255;
    const double riser = std::floor(steps) + 0.5;
    const double stepped = riser + ease((steps - riser) * std::max(2.0, 0.8 * scale)) / 2;
    return level(std::lerp(value, stepped * 255 / 8, std::min((scale - 1) / 4, 0.85)));
  };
  const double relief = terrace(pattern.back()) / 127.5 - 1;
  for (std::size_t c = 0; c < color.size(); ++c) {
    const double agate = std::lerp(level(color[c] * (1 + 0.62 * relief)), 255,
                                   relief > 0 ? 0.3 * relief * relief : 0);
    color[c] = std::lerp(terrace(pattern[c]), agate, photo_colors);
  }
}

void stripes_pixel(Values& color, const Values& pattern, double scale, const Settings& settings) {
  const double gain = settings[stripes::kGain];
  const double remaining = std::pow(gain, settings[stripes::kIterations]);
  const double contrast =
      remaining + (1 - gain * settings[stripes::kKeepTones]) * (1 - remaining) / (1 - gain);
  const double wave = pattern[color.size()];
  const double stripe = std::lerp(wave, 0.8 * ease(wave * std::max(1.0, 0.9 * scale)),
                                  std::min((scale - 1) / 5, 0.6));
  for (std::size_t c = 0; c < color.size(); ++c)
    color[c] = level(color[c] * contrast + pattern[c] + stripe * pattern.back());
}

void sand_pixel(Values& color, const Values& pattern, double scale, const Settings& settings) {
  const bool is_rgb = color.size() == 3;
  const double luma = is_rgb ? (77 * color[0] + 150 * color[1] + 29 * color[2]) / 256 : color[0];
  const double fill = settings[sand::kFill];
  const double tint = is_rgb && settings[sand::kColor] ? std::min(1.0, 2.5 * fill) : 0;
  const double steepness = std::max(1.0, 0.6 * scale) / 64;
  for (std::size_t c = 0; c < color.size(); ++c) {
    const double soft = pattern.size() == 1 ? pattern[0] + luma : pattern[c] + color[c];
    const double cut =
        127.5 + 63.75 * (ease((soft - 72) * steepness) + ease((soft - 183) * steepness));
    const double grain =
        std::lerp(std::lerp(level(soft), cut, std::min((scale - 1) / 2, 0.8)), luma, 0.35 * fill);
    const double tinted =
        level(color[c] + 0.65 * (grain - luma) * (1 + (color[c] + 12) / (luma + 12)) / 2);
    color[c] = std::lerp(grain, tinted, tint);
  }
}

}  // namespace

Values lay_over(Values color, const Values& pattern, double scale, const Settings& settings) {
  const std::string_view id = settings.effect().id;
  if (id == "hologram" && color.size() == 3) {
    hologram_pixel(color, pattern[0], settings[hologram::kCalmShadows]);
  } else if (id == "hologram") {
    color[0] = level(pattern[0]);
  } else if (id == "stone") {
    stone_pixel(color, pattern, scale, settings[stone::kPhotoColors]);
  } else if (id == "stripes") {
    stripes_pixel(color, pattern, scale, settings);
  } else if (id == "sand") {
    sand_pixel(color, pattern, scale, settings);
  } else {
    for (std::size_t c = 0; c < color.size(); ++c)
      color[c] = level(color[c] + pattern[2 * c] + pattern[2 * c + 1]);
  }
  return color;
}

}  // namespace veneer::twin
