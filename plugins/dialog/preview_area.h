#pragma once

#include <deque>
#include <optional>

#include "dialog/path_tool.h"
#include "dialog/spot_handle.h"
#include "dialog/viewport.h"
#include "dialog/widgets.h"

namespace veneer {

// The picture, with the row of zoom and split buttons under it.
class PreviewArea {
 public:
  PreviewArea(std::function<void()> view_changed, const SpotHandle::Edited& edited);

  GtkWidget* widget() const { return root_; }
  const Viewport& viewport() const { return viewport_; }

  void set_picture(Rect bounds, Seamless seamless);
  GtkWidget* make_path_buttons(const Parameter& parameter, Document image);
  // If so, it shows the photo, with a veil over all but the subject.
  bool is_lassoing() const { return pen_ != nullptr && pen_->is_lasso(); }
  // The spot and the paths.
  void show_marks(const Settings& settings, Rect layer);
  void show(Rect rect, GdkPixbuf* before, GdkPixbuf* after, bool is_current);
  // In fractions of what `show` was given.
  void show_subject(std::vector<Stroke> outlines) { subject_ = std::move(outlines); }
  // With how far the work has come, or nothing when there is none.
  void show_waiting(std::optional<double> progress);
  void clear();

 private:
  using Surface = std::unique_ptr<cairo_surface_t, void (*)(cairo_surface_t*)>;

  enum class Dragged { kPicture, kSplit, kSpot, kPen };

  Dragged take_hold(guint button);
  void take_up(PathTool& tool);
  void add_toolbar();
  void follow_pointer();
  void move_view(const std::function<void(double centre_x, double centre_y)>& move);
  void draw(cairo_t* cairo);
  void draw_picture(cairo_t* cairo, cairo_surface_t* surface, double from_x, double to_x) const;
  void draw_copy(cairo_t* cairo, cairo_surface_t* surface, Rect place) const;
  void draw_veil(cairo_t* cairo) const;
  double split_x() const { return std::round(split_ * viewport_.screen().width); }
  bool is_on_split(double x) const { return is_on(split_button_) && std::abs(x - split_x()) < 12; }

  std::function<void()> view_changed_;
  Viewport viewport_;
  SpotHandle spot_;
  SpotHandle::Edited edited_;
  std::deque<PathTool> paths_;
  // The one that is drawing, if any.
  PathTool* pen_ = nullptr;
  std::vector<Stroke> subject_;
  GtkWidget* root_;
  GtkWidget* area_;
  GtkWidget* toolbar_;
  GtkWidget* zoom_label_ = nullptr;
  GtkWidget* split_button_ = nullptr;
  GtkWidget* repeat_button_ = nullptr;
  Rect shown_;
  Surface before_{nullptr, cairo_surface_destroy};
  Surface after_{nullptr, cairo_surface_destroy};
  std::optional<double> waiting_;
  bool is_news_ = false;
  double split_ = 0.5;
  Dragged dragged_ = Dragged::kPicture;
  double pointer_x_ = 0;
  double pointer_y_ = 0;
};

}  // namespace veneer
