#include "image/shares.h"

#include "image/rows.h"

namespace veneer {
namespace {

// The plane covers `rect`, within which the pixels lie.
FloatPlane shares_within(Rect rect, const Pixels& levels) {
  FloatPlane shares(rect.size());
  const Rect part = levels.rect();
  parallel_rows(part.height, [&](int row) {
    FloatPlane rows({part.width, kRowsPerPixelRow});
    unpack_row(levels.at(part.x, part.y + row), levels.format(), part.width, rows);
    std::transform(rows[0], rows[0] + part.width, rows[kOpacityRow],
                   shares[part.y + row - rect.y] + part.x - rect.x,
                   [](float level, float opacity) { return level / 255 * opacity; });
  });
  return shares;
}

}  // namespace

FloatPlane read_shares(const Source& source, Rect rect) {
  Pixels levels;
  if (const Rect part = intersect(rect, source.bounds()); !part.empty()) source.read(part, levels);
  return shares_within(rect, levels);
}

FloatPlane shares_of(const Pixels& levels) { return shares_within(levels.rect(), levels); }

bool has_share(const Source& source, Rect rect, bool (*is_wanted)(float share)) {
  constexpr int kRows = 64;
  for (int top = rect.y; top < rect.bottom(); top += kRows) {
    const FloatPlane shares =
        read_shares(source, intersect({rect.x, top, rect.width, kRows}, rect));
    for (int y = 0; y < shares.height(); ++y) {
      if (std::any_of(shares[y], shares[y] + rect.width, is_wanted)) return true;
    }
  }
  return false;
}

void scale_alpha(const FloatPlane& shares, Pixels& pixels) {
  const Rect rect = pixels.rect();
  require_same_size(shares, rect);
  parallel_rows(rect.height, [&](int row) {
    scale_alpha_row(shares[row], 1, pixels.format(), rect.width, pixels.at(rect.x, rect.y + row));
  });
}

}  // namespace veneer
