#include "dialog/preset_strip.h"

namespace veneer {

Settings with_preset(const Settings& settings, const Preset& preset) {
  Settings result = Settings(settings.effect()).fill_from(preset);
  for (const Parameter* parameter : settings.effect().all_parameters()) {
    if (parameter->kind == Kind::kSeed || parameter->section == Section::kOutput ||
        parameter->section == Section::kAnimation) {
      result.set(*parameter, settings.get(*parameter));
    }
  }
  return result;
}

PresetStrip::PresetStrip(const Effect& effect, const std::function<void(const Preset&)>& chosen) {
  GtkWidget* list = toolkit::box(GTK_ORIENTATION_VERTICAL, 2);
  root_ = toolkit::scroller(list);
  gtk_scrolled_window_set_policy(GTK_SCROLLED_WINDOW(root_), GTK_POLICY_NEVER,
                                 GTK_POLICY_AUTOMATIC);
  gtk_container_set_focus_vadjustment(
      GTK_CONTAINER(list), gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(root_)));
  for (const Preset& preset : effect.presets) {
    GtkWidget* content = toolkit::box(GTK_ORIENTATION_VERTICAL, 2);
    const Entry entry{pack(list, gtk_toggle_button_new()), pack(content, gtk_image_new())};
    gtk_widget_set_size_request(entry.image, kThumbnail.width, kThumbnail.height);
    pack(content, gtk_label_new(_(preset.label)));
    gtk_container_add(GTK_CONTAINER(entry.button), content);
    gtk_button_set_relief(GTK_BUTTON(entry.button), GTK_RELIEF_NONE);
    const bool is_paper = std::string_view(preset.name) == "paper";
    with_tip(
        entry.button,
        is_paper
            ? _("The method exactly as it was published. On a large photo its pattern is very fine")
            : _("Use this preset"));
    on_signal(entry.button, "toggled", [this, chosen, &preset] {
      if (!is_showing_) chosen(preset);
    });
    entries_.push_back(entry);
  }
}

void PresetStrip::set_thumbnail(std::size_t preset, GdkPixbuf* picture) {
  gtk_image_set_from_pixbuf(GTK_IMAGE(entries_.at(preset).image), picture);
}

void PresetStrip::show(const Settings& settings) {
  is_showing_ = true;
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    switch_to(entries_[i].button, with_preset(settings, settings.effect().presets[i]) == settings);
  }
  is_showing_ = false;
}

}  // namespace veneer
