#include "vectors/tracing.h"

#include <cmath>

#include "image/reduce.h"
#include "image/rows.h"

namespace veneer {
namespace {

// A line thinner than a pixel is only gray, and a bitmap would lose it. So the print is drawn
// larger, as far as time allows. A stencil has no such lines, and is traced as it is.
int magnification_for(Size photo, const Gives& gives) {
  constexpr double kQuickArea = 30e6;
  const auto times = static_cast<int>(std::sqrt(kQuickArea / static_cast<double>(photo.area())));
  return gives.two_levels ? 1 : std::clamp(times, 1, 4);
}

// Its corner lies at `times` the photo's.
class MagnifiedPhoto : public Source {
 public:
  MagnifiedPhoto(const Source& photo, int times)
      : layer_(reduce_with_opacity(photo, photo.bounds(), photo.bounds().size())),
        format_{Sample::kWord, photo.format().colors, photo.format().has_alpha} {
    const Rect own = photo.bounds();
    bounds_ = {own.x * times, own.y * times, own.width * times, own.height * times};
  }

  PixelFormat format() const override { return format_; }
  Rect bounds() const override { return bounds_; }

  void read(Rect rect, Pixels& out) const override {
    out.reshape(format_, rect);
    const Size size = layer_.size();
    const Taps across(Filter::kCubic, size.width, bounds_.width, rect.x - bounds_.x, rect.width);
    const Taps down(Filter::kCubic, size.height, bounds_.height, rect.y - bounds_.y, rect.height);
    std::vector<Enlarger> enlargers;
    enlargers.reserve(layer_.colors.size() + 1);
    for (const FloatPlane& plane : layer_.colors) enlargers.emplace_back(plane, across, down);
    enlargers.emplace_back(layer_.opacity, across, down);
    FloatPlane rows({rect.width, kRowsPerPixelRow});
    for (int y = rect.y; y < rect.bottom(); ++y) {
      for (int c = 0; c < format_.colors; ++c)
        std::copy_n(enlargers[c].row(y - bounds_.y), rect.width, rows[c]);
      const float* opacity = enlargers.back().row(y - bounds_.y);
      std::transform(opacity, opacity + rect.width, rows[kOpacityRow],
                     [](float level) { return level / 255; });
      pack_row(rows, format_, rect.width, out.at(rect.x, y));
    }
  }

 private:
  Layer layer_;
  PixelFormat format_;
  Rect bounds_;
};

// Where the selection has a pixel at least half.
class Selected {
 public:
  Selected(const Source* selection, Rect photo)
      : levels_(selection != nullptr ? in_bytes(*selection, photo) : Pixels()) {}

  // From the photo's corner.
  bool has(int x, int y) const {
    return levels_.rect().empty() ||
           (levels_.at(x, y)[0] & levels_.at(x, y)[1] & std::byte{128}) != std::byte{0};
  }

 private:
  static Pixels in_bytes(const Source& selection, Rect photo) {
    Pixels levels({Sample::kByte, 1, true}, Rect::of(photo.size()));
    reduce_to_pixels(selection, photo, Averaging::kLevels, levels);
    return levels;
  }

  Pixels levels_;
};

}  // namespace

Tracing trace(const Drawing& drawing, const Source& photo, const Source* selection, Traced parts,
              const Progress& progress) {
  const int times = magnification_for(photo.bounds().size(), drawing.gives());
  const auto magnified = times > 1 ? std::make_unique<MagnifiedPhoto>(photo, times) : nullptr;
  const Source& source = magnified ? *magnified : photo;
  const Rect area = source.bounds();
  const Selected selected(selection, photo.bounds());

  Bitmap ink(area.size());
  Bitmap paper(area.size());
  Pixels strip;
  for (int top = area.y, height = strip_height(area.width); top < area.bottom(); top += height) {
    progress.part(0, 0.3).report(1.0 * (top - area.y) / area.height);
    source.read(intersect({area.x, top, area.width, height}, area), strip);
    const FloatPlane inked = drawing.draw_channel(Channel::kInk, area, strip);
    parallel_rows(strip.rect().height, [&](int row) {
      const int y = top + row - area.y;
      FloatPlane rows({area.width, kRowsPerPixelRow});
      unpack_row(strip.at(area.x, top + row), strip.format(), area.width, rows);
      const auto is_paper = [&](int x) {
        return rows[kOpacityRow][x] >= 0.5F && selected.has(x / times, y / times);
      };
      paper.fill_row(y, is_paper);
      ink.fill_row(y, [&](int x) { return inked[row][x] >= 0.5F && is_paper(x); });
    });
  }
  return {photo.bounds(), times, ink.outlines(progress.part(0.3, 1)),
          parts == Traced::kInk ? Outlines() : paper.outlines(progress.part(1, 1))};
}

}  // namespace veneer
