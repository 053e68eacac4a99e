#include "dialog/toolkit.h"

#include <cmath>

#include "buffers/colors.h"
#include "dialog/widgets.h"

namespace veneer::toolkit {

void start() { gimp_ui_init(GETTEXT_PACKAGE); }

GtkWidget* box(GtkOrientation orientation, int spacing) {
  return gtk_box_new(orientation, spacing);
}

GtkWidget* clear_box(GtkOrientation orientation, int spacing) {
  GtkWidget* widget = box(orientation, spacing);
  const Ref<GtkCssProvider> style(gtk_css_provider_new());
  gtk_css_provider_load_from_data(style.get(), "box { background: none; }", -1, nullptr);
  gtk_style_context_add_provider(gtk_widget_get_style_context(widget),
                                 GTK_STYLE_PROVIDER(style.get()), GTK_STYLE_PROVIDER_PRIORITY_USER);
  return widget;
}

GtkWidget* scroller(GtkWidget* child) {
  GtkWidget* window = gtk_scrolled_window_new(nullptr, nullptr);
  gtk_scrolled_window_set_overlay_scrolling(GTK_SCROLLED_WINDOW(window), FALSE);
  gtk_container_add(GTK_CONTAINER(window), child);
  return window;
}

GtkWidget* wrapping_label(int width) {
  GtkWidget* label = GTK_WIDGET(
      g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, nullptr));
  // Without a limit, it would ask for the width of its whole text.
  gtk_label_set_max_width_chars(GTK_LABEL(label), 1);
  gtk_widget_set_size_request(label, width, -1);
  align_left(label);
  return label;
}

void align_left(GtkWidget* label) { gtk_label_set_xalign(GTK_LABEL(label), 0); }

GtkWidget* scale() {
  GtkWidget* widget = gtk_scale_new_with_range(GTK_ORIENTATION_HORIZONTAL, 0, 1, 1);
  gtk_scale_set_draw_value(GTK_SCALE(widget), FALSE);
  return widget;
}

Slider slider(const Parameter& parameter, int digits, GtkSizeGroup*) {
  const Interval range = parameter.range;
  const double step = std::pow(10, -digits);
  GtkAdjustment* adjustment =
      gtk_adjustment_new(range.low, range.low, range.high, step, digits > 0 ? 10 * step : 5, 0);
  GtkWidget* widget = gimp_spin_scale_new(adjustment, _(parameter.label), digits);
  gimp_spin_scale_set_scale_limits(GIMP_SPIN_SCALE(widget), parameter.slider.low,
                                   parameter.slider.high);
  return {with_tip(widget, _(parameter.help)), adjustment};
}

GtkWidget* color_button(const char* title) {
  GtkWidget* widget =
      gimp_color_button_new(title, 40, 14, to_gegl(Color()).get(), GIMP_COLOR_AREA_FLAT);
  const Ref<GimpColorConfig> config(gimp_get_color_configuration());
  gimp_color_button_set_color_config(GIMP_COLOR_BUTTON(widget), config.get());
  gimp_color_button_set_update(GIMP_COLOR_BUTTON(widget), TRUE);
  return widget;
}

Color color_of(GtkWidget* button) {
  return from_gegl(Ref<GeglColor>(gimp_color_button_get_color(GIMP_COLOR_BUTTON(button))).get());
}

void show_color(GtkWidget* button, Color color) {
  gimp_color_button_set_color(GIMP_COLOR_BUTTON(button), to_gegl(color).get());
}

int scale_factor(GtkWidget* widget) { return gtk_widget_get_scale_factor(widget); }

void show_picture(GtkWidget* image, GdkPixbuf* picture) {
  cairo_surface_t* surface =
      gdk_cairo_surface_create_from_pixbuf(picture, scale_factor(image), nullptr);
  gtk_image_set_from_surface(GTK_IMAGE(image), surface);
  cairo_surface_destroy(surface);
}

void pop_up(GtkWidget* menu, GtkWidget* button) {
  gtk_menu_popup_at_widget(GTK_MENU(menu), button, GDK_GRAVITY_NORTH_WEST, GDK_GRAVITY_SOUTH_WEST,
                           nullptr);
}

void on_draw(GtkWidget* widget, const std::function<void(cairo_t*)>& draw) {
  on_event<cairo_t>(widget, "draw", [widget, draw](cairo_t* cairo) {
    cairo_scale(cairo, 1.0 / scale_factor(widget), 1.0 / scale_factor(widget));
    draw(cairo);
  });
}

GimpColorTransform* monitor_transform(GtkWidget* widget, Document image, const Babl* from,
                                      const Babl* to) {
  const Ref<GimpColorConfig> config(gimp_get_color_configuration());
  const Ref<GimpColorProfile> profile(gimp_image_get_effective_color_profile(image));
  return gimp_widget_get_color_transform(widget, config.get(), profile.get(), from, to, nullptr,
                                         GIMP_COLOR_RENDERING_INTENT_RELATIVE_COLORIMETRIC, FALSE);
}

}  // namespace veneer::toolkit
