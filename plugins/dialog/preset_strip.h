#pragma once

#include <optional>

#include "dialog/widgets.h"
#include "settings/user_presets.h"
#include "system/handles.h"

namespace veneer {

// The presets, built in and the user's, as a grid of thumbnails of the user's picture, and the
// buttons that manage the user's.
class PresetStrip {
 public:
  static constexpr Size kThumbnail{100, 72};
  using Chosen = std::function<void(const Settings&)>;

  // `saved` is what GIMP's own Save Settings stored, if anything.
  PresetStrip(const Settings& settings, std::optional<Settings> saved, Purpose suited,
              Chosen chosen);

  GtkWidget* widget() const { return root_; }
  std::vector<Settings> looks() const;
  void set_thumbnail(const Settings& look, Ref<GdkPixbuf> picture);
  // Marks the preset that the settings amount to, if any.
  void show(const Settings& settings);
  const std::string& problems() const { return own_.problems(); }

 private:
  // What choosing an entry makes of the present settings.
  using Apply = std::function<Settings(const Settings&)>;
  struct Entry {
    Apply apply;
    const UserPreset* own;
    GtkWidget* button;
    GtkWidget* image;
  };

  void fill();
  void add_heading(const char* text);
  void add_entry(const char* label, const char* tip, Apply apply, const UserPreset* own = nullptr);
  void add_built_in(const Preset& preset);
  void add_materials(const char* heading, Purpose purpose);
  void add_plain_patterns();
  void add_actions();
  // Runs one of them, shows the list anew, and chooses the preset that it names.
  void act(const std::function<std::string()>& action);
  Settings look_of(const Entry& entry) const;

  Settings settings_;
  std::optional<Settings> saved_;
  Purpose suited_;
  Chosen chosen_;
  UserPresets own_;
  GtkWidget* root_;
  GtkWidget* list_;
  // The box that rows are added to, and its last row while that has room.
  GtkWidget* rows_ = nullptr;
  GtkWidget* open_row_ = nullptr;
  // The entries from this one on are behind a switch.
  std::size_t first_optional_ = 0;
  bool shows_all_;
  std::vector<Entry> entries_;
  std::vector<std::pair<Settings, Ref<GdkPixbuf>>> thumbnails_;
  // The one of the user's that was chosen last, and the menu items that act on it.
  std::optional<UserPreset> current_;
  std::vector<GtkWidget*> need_current_;
  bool is_showing_ = false;
};

}  // namespace veneer
