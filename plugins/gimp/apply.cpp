#include "gimp/apply.h"

#include <chrono>
#include <deque>

#include "animation/clip.h"
#include "buffers/start_gegl.h"
#include "engine/printing.h"
#include "gimp/ink_paths.h"
#include "gimp/result.h"
#include "messages/text.h"
#include "settings/limits.h"

namespace veneer {
namespace {

constexpr int64_t kMostBytesHeld = 128 << 20;

// babl would fill a table of 268 MB to learn whether such tables are quick, which delays a dialog
// by most of a second. It reads this as it starts, before any of our functions is called.
[[maybe_unused]] const gboolean kSkipsColorTables = g_setenv("BABL_LUT", "0", FALSE);

void size_tile_cache(int64_t bytes) {
  g_object_set(gegl_config(), "tile-cache-size", static_cast<guint64>(bytes), nullptr);
}

// GIMP offers Cancel only while this is shown.
class ProgressBar {
 public:
  explicit ProgressBar(const Effect& effect) { gimp_progress_init(_(effect.title)); }
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { gimp_progress_end(); }

  Progress progress() {
    return Progress([this](double fraction) {
      const auto now = std::chrono::steady_clock::now();
      if (now - shown_ < std::chrono::milliseconds(60)) return;
      shown_ = now;
      gimp_progress_update(fraction);
    });
  }

 private:
  std::chrono::steady_clock::time_point shown_;
};

class UndoGroup {
 public:
  explicit UndoGroup(Document image) : image_(image) { gimp_image_undo_group_start(image); }
  UndoGroup(const UndoGroup&) = delete;
  UndoGroup& operator=(const UndoGroup&) = delete;
  ~UndoGroup() { gimp_image_undo_group_end(image_); }

 private:
  Document image_;
};

void paint_each(std::deque<Result>& results, const Source* selection, const Settings& settings,
                const Progress& progress) {
  for (const Result& result : results)
    check_limits(settings, Geometry(settings, result.inputs().photo->bounds()));
  size_tile_cache(8 << 20);
  int index = 0;
  for (Result& result : results) {
    const Picture& given_photo = result.inputs().photo;
    const Picture& given_canvas = result.inputs().canvas;
    const Geometry geometry(settings, given_photo->bounds());
    const Progress part = progress.step(index++, static_cast<int>(results.size()));
    // Holding it spares a 24 MP photo its second trip from GIMP. Near size 1 that trip is nothing
    // beside the method's own time, and the memory is better saved.
    const bool holds = geometry.scale >= 2 && given_photo->native_bytes() <= kMostBytesHeld;
    const double reading = holds ? 0.3 : 0;
    const BufferSource photo = holds ? given_photo->held(part.part(0, reading)) : *given_photo;
    const double growing = geometry.scale >= 3 ? 0.5 : 0.85;
    result.paint(grow_pattern(photo, geometry, settings, part.part(reading, growing), selection),
                 geometry, photo, given_canvas == given_photo ? photo : *given_canvas,
                 part.part(growing, 1));
  }
}

void paint_frames(std::deque<Result>& frames, const Source* selection, const Settings& settings,
                  const Progress& progress) {
  // One pattern covers them all, so that it stays in place when their sizes and offsets differ.
  Rect area;
  for (const Result& frame : frames) area = unite(area, frame.inputs().photo->bounds());
  const Geometry geometry(settings, area);
  const int count = static_cast<int>(frames.size());
  check_limits(settings, geometry, count);
  const auto photo = [&](int number) -> const Source& { return *frames[number].inputs().photo; };
  grow_clip(
      count,
      [&](int number) {
        return read_working(photo(number), selection, geometry, settings.finish());
      },
      [&](int number, const FramePattern& grown) {
        const CalmedPhoto calmed(photo, number, grown.around);
        frames[number].paint(grown.pattern, geometry, grown.calms() ? calmed : photo(number),
                             *frames[number].inputs().canvas, {});
      },
      {settings, geometry.scale, progress});
}

// Until the undo group begins, nothing has changed the image.
std::vector<Item> paint_pixels(Document image, const Plan& plan, const Settings& settings,
                               const InkPaths& paths,
                               const std::function<void(std::deque<Result>&)>& paint) {
  InputCache inputs(image);
  std::deque<Result> results;
  for (const Target& target : plan.targets) {
    results.emplace_back(image, target, inputs.open(target, settings), settings,
                         plan.converts_to_rgb);
  }
  paint(results);

  const UndoGroup group(image);
  if (plan.converts_to_rgb) gimp_image_convert_rgb(image);
  std::vector<Item> written;
  for (Result& result : results) {
    if (const Item drawable = result.deliver(); drawable.exists()) written.push_back(drawable);
  }
  paths.deliver();
  return written;
}

std::vector<Item> add_live_filters(Document image, const Plan& plan, const Settings& settings,
                                   const InkPaths& paths) {
  for (const Target& target : plan.targets) {
    check_limits(settings, Geometry(settings, api::bounds_of(target.drawable)));
  }
  const UndoGroup group(image);
  if (plan.converts_to_rgb) gimp_image_convert_rgb(image);
  std::vector<Item> written;
  for (const Target& target : plan.targets) {
    if (clears_paper(settings) && gimp_drawable_has_alpha(target.drawable) == FALSE)
      require(gimp_layer_add_alpha(target.drawable));
    api::append_live_filter(target.drawable, settings, layer_mode(target.mode));
    written.push_back(target.drawable);
  }
  paths.deliver();
  return written;
}

}  // namespace

void start_engine() {
  start_gegl_for_buffers();
  size_tile_cache(kMostBytesHeld);
  if (const int threads = api::thread_setting(); threads > 0) set_thread_count(threads);
}

std::vector<Item> apply(const Call& call, Settings settings, const Progress& progress) {
  const Plan plan = make_plan(call, settings);
  settings.set_resolution(resolution_of(call.image));
  const InkPaths paths(call.image, plan, settings);
  const auto grow_and_paint = [&](std::deque<Result>& results) {
    const auto paint = settings[kFrames] ? paint_frames : paint_each;
    const Picture selection =
        settings.finish().takes_shape() ? open_selection(call.image) : nullptr;
    paint(results, selection.get(), settings,
          progress.is_heard() ? progress : ProgressBar(settings.effect()).progress());
  };
  std::vector<Item> written = settings[kOutput] == Output::kLive
                                  ? add_live_filters(call.image, plan, settings, paths)
                                  : paint_pixels(call.image, plan, settings, paths, grow_and_paint);
  if (call.mode != GIMP_RUN_NONINTERACTIVE) gimp_displays_flush();
  return written;
}

void apply_grown(const Call& call, const Settings& settings, const GrownPattern& grown,
                 const Progress& progress) {
  const Plan plan = make_plan(call, settings);
  const InkPaths paths(call.image, plan, settings);
  size_tile_cache(8 << 20);
  paint_pixels(call.image, plan, settings, paths, [&](std::deque<Result>& results) {
    Result& result = results.front();
    result.paint(grown.pattern, grown.geometry, grown.photo, *result.inputs().canvas, progress);
  });
}

}  // namespace veneer
