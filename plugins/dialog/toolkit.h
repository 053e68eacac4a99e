// What differs between the widgets of GIMP 2.10 (GTK 2) and GIMP 3 (GTK 3). Each host implements
// it.
#pragma once

#include <libgimp/gimp.h>
#include <libgimp/gimpui.h>

#include <functional>

#include "engine/parameter.h"
#include "gimp/api.h"

namespace veneer::toolkit {

void start();

GtkWidget* box(GtkOrientation orientation, int spacing);
// For the inside of a button, where a theme's background for boxes would hide that it is pressed.
GtkWidget* clear_box(GtkOrientation orientation, int spacing);
GtkWidget* scroller(GtkWidget* child);
// A label that wraps at about this many pixels.
GtkWidget* wrapping_label(int width);
void align_left(GtkWidget* label);

// A bare slider for whole numbers.
GtkWidget* scale();

struct Slider {
  GtkWidget* widget;
  GtkAdjustment* adjustment;
};
// `labels` lines the label up with others, where the slider has a separate one.
Slider slider(const Parameter& parameter, int digits, GtkSizeGroup* labels);

// GIMP's own, in sRGB. It sends "color-changed" while the user is still choosing.
GtkWidget* color_button(const char* title);
Color color_of(GtkWidget* button);
void show_color(GtkWidget* button, Color color);

// Device pixels for each of the widget's.
int scale_factor(GtkWidget* widget);
// With a pixel of the picture for each of the device's.
void show_picture(GtkWidget* image, GdkPixbuf* picture);
void pop_up(GtkWidget* menu, GtkWidget* button);
// `draw` works in device pixels.
void on_draw(GtkWidget* widget, const std::function<void(cairo_t*)>& draw);

// From the image's colours to the monitor's; null if babl's plain conversion to sRGB will do.
GimpColorTransform* monitor_transform(GtkWidget* widget, Document image, const Babl* from,
                                      const Babl* to);

}  // namespace veneer::toolkit
