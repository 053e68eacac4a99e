// Phase one.
#include "engine/phases.h"

#include "image/reduce.h"

namespace veneer {
namespace {

Settings in_colors_of(const Source& canvas, Settings settings) {
  for (const Parameter* control : settings.finish().controls) {
    if (control->kind != Kind::kColor) continue;
    settings.set(*control, canvas.from_srgb({static_cast<int>(settings.get(*control))}).packed);
  }
  return settings;
}

}  // namespace

Drawing::Drawing(const Layout& layout, Pattern pattern, const Source& canvas)
    : pattern_(std::make_shared<Pattern>(std::move(pattern))),
      geometry_(layout.geometry()),
      settings_(in_colors_of(canvas, layout.settings())) {}

Drawing Drawing::restyled(const Settings& settings, const Source& canvas) const {
  if (!settings.same_pattern_as(settings_)) throw std::logic_error("the pattern is another one");
  Drawing other = *this;
  other.settings_ = in_colors_of(canvas, settings);
  return other;
}

const char* Drawing::remark() const {
  const auto remark_on = settings_.finish().remark;
  return remark_on != nullptr ? remark_on(*pattern_) : nullptr;
}

Layer read_layer(const Sources& sources, const Layout& layout, const Progress& progress,
                 const PeopleFinder& finder) {
  const auto& [area, size, scale] = layout.geometry();
  const Needs needs = layout.settings().needs();
  const Progress first = progress.part(0, needs.people ? 0.5 : 1);
  Layer layer = needs.shape ? read_with_shape(sources.photo, sources.selection, area, size, first)
                            : Layer{reduce_to_image(sources.photo, area, size, first)};
  if (!needs.people) return layer;
  const Layer picture =
      reduce_with_opacity(sources.photo, area, search_size(area.size()), progress.part(0.5, 1));
  layer.people = finder ? finder(picture) : find_people(picture, needs.hint);
  return layer;
}

Drawing grow_drawing(const Layout& layout, Layer layer, const Source& canvas,
                     const Progress& progress) {
  const Job job{layout.settings(), layout.geometry().scale, progress};
  return {layout, job.settings.finish().grow(std::move(layer), job), canvas};
}

Drawing grow_drawing(const Layout& layout, const Sources& sources, const Progress& progress) {
  const float scale = layout.geometry().scale;
  const double reading = std::min(0.8, 0.01 * scale * scale + 0.05);
  return grow_drawing(layout, read_layer(sources, layout, progress.part(0, reading)),
                      sources.canvas, progress.part(reading, 1));
}

}  // namespace veneer
