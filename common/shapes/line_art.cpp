#include "shapes/line_art.h"

#include "kernels/blur.h"
#include "planes/nearby.h"
#include "shapes/areas.h"

namespace veneer {
namespace {

// In levels of ink, where 0 is the ground.
constexpr float kCleanGround = 10;
constexpr float kMarked = 40;
constexpr float kFirm = 110;

// By one pixel at least.
FloatPlane grown(const FloatPlane& plane, int pixels) {
  FloatPlane larger = most_nearby(plane);
  for (int i = 1; i < pixels; ++i) larger = most_nearby(larger);
  return larger;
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
  // A row of full stops leaves more of the window empty.
  constexpr float kLeastFilled = 0.85F;
  FloatPlane dots(ink.size());
  FloatPlane counts(ink.size());
  mark_dots(ink, kMarked, dots, counts);
  mark_dots(ink, 128, dots, counts);
  mark_dots(combine(std::negate<>(), ink), -128, dots, counts);
  mark_dots(combine(std::negate<>(), ink), kMarked - 255, dots, counts);
  const FloatPlane edges = combine(std::minus<>(), most_nearby(ink), least_nearby(ink));
  const FloatPlane screened = combine(
      [](float count, float own, float all, float filled) {
        return count > kLeastDotsInThousand && own > kLeastShare * all && filled > kLeastFilled
                   ? 1000.0F
                   : 0.0F;
      },
      box_mean(counts, kWindow),
      box_mean(combine(std::multiplies<>(), edges, most_nearby(dots)), kWindow),
      box_mean(edges, kWindow),
      box_mean(combine([](float edge) { return edge > kMarked ? 1.0F : 0.0F; }, grown(edges, 2)),
               kWindow));
  return combine([](float near) { return near > 1 ? 1.0F : 0.0F; }, box_mean(screened, kWindow));
}

// 1 where the ground between the marks is not quite white or black, as around a glint in a photo.
FloatPlane on_shaded_ground(const FloatPlane& ink) {
  constexpr Size kWindow{12, 12};
  constexpr float kMostInk = 2.5F;
  const FloatPlane excess =
      combine([](float own, float near) { return near < kMarked ? own - kMostInk : 0; }, ink,
              grown(ink, 2));
  return combine([](float mean) { return mean > 0.01F ? 1.0F : 0.0F; }, box_mean(excess, kWindow));
}

struct Mark {
  double size = 0;
  // Its pixels that are gray and no edge, and the firm ones.
  double gray = 0;
  double firm = 0;
};

// A mark is all that hangs together, or nearly. It is line art if it has no gray but at its edges,
// and lies on clean ground, clear of any photo. Ink from `solid` up is no gray.
FloatPlane line_art_in(const FloatPlane& ink, float solid, const FloatPlane& colored) {
  constexpr double kMostGray = 0.02;
  constexpr double kStrayGray = 6;
  constexpr float kSharp = 90;
  constexpr double kLeastFirmPixels = 150;
  constexpr int kClearance = 5;
  const FloatPlane least = least_nearby(least_nearby(least_nearby(ink)));
  const FloatPlane gray = combine(
      [solid](float own, float palest, float deepest) {
        return own < solid && palest > kCleanGround && deepest - palest < kSharp ? 1.0F : 0.0F;
      },
      ink, least, grown(ink, 3));
  const FloatPlane firm = combine([](float own) { return own > kFirm ? 1.0F : 0.0F; }, ink);
  const Areas areas = areas_above(most_nearby(ink), kMarked);
  std::vector<Mark> marks(areas.count);
  for (const Run& run : areas.runs) {
    marks[run.area].size += run.length();
    marks[run.area].gray += run.sum_of(gray) + run.sum_of(colored);
    marks[run.area].firm += run.sum_of(firm);
  }
  std::vector<bool> is_art(areas.count);
  for (int i = 0; i < areas.count; ++i)
    is_art[i] = marks[i].gray <= std::max(kMostGray * marks[i].size, kStrayGray);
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
  const FloatPlane near_photo = grown(photo, kClearance);
  const FloatPlane in_photo =
      combine([](float a, float b) { return std::max(a, b); }, near_photo, on_shaded_ground(ink));
  std::vector<double> crowded(areas.count);
  for (const Run& run : areas.runs) crowded[run.area] += run.sum_of(in_photo);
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
      grown(art, kClearance), near_photo);
}

FloatPlane colored_part(const Image& colors) {
  return combine(
      [](float r, float g, float b) {
        return std::max({r, g, b}) - std::min({r, g, b}) > kMarked ? 1.0F : 0.0F;
      },
      rgb_channel(colors, 0), rgb_channel(colors, 1), rgb_channel(colors, 2));
}

}  // namespace

FloatPlane take_line_art(FloatPlane& luma, const Image* colors) {
  const FloatPlane colored = colors != nullptr ? colored_part(*colors) : FloatPlane(luma.size());
  FloatPlane all(luma.size());
  // Lines would close up in a near black anyway, but they show in a near white.
  for (const auto& [level_of_ground, solid] : {std::pair{255.0F, 228.0F}, {0.0F, 243.0F}}) {
    const float ground = level_of_ground;
    const FloatPlane art = line_art_in(
        combine([ground](float level) { return std::abs(level - ground); }, luma), solid, colored);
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
