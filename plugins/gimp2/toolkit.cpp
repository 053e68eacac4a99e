#include "dialog/toolkit.h"

#include <cmath>

#include "dialog/widgets.h"
#include "system/handles.h"

namespace veneer::toolkit {

void start() { gimp_ui_init(GETTEXT_PACKAGE, TRUE); }

GtkWidget* box(GtkOrientation orientation, int spacing) {
  return orientation == GTK_ORIENTATION_HORIZONTAL ? gtk_hbox_new(FALSE, spacing)
                                                   : gtk_vbox_new(FALSE, spacing);
}

GtkWidget* clear_box(GtkOrientation orientation, int spacing) { return box(orientation, spacing); }

GtkWidget* scroller(GtkWidget* child) {
  GtkWidget* window = gtk_scrolled_window_new(nullptr, nullptr);
  gtk_scrolled_window_add_with_viewport(GTK_SCROLLED_WINDOW(window), child);
  gtk_viewport_set_shadow_type(GTK_VIEWPORT(gtk_bin_get_child(GTK_BIN(window))), GTK_SHADOW_NONE);
  return window;
}

GtkWidget* wrapping_label(int width) {
  GtkWidget* label = GTK_WIDGET(
      g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, nullptr));
  gtk_widget_set_size_request(label, width, -1);
  align_left(label);
  return label;
}

void align_left(GtkWidget* label) { gtk_misc_set_alignment(GTK_MISC(label), 0, 0.5F); }

GtkWidget* scale() {
  GtkWidget* widget = gtk_hscale_new_with_range(0, 1, 1);
  gtk_scale_set_draw_value(GTK_SCALE(widget), FALSE);
  return widget;
}

Slider slider(const Parameter& parameter, int digits, GtkSizeGroup* labels) {
  const Interval range = parameter.range;
  const double step = std::pow(10, -digits);
  GtkWidget* table = gtk_table_new(1, 3, FALSE);
  gtk_table_set_col_spacings(GTK_TABLE(table), 6);
  GtkObject* adjustment = gimp_scale_entry_new(
      GTK_TABLE(table), 0, 0, _(parameter.label), 110, 6, range.low, parameter.slider.low,
      parameter.slider.high, step, digits > 0 ? 10 * step : 5, digits, FALSE, range.low, range.high,
      _(parameter.help), nullptr);
  gtk_size_group_add_widget(labels, GTK_WIDGET(GIMP_SCALE_ENTRY_LABEL(adjustment)));
  return {table, GTK_ADJUSTMENT(adjustment)};
}

GtkWidget* color_button(const char* title) {
  const GimpRGB black{0, 0, 0, 1};
  GtkWidget* widget = gimp_color_button_new(title, 40, 14, &black, GIMP_COLOR_AREA_FLAT);
  const Ref<GimpColorConfig> config(gimp_get_color_configuration());
  gimp_color_button_set_color_config(GIMP_COLOR_BUTTON(widget), config.get());
  gimp_color_button_set_update(GIMP_COLOR_BUTTON(widget), TRUE);
  return widget;
}

Color color_of(GtkWidget* button) {
  GimpRGB shown;
  gimp_color_button_get_color(GIMP_COLOR_BUTTON(button), &shown);
  gimp_rgb_clamp(&shown);
  guchar red = 0;
  guchar green = 0;
  guchar blue = 0;
  gimp_rgb_get_uchar(&shown, &red, &green, &blue);
  return Color::of(red, green, blue);
}

void show_color(GtkWidget* button, Color color) {
  GimpRGB shown;
  gimp_rgba_set_uchar(&shown, color.red(), color.green(), color.blue(), 255);
  gimp_color_button_set_color(GIMP_COLOR_BUTTON(button), &shown);
}

int scale_factor(GtkWidget*) { return 1; }

void show_picture(GtkWidget* image, GdkPixbuf* picture) {
  gtk_image_set_from_pixbuf(GTK_IMAGE(image), picture);
}

void pop_up(GtkWidget* menu, GtkWidget*) {
  gtk_menu_popup(GTK_MENU(menu), nullptr, nullptr, nullptr, nullptr, 0,
                 gtk_get_current_event_time());
}

void on_draw(GtkWidget* widget, const std::function<void(cairo_t*)>& draw) {
  on_event<GdkEventExpose>(widget, "expose-event", [draw](GdkEventExpose* event) {
    const std::unique_ptr<cairo_t, void (*)(cairo_t*)> cairo(gdk_cairo_create(event->window),
                                                             cairo_destroy);
    draw(cairo.get());
  });
}

GimpColorTransform* monitor_transform(GtkWidget* widget, Document image, const Babl* from,
                                      const Babl* to) {
  const Ref<GimpColorConfig> config(gimp_get_color_configuration());
  const Ref<GimpColorProfile> profile(gimp_image_get_effective_color_profile(image));
  return gimp_widget_get_color_transform(widget, config.get(), profile.get(), from, to);
}

}  // namespace veneer::toolkit
