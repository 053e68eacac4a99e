#pragma once

#include <optional>

#include "dialog/viewport.h"
#include "dialog/widgets.h"
#include "engine/tone_parameters.h"

namespace veneer {

// The spared spot on the preview. Its inside moves it, and its ring sizes it. Places are the
// screen's pixels.
class SpotHandle {
 public:
  using Edited = std::function<void(const Settings&)>;

  SpotHandle(const Viewport& viewport, Edited edited)
      : viewport_(viewport), edited_(std::move(edited)) {}

  // `layer` is what the spot's fractions are of, in the image's coordinates.
  void show(const Settings& settings, Rect layer);
  void draw(cairo_t* cairo, double scale_factor) const;

  // Returns whether the press took hold of it.
  bool press(double x, double y, double scale_factor);
  void drag_to(double x, double y);

 private:
  Circle on_screen(const Settings& settings) const;

  const Viewport& viewport_;
  Edited edited_;
  // None unless they have a spot.
  std::optional<Settings> settings_;
  Rect layer_;
  bool is_sizing_ = false;
  // From the pointer to the spot's middle, when it was taken hold of.
  double grip_x_ = 0;
  double grip_y_ = 0;
};

}  // namespace veneer
