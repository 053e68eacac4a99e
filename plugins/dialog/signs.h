// What is drawn over the preview, in the widget's own units.
#pragma once

#include "dialog/widgets.h"

namespace veneer {

// The line between the original and the result, with a label on each side.
void draw_divider(cairo_t* cairo, GtkWidget* widget, double x, double height);
// A circle with a cross in its middle, that shows on any picture.
void draw_ring(cairo_t* cairo, double x, double y, double radius);
void draw_guide(cairo_t* cairo, const Stroke& stroke, double scale);
// Tints the unit square outside the outlines, in a blue that no skin or fur has.
void veil_around(cairo_t* cairo, const std::vector<Stroke>& outlines);
void draw_hint(cairo_t* cairo, GtkWidget* widget, const char* text, double width, double height);
// Dims the old picture under a word and a bar.
void draw_waiting(cairo_t* cairo, GtkWidget* widget, double width, double height, double progress);

}  // namespace veneer
