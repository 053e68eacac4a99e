#include <cmath>

#include "core/support.h"
#include "motion/optical_flow.h"
#include "planes/relief.h"

namespace veneer::test {
namespace {

bool is_finite(const Image& image) {
  for (const FloatPlane& plane : image) {
    for (int y = 0; y < plane.height(); ++y) {
      const auto is_number = [](float level) { return std::isfinite(level); };
      if (!std::all_of(plane[y], plane[y] + plane.width(), is_number)) return false;
    }
  }
  return true;
}

}  // namespace

TEST_CASE("moving a plane agrees with its twin") {
  for (const Size size : kAwkwardSizes) {
    const FloatPlane plane = test_plane(size);
    Motion motion;
    motion.x = combine([](float h) { return 2.3F + 3 * h; }, hills(size, 90, 1));
    motion.y = combine([](float h) { return -0.4F + h; }, hills(size, 70, 2));
    const FloatPlane expected = twin::moved(plane, motion.x, motion.y);
    on_every_target([&] { CHECK(difference(moved(plane, motion), expected).most < 0.01); });
  }
}

TEST_CASE("the flow finds a shift, and trusts nothing that was outside the frame") {
  constexpr Size kSize{120, 90};
  for (const Shift shift : {Shift{0, 0}, Shift{0.4F, -0.7F}, Shift{9.5F, 3}}) {
    const Motion motion = find_motion(pyramid_of(view_from(kSize, 0, 0)),
                                      pyramid_of(view_from(kSize, shift.x, shift.y)), kSize);
    CHECK(std::hypot(motion.usual.x - shift.x, motion.usual.y - shift.y) < 0.1);
    CHECK(std::hypot(motion.x[45][60] - shift.x, motion.y[45][60] - shift.y) < 0.2);
    CHECK(motion.trust[45][60] > 0.99);
    CHECK((motion.trust[45][117] == 0) == (shift.x > 3));
  }
}

TEST_CASE("following the motion gives numbers, and the same bits everywhere, at any size") {
  for (const Settings& settings : every_finish()) {
    INFO(settings.effect().id << " " << settings.finish().choice.name);
    for (const Size size : {Size{1, 1}, Size{23, 1}, Size{45, 24}}) {
      const std::vector<Pixels> expected = followed(settings, size);
      CHECK(is_finite(as_image(expected.back())));
      const Threads three(3);
      on_every_fused_target([&] { CHECK((followed(settings, size) == expected)); });
    }
  }
}

TEST_CASE("a plane serves several frames only while the flow is sure") {
  enum class Kept { kPlane };
  constexpr Size kSize{120, 90};
  const auto makings = [&](const auto& frame) {
    History history(Following::kTravels, 3);
    int count = 0;
    for (int i = 0; i < 8; ++i) {
      Image photo;
      photo.push_back(frame(i));
      history.advance(photo);
      history.now_and_then(Kept::kPlane, 4, [&] {
        ++count;
        return FloatPlane(kSize);
      });
    }
    return count;
  };
  CHECK(makings([&](int i) { return view_from(kSize, static_cast<float>(i), 0); }) == 2);
  const auto unrelated = [&](int i) {
    return combine([](float height) { return 128 + 120 * height; }, hills(kSize, 2, i));
  };
  CHECK(makings(unrelated) == 8);
}

}  // namespace veneer::test
