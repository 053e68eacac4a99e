#include <cmath>

#include "core/support.h"
#include "materials/relief.h"
#include "motion/optical_flow.h"

namespace veneer::test {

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

TEST_CASE("following the motion gives the same bits everywhere, at any size") {
  for (const Settings& settings : every_finish()) {
    INFO(settings.effect().id << " " << settings.finish().choice.name);
    for (const Size size : {Size{1, 1}, Size{23, 1}, Size{45, 24}}) {
      const std::vector<Pixels> expected = followed(settings, size);
      const Image last = as_image(expected.back());
      CHECK(difference(last, last).most == 0);
      const Threads three(3);
      on_every_fused_target([&] { CHECK((followed(settings, size) == expected)); });
    }
  }
}

}  // namespace veneer::test
