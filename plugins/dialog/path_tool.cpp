#include "dialog/path_tool.h"

#include "dialog/prompts.h"
#include "dialog/signs.h"
#include "gimp/picture.h"
#include "gimp/plan.h"
#include "image/reduce.h"
#include "paths/filling.h"
#include "paths/path_data.h"

namespace veneer {
namespace {

// A hand trembles, and a mouse moves by whole pixels.
Stroke steadied(Stroke trail) {
  for (int round = 0; round < 4; ++round) {
    const Stroke before = trail;
    for (std::size_t i = 1; i + 1 < trail.size(); ++i)
      trail[i] = (before[i - 1] + before[i] * 2 + before[i + 1]) * 0.25;
  }
  return trail;
}

// Outlines all run the same way round, so that two which overlap do not cancel each other.
Stroke as_lasso(Stroke trail) {
  trail.push_back(trail.front());
  double twice_area = 0;
  for (std::size_t i = 1; i < trail.size(); ++i)
    twice_area += trail[i - 1].x * trail[i].y - trail[i].x * trail[i - 1].y;
  if (twice_area < 0) std::reverse(trail.begin(), trail.end());
  return trail;
}

// A long translation must not widen the dialog.
GtkWidget* may_shorten(GtkWidget* button) {
  gtk_label_set_ellipsize(GTK_LABEL(gtk_bin_get_child(GTK_BIN(button))), PANGO_ELLIPSIZE_END);
  return button;
}

}  // namespace

PathTool::PathTool(const Parameter& parameter, Document image, const Viewport& viewport,
                   Edited edited, std::function<void()> toggled)
    : parameter_(parameter),
      image_(image),
      viewport_(viewport),
      edited_(std::move(edited)),
      row_(toolkit::box(GTK_ORIENTATION_HORIZONTAL, 4)),
      pen_(gtk_toggle_button_new_with_label(is_lasso() ? _(parameter.label) : _("Draw Guides"))) {
  const std::string name = parameter.name;
  pack(row_, findable(may_shorten(pen_), "draw " + name), true);
  with_tip(pen_,
           is_lasso()
               ? _("Show what counts as the subject, and draw around a part of the picture")
               : _("Show the guides, and draw on the preview the way that the lines should run"));
  on_signal(pen_, "toggled", std::move(toggled));
  // Drawing stops when its button is hidden, since the user could no longer switch it off.
  on_signal(pen_, "unmap", [this] { stop(); });
  GtkWidget* from =
      pack(row_, gtk_button_new_with_label(is_lasso() ? _("From Selection") : _("From Path")));
  findable(from, is_lasso() ? "selection " + name : "from path");
  with_tip(from, is_lasso() ? _("Take the outline of the image's selection")
                            : _("Add one of the image's paths to the guides"));
  on_signal(from, "clicked", [this, from] { is_lasso() ? take_selection() : choose_path(from); });
  const char* tip = is_lasso() ? _("Remove these outlines") : _("Remove all guides");
  clear_ = pack(row_, findable(icon_button(GIMP_ICON_EDIT_CLEAR, tip, [this] { set_strokes({}); }),
                               "clear " + name));
}

void PathTool::show(const Settings& settings, Rect layer) {
  settings_ = settings;
  layer_ = layer;
  strokes_ = parse_path_data(settings.value(parameter_).text);
  gtk_widget_set_sensitive(clear_, static_cast<gboolean>(!settings.is_default(parameter_)));
}

Stroke PathTool::on_screen(Stroke stroke) const {
  for (Place& corner : stroke) {
    corner = {viewport_.screen_x(layer_.x + corner.x * layer_.width),
              viewport_.screen_y(layer_.y + corner.y * layer_.height)};
  }
  return stroke;
}

Stroke PathTool::in_fractions(const Stroke& stroke, double tolerance) const {
  Stroke fractions = simplified(stroke, tolerance);
  for (Place& corner : fractions)
    corner = {(corner.x - layer_.x) / layer_.width, (corner.y - layer_.y) / layer_.height};
  return fractions;
}

void PathTool::draw(cairo_t* cairo, double scale_factor) const {
  for (const Stroke& stroke : strokes_) draw_guide(cairo, on_screen(stroke), 1 / scale_factor);
  draw_guide(cairo, trail_, 1 / scale_factor);
  draw_hint(cairo, pen_,
            is_lasso() ? _("Drag roughly around it. Click an outline to remove it.")
                       : _("Drag to draw a guide. Click one to remove it."),
            viewport_.screen().width / scale_factor, viewport_.screen().height / scale_factor);
}

void PathTool::release(double scale_factor) {
  const double reach = 8 * scale_factor;
  Stroke trail = std::exchange(trail_, {});
  if (trail.empty() || !is_drawing()) return;
  const Place start = trail.front();
  if (std::all_of(trail.begin(), trail.end(),
                  [&](Place at) { return (at - start).length() < reach; })) {
    std::vector<Stroke> strokes = strokes_;
    const auto away = [&](const Stroke& stroke) { return distance_to(on_screen(stroke), start); };
    const auto nearest =
        std::min_element(strokes.begin(), strokes.end(),
                         [&](const Stroke& a, const Stroke& b) { return away(a) < away(b); });
    if (nearest == strokes.end() || away(*nearest) > reach) return;
    strokes.erase(nearest);
    return set_strokes(strokes);
  }
  const double zoom = viewport_.zoom();
  for (Place& at : trail)
    at = (at - Place{viewport_.screen_x(0), viewport_.screen_y(0)}) * (1 / zoom);
  const Stroke drawn = in_fractions(steadied(std::move(trail)), 0.7 * scale_factor / zoom);
  add({is_lasso() ? as_lasso(drawn) : drawn});
}

void PathTool::choose_path(GtkWidget* button) {
  if (gimp_image_is_valid(image_) == FALSE) return;
  const std::vector<Item> paths = api::paths_of(image_);
  if (paths.empty())
    return prompts::tell(button, _("The image has no path. Draw one with the Paths tool first."));
  if (paths.size() == 1) return take_path(paths[0]);
  if (menu_ != nullptr) gtk_widget_destroy(menu_);
  menu_ = gtk_menu_new();
  for (const Item path : paths) {
    GtkWidget* item = gtk_menu_item_new_with_label(name_of(path).c_str());
    gtk_menu_shell_append(GTK_MENU_SHELL(menu_), item);
    on_signal(item, "activate", [this, path] { take_path(path); });
  }
  gtk_widget_show_all(menu_);
  toolkit::pop_up(menu_, button);
}

void PathTool::take_path(Item path) {
  constexpr double kTolerance = 0.001;
  if (layer_.empty() || gimp_item_is_valid(path) == FALSE) return;
  std::vector<Stroke> guides;
  for (const Stroke& stroke : api::strokes_of(path)) {
    if (stroke.size() > 1)
      guides.push_back(in_fractions(stroke, kTolerance * std::min(layer_.width, layer_.height)));
  }
  add(guides);
}

void PathTool::take_selection() {
  constexpr double kSide = 600;
  if (layer_.empty() || gimp_image_is_valid(image_) == FALSE) return;
  const Size size =
      reduced(layer_.size(), std::max(1.0, std::sqrt(1.0 * layer_.width * layer_.height) / kSide));
  std::vector<Stroke> outlines;
  if (const Picture selection = open_selection(image_)) {
    const Layer small = reduce_with_opacity(*selection, layer_, size);
    outlines =
        outlines_of(combine(std::multiplies<>(), small.colors[0], small.opacity), 255 * 255 / 2.0F);
  }
  if (outlines.empty())
    return prompts::tell(pen_, _("Nothing of this layer is selected. Make a selection first."));
  for (Stroke& outline : outlines) outline = simplified(outline, 1);
  add(scaled(std::move(outlines), 1.0 / size.width, 1.0 / size.height));
}

void PathTool::add(const std::vector<Stroke>& strokes) {
  std::vector<Stroke> all = strokes_;
  all.insert(all.end(), strokes.begin(), strokes.end());
  switch_to(pen_, true);
  set_strokes(all);
}

void PathTool::set_strokes(const std::vector<Stroke>& strokes) {
  if (!settings_) return;
  try {
    edited_(Settings(*settings_).set(parameter_, Value(path_data_of(strokes))));
  } catch (const BadText&) {
    prompts::tell(pen_, explain_current_error());
  }
}

}  // namespace veneer
