#include "shapes/figure.h"

#include <cmath>

#include "image/fill_holes.h"
#include "image/range.h"
#include "materials/nearby.h"
#include "materials/relief.h"
#include "shapes/areas.h"

namespace veneer {
namespace {

using Levels = std::array<float, 3>;

// In levels. Rounding leaves an opaque pixel a little below 255.
constexpr float kOpaque = 254;
// Less contrast with the ground than this makes no more than part of a pixel.
constexpr float kFaintest = 12;

Range range_of(const FloatPlane& plane) {
  std::vector<Range> rows(plane.height());
  parallel_rows(plane.height(), [&](int y) {
    // As whole numbers, since only their extremes are found in vectors.
    int low = 255;
    int high = 0;
    for (int x = 0; x < plane.width(); ++x) {
      low = std::min(low, static_cast<int>(plane[y][x] + 0.5F));
      high = std::max(high, static_cast<int>(plane[y][x] + 0.5F));
    }
    rows[y] = {static_cast<float>(low), static_cast<float>(high)};
  });
  return unite(rows);
}

// A few stray pixels, or a soft vignette in the corners, leave a layer whole.
bool is_partial(const FloatPlane& levels) {
  const Range range = range_of(levels);
  return range.low < kOpaque && 2 * range.low < range.high;
}

float difference(Levels a, Levels b) {
  return std::max({std::abs(a[0] - b[0]), std::abs(a[1] - b[1]), std::abs(a[2] - b[2])});
}

Levels levels_at(const Image& colors, int x, int y) {
  return {rgb_channel(colors, 0)[y][x], rgb_channel(colors, 1)[y][x], rgb_channel(colors, 2)[y][x]};
}

FloatPlane difference_from(Levels color, const Image& colors) {
  return combine(
      [color](float r, float g, float b) {
        return difference({r, g, b}, color);
      },
      rgb_channel(colors, 0), rgb_channel(colors, 1), rgb_channel(colors, 2));
}

Levels median_of(std::vector<Levels> samples) {
  Levels median{};
  const auto middle = samples.begin() + std::ssize(samples) / 2;
  for (int c = 0; c < 3; ++c) {
    std::nth_element(samples.begin(), middle, samples.end(),
                     [c](const Levels& a, const Levels& b) { return a[c] < b[c]; });
    median[c] = (*middle)[c];
  }
  return median;
}

// The colour that most of the border has, if something else lies on it.
std::optional<Levels> ground_color(const Image& colors) {
  constexpr double kLeastShare = 0.7;
  constexpr float kSame = 3;
  constexpr float kLeastContrast = 3 * Ground::kTolerance;
  const Size size = colors[0].size();
  std::vector<Levels> border;
  for (const int y : {0, size.height - 1}) {
    for (int x = 0; x < size.width; ++x) border.push_back(levels_at(colors, x, y));
  }
  for (const int x : {0, size.width - 1}) {
    for (int y = 0; y < size.height; ++y) border.push_back(levels_at(colors, x, y));
  }
  const Levels color = median_of(border);
  const auto plain = std::count_if(border.begin(), border.end(),
                                   [&](Levels own) { return difference(own, color) <= kSame; });
  if (static_cast<double>(plain) < kLeastShare * static_cast<double>(border.size()) ||
      range_of(difference_from(color, colors)).high < kLeastContrast)
    return std::nullopt;
  return color;
}

// Beside the ground, a pixel is covered as far as it goes towards the strongest colour nearby.
void lift_from_ground(Levels color, Figure& figure) {
  constexpr float kRinging = 0.07F;
  constexpr float kPure = 0.92F;
  const FloatPlane apart =
      combine([](float gap) { return std::max(gap - Ground::kTolerance, 0.0F); },
              difference_from(color, figure.colors));
  figure.coverage = combine(
      [](float own, float least, float most) {
        return least > kRinging * most ? 1 : own / std::max(most, kFaintest);
      },
      apart, least_nearby(least_nearby(apart)), most_nearby(most_nearby(apart)));
  Plane<uint8_t> is_pure(apart.size());
  assign(
      is_pure, [](float covered) { return static_cast<uint8_t>(covered > kPure); },
      figure.coverage);
  fill_holes(figure.colors, is_pure);
  FloatPlane gain =
      combine([](float gap) { return 1 / std::max(gap - Ground::kTolerance, kFaintest); },
              difference_from(color, figure.colors));
  figure.ground = {color, std::move(gain), {}};
}

// Compares a few thousand pixels from well inside the shape.
void compare_colors(Figure& figure) {
  constexpr double kSamples = 20000;
  constexpr float kVisible = 10;
  constexpr float kAnotherColor = 70;
  constexpr double kLeastShare = 0.004;
  const Size size = figure.coverage.size();
  const FloatPlane inner = least_nearby(figure.coverage);
  const int step = std::max(1, static_cast<int>(std::sqrt(size.area() / kSamples)));
  std::vector<Levels> samples;
  for (int y = 0; y < size.height; y += step) {
    for (int x = y / step % step; x < size.width; x += step) {
      if (inner[y][x] > 0.9F) samples.push_back(levels_at(figure.colors, x, y));
    }
  }
  if (samples.empty()) return;
  const Levels usual = median_of(samples);
  const auto share_beyond = [&](float gap) {
    return static_cast<double>(
               std::count_if(samples.begin(), samples.end(),
                             [&](Levels own) { return difference(own, usual) > gap; })) /
           static_cast<double>(samples.size());
  };
  figure.is_varied = share_beyond(kVisible) > 0;
  figure.has_several_colors = share_beyond(kAnotherColor) > kLeastShare;
}

// The most that any channel changes within two pixels.
FloatPlane contrast_of(const Image& colors) {
  FloatPlane contrast(colors[0].size());
  for (const FloatPlane& channel : colors) {
    assign(
        contrast, [](float own, float most, float least) { return std::max(own, most - least); },
        contrast, most_nearby(most_nearby(channel)), least_nearby(least_nearby(channel)));
  }
  return contrast;
}

// Away from sharp edges a drawing is flat or evenly graded, and a photograph is not. `strongest` is
// the greatest contrast near each pixel.
void find_photographs(const FloatPlane& strongest, Figure& figure) {
  constexpr float kEdge = 60;
  constexpr float kTexture = 0.35F;
  constexpr double kLeastTextured = 0.2;
  // Among many edges less texture is enough.
  constexpr double kEdgeWeight = 0.12;
  // In pixels: a small letter is no photograph, however noisy it is.
  constexpr double kLeastTexture = 300;
  const FloatPlane soft = softened(channel_mean(figure.colors));
  const FloatPlane inner = least_nearby(least_nearby(least_nearby(
      combine([](float covered) { return covered > 0.5F ? 1.0F : 0.0F; }, figure.coverage))));
  const FloatPlane calm = combine(
      [](float own, float is_inner) { return own < kEdge ? is_inner : 0; }, strongest, inner);
  const FloatPlane textured =
      combine([](float own, float softer,
                 float is_calm) { return std::abs(own - softer) > kTexture ? is_calm : 0; },
              soft, softened(softened(soft)), calm);

  const Areas parts = areas_above(figure.coverage, 0.5F);
  std::vector<double> sizes(parts.count);
  std::vector<double> texture(parts.count);
  std::vector<double> plainness(parts.count);
  for (const Run& run : parts.runs) {
    const double calm_count = run.sum_of(calm);
    sizes[run.area] += run.length();
    texture[run.area] += run.sum_of(textured);
    plainness[run.area] += calm_count - kEdgeWeight * (run.sum_of(inner) - calm_count);
  }
  for (const Run& run : parts.runs) {
    if (texture[run.area] < std::max(kLeastTextured * plainness[run.area], kLeastTexture)) continue;
    if (figure.photo_area == 0) figure.photographic = FloatPlane(soft.size());
    figure.photo_area = std::max(figure.photo_area, sizes[run.area]);
    run.fill(figure.photographic, 1);
  }
}

// A faint edge beside a strong one may be only its ringing, as JPEG leaves it.
void find_walls_and_photographs(Figure& figure) {
  const FloatPlane contrast = contrast_of(figure.colors);
  const FloatPlane near = most_nearby(most_nearby(halved(contrast)));
  find_photographs(doubled(near, contrast.size()), figure);
  const FloatPlane strongest =
      doubled(doubled(most_nearby(most_nearby(halved(near))), near.size()), contrast.size());
  figure.wall_trust =
      combine([](float own, float most) { return (own + 1) / (std::max(own, most) + 1); }, contrast,
              strongest);
  if (figure.photo_area == 0) return;
  assign(
      figure.wall_trust, [](float trust, float is_photo) { return trust * (1 - is_photo); },
      figure.wall_trust, figure.photographic);
}

// A highlight in a photograph may well have the ground's colour.
void close_photographs(Figure& figure) {
  const Size size = figure.coverage.size();
  const Areas gaps = areas_above(combine(std::negate<>(), figure.coverage), -0.99F);
  std::vector<bool> is_open(gaps.count);
  for (const Run& run : gaps.runs) {
    if (run.y == 0 || run.y == size.height - 1 || run.first == 0 || run.end == size.width ||
        figure.photographic[run.y][run.first - 1] == 0)
      is_open[run.area] = true;
  }
  for (const Run& run : gaps.runs) {
    if (is_open[run.area]) continue;
    run.fill(figure.coverage, 1);
    run.fill(figure.photographic, 1);
    run.fill(figure.wall_trust, 0);
  }
}

// How much of what lies beside the shape is clear, and not just unselected.
FloatPlane clear_share(const FloatPlane& opacity, const FloatPlane& coverage) {
  const auto around = [](FloatPlane plane) {
    const Size size = plane.size();
    return doubled(softened(softened(halved(plane))), size);
  };
  return combine(
      [](float clear, float outside) { return smoothstep(0.7F, 0.95F, clear / (outside + 1e-4F)); },
      around(combine([](float level) { return 1 - level / 255; }, opacity)),
      around(combine([](float covered) { return 1 - covered; }, coverage)));
}

}  // namespace

bool has_shape(const Layer& layer) {
  return is_partial(layer.opacity) || is_partial(layer.selected) || ground_color(layer.colors);
}

Figure find_figure(Layer layer) {
  Figure figure;
  const bool has_selection = is_partial(layer.selected);
  figure.is_cut_out = is_partial(layer.opacity);
  figure.colors = std::move(layer.colors);
  const std::optional<Levels> ground =
      has_selection || figure.is_cut_out ? std::nullopt : ground_color(figure.colors);
  if (ground) {
    lift_from_ground(*ground, figure);
  } else {
    figure.coverage =
        combine([](float opacity, float selected) { return opacity * selected / 255; },
                layer.opacity, layer.selected);
    // A shape that is half clear all over is still that shape.
    assign(
        figure.coverage,
        [most = std::max(range_of(figure.coverage).high, 1.0F)](float level) {
          return level / most;
        },
        figure.coverage);
  }
  if (has_selection && figure.is_cut_out)
    figure.clear = clear_share(layer.opacity, figure.coverage);
  compare_colors(figure);
  if (figure.is_varied) find_walls_and_photographs(figure);
  if (figure.ground) {
    if (figure.photo_area > 0) close_photographs(figure);
    figure.ground->solid = least_nearby(least_nearby(
        combine([](float covered) { return smoothstep(0.5F, 0.9F, covered); }, figure.coverage)));
  }
  return figure;
}

}  // namespace veneer
