// The two phases as hosts call them. The preview, the final run and the live filter all come
// through here, so they cannot disagree.
#pragma once

#include "engine/layout.h"

namespace veneer {

// The planes have the size of the canvas.
struct DrawOptions {
  // For a material that thins out: how far each pixel is selected. The result is then final.
  const FloatPlane* selected = nullptr;
  // For a finish that gives Parts: how many to leave out from the top, and where to put the share
  // of each pixel that the topmost of the rest covers.
  int parts_left_out = 0;
  FloatPlane* upper_cover = nullptr;
};

// A pattern that is ready to draw on one canvas: within the limits, and with the settings' colours
// in that canvas's colour space. Copies share the pattern.
class Drawing {
 public:
  Drawing(const Layout& layout, Pattern pattern, const Source& canvas);

  // The same pattern with other settings, which must be `same_pattern_as` its own.
  Drawing restyled(const Settings& settings, const Source& canvas) const;

  Drawing showing(Map map) const;

  const Pattern& pattern() const { return *pattern_; }
  const Geometry& geometry() const { return geometry_; }
  const Settings& settings() const { return settings_; }
  const Gives& gives() const { return settings_.gives(); }
  Map map() const { return settings_.in_force(kMap); }
  // How far beyond the canvas `draw` reads the photo, if that reaches so far.
  int photo_margin() const { return map() == Map::kNormal || map() == Map::kAll ? 1 : 0; }
  Findings findings() const;
  // Null if it is all of a piece. `part_count` includes the lowest.
  const Parts* parts() const;
  int part_count() const;

  // Phase two: paints the effect onto `canvas`, which starts as what `amount` 0 should leave. Only
  // the part that `photo`, which may be the canvas itself, also covers is painted.
  // For Map::kAll it paints the picture.
  void draw(const Pixels& photo, Pixels& canvas) const { draw(geometry_.area, photo, canvas); }
  // For a photo that is enlarged, or reduced to no less than the working size. `area` is where the
  // whole pattern lies among its pixels.
  void draw(Rect area, const Pixels& photo, Pixels& canvas, const DrawOptions& options = {}) const;
  // A channel that the finish gives, at the size of `photo`. It is 0 where the photo is clear.
  FloatPlane draw_channel(Channel channel, Rect area, const Pixels& photo) const;
  // The same for one ink, counted in the order of printing.
  FloatPlane draw_ink(int ink, Rect area, const Pixels& photo) const;

 private:
  std::shared_ptr<const Pattern> pattern_;
  Geometry geometry_;
  Settings settings_;
};

struct Sources {
  const Source& photo;
  // Null if nothing is selected. It is read only for a finish that needs the shape.
  const Source* selection = nullptr;
  // What the result is painted onto.
  const Source& canvas = photo;
};

// Takes the layer at the size at which people are sought.
using PeopleFinder = std::function<std::shared_ptr<const People>(const Layer& picture)>;

// The layer at working size, with all that the finish needs of it. A clip has its own finder.
Layer read_layer(const Sources& sources, const Layout& layout, const Progress& progress = {},
                 const PeopleFinder& finder = nullptr);

// Phase one.
Drawing grow_drawing(const Layout& layout, Layer layer, const Source& canvas,
                     const Progress& progress = {});
Drawing grow_drawing(const Layout& layout, const Sources& sources, const Progress& progress = {});

}  // namespace veneer
