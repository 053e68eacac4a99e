#pragma once

#include "dialog/widgets.h"
#include "effects/effect.h"

namespace veneer {

// `settings` with the preset's look. The seed, and where the result goes, stay as they are.
Settings with_preset(const Settings& settings, const Preset& preset);

// The built-in presets, as thumbnails of the user's picture.
class PresetStrip {
 public:
  static constexpr Size kThumbnail{84, 56};

  PresetStrip(const Effect& effect, const std::function<void(const Preset&)>& chosen);

  GtkWidget* widget() const { return root_; }
  void set_thumbnail(std::size_t preset, GdkPixbuf* picture);
  // Marks the preset that the settings amount to, if any.
  void show(const Settings& settings);

 private:
  struct Entry {
    GtkWidget* button;
    GtkWidget* image;
  };

  GtkWidget* root_;
  std::vector<Entry> entries_;
  bool is_showing_ = false;
};

}  // namespace veneer
