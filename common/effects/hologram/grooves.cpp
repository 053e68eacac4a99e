#include "effects/hologram/grooves.h"

#include <cmath>

#include "engine/toning.h"
#include "kernels/blur.h"
#include "planes/nearby.h"
#include "planes/ridges.h"

namespace veneer::hologram {
namespace {

// For each pattern pixel.
constexpr float kGrooveRate = 0.5F;
constexpr float kGrooveRelief = 4;

// The middle of the features on skin, or else of the detail. The frame's middle draws it a little.
Shift find_subject(const FloatPlane& detail, const FloatPlane& faces) {
  constexpr double kFaceWeight = 30;
  constexpr double kMiddleWeight = 1e-4;
  const Size size = detail.size();
  double total = 0;
  double across = 0;
  double down = 0;
  for (int y = 0; y < size.height; y += 2) {
    for (int x = 0; x < size.width; x += 2) {
      const double u = (x + 0.5) / size.width - 0.5;
      const double v = (y + 0.5) / size.height - 0.5;
      const double central = (1 - 4 * u * u) * (1 - 4 * v * v);
      const double skin = faces[y][x] * faces[y][x];
      const double interest = detail[y][x] * detail[y][x] * (1 + kFaceWeight * skin * skin);
      const double weight = (interest + kMiddleWeight) * central * central;
      total += weight;
      across += weight * (x + 0.5);
      down += weight * (y + 0.5);
    }
  }
  return {static_cast<float>(across / total), static_cast<float>(down / total)};
}

Shift centre_of_rings(const Pattern& film, const People* people, const Job& job) {
  const Size size = film[kDetail].values.size();
  const std::vector<Circle> spared = spared_circles(people, size, job);
  // Rings that stay put cannot go with a face.
  if (!spared.empty() && (job.history == nullptr || has_spot(job.settings)))
    return {static_cast<float>(spared[0].x), static_cast<float>(spared[0].y)};
  if (job.history == nullptr) return find_subject(film[kDetail].values, film[kFace].values);
  return {static_cast<float>(size.width) / 2, static_cast<float>(size.height) / 2};
}

// A distance from the subject. In a tile it comes back to 0, so that a second set of rings lies
// opposite the first.
float round_tile(float distance, int period) {
  const auto length = static_cast<float>(period);
  return period > 0 ? cosine_of_turns(distance / length - 0.25F) * length / 6.2832F : distance;
}

// At half size. Rings about the subject give way to the picture's contours where those are strong.
Flow groove_flow(const Pattern& film, Shift subject, float contour_weight, Tiling tiling) {
  constexpr int kNear = 3;
  constexpr int kFar = 10;
  const FloatPlane across = halved(film[kEmbossX].values);
  const FloatPlane down = halved(film[kEmbossY].values);
  const auto gathered = [&](auto vote) {
    const FloatPlane near =
        blur(combine(
                 [=](float x, float y) {
                   return contour_weight * vote(x, y) / (std::sqrt(x * x + y * y) + 0.3F);
                 },
                 across, down),
             kNear);
    return combine([](float own, float wider) { return own + 2 * wider; }, near, blur(near, kFar));
  };
  Flow flow{gathered([](float x, float y) { return y * y - x * x; }),
            gathered([](float x, float y) { return -2 * x * y; })};
  const Size period = tiling.period_in(film[kEmbossX].values.size());
  parallel_rows(across.height(), [&](int row) {
    const float y = round_tile(2 * static_cast<float>(row) + 1 - subject.y, period.height);
    for (int column = 0; column < across.width(); ++column) {
      const float x = round_tile(2 * static_cast<float>(column) + 1 - subject.x, period.width);
      const float c = flow.cosine[row][column] + (y * y - x * x) / (x * x + y * y + 1);
      const float s = flow.sine[row][column] - 2 * x * y / (x * x + y * y + 1);
      const float scale = 1 / std::sqrt(c * c + s * s + 0.01F);
      flow.cosine[row][column] = c * scale;
      flow.sine[row][column] = s * scale;
    }
  });
  for (FloatPlane* part : {&flow.cosine, &flow.sine}) tiling.halved().rejoin(*part);
  return flow;
}

// In a clip that follows the motion, the foil is plain rings that stay put behind the picture.
Pattern etch(Layer layer, const Job& job) {
  constexpr float kContourWeight = 9;
  const std::shared_ptr<const People> people = layer.people;
  Pattern pattern = cast_film(std::move(layer), job);
  const bool is_fixed = job.history != nullptr;
  const Shift subject = centre_of_rings(pattern, people.get(), job);
  pattern.facts = GrooveFacts{subject};
  pattern.relief = kGrooveRelief;
  std::optional<Ridges> ridges;
  const auto part = [&](GroovePlane plane, FloatPlane Ridges::*member) {
    const auto cut = [&] {
      if (!ridges) {
        const Flow flow = groove_flow(pattern, subject, is_fixed ? 0 : kContourWeight, job.tiling);
        ridges = lay_ridges(flow, combine([](float) { return 2 * kGrooveRate; }, flow.cosine),
                            job.tiling.halved());
      }
      return std::move(*ridges.*member);
    };
    pattern.planes.push_back(as_cells(is_fixed ? clone(job.history->fixed(plane, cut)) : cut()));
  };
  part(kGrooveRateX, &Ridges::rate_x);
  part(kGrooveRateY, &Ridges::rate_y);
  part(kGroovePhase, &Ridges::phase);
  return pattern;
}

}  // namespace

Finish on_grooves(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  Finish finish = material(choice, std::move(controls), draw);
  finish.least_size = 2;
  finish.bytes_per_pixel = 76;
  finish.grow = etch;
  finish.marks = {N_("Line spacing"),
                  [](const Settings&, double scale) { return scale / kGrooveRate; }};
  // Short enough that a clip never fades one groove into another.
  finish.reach = [](const Settings&) { return 3; };
  return finish;
}

}  // namespace veneer::hologram
