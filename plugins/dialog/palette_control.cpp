#include "dialog/palette_control.h"

#include "colors/ycc.h"

namespace veneer {
namespace {

constexpr int kSwatchesInRow = 8;

}  // namespace

PaletteControl::PaletteControl(const Parameter& parameter, GtkSizeGroup* labels, Edited edited)
    : most_(static_cast<int>(parameter.range.high)),
      edited_(std::move(edited)),
      root_(toolkit::box(GTK_ORIENTATION_VERTICAL, 2)) {
  GtkWidget* row = pack(root_, toolkit::box(GTK_ORIENTATION_HORIZONTAL, 6));
  switch_ =
      pack(row, findable(gtk_check_button_new_with_mnemonic(_(parameter.label)), "palette switch"));
  with_tip(switch_, _("Work in only a few colors, as a printer or a stitcher does"));
  gtk_size_group_add_widget(labels, switch_);
  count_ = pack(row, findable(gtk_spin_button_new_with_range(1, most_, 1), "palette count"), true);
  gtk_spin_button_set_value(GTK_SPIN_BUTTON(count_), std::min(most_ - 1, 8));
  sources_ = pack(
      row, findable(button(_("Choose..."),
                           _("Take the colors from the picture, or from one of GIMP's palettes"),
                           [this] { pop_up_sources(); }),
                    "palette sources"));
  const auto count_anew = [this] {
    set_count(is_on(switch_) ? gtk_spin_button_get_value_as_int(GTK_SPIN_BUTTON(count_)) : 0);
  };
  on_signal(switch_, "toggled", count_anew);
  on_signal(count_, "value-changed", count_anew);
  add_swatches();
}

void PaletteControl::add_swatches() {
  GtkWidget* row = nullptr;
  for (int i = 0; i < most_; ++i) {
    if (i % kSwatchesInRow == 0)
      row = pack(root_, optional_widget(toolkit::box(GTK_ORIENTATION_HORIZONTAL, 2)));
    GtkWidget* swatch = swatches_.emplace_back(toolkit::color_button(_("Palette Color")));
    gtk_widget_set_size_request(swatch, 38, -1);
    pack(row, findable(optional_widget(swatch), "swatch " + std::to_string(i + 1)),
         most_ < kSwatchesInRow);
    on_signal(swatch, "color-changed", [this, swatch, i] {
      if (i >= std::ssize(shown_) || shown_[i] == toolkit::color_of(swatch)) return;
      shown_[i] = toolkit::color_of(swatch);
      edited_(palette_text(shown_));
    });
  }
}

// The user's own colours stay, and a further one starts as a gray.
void PaletteControl::set_count(int count) {
  std::vector<Color> colors = request_.colors;
  if (count == 0 || colors.empty()) return edited_(count > 0 ? std::to_string(count) : "");
  colors.resize(count, Color{0x808080});
  edited_(palette_text(colors));
}

void PaletteControl::pop_up_sources() {
  if (menu_ != nullptr) gtk_widget_destroy(menu_);
  menu_ = gtk_menu_new();
  gtk_menu_attach_to_widget(GTK_MENU(menu_), sources_, nullptr);
  const auto add = [&](const std::string& label, std::function<void()> action) {
    GtkWidget* item = gtk_menu_item_new_with_label(label.c_str());
    gtk_menu_shell_append(GTK_MENU_SHELL(menu_), item);
    on_signal(item, "activate", std::move(action));
  };
  add(_("From the Picture"), [this] { edited_(std::to_string(request_.count)); });
  gtk_menu_shell_append(GTK_MENU_SHELL(menu_), gtk_separator_menu_item_new());
  for (const std::string& name : api::palette_names()) add(name, [this, name] { take_from(name); });
  gtk_widget_show_all(menu_);
  toolkit::pop_up(menu_, sources_);
}

// Of a palette that is too large, such as a maker's whole chart, each colour takes the nearest.
void PaletteControl::take_from(const std::string& gimp_palette) {
  std::vector<Color> chart = api::palette_colors(gimp_palette);
  if (chart.empty()) return;
  if (std::ssize(chart) <= most_) return edited_(palette_text(chart));
  std::vector<Color> colors = shown_;
  for (Color& color : colors) {
    const auto gap = [own = Ycc::of(color)](Color other) {
      return (Ycc::of(other) - own).squared();
    };
    const auto nearest = std::min_element(chart.begin(), chart.end(),
                                          [&](Color a, Color b) { return gap(a) < gap(b); });
    color = *nearest;
    chart.erase(nearest);
  }
  if (!colors.empty()) edited_(palette_text(colors));
}

void PaletteControl::show(const std::string& text, const std::vector<Color>& found) {
  request_ = parse_palette(text);
  const bool is_limited = request_.count > 0;
  shown_ = request_.colors.empty() && is_limited ? found : request_.colors;
  switch_to(switch_, is_limited);
  for (GtkWidget* widget : {count_, sources_})
    gtk_widget_set_sensitive(widget, static_cast<gboolean>(is_limited));
  if (is_limited) gtk_spin_button_set_value(GTK_SPIN_BUTTON(count_), request_.count);
  for (int i = 0; i < most_; ++i) {
    const bool is_shown = i < std::ssize(shown_);
    if (is_shown && toolkit::color_of(swatches_[i]) != shown_[i])
      toolkit::show_color(swatches_[i], shown_[i]);
    gtk_widget_set_visible(swatches_[i], static_cast<gboolean>(is_shown));
    if (i % kSwatchesInRow == 0)
      gtk_widget_set_visible(gtk_widget_get_parent(swatches_[i]), static_cast<gboolean>(is_shown));
  }
  g_debug("swatches are: %s", palette_text(shown_).c_str());
}

}  // namespace veneer
