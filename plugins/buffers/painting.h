// Phase two in strips, into GEGL's buffers.
#pragma once

#include <array>
#include "buffers/buffer_source.h"

namespace veneer {

// What limits a result, where GIMP is not left to do that.
struct Masking {
  const Source* selection = nullptr;
  // It lowers the canvas's alpha first, and so steers a material that thins out.
  const Source* mask = nullptr;
  // Whether what is not selected is clear, and not the canvas. With this or a mask, the canvas must
  // have alpha.
  bool is_alone = false;
};

// What Map::kAll gives, from the top down.
inline constexpr std::array kEveryMap{Map::kPicture, Map::kUnlit, Map::kHeight, Map::kNormal,
                                      Map::kRoughness};

// The photo for a strip of the canvas.
void read_photo(const Drawing& drawing, const Source& photo, Rect strip, Pixels& out);

// Paints the effect onto a strip of the canvas. `area` and `photo` are as for Drawing::draw.
void paint_strip(const Drawing& drawing, Rect area, const Pixels& photo, const Codec& codec,
                 const Masking& masking, Pixels& strip);

// Where a result goes: this part of the picture, into a buffer whose origin lies at (left, top).
struct Destination {
  GeglBuffer* buffer;
  Rect rect;
  int left = 0;
  int top = 0;
  // For a drawable's buffer: hands each strip to GIMP before it pushes the photo out of the cache.
  bool flushes = false;
  // If any are given, `buffer` takes the topmost of the drawing's parts or maps, and these the
  // others, from the top down.
  std::vector<GeglBuffer*> lower_parts = {};
  Masking masking = {};
};

// Writes `canvas` with the effect painted on. `photo` may be the same object.
void paint_buffer(const Drawing& drawing, const Source& photo, const BufferSource& canvas,
                  const Destination& destination, const Progress& progress = {});

// The origin of `out` lies at (left, top). Unlike gegl_buffer_copy, this asks GIMP for no tile that
// it is about to overwrite.
void copy_in_strips(const BufferSource& source, Rect rect, GeglBuffer* out, int left = 0,
                    int top = 0);

}  // namespace veneer
