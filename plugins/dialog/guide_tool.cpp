#include "dialog/guide_tool.h"

#include "dialog/prompts.h"
#include "dialog/signs.h"
#include "gimp/plan.h"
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

}  // namespace

GtkWidget* GuideTool::make_buttons(const Parameter& parameter, Document image, GtkWidget* preview) {
  parameter_ = &parameter;
  preview_ = preview;
  GtkWidget* row = toolkit::box(GTK_ORIENTATION_HORIZONTAL, 4);
  pen_ =
      pack(row, findable(gtk_toggle_button_new_with_label(_("Draw Guides")), "draw guides"), true);
  with_tip(pen_, _("Show the guides, and draw on the preview the way that the lines should run"));
  on_signal(pen_, "toggled", [this] { gtk_widget_queue_draw(preview_); });
  // Drawing stops when its button is hidden, since the user could no longer switch it off.
  on_signal(pen_, "unmap", [this] { switch_to(pen_, false); });
  GtkWidget* from_path =
      pack(row, findable(gtk_button_new_with_label(_("From Path")), "from path"));
  with_tip(from_path, _("Add one of the image's paths to the guides"));
  on_signal(from_path, "clicked", [this, from_path, image] { choose_path(from_path, image); });
  clear_ =
      pack(row, findable(button(_("Clear"), _("Remove all guides"), [this] { set_guides({}); }),
                         "clear guides"));
  return row;
}

void GuideTool::show(const Settings& settings, Rect layer) {
  if (parameter_ == nullptr) return;
  settings_ = settings;
  layer_ = layer;
  guides_ = parse_path_data(settings.value(*parameter_).text);
  gtk_widget_set_sensitive(clear_, static_cast<gboolean>(!settings.is_default(*parameter_)));
}

Stroke GuideTool::on_screen(Stroke guide) const {
  for (Place& corner : guide) {
    corner = {viewport_.screen_x(layer_.x + corner.x * layer_.width),
              viewport_.screen_y(layer_.y + corner.y * layer_.height)};
  }
  return guide;
}

Stroke GuideTool::as_guide(const Stroke& stroke, double tolerance) const {
  Stroke guide = simplified(stroke, tolerance);
  for (Place& corner : guide)
    corner = {(corner.x - layer_.x) / layer_.width, (corner.y - layer_.y) / layer_.height};
  return guide;
}

void GuideTool::draw(cairo_t* cairo, double scale_factor) const {
  if (!is_drawing()) return;
  for (const Stroke& guide : guides_) draw_guide(cairo, on_screen(guide), 1 / scale_factor);
  draw_guide(cairo, trail_, 1 / scale_factor);
  draw_hint(cairo, preview_, _("Drag to draw a guide. Click one to remove it."),
            viewport_.screen().width / scale_factor, viewport_.screen().height / scale_factor);
}

void GuideTool::release(double scale_factor) {
  const double reach = 8 * scale_factor;
  Stroke trail = std::exchange(trail_, {});
  if (trail.empty() || !is_drawing()) return;
  const Place start = trail.front();
  std::vector<Stroke> guides = guides_;
  if (std::all_of(trail.begin(), trail.end(),
                  [&](Place at) { return (at - start).length() < reach; })) {
    const auto away = [&](const Stroke& guide) { return distance_to(on_screen(guide), start); };
    const auto nearest =
        std::min_element(guides.begin(), guides.end(),
                         [&](const Stroke& a, const Stroke& b) { return away(a) < away(b); });
    if (nearest == guides.end() || away(*nearest) > reach) return;
    guides.erase(nearest);
  } else {
    const double zoom = viewport_.zoom();
    for (Place& at : trail)
      at = (at - Place{viewport_.screen_x(0), viewport_.screen_y(0)}) * (1 / zoom);
    guides.push_back(as_guide(steadied(std::move(trail)), 0.7 * scale_factor / zoom));
  }
  set_guides(guides);
}

void GuideTool::choose_path(GtkWidget* button, Document image) {
  if (gimp_image_is_valid(image) == FALSE) return;
  const std::vector<Item> paths = api::paths_of(image);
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

void GuideTool::take_path(Item path) {
  constexpr double kTolerance = 0.001;
  if (layer_.empty() || gimp_item_is_valid(path) == FALSE) return;
  std::vector<Stroke> guides = guides_;
  for (const Stroke& stroke : api::strokes_of(path)) {
    if (stroke.size() > 1)
      guides.push_back(as_guide(stroke, kTolerance * std::min(layer_.width, layer_.height)));
  }
  switch_to(pen_, true);
  set_guides(guides);
}

void GuideTool::set_guides(const std::vector<Stroke>& guides) {
  if (!settings_) return;
  try {
    edited_(Settings(*settings_).set(*parameter_, Value(path_data_of(guides))));
  } catch (const BadText&) {
    prompts::tell(pen_, explain_current_error());
  }
}

}  // namespace veneer
