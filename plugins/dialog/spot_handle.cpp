#include "dialog/spot_handle.h"

#include "dialog/signs.h"

namespace veneer {
namespace {

// To the digits that its slider shows.
void set_rounded(Settings& settings, const Parameter& parameter, double value) {
  const double unit = std::pow(10, parameter.digits);
  settings.set(parameter, std::clamp(std::round(value * unit) / unit, parameter.range.low,
                                     parameter.range.high));
}

}  // namespace

void SpotHandle::show(const Settings& settings, Rect layer) {
  settings_ = has_spot(settings) && !layer.empty() ? std::optional(settings) : std::nullopt;
  layer_ = layer;
}

Circle SpotHandle::on_screen(const Settings& settings) const {
  const Circle spot = spot_on(layer_.size(), settings);
  return {viewport_.screen_x(layer_.x + spot.x), viewport_.screen_y(layer_.y + spot.y),
          spot.radius * viewport_.zoom()};
}

void SpotHandle::draw(cairo_t* cairo, double scale_factor) const {
  if (!settings_) return;
  const Circle spot = on_screen(*settings_);
  draw_ring(cairo, spot.x / scale_factor, spot.y / scale_factor, spot.radius / scale_factor);
}

// Zoomed in, the spot can fill the preview, and dragging must then still pan.
bool SpotHandle::press(double x, double y, double scale_factor) {
  if (!settings_) return false;
  const double reach = 8 * scale_factor;
  const Circle spot = on_screen(*settings_);
  const double away = std::hypot(x - spot.x, y - spot.y);
  const double inside = std::min(spot.radius, viewport_.screen().height / 3.0);
  is_sizing_ = std::abs(away - spot.radius) < reach && away > spot.radius / 2;
  grip_x_ = spot.x - x;
  grip_y_ = spot.y - y;
  return is_sizing_ || away < inside;
}

void SpotHandle::drag_to(double x, double y) {
  if (!settings_) return;
  Settings settings = *settings_;
  const Circle spot = on_screen(settings);
  const double zoom = viewport_.zoom();
  if (is_sizing_) {
    set_rounded(settings, kSpotSize,
                settings[kSpotSize] * std::hypot(x - spot.x, y - spot.y) / spot.radius);
  } else {
    set_rounded(settings, kSpotX,
                (x + grip_x_ - viewport_.screen_x(layer_.x)) / (zoom * layer_.width));
    set_rounded(settings, kSpotY,
                (y + grip_y_ - viewport_.screen_y(layer_.y)) / (zoom * layer_.height));
  }
  edited_(settings);
}

}  // namespace veneer
