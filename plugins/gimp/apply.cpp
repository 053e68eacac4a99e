#include "gimp/apply.h"

#include <chrono>
#include <deque>

#include "animation/clip.h"
#include "buffers/start_gegl.h"
#include "gimp/ink_paths.h"
#include "gimp/result.h"
#include "gimp/selection.h"
#include "gimp/sweep.h"
#include "gimp/update.h"
#include "messages/text.h"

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

// What one call has settled, and what it makes beside the pixels.
struct EffectRun {
  Document image;
  bool loops;
  Plan plan;
  const Settings& settings;
  InkPaths paths;

  EffectRun(const Call& call, const Settings& settings)
      : image(call.image),
        loops(call.loops),
        plan(make_plan(call, settings)),
        settings(settings),
        paths(image, selection(), settings) {}

  const Source* selection() const { return plan.targets[0].selection.get(); }
};

// Paints one target, and traces its ink if that is asked for.
void draw(EffectRun& run, Result& result, const Drawing& drawing, const Source& photo,
          const BufferSource& canvas, const Progress& progress) {
  const double painted = run.paths.are_wanted() ? 0.2 : 1;
  result.paint(drawing, photo, canvas, progress.part(0, painted));
  run.paths.trace(result.target(), drawing, photo, progress.part(painted, 1));
}

void paint_each(EffectRun& run, std::deque<Result>& results, const Progress& progress) {
  std::vector<Layout> layouts;
  layouts.reserve(results.size());
  for (const Result& result : results)
    layouts.emplace_back(run.settings, result.inputs().photo->bounds());
  size_tile_cache(8 << 20);
  const int count = static_cast<int>(results.size());
  for (int index = 0; index < count; ++index) {
    const Inputs& inputs = results[index].inputs();
    const float scale = layouts[index].geometry().scale;
    const Progress part = progress.step(index, count);
    // Holding it spares a 24 MP photo its second trip from GIMP. Near size 1 that trip is nothing
    // beside the method's own time, and the memory is better saved.
    const bool holds = scale >= 2 && inputs.photo->native_bytes() <= kMostBytesHeld;
    const double grown = run.paths.are_wanted() ? 0.2 : scale >= 3 ? 0.5 : 0.85;
    const double read = holds ? 0.6 * grown : 0;
    const BufferSource photo = holds ? inputs.photo->held(part.part(0, read)) : *inputs.photo;
    const BufferSource& canvas = inputs.canvas == inputs.photo ? photo : *inputs.canvas;
    draw(run, results[index],
         grow_drawing(layouts[index], {photo, run.selection(), canvas}, part.part(read, grown)),
         photo, canvas, part.part(grown, 1));
  }
}

void paint_frames(EffectRun& run, std::deque<Result>& frames, const Progress& progress) {
  // One pattern covers them all, so that it stays in place when their sizes and offsets differ.
  Rect area;
  for (const Result& frame : frames) area = unite(area, frame.inputs().photo->bounds());
  const int count = static_cast<int>(frames.size());
  Clip clip(
      run.loops ? plan_loop(run.settings, area, count) : plan_clip(run.settings, area, count),
      [&](int number) { return frames[number].inputs().photo; }, run.selection(), progress);
  while (const std::optional<ClipFrame> frame = clip.next()) {
    Result& result = frames[frame->number];
    result.paint(frame->drawing, *frame->photo, *result.inputs().canvas, {});
  }
}

// Until the undo group begins, nothing has changed the image.
std::vector<Item> paint_pixels(EffectRun& run,
                               const std::function<void(std::deque<Result>&)>& paint) {
  InputCache inputs(run.image);
  std::deque<Result> results;
  for (const Target& target : run.plan.targets) {
    results.emplace_back(run.image, target, inputs.open(target, run.settings), run.settings,
                         run.plan.converts_to_rgb);
  }
  paint(results);

  const UndoGroup group(run.image);
  if (run.plan.converts_to_rgb) gimp_image_convert_rgb(run.image);
  std::optional<TemporarySelection> none;
  if (std::any_of(results.begin(), results.end(), std::mem_fn(&Result::needs_no_selection)))
    none.emplace(run.image, nullptr);
  std::vector<Item> written;
  for (Result& result : results) {
    if (const Item drawable = result.deliver(); drawable.exists()) written.push_back(drawable);
  }
  run.paths.deliver();
  return written;
}

