#include "effects/stripes/directions.h"

#include <cmath>
#include <numbers>

namespace veneer::stripes {
namespace {

struct Rectangle {
  Style style;
  double cosine;
  double sine;
  int length;
  int width;

  // 0 outside the rectangle and on its centre line; otherwise the sign of the pixel's cosine.
  int weight(int x, int y) const {
    constexpr double kSlack = 1e-6;
    const double along = x * cosine + y * sine;
    const double across = y * cosine - x * sine;
    if (std::abs(along) > length + kSlack || std::abs(across) > width + kSlack ||
        std::abs(across) <= kSlack) {
      return 0;
    }
    if (style == Style::kMottle) return 1;
    return (across > 0) == (style == Style::kCells) ? 1 : -1;
  }

  // The weight of the running sum at a place: the rectangle's, differenced the way the sums run.
  int weight(Summing summing, int x, int y) const {
    switch (summing) {
      case Summing::kDown:
        return weight(x, y) - weight(x, y + 1);
      case Summing::kAcross:
        return weight(x, y) - weight(x + 1, y);
      case Summing::kAcrossAndDown:
        return weight(x, y) - weight(x + 1, y) - weight(x, y + 1) + weight(x + 1, y + 1);
      case Summing::kBothDiagonals:
        return weight(x, y) - weight(x + 1, y + 1) - weight(x - 1, y + 1) + weight(x, y + 2);
    }
    return 0;
  }
};

Direction with_taps(const Rectangle& rectangle, Size reach, Summing summing) {
  Direction direction{0, 0, 0, 0, reach, summing, {}, {}};
  const int left = reach.width + kSumsBorder.width;
  const int top = reach.height + kSumsBorder.height;
  for (int y = -top; y <= reach.height; ++y) {
    for (int x = -left; x <= left; ++x) {
      const int weight = rectangle.weight(summing, x, y);
      const auto add = [&](SignedTaps& taps, int times) {
        for (; times > 0; --times)
          (weight > 0 ? taps.added : taps.subtracted).add({x + left, y + top});
      };
      add(direction.twice, std::abs(weight) / 2);
      add(direction.once, std::abs(weight) % 2);
    }
  }
  return direction;
}

Direction with_fewest_taps(const Rectangle& rectangle, Size reach) {
  Direction best = with_taps(rectangle, reach, Summing::kDown);
  for (const Summing summing :
       {Summing::kAcross, Summing::kAcrossAndDown, Summing::kBothDiagonals}) {
    Direction other = with_taps(rectangle, reach, summing);
    if (other.look_ups() < best.look_ups()) best = std::move(other);
  }
  return best;
}

}  // namespace

void TapList::add(Tap tap) {
  if (singles.empty() || singles.back() != Tap{tap.x - 1, tap.y}) return singles.push_back(tap);
  pairs.push_back(singles.back());
  singles.pop_back();
}

int Direction::look_ups() const {
  std::size_t count = 0;
  for (const TapList* list : {&twice.added, &twice.subtracted, &once.added, &once.subtracted}) {
    count += list->singles.size() + list->pairs.size();
  }
  return static_cast<int>(count);
}

Directions::Directions(Style style, int count, int length, int width)
    : reach(static_cast<int>(std::hypot(length, width) + 1e-3)) {
  std::vector<int> pixels(count);
  for (int m = 0; m < count; ++m) {
    const double angle = std::numbers::pi * m / count;
    const Rectangle rectangle{style, std::cos(angle), std::sin(angle), length, width};
    Size extent;
    for (int y = -reach; y <= reach; ++y) {
      for (int x = -reach; x <= reach; ++x) {
        if (rectangle.weight(x, y) == 0) continue;
        ++pixels[m];
        extent = {std::max(extent.width, std::abs(x)), std::max(extent.height, std::abs(y))};
      }
    }
    Direction& direction = each.emplace_back(with_fewest_taps(rectangle, extent));
    direction.cosine = static_cast<float>(rectangle.cosine);
    direction.sine = static_cast<float>(rectangle.sine);
    direction.twice_cosine = 2 * direction.cosine * direction.cosine - 1;
    direction.twice_sine = 2 * direction.cosine * direction.sine;
  }
  // As fine as lets a whole sum fit 32 bits, and one pixel's share fit round_product.
  full_score =
      std::min(0x1p30F, 4e6F * static_cast<float>(*std::min_element(pixels.begin(), pixels.end())));
  for (int m = 0; m < count; ++m) {
    each[m].cosine *= full_score / static_cast<float>(pixels[m]);
    each[m].sine *= full_score / static_cast<float>(pixels[m]);
  }
}

}  // namespace veneer::stripes
