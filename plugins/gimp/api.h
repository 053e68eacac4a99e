// What differs between GIMP 2.10 and 3. Each host has its own items.h and implements the rest.
#pragma once

#include <string>
#include <vector>

#include "engine/settings.h"
#include "image/pixels.h"
#include "items.h"
#include "shared/settings_text.h"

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
void append_live_filter(Item layer, const Settings& settings, GimpLayerMode mode);

inline constexpr int kThumbnailSide = 128;
// A small picture of the drawable, or with none of the image, in 8 bits. Empty if GIMP has none.
Pixels thumbnail(Document image, Item drawable);
inline Pixels as_thumbnail(const void* bytes, Size size, int depth) {
  if (bytes == nullptr) return {};
  Pixels pixels({Sample::kByte, depth < 3 ? 1 : 3, depth % 2 == 0}, Rect::of(size));
  std::copy_n(static_cast<const std::byte*>(bytes), size.area() * depth, pixels.data());
  return pixels;
}

int thread_setting();
std::string last_error();

}  // namespace veneer::api
