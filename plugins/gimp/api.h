// What differs between GIMP 2.10 and 3. Each host has its own items.h and implements the rest.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/settings.h"
#include "image/pixels.h"
#include "items.h"
#include "paths/strokes.h"
#include "settings/settings_text.h"

namespace veneer::api {

inline constexpr bool kIsGimp3 = GIMP_MAJOR_VERSION >= 3;
inline constexpr CallStyle kCallStyle = kIsGimp3 ? CallStyle::kNamed : CallStyle::kPositional;

Rect canvas_of(Document image);
bool is_indexed(Document image);
// Its XCF file, or else the one that it was opened from. Empty for a new image.
std::string uri_of(Document image);
// Top first.
std::vector<Item> layers_of(Document image);
std::vector<Item> children_of(Item group);
std::vector<Item> channels_of(Document image);
// In the image's coordinates.
Rect bounds_of(Item drawable);

// Text, link and vector layers, whose pixels GIMP makes from something else.
bool is_generated(Item layer);
bool has_live_filters(Item layer);
// Shows each filter of a copy if the original's is shown. With no original it hides them all.
void show_filters_as(Item original, Item copy);
// Replaces a top-level layer or group by an ordinary layer with all that it shows, and returns
// that.
Item as_pixels(Item layer, Document image);
// Throws UserError if this GIMP cannot run the effect as a live filter.
void require_live_filter(Item layer, const Effect& effect);
void append_live_filter(Item layer, const Settings& settings);

struct StoredFilter {
  // Its blend mode is among them, if it is one of Veneer's.
  Settings settings;
  // How many of the layer's filters act before it.
  int below = 0;
  bool is_topmost = true;
  bool has_selection = false;
};
// The effect's topmost.
std::optional<StoredFilter> find_live_filter(Item layer, const Effect& effect);
// These keep the filter's name, opacity and mode, unless the settings ask for another mode. The
// first is for the topmost filter, and gives it the image's selection. The second cannot be undone.
void replace_live_filter(Item layer, const StoredFilter& filter, const Settings& settings);
void change_live_filter(Item layer, const StoredFilter& filter, const Settings& settings);
// For a scratch copy of its layer. The first hides it and those above. After the second it does
// nothing but erase what its selection covers, and no other is shown.
void hide_filters_from(Item copy, const StoredFilter& filter);
void erase_with_filter(Item copy, const StoredFilter& filter);

Item new_group(Document image, const std::string& name);
std::string data_of(const GimpParasite& parasite);

inline constexpr int kThumbnailSide = 128;
struct Thumbnail {
  Size size;
  // GIMP 2.10 gives 8 bits a sample, and GIMP 3 the image's own precision.
  int pixel_bytes = 0;
  // Empty if GIMP has none.
  std::string bytes;
};
// Of the drawable, or with none of the image.
Thumbnail thumbnail(Document image, Item drawable, int side = kThumbnailSide);

std::vector<Item> paths_of(Document image);
// In the image's coordinates.
std::vector<Stroke> strokes_of(Item path);
// Adds all that an SVG document draws as one path. Returns none on failure.
Item import_path(Document image, const std::string& svg);
inline Stroke as_stroke(std::span<const double> coordinates, bool is_closed) {
  Stroke stroke;
  for (std::size_t i = 0; i + 1 < coordinates.size(); i += 2)
    stroke.push_back({coordinates[i], coordinates[i + 1]});
  if (is_closed && !stroke.empty()) stroke.push_back(stroke.front());
  return stroke;
}

std::vector<std::string> palette_names();
// In sRGB.
std::vector<Color> palette_colors(const std::string& name);

int thread_setting();
std::string last_error();

}  // namespace veneer::api
