// Phase one.
#include "engine/phases.h"

#include "image/mending.h"
#include "image/reduce.h"
#include "planes/nearby.h"

namespace veneer {
namespace {

Settings in_colors_of(const Source& canvas, Settings settings) {
  for (const Parameter* control : settings.finish().controls) {
    if (control->kind != Kind::kColor) continue;
    settings.set(*control, canvas.from_srgb({static_cast<int>(settings.get(*control))}).packed);
  }
  return settings;
}

// Each level becomes its share of the fullest near it. A smooth outline stays as it is, and a wide
// fade is filled.
void fill_fades(FloatPlane& levels) {
  if (levels.empty()) return;
  assign(
      levels, [](float own, float fullest) { return 255 * own / std::max(fullest, 1.0F); }, levels,
      most_nearby(most_nearby(levels)));
}

// What is clear becomes a plain gray.
void cover_clear_parts(Layer& layer) {
  for (FloatPlane& color : layer.colors)
    assign(
        color, [](float own, float opacity) { return over_bare(own, opacity / 255); }, color,
        layer.opacity);
  assign(layer.opacity, [] { return 255.0F; });
}

void give_margins(Tiling tiling, Layer& layer) {
  if (Image added = mend_edges(layer.colors, tiling); !added.empty())
    layer.mending = std::make_shared<Image>(std::move(added));
  for (FloatPlane& plane : layer.colors) plane = tiling.repeated(std::move(plane));
  for (FloatPlane* plane : {&layer.opacity, &layer.selected})
    *plane = tiling.repeated(std::move(*plane));
}

// What is done once a clip has steadied the planes.
Pattern completed(Pattern pattern, const Layout& layout) {
  const Geometry& geometry = layout.geometry();
  pattern.tiling = geometry.tiling;
  for (auto& [values, use] : pattern.planes) {
    if (values.size() == geometry.grown())
      geometry.tiling.rejoin(values, use.is_enlarged && !use.is_noise);
  }
  if (const auto plot = layout.settings().finish().plot)
    pattern.plots = plot(pattern, layout.settings(), geometry.scale);
  return pattern;
}

}  // namespace

Drawing::Drawing(const Layout& layout, Pattern pattern, const Source& canvas)
    : pattern_(std::make_shared<Pattern>(completed(std::move(pattern), layout))),
      geometry_(layout.geometry()),
      settings_(in_colors_of(canvas, layout.settings())) {}

Drawing Drawing::restyled(const Settings& settings, const Source& canvas) const {
  Drawing other = *this;
  other.settings_ = in_colors_of(canvas, settings);
  if (!other.settings_.same_pattern_as(settings_))
    throw std::logic_error("the pattern is another one");
  return other;
}

Findings Drawing::findings() const {
  Findings findings;
  for (const auto review : settings_.finish().reviews) review(*this, findings);
  for (const Swatch& swatch : pattern_->palette) findings.palette.push_back(swatch.srgb);
  return findings;
}

Drawing Drawing::showing(Map map) const {
  Drawing other = *this;
  other.settings_.set(kMap, map);
  return other;
}

const Parts* Drawing::parts() const {
  if (is_data(map())) return nullptr;
  return gives().ink && !pattern_->palette.empty() ? &kPaperAndInk : gives().parts;
}

int Drawing::part_count() const {
  if (parts() == nullptr) return 1;
  return 1 + std::max(gives().ink ? static_cast<int>(pattern_->palette.size()) : 1, 1);
}

Layer read_layer(const Sources& sources, const Layout& layout, const Progress& progress,
                 const PeopleFinder& finder) {
  const auto& [area, size, scale, tiling] = layout.geometry();
  const Needs needs = layout.settings().needs();
  const Progress first = progress.part(0, needs.people ? 0.5 : 1);
  Layer layer = needs.shape || needs.clear_parts
                    ? read_with_shape(sources.photo, needs.shape ? sources.selection : nullptr,
                                      area, size, first)
                    : Layer{reduce_to_image(sources.photo, area, size, first)};
  if (layout.settings().in_force(kCoverClear)) cover_clear_parts(layer);
  if (needs.whole_edge) {
    fill_fades(layer.opacity);
    fill_fades(layer.selected);
  }
  if (tiling.wraps()) give_margins(tiling, layer);
  if (!needs.people) return layer;
  Layer picture =
      reduce_with_opacity(sources.photo, area, search_size(area.size()), progress.part(0.5, 1));
  if (needs.whole_edge) fill_fades(picture.opacity);
  layer.people = finder ? finder(picture) : find_people(picture, needs.hint);
  return layer;
}

Drawing grow_drawing(const Layout& layout, Layer layer, const Source& canvas,
                     const Progress& progress) {
  Job job{layout.settings(), layout.geometry().scale, progress, &canvas};
  job.tiling = layout.geometry().tiling;
  std::shared_ptr<const Image> mending = layer.mending;
  Pattern pattern = job.settings.finish().grow(std::move(layer), job);
  pattern.mending = std::move(mending);
  return {layout, std::move(pattern), canvas};
}

Drawing grow_drawing(const Layout& layout, const Sources& sources, const Progress& progress) {
  const float scale = layout.geometry().scale;
  const double reading = std::min(0.8, 0.01 * scale * scale + 0.05);
  return grow_drawing(layout, read_layer(sources, layout, progress.part(0, reading)),
                      sources.canvas, progress.part(reading, 1));
}

}  // namespace veneer
