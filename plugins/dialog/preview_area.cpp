#include "dialog/preview_area.h"

#include "dialog/signs.h"

namespace veneer {
namespace {

void fill_with_checks(cairo_t* cairo) {
  constexpr int kCheck = 8;
  cairo_surface_t* tile = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 2 * kCheck, 2 * kCheck);
  cairo_t* painter = cairo_create(tile);
  cairo_set_source_rgb(painter, 0.4, 0.4, 0.4);
  cairo_paint(painter);
  cairo_set_source_rgb(painter, 0.6, 0.6, 0.6);
  cairo_rectangle(painter, 0, 0, kCheck, kCheck);
  cairo_rectangle(painter, kCheck, kCheck, kCheck, kCheck);
  cairo_fill(painter);
  cairo_destroy(painter);
  cairo_set_source_surface(cairo, tile, 0, 0);
  cairo_pattern_set_extend(cairo_get_source(cairo), CAIRO_EXTEND_REPEAT);
  cairo_paint(cairo);
  cairo_surface_destroy(tile);
}

cairo_surface_t* surface_from(GdkPixbuf* pixbuf) {
  cairo_surface_t* surface = cairo_image_surface_create(
      gdk_pixbuf_get_has_alpha(pixbuf) != FALSE ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24,
      gdk_pixbuf_get_width(pixbuf), gdk_pixbuf_get_height(pixbuf));
  cairo_t* painter = cairo_create(surface);
  gdk_cairo_set_source_pixbuf(painter, pixbuf, 0, 0);
  cairo_paint(painter);
  cairo_destroy(painter);
  return surface;
}

}  // namespace

PreviewArea::PreviewArea(std::function<void()> view_changed, const SpotHandle::Edited& edited)
    : view_changed_(std::move(view_changed)),
      spot_(viewport_, edited),
      edited_(edited),
      root_(toolkit::box(GTK_ORIENTATION_VERTICAL, 6)),
      area_(pack(root_, findable(gtk_drawing_area_new(), "preview"), true)),
      toolbar_(pack(root_, toolkit::box(GTK_ORIENTATION_HORIZONTAL, 4))) {
  gtk_widget_set_size_request(area_, 360, 220);
  toolkit::on_draw(area_, [this](cairo_t* cairo) { draw(cairo); });
  on_signal(area_, "size-allocate", [this] {
    GtkAllocation place;
    gtk_widget_get_allocation(area_, &place);
    const int factor = toolkit::scale_factor(area_);
    viewport_.set_screen({place.width * factor, place.height * factor});
    view_changed_();
  });
  add_toolbar();
  follow_pointer();
}

GtkWidget* PreviewArea::make_path_buttons(const Parameter& parameter, Document image) {
  const auto toggled = [this, index = paths_.size()] { take_up(paths_[index]); };
  return paths_.emplace_back(parameter, image, viewport_, edited_, toggled).widget();
}

// Only one tool draws at a time.
void PreviewArea::take_up(PathTool& tool) {
  if (!tool.is_drawing() && pen_ != &tool) return;
  PathTool* last = std::exchange(pen_, tool.is_drawing() ? &tool : nullptr);
  if (last != nullptr && last != &tool) last->stop();
  dragged_ = Dragged::kPicture;
  gtk_widget_queue_draw(area_);
  if (gtk_widget_get_mapped(tool.widget()) != FALSE) view_changed_();
}

void PreviewArea::add_toolbar() {
  const auto step = [this](bool closer) {
    return [this, closer] {
      move_view([&](double x, double y) { viewport_.zoom_step(closer, x, y); });
    };
  };
  pack(toolbar_, icon_button(GIMP_ICON_ZOOM_OUT, _("Zoom out"), step(false)));
  zoom_label_ = pack(toolbar_, gtk_label_new(nullptr));
  gtk_label_set_width_chars(GTK_LABEL(zoom_label_), 6);
  pack(toolbar_, icon_button(GIMP_ICON_ZOOM_IN, _("Zoom in"), step(true)));
  pack(toolbar_, button(_("Fit"), _("Show the whole picture"),
                        [this] { move_view([&](double, double) { viewport_.fit(); }); }));
  pack(toolbar_,
       button("_1:1", _("Show the exact pixels of the result. Drag the picture to move around"),
              [this] { move_view([&](double x, double y) { viewport_.zoom_to(1, x, y); }); }));
  split_button_ = pack(toolbar_, gtk_toggle_button_new_with_mnemonic(_("_Before / After")));
  with_tip(split_button_, _("Show the original on the left. Drag the line to compare"));
  on_signal(split_button_, "toggled", [this] { gtk_widget_queue_draw(area_); });
  repeat_button_ = pack(
      toolbar_, findable(optional_widget(gtk_toggle_button_new_with_label(_("Repeat"))), "repeat"));
  with_tip(repeat_button_, _("Show the tile repeated, to judge its seams"));
  switch_to(repeat_button_, true);
  on_signal(repeat_button_, "toggled", [this] { move_view([](double, double) {}); });
}

