#pragma once

#if __has_include(<catch2/catch_test_macros.hpp>)
#include <catch2/catch_test_macros.hpp>
#else
#include <catch2/catch.hpp>
#endif

#include <functional>
#include <initializer_list>
#include <string_view>

#include "animation/clip.h"
#include "twins/twins.h"

namespace veneer::test {

// One pixel, one row, one column, narrower than any window, and either side of a vector's width.
inline constexpr std::array<Size, 7> kAwkwardSizes{
    {{1, 1}, {1, 19}, {23, 1}, {3, 4}, {15, 9}, {33, 18}, {67, 11}}};

// Runs the check once for each CPU target that the build and the machine both have.
void on_every_target(const std::function<void()>& check);
// The same, for the targets that promise identical bits: those with fused multiply-add.
void on_every_fused_target(const std::function<void()>& check);

class Threads {
 public:
  explicit Threads(int count) { set_thread_count(count); }
  ~Threads() { set_thread_count(before_); }

 private:
  int before_ = thread_count();
};

// Whole levels: shading, edges and noise, different for each seed.
FloatPlane test_plane(Size size, int seed = 0);
Image test_image(Size size, int channels = 3, int seed = 0);
Image flat_image(Size size, float level);
// Alpha, if the format has it, varies but is never 0.
Pixels as_pixels(const Image& image, PixelFormat format, int left = 0, int top = 0);
Image as_image(const Pixels& pixels);

using Values = std::initializer_list<std::pair<std::string_view, double>>;
Settings defaults(std::string_view id, Values values = {});
Settings paper(std::string_view id, Values values = {});
// Every finish of every effect: the plain ones at their defaults, the others at their first preset.
std::vector<Settings> every_finish();
std::vector<Settings> every_material();

Drawing drawing_of(const Pixels& photo, const Settings& settings, const Progress& progress = {});
// The photos must outlive it.
std::unique_ptr<Clip> clip_of(const std::vector<Pixels>& photos, const Settings& settings);
// Each is drawn over its own photo, which is not calmed.
std::vector<Pixels> results_of(const std::vector<Pixels>& photos, const Settings& settings);

Pixels result_of(const Pixels& photo, const Settings& settings);
Image result_of(const Image& photo, const Settings& settings);

// Hills as a camera at this place sees them, and the results of a short pan over them.
FloatPlane view_from(Size size, float left, float top);
std::vector<Pixels> followed(Settings settings, Size size);

struct Difference {
  // NaN if either side has one, so that every comparison fails.
  double most = 0;
  double mean = 0;
};
Difference difference(const FloatPlane& a, const FloatPlane& b);
Difference difference(const Image& a, const Image& b);

}  // namespace veneer::test
