// The limits trust what a finish declares, so that is held to the measured peak.
#include "core/support.h"

namespace veneer::test {
namespace {

// What the work adds to the planes that exist, at its most. A first run fills the scratch planes,
// which do not grow with the picture's area.
int64_t peak_of(const std::function<void()>& work) {
  const Threads one(1);
  work();
  const std::size_t before = AlignedBytes::in_use();
  AlignedBytes::take_peak();
  work();
  return static_cast<int64_t>(AlignedBytes::take_peak() - before);
}

// Fewer iterations hold no less, and are quicker.
Settings quick(Settings settings) {
  return settings.set(kPatternSize, 1).set(*settings.effect().find_parameter("iterations"), 2);
}

}  // namespace

TEST_CASE("a pattern holds no more memory than its finish declares", "[slow]") {
  const Pixels photo = as_pixels(test_image({640, 400}), {});
  std::vector<Settings> all = every_finish();
  for (Settings settings : every_material()) {
    if (const Parameter* palette = settings.finish().palette)
      all.push_back(settings.set(*palette, Value("4")));
  }
  for (const Settings& settings : all) {
    CAPTURE(settings.effect().id, settings.finish().choice.name);
    const int64_t peak = peak_of([&] { drawing_of(photo, quick(settings)); });
    const int64_t declared = still_bytes(settings, photo.rect().size());
    CHECK(peak <= declared);
    CHECK(peak > declared / 4);
  }
}

TEST_CASE("a clip holds no more memory or frames than its plan counts, however long it is",
          "[slow]") {
  constexpr int kCount = 12;
  const Pixels photo = as_pixels(test_image({320, 64}), {});
  for (const Settings& finish : every_finish()) {
    for (const int follows : {0, 1}) {
      const Settings settings = quick(finish).set(kFollowMotion, follows).set(kFrameRadius, 2);
      CAPTURE(settings.effect().id, settings.finish().choice.name, follows);
      const Geometry geometry(settings, photo.rect());
      const auto source = std::make_shared<MemorySource>(photo);
      long most_frames = 0;
      const int64_t peak = peak_of([&] {
        // Each frame has one share of `source`, for as long as anything holds that frame.
        Clip clip(plan_clip(settings, photo.rect(), kCount), [&](int) {
          most_frames = std::max(most_frames, source.use_count());
          return FrameSource(source.get(), [share = source](const Source*) {});
        });
        while (clip.next()) {
        }
      });
      const ClipMemory counted = memory_for(settings, geometry, kCount);
      CHECK(peak <= counted.bytes);
      CHECK(most_frames <= counted.frames);
      CHECK(memory_for(settings, geometry, 100000).bytes == counted.bytes);
      CHECK(counted.frames < kCount);
    }
  }
}

TEST_CASE("memory does not grow along a clip") {
  const std::vector photos(32, as_pixels(test_image({40, 26}), {}));
  for (const Settings& settings : every_finish()) {
    CAPTURE(settings.effect().id, settings.finish().choice.name);
    // With one thread, no other's scratch planes can appear half way.
    const Threads one(1);
    std::vector<std::size_t> in_use;
    const auto clip = clip_of(photos, quick(settings).set(kFrameRadius, 1));
    while (clip->next()) in_use.push_back(AlignedBytes::in_use());
    CHECK(in_use.at(24) == in_use.at(10));
  }
}

TEST_CASE("a 4K video is planned within a gigabyte, or refused") {
  constexpr Size k4k{3840, 2160};
  for (const Settings& finish : every_finish()) {
    CAPTURE(finish.effect().id, finish.finish().choice.name);
    CHECK_NOTHROW(plan_video(Settings(finish).set(kFollowMotion, 1), k4k, 1000));
  }
  CHECK_THROWS_AS(plan_video(defaults("stripes"), k4k, 1000), NotEnoughMemory);
  CHECK_NOTHROW(plan_video(defaults("stripes"), k4k, 10));
}

TEST_CASE("planes of two sizes are not combined") {
  CHECK_THROWS_AS(combine(std::plus<>(), test_plane({8, 8}), test_plane({16, 8})),
                  std::logic_error);
}

}  // namespace veneer::test
