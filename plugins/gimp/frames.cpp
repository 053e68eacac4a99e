#include "gimp/frames.h"

#include <algorithm>

#include "gimp/picture.h"
#include "gimp/plan.h"
#include "image/rows.h"
#include "shared/text.h"

namespace veneer {
namespace {

// Whether `upper` leaves any visible pixel of `lower` showing.
bool lets_through(const Source& upper, const Source& lower) {
  const Rect rect = lower.bounds();
  if (intersect(rect, upper.bounds()) != rect) return true;
  if (!upper.format().has_alpha) return false;
  Pixels strip;
  std::array<FloatPlane, 2> rows{FloatPlane({rect.width, kRowsPerPixelRow}),
                                 FloatPlane({rect.width, kRowsPerPixelRow})};
  for (int y = rect.y; y < rect.bottom(); ++y) {
    for (int i = 0; i < 2; ++i) {
      (i == 0 ? upper : lower).read({rect.x, y, rect.width, 1}, strip);
      unpack_row(strip.data(), strip.format(), rect.width, rows[i]);
    }
    for (int x = 0; x < rect.width; ++x) {
      if (rows[0][kOpacityRow][x] == 0 && rows[1][kOpacityRow][x] > 0) return true;
    }
  }
  return false;
}

// Whether the frame is meant to be drawn over the one before. A GIF need not say; GIMP then opens
// it as timed layers with alpha over a first one without.
bool piles_up(Item frame, const std::string& name, Item first) {
  const auto is_tagged = [&](const char* tag) { return name.find(tag) != std::string::npos; };
  if (is_tagged("(combine)")) return true;
  return is_tagged("ms)") && !is_tagged("(replace)") && gimp_drawable_has_alpha(frame) != FALSE &&
         gimp_drawable_has_alpha(first) == FALSE;
}

}  // namespace

std::vector<Item> frames_of(Document image, const Settings& settings) {
  if (settings[kOutput] != Output::kReplace || settings[kSource] != SourceKind::kLayer) {
    throw UserError(
        _("The frames of an animation are changed in place, so with frames the source must be the "
          "layer and the output replace. To keep the original, duplicate the image first."));
  }
  std::vector<Item> frames = api::layers_of(image);
  if (frames.empty()) refuse_empty_call();
  std::reverse(frames.begin(), frames.end());
  for (std::size_t i = 1; i < frames.size(); ++i) {
    const std::string name = name_of(frames[i]);
    if (piles_up(frames[i], name, frames[0]) &&
        lets_through(*open_pixels(frames[i]), *open_pixels(frames[i - 1]))) {
      throw UserError(
          printed(_("\"%s\" holds only what changed since the frame before. Run Filters > "
                    "Animation > Unoptimize (plug-in-animationunoptimize) first."),
                  name.c_str()));
    }
  }
  return frames;
}

}  // namespace veneer
