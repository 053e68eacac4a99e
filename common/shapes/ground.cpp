#include "shapes/ground.h"

#include "image/fill_holes.h"
#include "planes/nearby.h"
#include "planes/relief.h"
#include "shapes/areas.h"
#include "shapes/paper.h"

namespace veneer {
namespace {

// Less contrast with the ground than this makes no more than part of a pixel.
constexpr float kFaintest = 12;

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

std::optional<Levels> border_color(const Image& colors) {
  constexpr double kLeastShare = 0.7;
  constexpr float kSame = 3;
  constexpr float kLeastContrast = 3 * Ground::kTolerance;
  const std::vector<Levels> border = border_of(colors);
  const Levels color = median_of(border);
  const auto plain = std::count_if(border.begin(), border.end(),
                                   [&](Levels own) { return difference(own, color) <= kSame; });
  if (static_cast<double>(plain) < kLeastShare * static_cast<double>(border.size()) ||
      range_of(difference_from(color, colors)).high < kLeastContrast)
    return std::nullopt;
  return color;
}

}  // namespace

std::optional<Ground> find_ground(const Image& colors) {
  const std::optional<Levels> even = border_color(colors);
  if (std::optional<Ground> paper = find_paper(colors, even)) return paper;
  return even ? std::optional(Ground{*even}) : std::nullopt;
}

// Beside the ground, a pixel is covered as far as it goes towards the strongest colour nearby.
void lift_from_ground(Ground ground, Figure& figure) {
  constexpr float kRinging = 0.07F;
  constexpr float kPure = 0.92F;
  const Levels color = ground.color;
  const float tolerance = ground.tolerance;
  for (std::size_t c = 0; c < ground.shading.size(); ++c)
    assign(
        figure.colors[c], [](float own, float shade) { return clamp_level(own - shade); },
        figure.colors[c], ground.shading[c]);
  const FloatPlane apart = combine([=](float gap) { return std::max(gap - tolerance, 0.0F); },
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
  ground.gain = combine([=](float gap) { return 1 / std::max(gap - tolerance, kFaintest); },
                        difference_from(color, figure.colors));
  figure.ground = std::move(ground);
}

void settle_on_ground(Figure& figure) {
  if (!figure.ground) return;
  if (figure.photo_area > 0) close_photographs(figure);
  figure.ground->solid = least_nearby(least_nearby(
      combine([](float covered) { return smoothstep(0.5F, 0.9F, covered); }, figure.coverage)));
}

}  // namespace veneer
