#include "paths/plot.h"

namespace veneer {
namespace {

constexpr int kSquare = 16;
constexpr double kLongestPiece = 6;

// In the pixels of the whole picture, so that the result does not depend on `rect`.
void draw_piece(Place start, Place end, double width, Rect rect, FloatPlane& cover) {
  const Place piece = end - start;
  const double reach = width / 2 + 0.5;
  const auto across = static_cast<float>(piece.x);
  const auto down = static_cast<float>(piece.y);
  const auto per_length = static_cast<float>(1 / std::max(piece.dot(piece), 1e-9));
  const auto edge = static_cast<float>(reach);
  const auto most = static_cast<float>(std::min(width, 1.0));
  const auto left = static_cast<float>(start.x - 0.5);
  const int top = std::max(static_cast<int>(std::min(start.y, end.y) - reach), rect.y);
  const int bottom =
      std::min(static_cast<int>(std::max(start.y, end.y) + reach) + 1, rect.bottom());
  const double slope = 1 / (std::abs(piece.y) > 1e-9 ? piece.y : 1e-9);
  for (int y = top; y < bottom; ++y) {
    const double below = y + 0.5 - start.y;
    const double a = start.x + piece.x * std::clamp((below - reach) * slope, 0.0, 1.0);
    const double b = start.x + piece.x * std::clamp((below + reach) * slope, 0.0, 1.0);
    const int first = std::max(static_cast<int>(std::min(a, b) - reach), rect.x);
    const int last = std::min(static_cast<int>(std::max(a, b) + reach) + 1, rect.right());
    const auto dy = static_cast<float>(below);
    float* row = cover[y - rect.y];
    for (int x = first; x < last; ++x) {
      const float dx = static_cast<float>(x) - left;
      const float along = std::min(std::max((dx * across + dy * down) * per_length, 0.0F), 1.0F);
      const float off_x = dx - along * across;
      const float off_y = dy - along * down;
      const float share = std::min(edge - std::sqrt(off_x * off_x + off_y * off_y), most);
      row[x - rect.x] = std::max(row[x - rect.x], share);
    }
  }
}

}  // namespace

Plot::Plot(std::vector<Stroke> strokes, double width, Size page, Tiling tiling)
    : strokes_(std::move(strokes)),
      width_(width),
      page_(tiling.tile_in(page)),
      margin_(tiling.margin),
      columns_(page.width / kSquare + 1),
      squares_(static_cast<std::size_t>(columns_) * (page.height / kSquare + 1)) {
  const Place corner{1.0 * margin_.width, 1.0 * margin_.height};
  for (Stroke& stroke : strokes_) {
    const Stroke corners = subdivided(stroke, kLongestPiece);
    for (std::size_t i = 1; i < corners.size(); ++i) {
      const Place start = corners[i - 1];
      squares_[static_cast<int>(start.y) / kSquare * columns_ + static_cast<int>(start.x) / kSquare]
          .push_back({start - corner, corners[i] - corner});
    }
    for (Place& place : stroke) place = place - corner;
  }
}

// Where thin lines share a pixel, their ink must add up, so they are drawn larger first.
FloatPlane Plot::cover(Rect rect, Size drawn) const {
  constexpr double kLeastWidth = 1.4;
  const double pixels = width_ * drawn.width / page_.width;
  const int times = static_cast<int>(std::clamp(std::ceil(kLeastWidth / pixels), 1.0, 4.0));
  FloatPlane fine =
      sampled({rect.x * times, rect.y * times, rect.width * times, rect.height * times},
              {drawn.width * times, drawn.height * times});
  if (times == 1) return fine;
  FloatPlane shares(rect.size());
  const float weight = 1 / static_cast<float>(times * times);
  for (int y = 0; y < fine.height(); ++y) {
    for (int x = 0; x < fine.width(); ++x) shares[y / times][x / times] += weight * fine[y][x];
  }
  return shares;
}

FloatPlane Plot::sampled(Rect rect, Size drawn) const {
  const Place scale{1.0 * drawn.width / page_.width, 1.0 * drawn.height / page_.height};
  const double reach = kLongestPiece + width_ / 2 + 1 / std::min(scale.x, scale.y);
  const auto square = [](double at, int length, int margin) {
    return static_cast<int>(std::clamp(at + margin, 0.0, length + 2.0 * margin)) / kSquare;
  };
  const int left = square(rect.x / scale.x - reach, page_.width, margin_.width);
  const int right = square(rect.right() / scale.x + reach, page_.width, margin_.width);
  const int bottom = square(rect.bottom() / scale.y + reach, page_.height, margin_.height);
  FloatPlane shares(rect.size());
  for (int row = square(rect.y / scale.y - reach, page_.height, margin_.height); row <= bottom;
       ++row) {
    for (int column = left; column <= right; ++column) {
      for (const auto& [start, end] : squares_[row * columns_ + column]) {
        draw_piece({start.x * scale.x, start.y * scale.y}, {end.x * scale.x, end.y * scale.y},
                   width_ * scale.x, rect, shares);
      }
    }
  }
  return shares;
}

}  // namespace veneer
