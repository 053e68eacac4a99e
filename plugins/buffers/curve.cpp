#include "buffers/curve.h"

#include <array>
#include <map>
#include <mutex>

namespace veneer {
namespace {

// By Newton's method, since libraries differ in the last bits of pow.
double nth_root(double value, int n) {
  int exponent = 0;
  std::frexp(value, &exponent);
  double root = std::ldexp(2, exponent / n);
  while (true) {
    double power = 1;
    for (int i = 1; i < n; ++i) power *= root;
    const double next = ((n - 1) * root + value / power) / n;
    if (next >= root) return root;
    root = next;
  }
}

double srgb_from_light(double light) {
  if (light <= 0.003130804954) return 12.92 * light;
  const double third = nth_root(light, 3);
  return 1.055 * third * std::sqrt(std::sqrt(third)) - 0.055;
}

double srgb_to_light(double level) {
  if (level <= 0.04045) return level / 12.92;
  const double base = (level + 0.055) / 1.055;
  return base * base * nth_root(base * base, 5);
}

// babl has no quick conversions for components in this order, and so takes its reference path.
const Babl* unusual_format(const Babl* space, bool is_perceptual) {
  const auto part = [&](const char* linear, const char* perceptual) {
    return babl_component(is_perceptual ? perceptual : linear);
  };
  return babl_format_new(babl_model_with_space(is_perceptual ? "R'G'B'A" : "RGBA", space), space,
                         babl_type("double"), part("B", "B'"), babl_component("A"), part("R", "R'"),
                         part("G", "G'"), nullptr);
}

std::function<double(double)> conversion(const Babl* space, bool to_perceptual) {
  return [fish = babl_fish(unusual_format(space, !to_perceptual),
                           unusual_format(space, to_perceptual))](double value) {
    const std::array<double, 4> given{value, 1, value, value};
    std::array<double, 4> converted{};
    babl_process(fish, given.data(), converted.data(), 1);
    return converted[0];
  };
}

bool is_like_srgb(const Babl* space) {
  if (space == nullptr || space == babl_space("sRGB")) return true;
  const auto to_light = conversion(space, false);
  return std::abs(to_light(0.5) - srgb_to_light(0.5)) < 1e-4 &&
         std::abs(to_light(0.1) - srgb_to_light(0.1)) < 1e-4;
}

}  // namespace

Curve::Curve(const std::function<double(double)>& function) {
  for (auto at = std::bit_cast<uint32_t>(kLeast); at <= std::bit_cast<uint32_t>(kMost);
       at += 1U << kFineBits)
    table_.push_back(static_cast<float>(function(std::bit_cast<float>(at))));
  first_slope_ = table_.front() / kLeast;
  last_slope_ = table_.back() / kMost;
}

const ToneCurve& tone_curve_of(const Babl* space) {
  static std::mutex mutex;
  static std::map<const Babl*, ToneCurve> known;
  const std::lock_guard lock(mutex);
  if (!known.contains(space)) {
    known.emplace(space,
                  is_like_srgb(space)
                      ? ToneCurve{Curve(srgb_from_light), Curve(srgb_to_light)}
                      : ToneCurve{Curve(conversion(space, true)), Curve(conversion(space, false))});
  }
  return known.at(space);
}

double middle_light_of(const Babl* space) {
  return space == babl_space("sRGB") ? srgb_to_light(0.5) : conversion(space, false)(0.5);
}

}  // namespace veneer
