#include "dialog/signs.h"

#include <cmath>

#include "system/handles.h"

namespace veneer {
namespace {

// White on a dark plate. `anchor` is the share of its width that lies left of x.
void draw_sign(cairo_t* cairo, GtkWidget* widget, const std::string& text, double x, double y,
               double anchor) {
  constexpr int kPadding = 6;
  const Ref<PangoLayout> layout(gtk_widget_create_pango_layout(widget, text.c_str()));
  int width = 0;
  int height = 0;
  pango_layout_get_pixel_size(layout.get(), &width, &height);
  const double left = std::round(x - anchor * (width + 2 * kPadding));
  cairo_set_source_rgba(cairo, 0, 0, 0, 0.75);
  cairo_rectangle(cairo, left, y, width + 2 * kPadding, height + kPadding);
  cairo_fill(cairo);
  cairo_set_source_rgb(cairo, 1, 1, 1);
  cairo_move_to(cairo, left + kPadding, y + kPadding / 2.0);
  pango_cairo_show_layout(cairo, layout.get());
  cairo_new_path(cairo);
}

}  // namespace

void draw_divider(cairo_t* cairo, GtkWidget* widget, double x, double height) {
  for (const auto& [width, gray] : {std::pair{4.0, 0.1}, std::pair{2.0, 1.0}}) {
    cairo_set_source_rgb(cairo, gray, gray, gray);
    cairo_rectangle(cairo, x - width / 2, 0, width, height);
    cairo_new_sub_path(cairo);
    cairo_arc(cairo, x, height / 2.0, 6 + width / 2, 0, 2 * G_PI);
    cairo_fill(cairo);
  }
  draw_sign(cairo, widget, _("Before"), x - 8, 8, 1);
  draw_sign(cairo, widget, _("After"), x + 8, 8, 0);
}

void draw_ring(cairo_t* cairo, double x, double y, double radius) {
  constexpr double kArm = 5;
  for (const auto& [width, gray] : {std::pair{4.0, 0.1}, std::pair{2.0, 1.0}}) {
    cairo_set_source_rgb(cairo, gray, gray, gray);
    cairo_set_line_width(cairo, width);
    cairo_new_path(cairo);
    cairo_arc(cairo, x, y, radius, 0, 2 * G_PI);
    cairo_move_to(cairo, x - kArm, y);
    cairo_line_to(cairo, x + kArm, y);
    cairo_move_to(cairo, x, y - kArm);
    cairo_line_to(cairo, x, y + kArm);
    cairo_stroke(cairo);
  }
}

void draw_guide(cairo_t* cairo, const Stroke& stroke, double scale) {
  cairo_new_path(cairo);
  for (const Place& corner : stroke) cairo_line_to(cairo, scale * corner.x, scale * corner.y);
  cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
  // This blue stands out against any likely ink.
  cairo_set_source_rgb(cairo, 1, 1, 1);
  cairo_set_line_width(cairo, 5);
  cairo_stroke_preserve(cairo);
  cairo_set_source_rgb(cairo, 0, 0.45, 1);
  cairo_set_line_width(cairo, 3);
  cairo_stroke(cairo);
}

void veil_around(cairo_t* cairo, const std::vector<Stroke>& outlines) {
  cairo_new_path(cairo);
  cairo_rectangle(cairo, 0, 0, 1, 1);
  for (const Stroke& outline : outlines) {
    cairo_new_sub_path(cairo);
    for (const Place& corner : outline) cairo_line_to(cairo, corner.x, corner.y);
  }
  cairo_set_fill_rule(cairo, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_set_source_rgba(cairo, 0.1, 0.2, 0.5, 0.7);
  cairo_fill(cairo);
}

void draw_hint(cairo_t* cairo, GtkWidget* widget, const char* text, double width, double height) {
  draw_sign(cairo, widget, text, width / 2, height - 32, 0.5);
}

void draw_waiting(cairo_t* cairo, GtkWidget* widget, double width, double height, double progress) {
  constexpr double kBar = 240;
  cairo_set_source_rgba(cairo, 0, 0, 0, 0.55);
  cairo_paint(cairo);
  const double middle = std::round(height / 2);
  draw_sign(cairo, widget, _("Working on the preview..."), width / 2, middle - 36, 0.5);
  for (const auto& [share, gray] : {std::pair{1.0, 0.35}, std::pair{progress, 1.0}}) {
    cairo_set_source_rgb(cairo, gray, gray, gray);
    cairo_rectangle(cairo, std::round((width - kBar) / 2), middle, share * kBar, 12);
    cairo_fill(cairo);
  }
}

}  // namespace veneer
