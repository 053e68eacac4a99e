#include "engine/inner.h"

#include "engine/geometry.h"
#include "image/reduce.h"

namespace veneer {
namespace {

// The controls that the outer finish does not offer are at their defaults.
Settings inner_settings(const Settings& outer) {
  const Finish& inner = *outer.finish().inner;
  Settings settings = outer;
  for (const Parameter* control : inner.controls) {
    if (!outer.uses(*control)) settings.set(*control, control->initial);
  }
  // The outer finish ends at the layer's edges, and where that is clear.
  settings.set(kSeamless, Seamless::kOff).set(kCoverClear, 0);
  const auto [key, number] = outer.effect().finishes.choosing(inner);
  return settings.set(*key, number);
}

}  // namespace

// It is as much coarser than the outer finish as the two are at their automatic sizes.
InnerFinish::InnerFinish(const Settings& outer, Size working, float scale)
    : settings_(inner_settings(outer)) {
  const Size photo = reduced(working, 1.0 / scale);
  const double step = std::max(
      1.0, automatic_size(settings_.finish(), photo) / automatic_size(outer.finish(), photo));
  size_ = reduced(working, step);
  scale_ = size_ == working ? scale : static_cast<float>(scale * step);
}

Layer InnerFinish::reduce(const Image& colors, std::shared_ptr<const People> people) const {
  return {.colors = reduce_image(colors, size_), .people = std::move(people)};
}

std::shared_ptr<const InnerPattern> InnerFinish::keep(Pattern grown) const {
  return std::make_shared<InnerPattern>(InnerPattern{std::move(grown), size_, scale_});
}

DrawRow start_inner_tile(const Overlay& outer, const InnerPattern& inner, Rect tile) {
  const Stretch stretch{inner.size, inner.scale, outer.stretch.area, outer.stretch.zoom};
  const auto overlay = std::make_shared<Overlay>(
      inner.pattern, stretch, inner_settings(outer.settings), outer.showing, tile);
  return [overlay, draw = start_tile(*overlay, tile)](const PixelRow& row) {
    PixelRow own{row.y, row.count, row.color, row.opacity, {}, row.presence};
    own.channel(Channel::kKept) = row.channel(Channel::kKept);
    draw(own);
  };
}

DrawRow start_over_inner(const Overlay& outer, const InnerPattern& inner, Rect tile) {
  return [&outer, draw_inner = start_inner_tile(outer, inner, tile),
          painter = std::make_shared<Painter>(outer, tile),
          levels = std::make_shared<FloatPlane>(Size{tile.width, 3})](const PixelRow& pixels) {
    const std::array underlay{(*levels)[0], (*levels)[1], (*levels)[2]};
    OverlayRow row = painter->row(pixels);
    row.underlay = std::span(underlay).first(row.color.size());
    for (std::size_t c = 0; c < row.color.size(); ++c)
      std::copy_n(row.color[c], row.count, underlay[c]);
    draw_inner({row.y, row.count, row.underlay, row.opacity, row.channels, row.presence});
    outer.settings.finish().lay_over(row, outer.settings);
  };
}

}  // namespace veneer
