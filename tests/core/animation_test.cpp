#include <cstring>

#include "animation/calmed_photo.h"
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
  std::vector<Pixels> photos(count);
  for (int i = 0; i < count; ++i) photos[i] = as_pixels(read(i), {Sample::kFloat});
  std::vector<Image> results;
  for (const Pixels& result : results_of(photos, settings)) results.push_back(as_image(result));
  return results;
}

FrameSource source_of(const Pixels& pixels) { return std::make_shared<MemorySource>(pixels); }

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
  const CalmedPhoto calmed(source_of(frames[0]), {source_of(frames[1]), source_of(frames[2])});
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
  Pixels pixels;
  CalmedPhoto(source_of(frames[0]), {source_of(frames[1])}).read(expected.rect(), pixels);
  CHECK(pixels == expected);
}

TEST_CASE("a clip reads no further than it must, and ends where its reader does") {
  const Pixels photo = as_pixels(frame_of(0), {});
  for (Settings settings : every_finish()) {
    CAPTURE(settings.effect().id, settings.finish().choice.name);
    int asked = 0;
    Clip clip(plan_clip(settings.set(kFollowMotion, 1), photo.rect(), 1000),
              [&](int) { return ++asked <= 3 ? source_of(photo) : nullptr; });
    for (int number = 0; number < 3; ++number) {
      CHECK(asked == number);
      CHECK(clip.next().has_value());
    }
    CHECK_FALSE(clip.next().has_value());
    CHECK_FALSE(clip.next().has_value());
    CHECK(asked == 4);
  }
}

}  // namespace veneer::test