// The other buttons always move the picture.
PreviewArea::Dragged PreviewArea::take_hold(guint button) {
  if (button != 1 || !viewport_.is_ready()) return Dragged::kPicture;
  if (is_on_split(pointer_x_)) return Dragged::kSplit;
  if (pen_ != nullptr) return Dragged::kPen;
  return spot_.press(pointer_x_, pointer_y_, toolkit::scale_factor(area_)) ? Dragged::kSpot
                                                                           : Dragged::kPicture;
}

void PreviewArea::follow_pointer() {
  gtk_widget_add_events(area_, GDK_BUTTON_PRESS_MASK | GDK_BUTTON_RELEASE_MASK |
                                   GDK_BUTTON_MOTION_MASK | GDK_SCROLL_MASK);
  const auto note_pointer = [this](double x, double y) {
    pointer_x_ = x * toolkit::scale_factor(area_);
    pointer_y_ = y * toolkit::scale_factor(area_);
  };
  on_event<GdkEventButton>(area_, "button-press-event",
                           [this, note_pointer](GdkEventButton* event) {
                             note_pointer(event->x, event->y);
                             dragged_ = take_hold(event->button);
                             if (dragged_ == Dragged::kPen) pen_->drag_to({pointer_x_, pointer_y_});
                           });
  on_event<GdkEventButton>(area_, "button-release-event", [this](GdkEventButton*) {
    if (pen_ != nullptr) pen_->release(toolkit::scale_factor(area_));
    gtk_widget_queue_draw(area_);
  });
  on_event<GdkEventMotion>(
      area_, "motion-notify-event", [this, note_pointer](GdkEventMotion* event) {
        const double from_x = pointer_x_;
        const double from_y = pointer_y_;
        note_pointer(event->x, event->y);
        if (dragged_ == Dragged::kSpot) return spot_.drag_to(pointer_x_, pointer_y_);
        if (dragged_ == Dragged::kPen) {
          pen_->drag_to({pointer_x_, pointer_y_});
          return gtk_widget_queue_draw(area_);
        }
        const bool drags_split = dragged_ == Dragged::kSplit;
        move_view([&](double, double) {
          if (drags_split) split_ = std::clamp(pointer_x_ / viewport_.screen().width, 0.01, 0.99);
          if (!drags_split) viewport_.pan(pointer_x_ - from_x, pointer_y_ - from_y);
        });
      });
  on_event<GdkEventScroll>(area_, "scroll-event", [this, note_pointer](GdkEventScroll* event) {
    if (event->direction != GDK_SCROLL_UP && event->direction != GDK_SCROLL_DOWN) return;
    note_pointer(event->x, event->y);
    move_view([&](double, double) {
      viewport_.zoom_step(event->direction == GDK_SCROLL_UP, pointer_x_, pointer_y_);
    });
  });
}

void PreviewArea::move_view(const std::function<void(double, double)>& move) {
  if (!viewport_.is_ready()) return;
  move(viewport_.screen().width / 2.0, viewport_.screen().height / 2.0);
  gtk_widget_queue_draw(area_);
  view_changed_();
}

void PreviewArea::set_picture(Rect bounds, Seamless seamless) {
  gtk_widget_set_visible(repeat_button_, static_cast<gboolean>(seamless != Seamless::kOff));
  if (!is_on(repeat_button_)) seamless = Seamless::kOff;
  viewport_.set_picture(bounds);
  viewport_.set_copies({seamless != Seamless::kOff ? 2 : 1, seamless == Seamless::kBoth ? 2 : 1});
}

void PreviewArea::show_marks(const Settings& settings, Rect layer) {
  for (PathTool& tool : paths_) tool.show(settings, layer);
  spot_.show(settings, layer);
  gtk_widget_queue_draw(area_);
}

