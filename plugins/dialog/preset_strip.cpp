#include "dialog/preset_strip.h"

#include "dialog/preset_actions.h"
#include "dialog/prompts.h"
#include "engine/surface_parameters.h"

namespace veneer {
namespace {

// Unlike a built-in preset, one of the user's brings its seed.
Settings with_own(Settings settings, const UserPreset& preset) {
  for (const auto& [parameter, value] : preset.as_preset().values) settings.set(*parameter, value);
  return settings;
}

bool look_alike(const Settings& a, const Settings& b) {
  const std::vector<const Parameter*> all = a.effect().all_parameters();
  return std::all_of(all.begin(), all.end(), [&](const Parameter* parameter) {
    return !a.uses(*parameter) || a.value(*parameter) == b.value(*parameter);
  });
}

bool is_other_plain_preset(const Settings& settings) {
  const std::vector<Preset>& presets = settings.effect().presets;
  return !settings.finish().is_material() &&
         std::any_of(presets.begin(), presets.end(), [&](const Preset& preset) {
           return preset.name != kPapersPreset &&
                  look_alike(with_preset(settings, preset), settings);
         });
}

}  // namespace

PresetStrip::PresetStrip(const Settings& settings, std::optional<Settings> saved, Purpose suited,
                         Chosen chosen)
    : settings_(settings),
      saved_(std::move(saved)),
      suited_(suited),
      chosen_(std::move(chosen)),
      own_(settings.effect()),
      root_(toolkit::box(GTK_ORIENTATION_VERTICAL, 6)),
      list_(toolkit::box(GTK_ORIENTATION_VERTICAL, 0)),
      shows_all_(is_other_plain_preset(settings)) {
  pack(root_, scrolling(list_), true);
  add_actions();
  fill();
}

void PresetStrip::fill() {
  gtk_container_foreach(
      GTK_CONTAINER(list_), [](GtkWidget* child, gpointer) { gtk_widget_destroy(child); }, nullptr);
  entries_.clear();
  rows_ = list_;
  std::array groups{std::pair{Purpose::kPhotos, _("For photos")},
                    std::pair{Purpose::kShapes, _("For lettering and shapes")},
                    std::pair{Purpose::kPortraits, _("For portraits")}};
  std::stable_partition(groups.begin(), groups.end(),
                        [&](const auto& group) { return group.first == suited_; });
  for (const auto& [purpose, heading] : groups) add_materials(heading, purpose);
  if (saved_ || !own_.all().empty()) add_heading(_("My presets"));
  for (const UserPreset& preset : own_.all()) {
    add_entry(
        preset.name.c_str(), preset.name.c_str(),
        [&preset](const Settings& now) { return with_own(now, preset); }, &preset);
  }
  if (saved_) {
    add_entry(_("Saved settings"), _("What Save Settings stored in an earlier version"),
              [saved = *saved_](const Settings&) { return saved; });
  }
  add_plain_patterns();
  gtk_widget_show_all(list_);
}

void PresetStrip::add_heading(const char* text) {
  GtkWidget* label = in_bold(gtk_label_new(text));
  toolkit::align_left(label);
  gtk_label_set_ellipsize(GTK_LABEL(label), PANGO_ELLIPSIZE_END);
  gtk_box_pack_start(GTK_BOX(list_), label, FALSE, TRUE, 2);
  open_row_ = nullptr;
}

void PresetStrip::add_built_in(const Preset& preset) {
  const char* tip =
      preset.name == kPapersPreset
          ? _("The method exactly as it was published. On a large photo its pattern is very fine")
          : _(preset.label);
  add_entry(_(preset.label), tip,
            [&preset](const Settings& now) { return with_preset(now, preset); });
}

void PresetStrip::add_materials(const char* heading, Purpose purpose) {
  const Effect& effect = settings_.effect();
  add_heading(heading);
  for (const Preset* preset : effect.presets_as_shown(suited_)) {
    if (effect.finish_of(*preset).purpose == purpose) add_built_in(*preset);
  }
}

void PresetStrip::add_plain_patterns() {
  const Effect& effect = settings_.effect();
  add_heading(_("Plain patterns"));
  add_built_in(*effect.find_preset(kPapersPreset));
  GtkWidget* more = pack(
      list_, findable(gtk_check_button_new_with_label(_("More plain patterns")), "more presets"));
  rows_ = pack(list_, toolkit::box(GTK_ORIENTATION_VERTICAL, 0));
  open_row_ = nullptr;
  first_optional_ = entries_.size();
  for (const Preset* preset : effect.presets_as_shown(suited_)) {
    if (!effect.finish_of(*preset).is_material() && preset->name != kPapersPreset)
      add_built_in(*preset);
  }
  gtk_widget_set_visible(optional_widget(rows_), static_cast<gboolean>(shows_all_));
  switch_to(more, shows_all_);
  on_signal(more, "toggled", [this, more] {
    shows_all_ = is_on(more);
    gtk_widget_set_visible(rows_, static_cast<gboolean>(shows_all_));
    // That asks for their thumbnails.
    chosen_(settings_);
  });
}

void PresetStrip::add_entry(const char* label, const char* tip, Apply apply,
                            const UserPreset* own) {
  GtkWidget* content = toolkit::clear_box(GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget* row =
      open_row_ != nullptr ? open_row_ : pack(rows_, toolkit::box(GTK_ORIENTATION_HORIZONTAL, 0));
  open_row_ = row == open_row_ ? nullptr : row;
  GtkWidget* toggle =
      pack(row, findable(gtk_toggle_button_new(), formatted("preset %zu", entries_.size())));
  const Entry& entry =
      entries_.emplace_back(Entry{std::move(apply), own, toggle, pack(content, gtk_image_new())});
  gtk_widget_set_size_request(entry.image, kThumbnail.width, kThumbnail.height);
  GtkLabel* name = GTK_LABEL(pack(content, gtk_label_new(label)));
  gtk_label_set_ellipsize(name, PANGO_ELLIPSIZE_END);
  gtk_label_set_max_width_chars(name, 1);
  gimp_label_set_attributes(name, PANGO_ATTR_SCALE, PANGO_SCALE_SMALL, -1);
  gtk_container_add(GTK_CONTAINER(with_tip(toggle, tip)), content);
  gtk_button_set_relief(GTK_BUTTON(toggle), GTK_RELIEF_NONE);
  for (const auto& [look, picture] : thumbnails_) {
    if (look == look_of(entry)) toolkit::show_picture(entry.image, picture.get());
  }
  on_signal(toggle, "toggled", [this, entry] {
    if (is_showing_) return;
    current_ = entry.own != nullptr ? std::optional(*entry.own) : std::nullopt;
    chosen_(entry.apply(settings_));
  });
}

void PresetStrip::add_actions() {
  GtkWidget* row = pack(root_, toolkit::box(GTK_ORIENTATION_HORIZONTAL, 4));
  const auto save = [this] {
    act([&] { return save_preset(root_, settings_, current_ ? current_->name : ""); });
  };
  pack(
      row,
      findable(button(_("Save Preset..."), _("Keep these settings under a name of your own"), save),
               "save preset"),
      true);
  GtkWidget* menu = gtk_menu_new();
  const auto add_item = [&](const char* label, const std::function<std::string()>& action) {
    GtkWidget* item = gtk_menu_item_new_with_label(label);
    gtk_menu_shell_append(GTK_MENU_SHELL(menu), item);
    on_signal(item, "activate", [this, action] { act(action); });
    return item;
  };
  const auto on_current = [this](void (*action)(GtkWidget*, const UserPreset&)) {
    return [this, action] {
      if (current_) action(root_, *current_);
      return std::string();
    };
  };
  need_current_ = {
      add_item(_("Rename..."), [this] { return current_ ? rename_preset(root_, *current_) : ""; }),
      add_item(_("Delete..."), on_current(delete_preset)),
      add_item(_("Export..."), on_current(export_preset))};
  add_item(_("Import..."), [this] { return import_preset(root_, settings_.effect()); });
  gtk_widget_show_all(menu);
  const auto pop_up = [this, menu] {
    for (GtkWidget* item : need_current_)
      gtk_widget_set_sensitive(item, static_cast<gboolean>(current_.has_value()));
    toolkit::pop_up(menu, gtk_menu_get_attach_widget(GTK_MENU(menu)));
  };
  GtkWidget* more =
      icon_button(GIMP_ICON_GO_UP, _("Rename, delete, export or import your presets"), pop_up);
  gtk_menu_attach_to_widget(GTK_MENU(menu), pack(row, findable(more, "preset menu")), nullptr);
}

void PresetStrip::act(const std::function<std::string()>& action) {
  std::string name;
  try {
    name = action();
  } catch (const UserError& error) {
    prompts::tell(root_, error.what());
  }
  own_ = UserPresets(settings_.effect());
  fill();
  const UserPreset* named = own_.find(name);
  if (named != nullptr) current_ = *named;
  if (current_ && own_.find(current_->name) == nullptr) current_.reset();
  chosen_(named != nullptr ? with_own(settings_, *named) : settings_);
  // Its place is known only once GTK has laid the list out, and the focus then scrolls to it.
  while (gtk_events_pending() != FALSE) gtk_main_iteration();
  for (const Entry& entry : entries_) {
    if (named != nullptr && entry.own == named) gtk_widget_grab_focus(entry.button);
  }
}

Settings PresetStrip::look_of(const Entry& entry) const {
  return entry.apply(Settings(settings_.effect())).set(kCoverClear, settings_.get(kCoverClear));
}

std::vector<Settings> PresetStrip::looks() const {
  std::vector<Settings> all;
  all.reserve(entries_.size());
  for (const Entry& entry :
       std::span(entries_).first(shows_all_ ? entries_.size() : first_optional_))
    all.push_back(look_of(entry));
  return all;
}

void PresetStrip::set_thumbnail(const Settings& look, Ref<GdkPixbuf> picture) {
  for (const Entry& entry : entries_) {
    if (look_of(entry) == look) toolkit::show_picture(entry.image, picture.get());
  }
  std::erase_if(thumbnails_, [&](const auto& known) { return known.first == look; });
  thumbnails_.emplace_back(look, std::move(picture));
}

void PresetStrip::show(const Settings& settings) {
  settings_ = settings;
  is_showing_ = true;
  for (const Entry& entry : entries_) {
    const bool matches = look_alike(entry.apply(settings), settings);
    switch_to(entry.button, matches);
    if (matches && entry.own != nullptr && !current_) current_ = *entry.own;
  }
  is_showing_ = false;
}

}  // namespace veneer
