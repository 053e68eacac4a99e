#pragma once

#include <optional>

#include "dialog/viewport.h"
#include "dialog/widgets.h"
#include "paths/strokes.h"

namespace veneer {

// An engraver's guides: their row of buttons, and drawing them on the preview. Places that it is
// given are the screen's pixels.
class GuideTool {
 public:
  using Edited = std::function<void(const Settings&)>;

  GuideTool(const Viewport& viewport, Edited edited)
      : viewport_(viewport), edited_(std::move(edited)) {}

  // For an effect that has guides. `preview` is redrawn when they are shown or hidden.
  GtkWidget* make_buttons(const Parameter& parameter, Document image, GtkWidget* preview);

  // `layer` is what the guides' fractions are of, in the image's coordinates.
  void show(const Settings& settings, Rect layer);
  bool is_drawing() const { return pen_ != nullptr && is_on(pen_) && !layer_.empty(); }
  void draw(cairo_t* cairo, double scale_factor) const;

  void drag_to(Place place) { trail_.push_back(place); }
  // Adds what was dragged as a guide; or, after a click, removes the one that was hit.
  void release(double scale_factor);

 private:
  Stroke on_screen(Stroke guide) const;
  // From the image's coordinates.
  Stroke as_guide(const Stroke& stroke, double tolerance) const;
  void choose_path(GtkWidget* button, Document image);
  void take_path(Item path);
  void set_guides(const std::vector<Stroke>& guides);

  const Viewport& viewport_;
  Edited edited_;
  const Parameter* parameter_ = nullptr;
  GtkWidget* pen_ = nullptr;
  GtkWidget* clear_ = nullptr;
  GtkWidget* preview_ = nullptr;
  GtkWidget* menu_ = nullptr;
  std::optional<Settings> settings_;
  Rect layer_;
  std::vector<Stroke> guides_;
  Stroke trail_;
};

}  // namespace veneer
