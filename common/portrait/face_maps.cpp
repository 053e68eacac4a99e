#include "portrait/face_maps.h"

#include <utility>

#include "paths/filling.h"
#include "people/models.h"
#include "planes/gaussian.h"
#include "planes/relief.h"

namespace veneer {
namespace {

// Rings of the mesh's points, by MediaPipe's numbers.
using Ring = std::vector<int>;
const std::vector<Ring> kEyes{
    {33, 7, 163, 144, 145, 153, 154, 155, 133, 173, 157, 158, 159, 160, 161, 246},
    {263, 249, 390, 373, 374, 380, 381, 382, 362, 398, 384, 385, 386, 387, 388, 466}};
const std::vector<Ring> kLips{
    {61, 146, 91, 181, 84, 17, 314, 405, 321, 375, 291, 409, 270, 269, 267, 0, 37, 39, 40, 185}};
const std::vector<Ring> kBrowsAndNostrils{{46, 53, 52, 65, 55, 107, 66, 105, 63, 70},
                                          {276, 283, 282, 295, 285, 336, 296, 334, 293, 300},
                                          {64, 98, 2, 327, 294, 1}};

FloatPlane within(const std::vector<Ring>& rings, const Face& face, Size size) {
  FloatPlane all(size);
  for (const Ring& ring : rings) {
    Stroke outline;
    for (const int point : ring) outline.push_back(face.points[point]);
    assign(
        all, [](float a, float b) { return std::max(a, b); }, all, filled({outline}, size));
  }
  return all;
}

struct Surface {
  FloatPlane inside;
  FloatPlane nearness;
};

// A turned head hides some of its own triangles, so the nearest one counts.
Surface surface_of(const Face& face, Size size) {
  Surface surface{FloatPlane(size), FloatPlane(size)};
  const std::span<const int16_t> corners = mesh_triangles();
  for (std::size_t i = 0; i < corners.size(); i += 3) {
    const Place a = face.points[corners[i]];
    const Place b = face.points[corners[i + 1]] - a;
    const Place c = face.points[corners[i + 2]] - a;
    const double area = b.x * c.y - b.y * c.x;
    if (std::abs(area) < 1e-9) continue;
    const auto span = [](double start, double p, double q, int count) {
      return std::pair{
          static_cast<int>(std::clamp(start + std::min({0.0, p, q}), 0.0, 1.0 * count)),
          static_cast<int>(std::clamp(start + std::max({0.0, p, q}) + 1, 0.0, 1.0 * count))};
    };
    const auto [left, right] = span(a.x, b.x, c.x, size.width);
    const auto [top, bottom] = span(a.y, b.y, c.y, size.height);
    for (int y = top; y < bottom; ++y) {
      for (int x = left; x < right; ++x) {
        const Place p = Place{x + 0.5, y + 0.5} - a;
        const double s = (p.x * c.y - p.y * c.x) / area;
        const double t = (b.x * p.y - b.y * p.x) / area;
        if (s < -1e-6 || t < -1e-6 || s + t > 1 + 1e-6) continue;
        const auto near = static_cast<float>((1 - s - t) * face.nearness[corners[i]] +
                                             s * face.nearness[corners[i + 1]] +
                                             t * face.nearness[corners[i + 2]]);
        float& known = surface.nearness[y][x];
        known = std::exchange(surface.inside[y][x], 1.0F) > 0 ? std::max(known, near) : near;
      }
    }
  }
  return surface;
}

FaceMaps map_face(const Face& face, Size size) {
  const auto head = static_cast<float>(face.height());
  Surface surface = surface_of(face, size);
  FaceMaps maps;
  const FloatPlane near_middle = gaussian(surface.inside, head / 14);
  maps.relief = combine(
      [head](float own, float usual, float middle, float dome) {
        return (own - usual) * smoothstep(0.45F, 1, middle) + 0.3F * head * dome;
      },
      WeightedMean(surface.inside, head / 70).of(surface.nearness),
      WeightedMean(surface.inside, head / 5).of(surface.nearness), near_middle,
      gaussian(surface.inside, head / 6));
  const FloatPlane eyes = within(kEyes, face, size);
  const FloatPlane lips = within(kLips, face, size);
  maps.eyes = gaussian(eyes, std::max(head / 160, 0.7F));
  maps.lips = gaussian(lips, std::max(head / 130, 0.7F));
  maps.features = combine(
      [](float eye, float rest) {
        return std::max(smoothstep(0.02F, 0.22F, eye), smoothstep(0.05F, 0.5F, rest));
      },
      gaussian(eyes, head / 28),
      gaussian(combine(std::plus<>(), lips, within(kBrowsAndNostrils, face, size)), head / 50));

  const Place down = (face.points[kChin] - face.points[kForehead]) * (1 / (1.0 * head * head));
  const Place nose = face.points[kNoseTip];
  maps.under_jaw = combine(
      [](float near, float own) {
        return smoothstep(0.02F, 0.45F, near) * smoothstep(0.55F, 0.2F, own);
      },
      gaussian(surface.inside, head / 22), gaussian(surface.inside, head / 70));
  parallel_rows(size.height, [&](int y) {
    for (int x = 0; x < size.width; ++x)
      maps.under_jaw[y][x] *=
          smoothstep(0.05F, 0.35F, static_cast<float>((Place{1.0 * x, 1.0 * y} - nose).dot(down)));
  });
  maps.faces = std::move(surface.inside);
  return maps;
}

constexpr std::array kMaps{&FaceMaps::faces, &FaceMaps::relief,   &FaceMaps::eyes,
                           &FaceMaps::lips,  &FaceMaps::features, &FaceMaps::under_jaw};

}  // namespace

// Each face is mapped in a square of its own, so that a crowd takes no longer than one large head.
FaceMaps map_faces(const std::vector<Face>& faces, Size size) {
  constexpr double kSmallestHead = 4;
  constexpr double kReach = 1.1;
  FaceMaps all;
  for (const auto map : kMaps) all.*map = FloatPlane(size);
  for (Face face : faces) {
    const Crop frame = face.frame();
    const Rect middle{static_cast<int>(frame.centre.x), static_cast<int>(frame.centre.y), 0, 0};
    const Rect rect =
        intersect(middle.grown(static_cast<int>(kReach * frame.across.length())), Rect::of(size));
    if (face.height() < kSmallestHead || rect.empty()) continue;
    for (Place& point : face.points) point = point - Place{1.0 * rect.x, 1.0 * rect.y};
    const FaceMaps own = map_face(face, rect.size());
    for (const auto map : kMaps) {
      for (int y = 0; y < rect.height; ++y) {
        float* row = (all.*map)[rect.y + y] + rect.x;
        std::transform(row, row + rect.width, (own.*map)[y], row, [&](float known, float more) {
          return map == &FaceMaps::relief ? known + more : std::max(known, more);
        });
      }
    }
  }
  return all;
}

}  // namespace veneer
