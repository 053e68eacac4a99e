#include <cstring>

#include "animation/clip.h"
#include "core/support.h"

namespace veneer::test {
namespace {

constexpr Size kFrame{40, 26};

// A picture whose noise changes from frame to frame.
Image frame_of(int number) {
  Image frame = test_image(kFrame);
  const FloatPlane noise = test_plane(kFrame, 50 + number);
  for (FloatPlane& plane : frame)
    assign(
        plane, [](float level, float n) { return 0.9F * level + n / 30; }, plane, noise);
  return frame;
}

std::vector<Image> apply_to_clip(int count, const std::function<Image(int)>& read,
                                 const Settings& settings) {
  std::vector<Image> results;
  const Geometry geometry(settings, Rect::of(kFrame));
  const auto write = [&](int number, const FramePattern& grown) {
    REQUIRE(number == static_cast<int>(results.size()));
    Pixels pixels = as_pixels(read(number), {Sample::kFloat});
    render(grown.pattern, geometry, settings, geometry.area, pixels, pixels);
    results.push_back(as_image(pixels));
  };
  grow_clip(count, [&](int number) { return working_for(read(number), settings); }, write,
            {settings});
  REQUIRE(static_cast<int>(results.size()) == count);
  return results;
}

}  // namespace

TEST_CASE("the streamed stripes clip matches its twin") {
  for (const auto& [count, radius] :
       {std::pair{2, 3}, std::pair{12, 1}, std::pair{9, 2}, std::pair{5, 10}}) {
    const Settings settings =
        paper("stripes", {{"iterations", 3}, {"directions", 3}, {"frame-radius", radius}});
    std::vector<Image> frames(count);
    for (int i = 0; i < count; ++i) frames[i] = frame_of(i);
    const std::vector<Image> expected = twin::stripes_clip(frames, settings);
    on_every_target([&] {
      const std::vector<Image> results =
          apply_to_clip(static_cast<int>(frames.size()), frame_of, settings);
      for (std::size_t i = 0; i < frames.size(); ++i)
        CHECK(difference(results[i], expected[i]).mean < 0.02);
    });
  }
}

TEST_CASE("nothing crosses a scene cut") {
  const auto second_scene = [](int number) {
    Image frame = frame_of(number);
    for (FloatPlane& plane : frame)
      assign(
          plane, [](float level) { return 255 - level; }, plane);
    return frame;
  };
  for (const Effect* effect : all_effects()) {
    const Settings settings(*effect);
    const auto both = apply_to_clip(
        6, [&](int i) { return i < 3 ? frame_of(i) : second_scene(i - 3); }, settings);
    const auto first = apply_to_clip(3, frame_of, settings);
    const auto second = apply_to_clip(3, second_scene, settings);
    for (int i = 0; i < 6; ++i)
      CHECK(difference(both[i], i < 3 ? first[i] : second[i - 3]).most == 0);
  }
}

TEST_CASE("a calmed photo averages what agrees, and keeps what has moved") {
  const PixelFormat format{Sample::kFloat};
  // The second frame lies further right, and the third shows something else.
  const std::array frames{as_pixels(flat_image({40, 9}, 100), format, 3, 5),
                          as_pixels(flat_image({40, 7}, 103), format, 24, 6),
                          as_pixels(flat_image({60, 20}, 108), format)};
  const std::vector<MemorySource> sources(frames.begin(), frames.end());
  const CalmedPhoto calmed([&](int number) -> const Source& { return sources[number]; }, 0, {0, 2});
  for (const Rect rect : {calmed.bounds(), Rect{20, 6, 7, 8}, Rect{3, 5, 2, 2}}) {
    Pixels pixels;
    calmed.read(rect, pixels);
    const FloatPlane expected = twin::generate(rect.size(), [&](int x, int y) {
      return intersect({rect.x + x, rect.y + y, 1, 1}, frames[1].rect()).empty() ? 100 : 101.5;
    });
    for (const FloatPlane& plane : as_image(pixels)) CHECK(difference(plane, expected).most < 1e-4);
  }
}

TEST_CASE("a calmed photo keeps its alpha, and takes nothing from hidden colours") {
  const PixelFormat format{Sample::kByte, 1, true};
  std::array frames{Pixels(format, {0, 0, 2, 1}), Pixels(format, {0, 0, 2, 1})};
  const auto set = [](Pixels& pixels, std::array<uint8_t, 4> bytes) {
    std::memcpy(pixels.data(), bytes.data(), bytes.size());
  };
  set(frames[0], {4, 255, 50, 128});
  set(frames[1], {2, 0, 52, 128});
  Pixels expected = frames[0];
  set(expected, {4, 255, 51, 128});
  const std::vector<MemorySource> sources(frames.begin(), frames.end());
  Pixels pixels;
  CalmedPhoto([&](int number) -> const Source& { return sources[number]; }, 0, {0, 1})
      .read(expected.rect(), pixels);
  CHECK(pixels == expected);
}

TEST_CASE("memory does not grow along a clip") {
  for (Settings settings : every_finish()) {
    CAPTURE(settings.effect().id, settings.finish().choice.name);
    settings.set(kFrameRadius, 1);
    if (const Parameter* iterations = settings.effect().find_parameter("iterations")) {
      settings.set(*iterations, 2);
    }
    // With one thread, no other's scratch planes can appear half way.
    const Threads one(1);
    std::array<std::size_t, 40> in_use{};
    grow_clip(
        in_use.size(), [&](int) { return working_for(frame_of(0), settings); },
        [&](int number, const FramePattern&) { in_use.at(number) = AlignedBytes::in_use(); },
        {settings});
    CHECK(in_use[30] == in_use[10]);
  }
}

TEST_CASE("the frames held do not grow with the clip's length") {
  for (const Effect* effect : all_effects()) {
    Settings settings = defaults(effect->id, {{"frame-radius", 2}});
    if (const Parameter* iterations = effect->find_parameter("iterations"))
      settings.set(*iterations, 2);
    const auto most_held = [&](int count) {
      int taken = 0;
      int most = 0;
      grow_clip(
          count,
          [&](int number) {
            taken = number + 1;
            return frame_of(0);
          },
          [&](int number, const FramePattern&) { most = std::max(most, taken - number); },
          {settings});
      return most;
    };
    CHECK(most_held(60) == most_held(12));
    CHECK(bytes_needed(settings, kFrame, 100000) == bytes_needed(settings, kFrame, 8));
  }
}

}  // namespace veneer::test
