#include "portrait/sitter.h"

#include "engine/tone_parameters.h"
#include "engine/toning.h"
#include "planes/distance.h"
#include "planes/gaussian.h"
#include "planes/nearby.h"
#include "portrait/skin.h"

namespace veneer {
namespace {

// The pixels along the outline are mixed with the old ground, and take the colours further in.
void remove_fringe(Image& colors, const FloatPlane& share, float unit) {
  const FloatPlane inner = halved(
      combine([](float own,
                 float near) { return smoothstep(0.8F, 1, own) * smoothstep(0.6F, 0.95F, near); },
              share, gaussian(share, 1.5F * unit)));
  const WeightedMean within(inner, 2 * unit);
  for (FloatPlane& plane : colors) {
    assign(
        plane,
        [](float own, float further, float s) {
          return further + smoothstep(0.55F, 1, s) * (own - further);
        },
        plane, doubled(within.of(halved(plane)), plane.size()), share);
  }
}

FloatPlane distance_outside(const FloatPlane& share) {
  constexpr float kFar = 1e6;
  const FloatPlane small = softened(halved(share));
  const auto to = [&](float side) {
    return distance_from(
        combine([side](float s) { return side * (s - 0.5F) > 0 ? 0 : kFar; }, small));
  };
  // Beside the outline, the share itself tells the distance to a fraction of a pixel.
  const FloatPlane away = combine(
      [](float to_subject, float to_ground, float s) {
        const float whole = to_subject - to_ground;
        return std::abs(whole) < 1.5F ? 2.2F * (0.5F - s) : whole - std::copysign(0.5F, whole);
      },
      to(1), to(-1), small);
  return doubled(softened(away), share.size(), 2);
}

// The body is blown up like a cushion, over several widths.
FloatPlane form_of(const Sitter& sitter, float unit) {
  const FloatPlane small = halved(halved(sitter.matte.share));
  FloatPlane body(small.size());
  for (const float width : {10 * unit, 28 * unit, 70 * unit}) {
    assign(
        body, [width](float sum, float near) { return sum + 1.1F * width * near * (2 - near); },
        body, gaussian(small, width / 4));
  }
  const Size size = sitter.matte.share.size();
  return combine(std::plus<>(), doubled(doubled(body, half_of(size)), size), sitter.maps.relief);
}

void place_head(Sitter& sitter, const std::vector<Face>& faces, Size size,
                const Settings& settings) {
  if (!faces.empty() && faces[0].height() > 1) {
    const Face& face = faces[0];
    sitter.head = static_cast<float>(face.height());
    sitter.centre = face.frame().centre;
    sitter.down = (face.points[kChin] - face.points[kForehead]) * (1 / face.height());
    return;
  }
  const Circle spot = has_spot(settings)
                          ? spot_on(size, settings)
                          : Circle{size.width / 2.0, size.height * 0.42, 170.0 * unit_of(size)};
  sitter.head = static_cast<float>(2 * spot.radius);
  sitter.centre = {spot.x, spot.y};
  sitter.down = {0, 1};
}

// A pet has no mesh, but its eyes and nose are the small, dark and sharp things on it.
void find_features_by_contrast(Sitter& sitter, const FloatPlane& luma, float unit) {
  const FloatPlane darker = combine(
      [](float own, float around) {
        return smoothstep(0.16F, 0.4F, (around - own) / (around + 0.15F));
      },
      gaussian(luma, 2.5F * unit), gaussian(luma, 16 * unit));
  sitter.maps.features =
      combine([](float near) { return smoothstep(0.08F, 0.4F, near); }, gaussian(darker, 7 * unit));
}

}  // namespace

Sitter study_sitter(Layer layer, float lift, const Job& job) {
  const Size size = layer.size();
  const float unit = unit_of(size);
  const std::vector<Face> faces = layer.people->faces_at(size);
  Sitter sitter{};
  for (int c = 0; c < 3; ++c)
    sitter.colors.push_back(
        combine([](float level) { return level / 255; }, rgb_channel(layer.colors, c)));
  layer.colors.clear();
  place_head(sitter, faces, size, job.settings);
  sitter.maps = map_faces(faces, size);
  sitter.matte = find_matte(sitter.colors, *layer.people, sitter.maps.faces, job.settings);
  job.progress.report(0.5);
  // A face that was removed from the subject is none.
  assign(sitter.maps.faces, std::multiplies<>(), sitter.maps.faces, sitter.matte.share);
  if (sitter.matte.has_subject) remove_fringe(sitter.colors, sitter.matte.share, unit);
  sitter.away = distance_outside(sitter.matte.share);
  sitter.form = form_of(sitter, unit);
  sitter.maps.relief = {};
  const FloatPlane luma = luma_of(sitter.colors);
  if (faces.empty()) find_features_by_contrast(sitter, luma, unit);
  sitter.skin = find_skin(sitter.colors, sitter.maps, sitter.matte.share, sitter.head);
  sitter.exposure = expose_for_faces(luma, sitter, lift, job);
  sitter.tones = sitter.exposure.applied_to(luma);
  sitter.maps.under_jaw = {};
  job.progress.report(1);
  return sitter;
}

FloatPlane soft_tones(const Sitter& sitter) {
  return combine(
      [](float near, float wider, float skin) {
        return near +
               0.55F * skin * smoothstep(0.09F, 0.02F, std::abs(near - wider)) * (wider - near);
      },
      gaussian(sitter.tones, 1.1F * sitter.unit()), gaussian(sitter.tones, sitter.head / 80),
      sitter.skin);
}

FloatPlane low_relief(const Sitter& sitter, float carving) {
  const float unit = sitter.unit();
  FloatPlane height = combine([](float own, float broad) { return 0.5F * own - 0.2F * broad; },
                              sitter.form, gaussian(sitter.form, sitter.head / 4));
  const FloatPlane smoothness =
      combine([](float skin, float features) { return skin * (1 - features); },
              gaussian(sitter.skin, 4 * unit), sitter.maps.features);
  FloatPlane finer = gaussian(sitter.tones, 0.9F * unit);
  struct Scale {
    float width;
    float depth;
    float smoothed;
  };
  for (const Scale scale : {Scale{2.6F, 5, 0.92F}, Scale{7, 9, 0.75F}, Scale{20, 14, 0.5F}}) {
    FloatPlane broader = gaussian(sitter.tones, scale.width * unit);
    assign(
        height,
        [depth = carving * scale.depth * unit, scale](float sum, float own, float around,
                                                      float smooth) {
          return sum + depth * (1 - scale.smoothed * smooth) * (own - around) /
                           (1 + 5 * std::abs(own - around));
        },
        height, finer, broader, smoothness);
    finer = std::move(broader);
  }
  assign(
      height,
      [bevel = 9 * unit](float own, float away) {
        const float outer = std::min(std::max(1 + away / bevel, 0.0F), 1.3F);
        return own - 0.55F * bevel * outer * outer;
      },
      height, sitter.away);
  return height;
}

Flow grain_of(const Sitter& sitter) {
  const float unit = sitter.unit();
  // Each pixel votes across its slope. A hard edge must not rule over all the hair beside it.
  const Slopes slopes =
      slopes_of(gaussian(combine([](float tone, float share) { return tone + 0.5F * share; },
                                 sitter.tones, sitter.matte.share),
                         0.8F * unit));
  const auto gathered = [&](auto vote) {
    const FloatPlane votes = combine(
        [vote, unit](float x, float y) {
          return unit * vote(x, y) / (std::sqrt(x * x + y * y) + 0.004F);
        },
        slopes.x, slopes.y);
    const FloatPlane near = gaussian(votes, 2.5F * unit);
    const FloatPlane wider = gaussian(near, 8 * unit);
    return combine(
        [](float a, float b, float c, float features) {
          return a * (0.25F + 1.5F * features) + (b + 0.7F * c) * (1 - 0.7F * features);
        },
        near, wider, gaussian(wider, 28 * unit), sitter.maps.features);
  };
  Flow flow{gathered([](float x, float y) { return y * y - x * x; }),
            gathered([](float x, float y) { return -2 * x * y; })};
  const Slopes form = slopes_of(gaussian(sitter.form, 4 * unit));
  const Place slant = sitter.down * 0.9 + Place{sitter.down.y, -sitter.down.x} * 0.45;
  parallel_rows(sitter.size().height, [&](int y) {
    for (int x = 0; x < sitter.size().width; ++x) {
      const float gx = static_cast<float>(slant.x) - 0.8F * form.x[y][x];
      const float gy = static_cast<float>(slant.y) - 0.8F * form.y[y][x];
      const float pull = (0.0006F + 0.02F * sitter.skin[y][x] * (1 - sitter.maps.features[y][x])) /
                         (gx * gx + gy * gy + 0.1F);
      const float c = flow.cosine[y][x] + pull * (gy * gy - gx * gx);
      const float s = flow.sine[y][x] - pull * 2 * gx * gy;
      const float scale = 1 / std::sqrt(c * c + s * s + 1e-14F);
      flow.cosine[y][x] = c * scale;
      flow.sine[y][x] = s * scale;
    }
  });
  return flow;
}

FloatPlane locks_of(const Sitter& sitter, float width) {
  constexpr int kSalt = 31;
  const Flow flow = grain_of(sitter);
  FloatPlane locks = hills(sitter.size(), width, kSalt);
  for (const float step : {4.0F, 2.0F, 1.0F, 0.5F}) locks = comb(locks, flow, step * width);
  assign(
      locks, [](float height) { return 4 * height; }, locks);
  return locks;
}

}  // namespace veneer
