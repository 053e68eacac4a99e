#pragma once

#include <optional>

#include "dialog/viewport.h"
#include "dialog/widgets.h"
#include "paths/strokes.h"

namespace veneer {

// An argument that is drawn on the preview, with its row of buttons: an engraver's guides, or
// lassos. Places that it is given are the screen's pixels.
class PathTool {
 public:
  using Edited = std::function<void(const Settings&)>;

  // `toggled` is called when drawing starts or stops.
  PathTool(const Parameter& parameter, Document image, const Viewport& viewport, Edited edited,
           std::function<void()> toggled);
  PathTool(const PathTool&) = delete;
  PathTool& operator=(const PathTool&) = delete;

  GtkWidget* widget() const { return row_; }

  // `layer` is what the path's fractions are of, in the image's coordinates.
  void show(const Settings& settings, Rect layer);
  bool is_lasso() const { return parameter_.kind == Kind::kOutlines; }
  bool is_drawing() const { return is_on(pen_) && !layer_.empty(); }
  void stop() { switch_to(pen_, false); }
  void draw(cairo_t* cairo, double scale_factor) const;

  void drag_to(Place place) { trail_.push_back(place); }
  // Adds what was dragged; or, after a click, removes the stroke that was hit.
  void release(double scale_factor);

 private:
  Stroke on_screen(Stroke stroke) const;
  // From the image's coordinates.
  Stroke in_fractions(const Stroke& stroke, double tolerance) const;
  void choose_path(GtkWidget* button);
  void take_path(Item path);
  void take_selection();
  void add(const std::vector<Stroke>& strokes);
  void set_strokes(const std::vector<Stroke>& strokes);

  const Parameter& parameter_;
  Document image_;
  const Viewport& viewport_;
  Edited edited_;
  GtkWidget* row_;
  GtkWidget* pen_ = nullptr;
  GtkWidget* clear_ = nullptr;
  GtkWidget* menu_ = nullptr;
  std::optional<Settings> settings_;
  Rect layer_;
  std::vector<Stroke> strokes_;
  Stroke trail_;
};

}  // namespace veneer
