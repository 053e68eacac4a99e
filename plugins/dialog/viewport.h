#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "preview/request.h"

namespace veneer {

// Where the picture lies in the preview: zoom and pan, without any widget.
class Viewport {
 public:
  void set_picture(Rect picture) { picture_ = picture; }
  // A tile is shown so many times across and down. The first copy is the picture itself.
  void set_copies(Size copies) { copies_ = copies; }
  Size copies() const { return copies_; }
  void set_screen(Size screen) { screen_ = screen; }
  Rect picture() const { return picture_; }
  Size screen() const { return screen_; }
  bool is_ready() const { return !picture_.empty() && screen_.width > 1 && screen_.height > 1; }

  // A small picture is fitted at a whole multiple, which keeps its pixels even.
  double zoom() const {
    if (zoom_ > 0) return zoom_;
    const double fit =
        std::min(1.0 * screen_.width / sheet().width, 1.0 * screen_.height / sheet().height);
    return fit > 1 ? std::min(std::floor(fit), kSteps.back()) : fit;
  }

  double screen_x(double x) const { return left() + (x - picture_.x) * zoom(); }
  double screen_y(double y) const { return top() + (y - picture_.y) * zoom(); }

  View view() const {
    const auto first = [&](double edge) { return static_cast<int>(std::floor(-edge / zoom())); };
    const auto count = [&](int length) { return static_cast<int>(std::ceil(length / zoom())) + 1; };
    const Rect seen{picture_.x + first(left()), picture_.y + first(top()), count(screen_.width),
                    count(screen_.height)};
    const Rect shown = intersect(seen.moved(-picture_.x, -picture_.y), Rect::of(sheet()));
    const auto [x, width] = within_tile(shown.x, shown.width, picture_.width);
    const auto [y, height] = within_tile(shown.y, shown.height, picture_.height);
    return {{picture_.x + x, picture_.y + y, width, height}, zoom()};
  }

  void fit() { zoom_ = 0; }

  // Keeps the point of the picture that is at (x, y) of the screen in place.
  void zoom_to(double wanted, double x, double y) {
    const double growth = wanted / zoom();
    const double new_left = x - (x - left()) * growth;
    const double new_top = y - (y - top()) * growth;
    zoom_ = wanted;
    place(new_left, new_top);
  }

  void zoom_step(bool closer, double x, double y) {
    const double now = zoom();
    const auto* above = std::upper_bound(kSteps.begin(), kSteps.end() - 1, now * 1.01);
    const auto* below = std::lower_bound(kSteps.begin() + 1, kSteps.end(), now * 0.99) - 1;
    zoom_to(closer ? *above : *below, x, y);
    if (!closer && sheet().width * zoom_ < screen_.width &&
        sheet().height * zoom_ < screen_.height && zoom_ < 1)
      fit();
  }

  void pan(double dx, double dy) { place(left() + dx, top() + dy); }

 private:
  static constexpr std::array<double, 14> kSteps{
      1.0 / 64, 1.0 / 32, 1.0 / 16, 0.125, 0.1875, 0.25, 1.0 / 3, 0.5, 2.0 / 3, 1, 2, 4, 8, 16};

  Size sheet() const { return {picture_.width * copies_.width, picture_.height * copies_.height}; }

  // A run that crosses a seam needs both ends of the tile, and so all of it.
  static std::pair<int, int> within_tile(int start, int length, int tile) {
    return start % tile + length <= tile ? std::pair(start % tile, length) : std::pair(0, tile);
  }

  // Whole pixels, so that at 100% the picture's are the screen's.
  static double edge(double centre, double length, int screen) {
    if (length <= screen) return std::floor((screen - length) / 2);
    return std::round(std::clamp(screen / 2.0 - centre * length, screen - length, 0.0));
  }
  double left() const { return edge(centre_x_, sheet().width * zoom(), screen_.width); }
  double top() const { return edge(centre_y_, sheet().height * zoom(), screen_.height); }

  void place(double new_left, double new_top) {
    centre_x_ = (screen_.width / 2.0 - new_left) / (sheet().width * zoom());
    centre_y_ = (screen_.height / 2.0 - new_top) / (sheet().height * zoom());
  }

  Rect picture_;
  Size screen_;
  Size copies_{1, 1};
  // 0 fits the whole picture.
  double zoom_ = 0;
  // The point in the middle of the screen, as shares of the picture.
  double centre_x_ = 0.5;
  double centre_y_ = 0.5;
};

}  // namespace veneer