void PreviewArea::show(Rect rect, GdkPixbuf* before, GdkPixbuf* after, bool is_current) {
  shown_ = rect;
  before_.reset(surface_from(before));
  after_.reset(surface_from(after));
  is_news_ = is_current;
  gtk_label_set_text(GTK_LABEL(zoom_label_), formatted("%.0f%%", 100 * viewport_.zoom()).c_str());
  gtk_widget_queue_draw(area_);
}

void PreviewArea::show_waiting(std::optional<double> progress) {
  if (std::exchange(waiting_, progress) != progress) gtk_widget_queue_draw(area_);
}

void PreviewArea::clear() {
  after_.reset();
  gtk_widget_queue_draw(area_);
}

void PreviewArea::draw(cairo_t* cairo) {
  cairo_set_source_rgb(cairo, 43 / 255.0, 43 / 255.0, 44 / 255.0);
  cairo_paint(cairo);
  if (!viewport_.is_ready()) return;
  const Size screen = viewport_.screen();
  const bool is_split = after_ && is_on(split_button_);
  if (is_split) draw_picture(cairo, before_.get(), 0, split_x());
  if (after_)
    draw_picture(cairo, (is_lassoing() ? before_ : after_).get(), is_split ? split_x() : 0,
                 screen.width);
  if (after_ && is_lassoing()) draw_veil(cairo);
  const double factor = toolkit::scale_factor(area_);
  cairo_scale(cairo, factor, factor);
  spot_.draw(cairo, factor);
  if (pen_ != nullptr) pen_->draw(cairo, factor);
  if (is_split) draw_divider(cairo, area_, split_x() / factor, screen.height / factor);
  if (waiting_)
    draw_waiting(cairo, area_, screen.width / factor, screen.height / factor, *waiting_);
  // With G_MESSAGES_DEBUG=veneer, this is how tests and benchmarks see the preview arrive.
  if (std::exchange(is_news_, false))
    g_debug("preview drawn at %" G_GINT64_FORMAT, g_get_monotonic_time());
}

void PreviewArea::draw_veil(cairo_t* cairo) const {
  cairo_save(cairo);
  cairo_translate(cairo, viewport_.screen_x(shown_.x), viewport_.screen_y(shown_.y));
  cairo_scale(cairo, shown_.width * viewport_.zoom(), shown_.height * viewport_.zoom());
  veil_around(cairo, subject_);
  cairo_restore(cairo);
}

// While a new view is being made, this draws the old one where it now belongs.
void PreviewArea::draw_picture(cairo_t* cairo, cairo_surface_t* surface, double from_x,
                               double to_x) const {
  cairo_save(cairo);
  cairo_rectangle(cairo, from_x, 0, to_x - from_x, viewport_.screen().height);
  cairo_clip(cairo);
  const Size tile = viewport_.picture().size();
  for (int down = 0; down < viewport_.copies().height; ++down) {
    for (int across = 0; across < viewport_.copies().width; ++across)
      draw_copy(cairo, surface, shown_.moved(across * tile.width, down * tile.height));
  }
  cairo_restore(cairo);
}

void PreviewArea::draw_copy(cairo_t* cairo, cairo_surface_t* surface, Rect place) const {
  const double left = std::round(viewport_.screen_x(place.x));
  const double top = std::round(viewport_.screen_y(place.y));
  // Rounded up where copies meet, or the ground would show between them.
  const bool is_alone = viewport_.copies() == Size{1, 1};
  const auto on_screen = [&](int length) {
    const double exact = length * viewport_.zoom();
    return std::max(1.0, is_alone ? std::round(exact) : std::ceil(exact));
  };
  const double width = on_screen(place.width);
  const double height = on_screen(place.height);
  cairo_save(cairo);
  cairo_rectangle(cairo, left, top, width, height);
  cairo_clip(cairo);
  if (cairo_surface_get_content(surface) != CAIRO_CONTENT_COLOR) fill_with_checks(cairo);
  cairo_translate(cairo, left, top);
  cairo_scale(cairo, width / cairo_image_surface_get_width(surface),
              height / cairo_image_surface_get_height(surface));
  cairo_set_source_surface(cairo, surface, 0, 0);
  cairo_pattern_set_filter(cairo_get_source(cairo), CAIRO_FILTER_NEAREST);
  cairo_paint(cairo);
  cairo_restore(cairo);
}

}  // namespace veneer
