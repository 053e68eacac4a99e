#include "preview/renderer.h"

#include <bit>
#include <cmath>

#include "buffers/composite.h"
#include "buffers/painting.h"
#include "image/reduce.h"
#include "image/shares.h"
#include "paths/filling.h"

namespace veneer {
namespace {

constexpr int64_t kLargestOverview = 8'000'000;
// Stepping this many frames either way needs no new run of the clip.
constexpr int kFramesKept = 8;

// The canvas with the effect on it, painted as it is read.
class PaintedSource : public Source {
 public:
  using Paint = std::function<void(Pixels&)>;
  PaintedSource(const Source& canvas, Paint paint) : canvas_(canvas), paint_(std::move(paint)) {}

  PixelFormat format() const override { return canvas_.format(); }
  Rect bounds() const override { return canvas_.bounds(); }
  void read(Rect rect, Pixels& out) const override {
    canvas_.read(rect, out);
    paint_(out);
  }

 private:
  const Source& canvas_;
  Paint paint_;
};

// The coarsest reduction that is still finer than the screen, and twice as fine as a plain pattern.
// A material anti-aliases itself, so it needs no more pixels than its pattern has, but its lines
// need about twice as many as the screen has, or they would beat against it.
int overview_level(Size shown, double zoom, float scale, const Gives& gives) {
  const double limit = gives.antialiasing ? std::min<double>(0.53 / zoom, scale)
                                          : std::min<double>(1 / zoom, scale / 2);
  // Powers of two, so that zooming needs few of them; and for a costly shader, halfway between.
  auto level = static_cast<int>(std::bit_floor(static_cast<unsigned>(std::max(limit, 1.0))));
  if (gives.antialiasing && 1.5 * level <= limit) level = level * 3 / 2;
  return shown.area() <= kLargestOverview * level * level ? level : 1;
}

Rect map_rect(Rect rect, Rect from, Rect to) {
  const auto x = [&](int at) {
    return to.x + static_cast<int>(std::lround(1.0 * (at - from.x) * to.width / from.width));
  };
  const auto y = [&](int at) {
    return to.y + static_cast<int>(std::lround(1.0 * (at - from.y) * to.height / from.height));
  };
  return {x(rect.x), y(rect.y), std::max(1, x(rect.right()) - x(rect.x)),
          std::max(1, y(rect.bottom()) - y(rect.y))};
}

std::vector<Stroke> subject_in(const Drawing& drawing, Rect area, const Source& photo, Rect shown) {
  const Rect rect = intersect(shown, photo.bounds());
  if (rect.empty()) return {};
  Pixels pixels;
  photo.read(rect, pixels);
  std::vector<Stroke> outlines =
      outlines_of(drawing.draw_channel(Channel::kSubject, area, pixels), 0.5F);
  for (Stroke& outline : outlines) {
    for (Place& corner : outline)
      corner = corner + Place{1.0 * (rect.x - shown.x), 1.0 * (rect.y - shown.y)};
  }
  return scaled(std::move(outlines), 1.0 / shown.width, 1.0 / shown.height);
}

}  // namespace

void PreviewRenderer::prepare(const Request& request, const Progress& reading,
                              const Progress& growing) {
  Request any_frame = request;
  any_frame.frame = 0;
  if (!grown_for_ || !grown_for_->same_pattern_as(any_frame)) frames_.clear();
  grown_for_ = any_frame;
  if (frames_.contains(request.photo())) return;
  request.sources.photos.size() > 1 ? grow_frames(request, growing)
                                    : grow_still(request, reading, growing);
}

FrameSource PreviewRenderer::relayed(const Source* source) const {
  return source != nullptr ? std::make_shared<RelayedSource>(*source, relay_) : nullptr;
}

void PreviewRenderer::grow_still(const Request& request, const Progress& reading,
                                 const Progress& growing) {
  const Layout layout(request.settings, request.sources.area());
  const FrameSource photo = relayed(request.sources.photos[0]);
  const Layer& working = working_.get(
      {request.sources.photos[0], request.shaping_selection(), layout.geometry(),
       request.settings.needs().of_layer()},
      [&] {
        return read_layer({*photo, relayed(request.shaping_selection()).get()}, layout, reading);
      });
  frames_.emplace(
      0, ClipFrame{0, grow_drawing(layout, clone(working), *photo, growing), photo, photo});
}

void PreviewRenderer::run_clip(const Request& request, FrameSpan span, const Progress& progress,
                               const std::function<void(ClipFrame)>& take) const {
  const std::vector<const BufferSource*>& photos = request.sources.photos;
  const FrameSource selection = relayed(request.shaping_selection());
  const int count = static_cast<int>(photos.size()) - span.first;
  Clip clip(
      plan_clip(request.settings, request.sources.area(), count),
      [&](int number) { return relayed(photos[span.first + number]); }, selection.get(), progress);
  for (int number = span.first; number <= span.last; ++number) {
    std::optional<ClipFrame> frame = clip.next();
    if (!frame) return;
    frame->number = number;
    take(std::move(*frame));
  }
}

// A frame's pattern depends on all the frames before it in its scene, so the clip runs from the
// start.
void PreviewRenderer::grow_frames(const Request& request, const Progress& progress) {
  const int wanted = request.frame;
  const bool is_alone = request.settings[kFrameRadius] == 0;
  const bool is_small =
      Geometry(request.settings, request.sources.area()).working.area() <= 500'000;
  const int kept = is_small && !is_alone ? kFramesKept : 0;
  frames_.clear();
  run_clip(request, {is_alone ? wanted : 0, wanted + kept}, progress, [&](ClipFrame frame) {
    if (frame.number >= wanted - kept) frames_.emplace(frame.number, std::move(frame));
  });
}

const Pixels& PreviewRenderer::overview(const BufferSource& picture, Rect shown, int level,
                                        const Progress& progress) {
  const std::pair<const Source*, int> key{&picture, level};
  if (!overviews_.contains(key)) {
    const Size size{divide_up(shown.width, level), divide_up(shown.height, level)};
    const PixelFormat format{Sample::kWord, picture.format().colors,
                             picture.format().has_alpha || picture.bounds() != shown};
    Pixels pixels =
        shrink(RelayedSource(picture, relay_), shown, size, format, Averaging::kLevels, progress);
    overviews_[key] = std::move(pixels);
  }
  return overviews_[key];
}

Rendering PreviewRenderer::render(const Request& request, const Progress& progress) {
  return draw(request, frames_.at(request.photo()), progress);
}

void PreviewRenderer::render_each(
    Request request, const Progress& progress,
    const std::function<void(const Request&, const Rendering&)>& take) {
  const int last = request.frame_count() - 1;
  if (request.sources.photos.size() == 1) {
    for (request.frame = 0; request.frame <= last; ++request.frame) {
      progress.report(1);
      take(request, render(request, progress));
    }
    return;
  }
  run_clip(request, {0, last}, progress, [&](const ClipFrame& frame) {
    request.frame = frame.number;
    take(request, draw(request, frame, progress));
  });
}

Rendering PreviewRenderer::draw(const Request& request, const ClipFrame& frame,
                                const Progress& progress) {
  const Settings settings = at_sweep_frame(request.settings, request.frame - request.photo());
  const PreviewSources& sources = request.sources;
  const BufferSource& full_photo = *sources.photos[request.photo()];
  const BufferSource& full_canvas = *sources.canvases[request.photo()];
  const Geometry& geometry = frame.drawing.geometry();
  const Rect shown = full_canvas.bounds();
  const double zoom = std::min(request.view.zoom, 1.0);
  const int level = overview_level(shown.size(), zoom, geometry.scale, settings.gives());

  const BufferSource& layer = sources.only_adds_alpha ? full_photo : full_canvas;
  if (std::exchange(overviews_for_, &layer) != &layer) overviews_.clear();
  if (sources.only_adds_alpha && level > 1 && !overviews_.contains({&full_canvas, level})) {
    // That saves reading the whole layer again.
    const Pixels& opaque = overview(full_photo, shown, level, progress);
    overviews_[{&full_canvas, level}] =
        shrink(MemorySource(opaque), opaque.rect(), opaque.rect().size(),
               {Sample::kWord, opaque.format().colors, true}, Averaging::kLevels, progress);
  }
  const auto open = [&](const BufferSource& picture) -> FrameSource {
    if (level == 1) return relayed(&picture);
    return std::make_shared<MemorySource>(overview(picture, shown, level, progress));
  };
  // An overview has averaged its noise away already.
  const bool calms = level == 1 && frame.photo != frame.original;
  const FrameSource photo = calms ? frame.photo : open(full_photo);
  const FrameSource canvas = open(full_canvas);

  const Rect rect =
      intersect(map_rect(request.view.rect, shown, canvas->bounds()), canvas->bounds());
  if (rect.empty()) return {};
  Rendering rendering{&full_canvas.codec(), map_rect(rect, canvas->bounds(), shown), {}, {}};
  const Size size = at_most({static_cast<int>(std::lround(rendering.rect.width * zoom)),
                             static_cast<int>(std::lround(rendering.rect.height * zoom))},
                            rect.size());
  const auto for_screen = [&](const Source& source) {
    return shrink(source, rect, size, full_canvas.format(), Averaging::kLight, progress);
  };

  Rect area = map_rect(geometry.area, shown, canvas->bounds());
  area.width = std::max(area.width, geometry.working.width);
  area.height = std::max(area.height, geometry.working.height);
  const Drawing drawing = frame.drawing.restyled(settings, full_canvas);
  const FrameSource mask = sources.mask != nullptr ? open(*sources.mask) : nullptr;
  const FrameSource painted = sources.paints_selection ? open(*sources.selection) : nullptr;
  const Masking masking{painted.get(), mask.get(), sources.output == Output::kNewLayer};
  Pixels photo_strip;
  rendering.after = for_screen(PaintedSource(*canvas, [&](Pixels& strip) {
    const bool same = &full_photo == &full_canvas && !calms && drawing.photo_margin() == 0;
    if (!same) read_photo(drawing, *photo, strip.rect(), photo_strip);
    paint_strip(drawing, area, same ? strip : photo_strip, full_canvas.codec(), masking, strip);
  }));
  rendering.before =
      before_.get({&full_canvas, request.view, level}, [&] { return for_screen(*canvas); });

  rendering.findings = drawing.findings();
  if (request.shows_subject) rendering.subject = subject_in(drawing, area, *photo, rect);

  const FloatPlane* selection = nullptr;
  if (sources.selection != nullptr && !sources.paints_selection) {
    selection = &selection_.get({sources.selection, rendering.rect, size}, [&] {
      const PixelFormat format{sources.selection->format().sample, 1, true};
      return shares_of(shrink(RelayedSource(*sources.selection, relay_), rendering.rect, size,
                              format, Averaging::kLevels, progress));
    });
  }
  composite(full_canvas.codec(), rendering.before, selection, sources.output, sources.mode,
            rendering.after);
  return rendering;
}

}  // namespace veneer