// A live filter's pattern grows inside GIMP, so its path needs one here.
void trace_live_filters(EffectRun& run, const Progress& progress) {
  InputCache inputs(run.image);
  int index = 0;
  for (const Target& target : run.plan.targets) {
    const Progress part = progress.step(index++, static_cast<int>(run.plan.targets.size()));
    const Picture photo = inputs.open(target, run.settings).photo;
    const Drawing drawing =
        grow_drawing({run.settings, photo->bounds()}, {*photo, run.selection()}, part.part(0, 0.2));
    run.paths.trace(target, drawing, *photo, part.part(0.2, 1));
  }
}

std::vector<Item> add_live_filters(const EffectRun& run) {
  const Settings& settings = run.settings;
  // Inside GIMP, a filter that is over the limits could only log that.
  for (const Target& target : run.plan.targets) {
    [[maybe_unused]] const Layout checked(settings, api::bounds_of(target.drawable));
  }
  const UndoGroup group(run.image);
  if (run.plan.converts_to_rgb) gimp_image_convert_rgb(run.image);
  std::vector<Item> written;
  for (const Target& target : run.plan.targets) {
    if (settings.needs().alpha && gimp_drawable_has_alpha(target.drawable) == FALSE)
      require(gimp_layer_add_alpha(target.drawable));
    if (const api::StoredFilter* filter = target.earlier_filter()) {
      written.push_back(update_live_filter(run.image, target, *filter, settings));
      continue;
    }
    api::append_live_filter(target.drawable, settings);
    written.push_back(target.drawable);
  }
  run.paths.deliver();
  return written;
}

}  // namespace

void start_engine() {
  // GIMP's AppImage preloads its libraries for plug-ins. They would harm ffmpeg and the browser.
  if (g_getenv("APPDIR") != nullptr) g_unsetenv("LD_PRELOAD");
  start_gegl_for_buffers();
  size_tile_cache(kMostBytesHeld);
  if (const int threads = api::thread_setting(); threads > 0) set_thread_count(threads);
}

std::vector<Item> apply(const Call& call, Settings settings, const Progress& progress) {
  const auto with_progress = [&](const auto& work) {
    work(progress.is_heard() ? progress : ProgressBar(settings.effect()).progress());
  };
  std::vector<Item> written;
  if (sweep_length(settings) > 1) {
    with_progress(
        [&](const Progress& shown) { written = sweep_in_new_image(call, settings, shown); });
    return written;
  }
  const bool is_new =
      settings[kOutput] == Output::kReplace || settings[kOutput] == Output::kNewLayer;
  if (settings.in_force(kMap) == Map::kAll && is_new && is_still(settings))
    settings.set(kOutput, Output::kLayers);
  EffectRun run(call, settings);
  settings.set_resolution(resolution_of(call.image));
  if (run.plan.targets[0].output == Output::kLive) {
    if (run.paths.are_wanted())
      with_progress([&](const Progress& shown) { trace_live_filters(run, shown); });
    written = add_live_filters(run);
  } else {
    const auto paint = settings[kFrames] ? paint_frames : paint_each;
    written = paint_pixels(run, [&](std::deque<Result>& results) {
      with_progress([&](const Progress& shown) { paint(run, results, shown); });
    });
  }
  if (call.mode != GIMP_RUN_NONINTERACTIVE) gimp_displays_flush();
  return written;
}

std::vector<Item> apply_drawing(const Call& call, const Settings& settings, const Drawing& drawing,
                                const Source& photo, const Progress& progress) {
  EffectRun run(call, settings);
  size_tile_cache(8 << 20);
  return paint_pixels(run, [&](std::deque<Result>& results) {
    draw(run, results.front(), drawing, photo, *results.front().inputs().canvas, progress);
  });
}

}  // namespace veneer
