#include "gimp/frames.h"

#include <algorithm>
#include <cstring>

#include "gimp/plan.h"
#include "image/rows.h"
#include "messages/text.h"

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

// What becomes of the picture so far before a frame is drawn. GIMP's loader puts each GIF frame's
// disposal into the name of the next.
enum class Disposal { kKeep, kClearAll, kClearLast, kUndoLast };

Disposal disposal_before(Item frame, Item first, bool is_gif) {
  const std::string name = name_of(frame);
  const auto is_tagged = [&](const char* tag) { return name.find(tag) != std::string::npos; };
  if (is_tagged("(combine)")) return is_tagged("(!)") ? Disposal::kUndoLast : Disposal::kKeep;
  if (is_tagged("(replace)")) return is_gif ? Disposal::kClearLast : Disposal::kClearAll;
  // A GIF need not state its disposal. Once saved as XCF, it is known by its timed layers with
  // alpha over a first one without.
  const bool piles_up = is_gif || (is_tagged("ms)") && gimp_drawable_has_alpha(frame) != FALSE &&
                                   gimp_drawable_has_alpha(first) == FALSE);
  return piles_up ? Disposal::kKeep : Disposal::kClearAll;
}

constexpr const char* kGifMark = "veneer/from-gif";

// In GIMP 3 an image that a script has loaded knows no file, and only its names can tell.
bool is_from_gif(Document image) {
  if (!is_animation(image)) return false;
  const std::string uri = folded(api::uri_of(image));
  if (!uri.empty()) return uri.ends_with(".gif");
  GimpParasite* mark = gimp_image_get_parasite(image, kGifMark);
  const bool is_marked = mark != nullptr;
  gimp_parasite_free(mark);
  const std::vector<Item> layers = api::layers_of(image);
  return is_marked || std::any_of(layers.begin(), layers.end(), [](Item layer) {
           return name_of(layer).find("(combine)") != std::string::npos;
         });
}

// The frame's own format, with alpha.
const Babl* format_for(Item frame) {
  const Babl* native = open_pixels(frame)->codec().native();
  if (babl_format_has_alpha(native) != 0) return native;
  const char* model = babl_format_get_encoding(native);
  const char* type = std::strchr(model, ' ');
  const std::string encoding = formatted("%.*sA%s", static_cast<int>(type - model), model, type);
  return babl_format_with_space(encoding.c_str(), babl_format_get_space(native));
}

void draw_over(GeglBuffer* screen, Item frame) {
  const Rect bounds = api::bounds_of(frame);
  const Rect rect = intersect(bounds, to_rect(*gegl_buffer_get_extent(screen)));
  if (rect.empty()) return;
  const Babl* format = babl_format_with_space(
      "R'G'B'A float", babl_format_get_space(gegl_buffer_get_format(screen)));
  std::vector<std::array<float, 4>> below(rect.size().area());
  std::vector<std::array<float, 4>> above(below.size());
  fetch_from(screen)(rect, format, reinterpret_cast<std::byte*>(below.data()));
  fetch_from(Ref<GeglBuffer>(gimp_drawable_get_buffer(frame)).get(), bounds.x, bounds.y)(
      rect, format, reinterpret_cast<std::byte*>(above.data()));
  for (std::size_t i = 0; i < below.size(); ++i) {
    if (above[i][3] == 0) continue;
    const float opacity = above[i][3] + below[i][3] * (1 - above[i][3]);
    for (int c = 0; c < 3; ++c) below[i][c] += above[i][3] / opacity * (above[i][c] - below[i][c]);
    below[i][3] = opacity;
  }
  const GeglRectangle part = to_gegl(rect);
  gegl_buffer_set(screen, &part, 0, format, below.data(), GEGL_AUTO_ROWSTRIDE);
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
  return frames;
}

void mark_as_gif(Document image) {
  GimpParasite* mark = gimp_parasite_new(kGifMark, 0, 1, "");
  gimp_image_attach_parasite(image, mark);
  gimp_parasite_free(mark);
}

bool is_animation(Document image) {
  const std::vector<Item> layers = api::layers_of(image);
  return layers.size() > 1 && std::all_of(layers.begin(), layers.end(), [](Item layer) {
           return milliseconds_in(name_of(layer)).has_value();
         });
}

std::optional<int> milliseconds_in(const std::string& name) {
  for (std::size_t at = name.find('('); at != std::string::npos; at = name.find('(', at + 1)) {
    char* end = nullptr;
    const guint64 time = g_ascii_strtoull(&name[at + 1], &end, 10);
    if (end != &name[at + 1] && g_str_has_prefix(end, "ms)") != FALSE)
      return static_cast<int>(time);
  }
  return std::nullopt;
}

std::string name_of_whole_frame(const std::string& name) {
  std::string bare = name;
  for (const std::string_view tag : {"(combine)", "(replace)", "(!)"}) {
    if (const std::size_t at = bare.find(tag); at != std::string::npos) bare.erase(at, tag.size());
  }
  return single_spaced(bare + " (replace)");
}

bool is_optimised(Document image, const std::vector<Item>& frames) {
  const bool is_gif = is_from_gif(image);
  for (std::size_t i = 1; i < frames.size(); ++i) {
    const Disposal disposal = disposal_before(frames[i], frames[0], is_gif);
    if (disposal == Disposal::kUndoLast ||
        (disposal == Disposal::kKeep &&
         lets_through(*open_pixels(frames[i]), *open_pixels(frames[i - 1]))))
      return true;
  }
  return false;
}

std::vector<Picture> compose_frames(Document image, const std::vector<Item>& frames) {
  const bool is_gif = is_from_gif(image);
  const Rect canvas = api::canvas_of(image);
  const GeglRectangle extent = to_gegl(canvas);
  const Babl* format = format_for(frames[0]);
  Ref<GeglBuffer> screen(gegl_buffer_new(&extent, format));
  Ref<GeglBuffer> before_last(gegl_buffer_dup(screen.get()));
  const Codec codec = codec_for(frames[0], format, Reading::kColor);
  std::vector<Picture> pictures;
  for (std::size_t i = 0; i < frames.size(); ++i) {
    const Disposal disposal = disposal_before(frames[i], frames[0], is_gif);
    screen.reset(gegl_buffer_dup((disposal == Disposal::kUndoLast ? before_last : screen).get()));
    if (disposal == Disposal::kClearAll) gegl_buffer_clear(screen.get(), &extent);
    if (disposal == Disposal::kClearLast && i > 0) {
      const GeglRectangle last = to_gegl(intersect(api::bounds_of(frames[i - 1]), canvas));
      gegl_buffer_clear(screen.get(), &last);
    }
    before_last.reset(gegl_buffer_dup(screen.get()));
    draw_over(screen.get(), frames[i]);
    pictures.push_back(std::make_shared<BufferSource>(codec, canvas, fetch_from(screen.get())));
  }
  return pictures;
}

}  // namespace veneer
