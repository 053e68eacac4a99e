#include "shapes/line_art.h"

#include "kernels/blur.h"
#include "planes/nearby.h"
#include "shapes/areas.h"

namespace veneer {
namespace {

// In levels of ink, where 0 is the ground.
constexpr float kCleanGround = 10;
constexpr float kMarked = 40;
constexpr float kFirm = 130;
constexpr float kSolid = 210;

FloatPlane grown(FloatPlane plane, int pixels) {
  for (int i = 0; i < pixels; ++i) plane = most_nearby(plane);
  return plane;
}

// Marks the patches above `least` that are small and compact, and counts each at its first pixel.
void mark_dots(const FloatPlane& levels, float least, FloatPlane& dots, FloatPlane& counts) {
  constexpr int kLargest = 12;
  const Areas patches = areas_above(levels, least);
  std::vector<Rect> bounds(patches.count);
  std::vector<int> sizes(patches.count);
  for (const Run& run : patches.runs) {
    bounds[run.area] = unite(bounds[run.area], {run.first, run.y, run.length(), 1});
    sizes[run.area] += run.length();
  }
  for (const Run& run : patches.runs) {
    const Rect box = bounds[run.area];
    const int side = std::max(box.width, box.height);
    if (side > kLargest || side > std::min(box.width, box.height) * 4 / 3 + 1 ||
        2 * sizes[run.area] < box.size().area())
      continue;
    run.fill(dots, 1);
    if (run.y == box.y) counts[run.y][run.first] = 1000;
  }
}

// 1 in and beside a printer's screen: where there are many dots or holes, and most edges are
// theirs.
FloatPlane screened_part(const FloatPlane& ink) {
  constexpr Size kWindow{20, 20};
  constexpr float kLeastDotsInThousand = 7;
  constexpr float kLeastShare = 0.72F;
  FloatPlane dots(ink.size());
  FloatPlane counts(ink.size());
  mark_dots(ink, kMarked, dots, counts);
  mark_dots(ink, 128, dots, counts);
  mark_dots(combine(std::negate<>(), ink), -128, dots, counts);
  mark_dots(combine(std::negate<>(), ink), -kSolid, dots, counts);
  const FloatPlane edges = combine(std::minus<>(), most_nearby(ink), least_nearby(ink));
  const FloatPlane screened = combine(
      [](float count, float own, float all) {
        return count > kLeastDotsInThousand && own > kLeastShare * all ? 1000.0F : 0.0F;
      },
      box_mean(counts, kWindow),
      box_mean(combine(std::multiplies<>(), edges, most_nearby(dots)), kWindow),
      box_mean(edges, kWindow));
  return combine([](float near) { return near > 1 ? 1.0F : 0.0F; }, box_mean(screened, kWindow));
}

struct Mark {
  double size = 0;
  // Its pixels that are gray and no edge, and the firm ones.
  double gray = 0;
  double firm = 0;
};

// A mark is all that hangs together. It is line art if it has no gray but at its edges, and lies on
// clean ground, clear of any photo.
FloatPlane line_art_in(const FloatPlane& ink) {
  constexpr double kMostGray = 0.02;
  constexpr double kLeastFirmPixels = 150;
  constexpr int kClearance = 5;
  const FloatPlane least = least_nearby(least_nearby(least_nearby(ink)));
  const FloatPlane gray = combine(
      [](float own, float palest) { return own < kSolid && palest > kCleanGround ? 1.0F : 0.0F; },
      ink, least);
  const FloatPlane firm = combine([](float own) { return own > kFirm ? 1.0F : 0.0F; }, ink);
  const Areas areas = areas_above(ink, kMarked);
  std::vector<Mark> marks(areas.count);
  for (const Run& run : areas.runs) {
    marks[run.area].size += run.length();
    marks[run.area].gray += run.sum_of(gray);
    marks[run.area].firm += run.sum_of(firm);
  }
  std::vector<bool> is_art(areas.count);
  for (int i = 0; i < areas.count; ++i) is_art[i] = marks[i].gray <= kMostGray * marks[i].size;
  const auto is_enough = [&] {
    double pixels = 0;
    for (int i = 0; i < areas.count; ++i) pixels += is_art[i] ? marks[i].firm : 0;
    return pixels >= kLeastFirmPixels;
  };
  if (!is_enough()) return {};

  FloatPlane photo = screened_part(ink);
  for (const Run& run : areas.runs) {
    if (!is_art[run.area]) run.fill(photo, 1);
  }
  const FloatPlane near_photo = grown(clone(photo), kClearance);
  std::vector<double> crowded(areas.count);
  for (const Run& run : areas.runs) crowded[run.area] += run.sum_of(near_photo);
  for (int i = 0; i < areas.count; ++i)
    is_art[i] = is_art[i] && marks[i].firm > 0 && crowded[i] < 0.25 * marks[i].size;
  if (!is_enough()) return {};

  FloatPlane art(ink.size());
  for (const Run& run : areas.runs) {
    if (is_art[run.area]) run.fill(art, 1);
  }
  // The margin also takes in hairlines and full stops that are too faint at this size.
  return combine(
      [](float own, float margin, float other) { return std::max(own, margin * (1 - other)); }, art,
      grown(clone(art), kClearance), near_photo);
}

}  // namespace

FloatPlane take_line_art(FloatPlane& luma) {
  FloatPlane all(luma.size());
  for (const float ground : {255.0F, 0.0F}) {
    const FloatPlane art =
        line_art_in(combine([ground](float level) { return std::abs(level - ground); }, luma));
    if (art.empty()) continue;
    assign(
        luma, [ground](float level, float is_art) { return is_art > 0 ? ground : level; }, luma,
        art);
    assign(
        all, [](float a, float b) { return std::max(a, b); }, all, art);
  }
  return all;
}

}  // namespace veneer
