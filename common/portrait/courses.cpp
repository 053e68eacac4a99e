// Courses are evenly spaced streamlines (Jobard and Lefer, "Creating Evenly-Spaced Streamlines of
// Arbitrary Density", 1997). Each is cut into pieces, and a stitch ends where the colour changes,
// so that lips and jaws keep clean edges.
#include "portrait/courses.h"

#include <array>
#include <deque>
#include <span>

#include "kernels/random.h"
#include "paths/strokes.h"

namespace veneer {
namespace {

// In course widths.
constexpr float kLongest = 10;
constexpr float kStride = 0.6F;

using Rgb = std::array<float, 3>;

struct Knot {
  Place at;
  Place way;
  float width;
  Rgb color;
};

float packed(Place place) {
  const auto steps = [](double length) {
    return static_cast<float>(
        static_cast<int>(length / kPackedStep + kPackedZero + 0.5));  // NOLINT(*-roundings)
  };
  return steps(place.x) * kPackingBase + steps(place.y);
}

class CourseLayer {
 public:
  CourseLayer(const Design& design, int seed)
      : design_(design),
        size_(design.widths.size()),
        noise_(seed, 11),
        map_{FloatPlane(size_), FloatPlane(size_), FloatPlane(size_), FloatPlane(size_)},
        top_(combine([](float) { return -99.0F; }, design.widths)),
        room_(combine([](float) { return 99.0F; }, design.widths)) {}

  // New courses start beside old ones. Only where there are none do they start anywhere.
  Courses fill() && {
    for (const float least_room : {spacing(), closest() + 0.1F}) {
      for (int y = 0; y < size_.height; ++y) {
        for (int x = 0; x < size_.width; ++x) {
          if (room_[y][x] < least_room || design_.widths[y][x] == 0) continue;
          for (seeds_.push_back({x + 0.5, y + 0.5}); !seeds_.empty(); seeds_.pop_front())
            lay_from(seeds_.front());
        }
      }
    }
    return std::move(map_);
  }

 private:
  bool is_tile() const { return design_.piece == Piece::kTile; }

  // From one course to the next, and the least room that one needs; in course widths.
  float spacing() const { return is_tile() ? 1.02F : 0.9F; }
  float closest() const { return is_tile() ? 0.68F : 0.5F; }

  static float value_at(const FloatPlane& plane, Place at) {
    return plane[static_cast<int>(at.y)][static_cast<int>(at.x)];
  }

  bool is_free(Place at, float least_room) const {
    return at.x >= 0 && at.y >= 0 && at.x < size_.width && at.y < size_.height &&
           value_at(room_, at) >= least_room && value_at(design_.widths, at) > 0;
  }

  Knot knot_at(Place at, Place onwards) const {
    const float twice = value_at(design_.flow.cosine, at);
    const Place way{
        std::sqrt(std::max(1 + twice, 0.0F) / 2),
        std::copysign(std::sqrt(std::max(1 - twice, 0.0F) / 2), value_at(design_.flow.sine, at))};
    return {at,
            way.dot(onwards) < 0 ? way * -1 : way,
            value_at(design_.widths, at),
            {value_at(design_.colors[0], at), value_at(design_.colors[1], at),
             value_at(design_.colors[2], at)}};
  }

  void trace(Knot knot) {
    constexpr int kMostKnots = 120;
    constexpr double kSharpestTurn = 0.8;
    for (int i = 0; i < kMostKnots; ++i) {
      const Place next = knot.at + knot.way * (kStride * knot.width);
      if (!is_free(next, closest())) return;
      const Place way = knot.way;
      knot = knots_.emplace_back(knot_at(next, way));
      if (knot.way.dot(way) < kSharpestTurn) return;
    }
  }

  void lay_from(Place seed) {
    if (!is_free(seed, closest() + 0.1F)) return;
    const Knot first = knot_at(seed, {1, 0});
    knots_.clear();
    trace({first.at, first.way * -1, first.width, first.color});
    std::reverse(knots_.begin(), knots_.end());
    knots_.push_back(first);
    trace(first);
    for (std::size_t from = 0, to = 0; from < knots_.size(); from = to) {
      to = end_of_piece(from);
      lay(std::span(knots_).subspan(from, to - from));
    }
    for (std::size_t i = 0; i < knots_.size(); i += 3) {
      const Knot& knot = knots_[i];
      const Place aside = Place{-knot.way.y, knot.way.x} * (spacing() * knot.width);
      for (const Place beside : {knot.at + aside, knot.at - aside}) {
        if (is_free(beside, closest() + 0.1F)) seeds_.push_back(beside);
      }
    }
  }

  float chance(Place at, int salt) const {
    return noise_.uniform(static_cast<int>(4 * at.x) + salt, static_cast<int>(4 * at.y));
  }

