#include "shapes/paper.h"

#include "planes/gaussian.h"
#include "planes/nearby.h"
#include "shapes/depth.h"

namespace veneer {
namespace {

// The commonest colour, and the one that stands out from it.
struct TwoTones {
  Levels usual;
  Levels other;

  bool is_other(Levels color) const { return difference(color, other) < difference(color, usual); }
};

template <class Test>
double share_of(const std::vector<Levels>& colors, const Test& test) {
  return static_cast<double>(std::count_if(colors.begin(), colors.end(), test)) /
         static_cast<double>(colors.size());
}

// Nothing for a photograph, which has every tone between.
std::optional<TwoTones> two_tones_of(const Image& colors) {
  constexpr float kLeastContrast = 60;
  constexpr float kNear = 0.25F;
  constexpr double kLeastShare = 0.8;
  constexpr double kLeastShareOfInk = 0.55;
  const std::vector<Levels> samples = samples_of(colors, [](int, int) { return true; });
  const Levels usual = median_of(samples);
  float furthest = 0;
  for (const Levels& own : samples) furthest = std::max(furthest, difference(own, usual));
  if (furthest < kLeastContrast) return std::nullopt;
  std::vector<Levels> inked;
  std::copy_if(samples.begin(), samples.end(), std::back_inserter(inked),
               [&](Levels own) { return difference(own, usual) > 0.4F * furthest; });
  const Levels other = median_of(inked);
  const float near = kNear * difference(usual, other);
  const auto is_ink = [&](Levels own) { return difference(own, other) < near; };
  const auto is_either = [&](Levels own) { return is_ink(own) || difference(own, usual) < near; };
  if (share_of(samples, is_either) < kLeastShare || share_of(inked, is_ink) < kLeastShareOfInk)
    return std::nullopt;
  return TwoTones{usual, other};
}

// 1 on the pixels of one of the tones.
FloatPlane mask_of(const Image& colors, Levels own, Levels other) {
  return combine([](float near, float far) { return near < far ? 1.0F : 0.0F; },
                 difference_from(own, colors), difference_from(other, colors));
}

// How unequal in width a tone's areas are. Strokes are much alike, and the gaps between them are
// not.
double unevenness_of(const FloatPlane& mask) {
  const FloatPlane depth = depth_in(mask, {}, {});
  double count = 0;
  double sum = 0;
  double cubes = 0;
  for (int y = 0; y < depth.height(); ++y) {
    for (const double own : std::span(depth[y], depth.width())) {
      if (own <= 0) continue;
      ++count;
      sum += own;
      cubes += own * own * own;
    }
  }
  return sum > 0 ? cubes * count * count / (sum * sum * sum) : 0;
}

// Whether both tones reach most sides, as ink and paper do in a tight crop.
bool is_cropped(const std::vector<Levels>& border, Size size, const TwoTones& tones) {
  std::array<int, 2> sides{};
  auto first = border.begin();
  for (const int length : {size.width, size.width, size.height, size.height}) {
    const auto others =
        std::count_if(first, first + length, [&](Levels own) { return tones.is_other(own); });
    sides[0] += others < length ? 1 : 0;
    sides[1] += others > 0 ? 1 : 0;
    first += length;
  }
  return std::min(sides[0], sides[1]) >= 2 && sides[0] + sides[1] >= 6;
}

// Nothing if the paper is too blotchy to be one.
std::optional<Ground> lit_paper(const Image& colors, const TwoTones& tones) {
  constexpr float kMostTooth = 10;
  constexpr float kToleranceForTooth = 2;
  const FloatPlane bare = least_nearby(least_nearby(mask_of(colors, tones.usual, tones.other)));
  const Size size = bare.size();
  const WeightedMean mean(bare, std::sqrt(static_cast<float>(size.area())) / 20);
  Ground ground{tones.usual};
  Image evened;
  for (std::size_t c = 0; c < colors.size(); ++c) {
    ground.shading.push_back(
        combine([level = tones.usual[c]](float own) { return own - level; }, mean.of(colors[c])));
    evened.push_back(combine(std::minus<>(), colors[c], ground.shading[c]));
  }
  std::vector<float> gaps;
  for (const Levels& own : samples_of(evened, [&](int x, int y) { return bare[y][x] > 0; }))
    gaps.push_back(difference(own, tones.usual));
  if (gaps.empty()) return std::nullopt;
  const auto most = gaps.begin() + std::ssize(gaps) * 4 / 5;
  std::nth_element(gaps.begin(), most, gaps.end());
  if (*most > kMostTooth) return std::nullopt;
  ground.tolerance += kToleranceForTooth * *most;
  return ground;
}

}  // namespace

std::optional<Ground> find_paper(const Image& colors, const std::optional<Levels>& even) {
  constexpr double kLeastBorder = 0.7;
  std::optional<TwoTones> tones = two_tones_of(colors);
  if (!tones) return std::nullopt;
  const std::vector<Levels> border = border_of(colors);
  bool is_other = false;
  if (is_cropped(border, colors[0].size(), *tones)) {
    // A star's gaps are more alike than its points, so an even border is overruled only clearly.
    constexpr double kClearly = 1.12;
    const double doubt = !even ? 1 : tones->is_other(*even) ? 1 / kClearly : kClearly;
    is_other = unevenness_of(mask_of(colors, tones->other, tones->usual)) >
               doubt * unevenness_of(mask_of(colors, tones->usual, tones->other));
  } else {
    const double share = share_of(border, [&](Levels own) { return tones->is_other(own); });
    if (std::max(share, 1 - share) < kLeastBorder) return std::nullopt;
    is_other = share > 0.5;
  }
  if (even && tones->is_other(*even) == is_other) return std::nullopt;
  if (is_other) std::swap(tones->usual, tones->other);
  return lit_paper(colors, *tones);
}

}  // namespace veneer
