#include "vectors/tracing.h"

#include <cmath>
#include <thread>

#include "engine/printing.h"
#include "image/reduce.h"
#include "image/rows.h"
#include "image/strips.h"
#include "paths/filling.h"
#include "vectors/bitmap.h"
#include "vectors/cut_line.h"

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

// The paper is where the photo is neither clear nor left out of the selection.
struct Bitmaps {
  Bitmap paper;
  std::vector<Bitmap> inks;
};

Bitmaps bitmaps_of(const Drawing& drawing, const Source& photo, const Source* selection, int times,
                   int ink_count, const Progress& progress) {
  const auto magnified = times > 1 ? std::make_unique<MagnifiedPhoto>(photo, times) : nullptr;
  const Source& source = magnified ? *magnified : photo;
  const Rect area = source.bounds();
  const Selected selected(selection, photo.bounds());
  Bitmaps bitmaps{Bitmap(area.size()), std::vector(ink_count, Bitmap(area.size()))};
  for_each_strip(source, area, [&](const Pixels& strip) {
    const int top = strip.rect().y;
    progress.report(1.0 * (top - area.y) / area.height);
    Image inked;
    for (int ink = 0; ink < ink_count; ++ink) inked.push_back(drawing.draw_ink(ink, area, strip));
    parallel_rows(strip.rect().height, [&](int row) {
      const int y = top + row - area.y;
      FloatPlane rows({area.width, kRowsPerPixelRow});
      unpack_row(strip.at(area.x, top + row), strip.format(), area.width, rows);
      bitmaps.paper.fill_row(y, [&](int x) {
        return rows[kOpacityRow][x] >= 0.5F && selected.has(x / times, y / times);
      });
      for (int ink = 0; ink < ink_count; ++ink)
        bitmaps.inks[ink].fill_row(
            y, [&](int x) { return inked[ink][row][x] >= 0.5F && bitmaps.paper.has(x, y); });
    });
  });
  return bitmaps;
}

// Only the thread that started may report.
std::vector<Paths> paths_of(std::vector<Bitmap>& inks, int times, const Progress& progress) {
  const int count = static_cast<int>(inks.size());
  const std::thread::id caller = std::this_thread::get_id();
  std::vector<Paths> paths(count);
  parallel_for(count, [&](int i) {
    // The key takes longest, so it goes first.
    const int ink = count - 1 - i;
    paths[ink] = filled_paths(inks[ink].patches(
        times, std::this_thread::get_id() == caller ? progress.step(i, count) : Progress()));
  });
  return paths;
}

Paths paths_of(const Plot& plot, Size working, const Bitmap& paper, Size page) {
  const double tolerance = 0.04 * plot.width() * page.width / working.width;
  const auto is_on_paper = [&](Place place) {
    return place.x >= 0 && place.y >= 0 && place.x <= page.width && place.y <= page.height &&
           paper.has(std::min(static_cast<int>(place.x), page.width - 1),
                     std::min(static_cast<int>(place.y), page.height - 1));
  };
  std::vector<Stroke> strokes;
  for (const Stroke& stroke :
       scaled(plot.strokes(), 1.0 * page.width / working.width, 1.0 * page.height / working.height))
    add_runs(subdivided(stroke, 1), is_on_paper, 0, 0, strokes);
  for (Stroke& stroke : strokes) stroke = simplified(stroke, tolerance);
  return stroked_paths(strokes, Strokes::kOpen);
}

}  // namespace

Tracing trace(const Drawing& drawing, const Source& photo, const Source* selection, Traced parts,
              const Progress& progress) {
  const Size size = photo.bounds().size();
  const std::vector<Plot>& plots = drawing.pattern().plots;
  const int times = plots.empty() ? magnification_for(size, drawing.gives()) : 1;
  Tracing tracing{photo.bounds()};
  if (const std::optional<double> distance = cut_distance(drawing.settings())) {
    tracing.cut_line =
        stroked_paths(cut_line(drawing, photo, selection, *distance), Strokes::kClosed);
  }
  if (parts == Traced::kNothing) return tracing;
  Bitmaps bitmaps = bitmaps_of(drawing, photo, selection, times,
                               plots.empty() ? drawing.part_count() - 1 : 0, progress.part(0, 0.3));
  tracing.inks = paths_of(bitmaps.inks, times, progress.part(0.3, 1));
  const Size working = drawing.geometry().working;
  for (const Plot& plot : plots) {
    tracing.inks.push_back(paths_of(plot, working, bitmaps.paper, size));
    tracing.pen_width = kStepsInPixel * plot.width() * size.width / working.width;
  }
  if (parts == Traced::kInkAndPaper && plots.empty())
    tracing.paper = filled_paths(bitmaps.paper.patches(times, progress.part(1, 1)));
  return tracing;
}

}  // namespace veneer