  std::size_t end_of_piece(std::size_t from) const {
    constexpr float kLargestChange = 0.11F;
    constexpr double kStraightEnough = 0.94;
    if (is_tile()) return std::min(from + 2, knots_.size());
    const Knot& first = knots_[from];
    const auto most =
        static_cast<std::size_t>(kLongest / kStride * (0.72F + 0.28F * chance(first.at, 1)));
    std::size_t to = from + 1;
    for (; to < std::min(knots_.size(), from + most); ++to) {
      const Knot& knot = knots_[to];
      float change = 0;
      for (int c = 0; c < 3; ++c)
        change = std::max(change, std::abs(knot.color[c] - first.color[c]));
      const bool must_end =
          change > kLargestChange || std::abs(knot.way.dot(first.way)) < kStraightEnough;
      if (must_end && to > from + 2) break;
    }
    return to;
  }

  // A workshop has only so many shades of each hue.
  float color_of(std::span<const Knot> knots, Place middle) const {
    constexpr float kShades = 30;
    Rgb mean{};
    for (const Knot& knot : knots) {
      for (int c = 0; c < 3; ++c) mean[c] += knot.color[c] / static_cast<float>(knots.size());
    }
    const float level = 0.299F * mean[0] + 0.587F * mean[1] + 0.114F * mean[2];
    const float streak = design_.shades[static_cast<int>(middle.y) % design_.shades.height()]
                                       [static_cast<int>(middle.x) % design_.shades.width()];
    const float shade =
        std::floor(level * kShades + 0.5F + 0.45F * streak + 0.2F * chance(middle, 2)) / kShades;
    float bytes = 0;
    for (const float own : mean)
      bytes = 256 * bytes + std::floor(255 * std::clamp(own + shade - level, 0.0F, 1.0F));
    return bytes;
  }

  void lay(std::span<const Knot> knots) {
    constexpr double kLongestHalf = 24;
    const float width = knots[knots.size() / 2].width;
    const Place middle = (knots.front().at + knots.back().at) * 0.5;
    const Place chord = knots.back().at - middle;
    const Place way = chord.length() > 0.1 ? chord * (1 / chord.length()) : knots[0].way;
    const double half =
        std::min(chord.length() + (is_tile() ? kStride / 2 : 0.85) * width, kLongestHalf);
    const float radius = (is_tile() ? 0.5F : 0.62F) * width;
    const float rank = 0.49F * (1 + chance(middle, 3));
    const float ends = packed(way * half);
    const float width_and_rank =
        std::floor(radius / kPackedStep) * kPackingBase + std::floor(rank * kPackingBase);
    const float color = color_of(knots, middle);

    const double reach = width;
    const double down = half * std::abs(way.y) + reach * std::abs(way.x) + 0.5;
    const double across = half * std::abs(way.x) + reach * std::abs(way.y) + 0.5;
    const int bottom = std::min(static_cast<int>(middle.y + down) + 1, size_.height);
    for (int y = std::max(static_cast<int>(middle.y - down), 0); y < bottom; ++y) {
      const double dy = y + 0.5 - middle.y;
      // Only the part of the row that lies within `reach` of the piece's line.
      const bool is_level = std::abs(way.y) < 0.05;
      const double crossing = is_level ? 0 : dy * way.x / way.y;
      const double spread = is_level ? across : reach / std::abs(way.y);
      const int right = std::min(
          static_cast<int>(middle.x + std::min(crossing + spread, across)) + 1, size_.width);
      for (int x = std::max(static_cast<int>(middle.x + std::max(crossing - spread, -across)), 0);
           x < right; ++x) {
        const Place offset{x + 0.5 - middle.x, dy};
        const auto along = static_cast<float>(std::abs(offset.dot(way)));
        const auto aside = static_cast<float>(std::abs(offset.x * way.y - offset.y * way.x));
        const float beyond =
            std::max(along - static_cast<float>(half) + (is_tile() ? -0.1F : 0.6F) * width, 0.0F);
        room_[y][x] = std::min(room_[y][x], std::max(aside, beyond) / width);
        const float end = along * along / static_cast<float>(half * half);
        const float height =
            is_tile() ? 1 - std::max(aside / radius, std::sqrt(end))
                      : 1 - aside * aside / (radius * radius) - end * end + kRankHeight * rank;
        if (height <= top_[y][x]) continue;
        top_[y][x] = height;
        map_[kPieceMiddle][y][x] = packed(middle - Place{1.0 * x, 1.0 * y});
        map_[kPieceHalf][y][x] = ends;
        map_[kPieceWidth][y][x] = width_and_rank;
        map_[kPieceColor][y][x] = color;
      }
    }
    // However thin the course is, its own knots are never free again.
    for (const Knot& knot : knots)
      room_[static_cast<int>(knot.at.y)][static_cast<int>(knot.at.x)] = 0;
  }

  const Design& design_;
  Size size_;
  Noise noise_;
  Courses map_;
  // The height of the piece that each pixel holds, and its distance from any, in course widths.
  FloatPlane top_;
  FloatPlane room_;
  std::deque<Place> seeds_;
  std::vector<Knot> knots_;
};

}  // namespace

Courses lay_courses(const Design& design, int seed) {
  require_same_size(design.widths, design.flow.cosine, design.flow.sine, design.colors[0]);
  return CourseLayer(design, seed).fill();
}

}  // namespace veneer
