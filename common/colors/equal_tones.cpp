#include "colors/equal_tones.h"

#include <map>

#include "colors/flat_colors.h"
#include "image/range.h"
#include "planes/tones.h"

namespace veneer {
namespace {

// In levels.
constexpr float kLegible = 45;
constexpr float kWantedGap = 90;
constexpr float kOtherHue = 50;

using Pair = std::pair<int, int>;

bool would_merge(Ycc a, Ycc b) {
  const Ycc gap = a - b;
  return std::abs(gap.luma) < kLegible &&
         Ycc{0, gap.red, gap.blue}.squared() > kOtherHue * kOtherHue;
}

// The pairs of flat colours that would merge, and lie on either side of a sharp border.
std::vector<Pair> merging_neighbours(const Image& image, const std::vector<WeightedColor>& flat) {
  constexpr int kAcross = 4;
  constexpr int kLeastBorder = 60;
  const Size size = image[0].size();
  Plane<int8_t> indices(size);
  parallel_rows(size.height, [&](int y) {
    for (int x = 0; x < size.width; ++x)
      indices[y][x] = static_cast<int8_t>(index_among(flat, Ycc::at(image, x, y)));
  });
  std::map<Pair, int> borders;
  const auto count = [&](int a, int b) {
    if (a != b && a >= 0 && b >= 0) ++borders[std::minmax(a, b)];
  };
  for (int y = kAcross; y < size.height; ++y) {
    for (int x = kAcross; x < size.width; ++x) {
      count(indices[y][x], indices[y][x - kAcross]);
      count(indices[y][x], indices[y - kAcross][x]);
    }
  }
  std::vector<Pair> pairs;
  for (const auto& [pair, length] : borders) {
    if (length >= kLeastBorder && would_merge(flat[pair.first].color, flat[pair.second].color))
      pairs.push_back(pair);
  }
  return pairs;
}

// The lighter of two stays the lighter. Neither becomes bare paper.
std::vector<float> moved_apart(const std::vector<WeightedColor>& flat,
                               const std::vector<Pair>& pairs) {
  constexpr int kRounds = 12;
  constexpr float kLightest = 235;
  std::vector<float> tones(flat.size());
  for (std::size_t i = 0; i < flat.size(); ++i) tones[i] = flat[i].color.luma;
  for (int round = 0; round < kRounds; ++round) {
    for (auto [dark, light] : pairs) {
      if (flat[dark].color.luma > flat[light].color.luma) std::swap(dark, light);
      const float half = std::max(kWantedGap - (tones[light] - tones[dark]), 0.0F) / 2;
      tones[dark] = std::max(tones[dark] - half, 0.0F);
      tones[light] = std::min(tones[light] + half, std::max(tones[light], kLightest));
    }
  }
  return tones;
}

// A colour on a border is a mixture of its nearest flat one and another, and so is its shift. Any
// other colour has none.
float shift_of(Ycc color, const std::vector<WeightedColor>& flat, const std::vector<float>& tones) {
  constexpr float kMostOff = 25;
  std::size_t nearest = 0;
  for (std::size_t i = 1; i < flat.size(); ++i) {
    if ((flat[i].color - color).squared() < (flat[nearest].color - color).squared()) nearest = i;
  }
  const Ycc own = color - flat[nearest].color;
  const float own_shift = tones[nearest] - flat[nearest].color.luma;
  float least = own.squared();
  float shift = own_shift;
  for (std::size_t i = 0; i < flat.size() && least > 1; ++i) {
    const Ycc way = flat[i].color - flat[nearest].color;
    const float share = std::clamp(own.dot(way) / (way.squared() + 1), 0.0F, 1.0F);
    if (const float off = (own - way * share).squared(); off < least) {
      least = off;
      shift = own_shift + share * (tones[i] - flat[i].color.luma - own_shift);
    }
  }
  return shift * std::max(1 - least / (kMostOff * kMostOff), 0.0F);
}

}  // namespace

std::optional<FloatPlane> distinct_luma(const Image& image) {
  if (image.size() == 1) return std::nullopt;
  const std::vector<WeightedColor> flat = flat_colors_of(image);
  const auto merges = [&](const WeightedColor& a) {
    return std::any_of(flat.begin(), flat.end(),
                       [&](const WeightedColor& b) { return would_merge(a.color, b.color); });
  };
  if (std::none_of(flat.begin(), flat.end(), merges)) return std::nullopt;
  const std::vector<Pair> pairs = merging_neighbours(image, flat);
  if (pairs.empty()) return std::nullopt;
  FloatPlane luma = luma_of(image);
  const std::vector<float> tones = moved_apart(flat, pairs);
  parallel_rows(luma.height(), [&](int y) {
    for (int x = 0; x < luma.width(); ++x)
      luma[y][x] = clamp_level(luma[y][x] + shift_of(Ycc::at(image, x, y), flat, tones));
  });
  return luma;
}

}  // namespace veneer
