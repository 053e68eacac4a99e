#include <cmath>
#include <map>
#include <numbers>

#include "effects/hologram/arguments.h"
#include "effects/lines/arguments.h"
#include "effects/sand/arguments.h"
#include "effects/stone/arguments.h"
#include "kernels/random.h"
#include "twins/twins.h"

namespace veneer::twin {
namespace {

Image hologram_method(const Image& photo, const Settings& settings) {
  const Size radius{settings[hologram::kRadius], settings[hologram::kRadius]};
  Image f;
  for (int c = 0; c < 3; ++c) f.push_back(clone(rgb_channel(photo, c)));
  for (int i = 0; i < settings[hologram::kIterations]; ++i) {
    const FloatPlane total =
        combine([](float r, float g, float b) { return r + g + b; }, f[0], f[1], f[2]);
    for (FloatPlane& plane : f)
      assign(
          plane, [](float v, float t) { return t > 1e-3F ? v / t : 1.0F / 3; }, plane, total);
    const FloatPlane q =
        combine([](float r, float g, float b) { return r * r + g * g + b * b; }, f[0], f[1], f[2]);
    const FloatPlane fit =
        combine(std::divides<>(), box_mean(combine(std::multiplies<>(), q, total), radius),
                box_mean(q, radius));
    for (FloatPlane& plane : f)
      assign(
          plane, [](float ratio, float a) { return clamp_level(ratio * a); }, plane, fit);
  }
  f.resize(photo.size());
  return f;
}

double distance(const FloatPlane& a, const FloatPlane& b) {
  double sum = 0;
  for (int y = 0; y < a.height(); ++y) {
    for (int x = 0; x < a.width(); ++x) sum += std::abs(a[y][x] - b[y][x]);
  }
  return sum;
}

Image stone_method(const Image& photo, const Settings& settings) {
  using namespace stone;
  const Window window{settings[kRadius], settings[kSharpness], settings[kFalloff],
                      settings[kEdgeStop]};
  const FloatPlane contrast = stretch(twin::bilateral_spread(channel_mean(photo), window));
  Image result;
  for (const FloatPlane& channel : photo) {
    const Noise noise(settings[kSeed], static_cast<int>(result.size()));
    FloatPlane bands = generate(channel.size(), [&](int x, int y) {
      const bool flat = contrast[y][x] < settings[kFlatThreshold];
      return clamp_level(channel[y][x] + (flat ? settings[kNoise] * noise.gaussian(x, y) : 0));
    });
    for (int i = 0; i < settings[kIterations]; ++i)
      bands = stretch(twin::bilateral_spread(bands, window));
    FloatPlane negative = combine([](float level) { return 255 - level; }, bands);
    const bool flip =
        settings[kMatchColors] && distance(negative, channel) < distance(bands, channel);
    result.push_back(std::move(flip ? negative : bands));
  }
  return result;
}

Image stripes_method(const Image& photo, const Settings& settings) {
  std::vector<Image> frames;
  frames.push_back(clone(photo));
  return std::move(stripes_clip(frames, settings)[0]);
}

FloatPlane sand_channel(const FloatPlane& f, const Settings& settings) {
  const int radius = settings[sand::kRadius];
  FloatPlane grains = clone(f);
  for (int i = 0; i < settings[sand::kIterations]; ++i) {
    grains = generate(f.size(), [&](int x, int y) {
      int sum = 0;
      for (int l = -radius; l <= radius; ++l) {
        for (int k = -radius; k <= radius; ++k) sum += static_cast<int>(at(grains, x + k, y + l));
      }
      return clamp_level(f[y][x] + grains[y][x] - static_cast<float>(sum % 256));
    });
  }
  return grains;
}

Image sand_method(const Image& photo, const Settings& settings) {
  Image f;
  for (const FloatPlane& plane : photo)
    f.push_back(combine([](float v) { return std::floor(v + 0.5F); }, plane));
  if (!settings[sand::kColor]) {
    f[0] = combine([](float r, float g,
                      float b) { return std::floor((77 * r + 150 * g + 29 * b + 128) / 256); },
                   f[0], rgb_channel(f, 1), rgb_channel(f, 2));
    f.resize(1);
  }
  for (FloatPlane& plane : f) plane = sand_channel(plane, settings);
  while (f.size() < photo.size()) f.push_back(clone(f[0]));
  return f;
}

Image lines_method(const Image& photo, const Settings& settings) {
  const auto twice_minus = [](float a, float b) { return clamp_level(2 * a - b); };
  Image x = clone(photo);
  for (int i = 0; i < settings[lines::kIterations]; ++i) {
    x = joint_svd(x, settings[lines::kRank]);
    for (std::size_t c = 0; c < x.size(); ++c) {
      const FloatPlane g = combine(twice_minus, photo[c], x[c]);
      x[c] = combine(twice_minus, g,
                     box_mean(g, {settings[lines::kRadiusX], settings[lines::kRadiusY]}));
    }
  }
  return x;
}

struct Neighbour {
  int x;
  int y;
  // The perpendicular from the neighbour to the line.
  float toward_x;
  float toward_y;
};

std::vector<Neighbour> rectangle(double angle, int length, int width) {
  std::vector<Neighbour> inside;
  for (int y = -length - width; y <= length + width; ++y) {
    for (int x = -length - width; x <= length + width; ++x) {
      const double along = std::abs(x * std::cos(angle) + y * std::sin(angle));
      const double across = y * std::cos(angle) - x * std::sin(angle);
      if (along > length + 1e-6 || std::abs(across) > width + 1e-6 || std::abs(across) < 1e-6)
        continue;
      const double side = across > 0 ? 1 : -1;
      inside.push_back({x, y, static_cast<float>(side * std::sin(angle)),
                        static_cast<float>(-side * std::cos(angle))});
    }
  }
  return inside;
}

}  // namespace

FloatPlane bilateral_spread(const FloatPlane& plane, stone::Window window) {
  return generate(plane.size(), [&](int x, int y) {
    std::array<double, 2> sums{};
    std::array<double, 2> weights{};
    for (int l = -window.radius; l <= window.radius; ++l) {
      for (int k = -window.radius; k <= window.radius; ++k) {
        const double g = at(plane, x + k, y + l);
        const double d = g - plane[y][x];
        for (int side = 0; side < 2; ++side) {
          const double weight =
              std::exp((1 - 2 * side) * d * window.sharpness -
                       1.0 * window.falloff * (k * k + l * l) - d * d * window.edge_stop);
          sums[side] += weight * g;
          weights[side] += weight;
        }
      }
    }
    return sums[0] / weights[0] - sums[1] / weights[1];
  });
}

FloatPlane convergence(const FloatPlane& s, stripes::Style style, int directions, int length,
                       int width, const stripes::Guide& guide) {
  const auto unit_gradient = [&](bool vertical) {
    return generate(s.size(), [&](int x, int y) {
      double gx = 0;
      double gy = 0;
      for (int k = -2; k <= 2; ++k) {
        gx += 1.0 * at(s, x + 2, y + k) - at(s, x - 2, y + k);
        gy += 1.0 * at(s, x + k, y + 2) - at(s, x + k, y - 2);
      }
      const double size = std::sqrt(gx * gx + gy * gy);
      return size < 1e-2 ? 0 : (vertical ? gy : gx) / size;
    });
  };
  const FloatPlane unit_x = unit_gradient(false);
  const FloatPlane unit_y = unit_gradient(true);
  std::vector<std::vector<Neighbour>> rectangles(directions);
  for (int m = 0; m < directions; ++m)
    rectangles[m] = rectangle(std::numbers::pi * m / directions, length, width);
  return generate(s.size(), [&](int x, int y) {
    double best = -3;
    for (int m = 0; m < directions; ++m) {
      const std::vector<Neighbour>& neighbours = rectangles[m];
      double sum = 0;
      for (const Neighbour& n : neighbours) {
        const float cosine =
            at(unit_x, x + n.x, y + n.y) * n.toward_x + at(unit_y, x + n.x, y + n.y) * n.toward_y;
        sum += style == stripes::Style::kMottle ? std::abs(cosine) : cosine;
      }
      if (style == stripes::Style::kCells) sum = -sum;
      if (style == stripes::Style::kVeins) sum = std::abs(sum);
      double loss = 0;
      if (guide.strength > 0) {
        const double contour =
            std::atan2(guide.contours.sine[y][x], guide.contours.cosine[y][x]) / 2;
        loss = 2 * guide.strength *
               (1 - std::pow(std::cos(contour - std::numbers::pi * m / directions), 8));
      }
      best = std::max(best, sum / static_cast<double>(neighbours.size()) - loss);
    }
    return best;
  });
}

std::vector<Image> stripes_clip(const std::vector<Image>& frames, const Settings& settings) {
  using namespace stripes;
  const int count = static_cast<int>(frames.size());
  const int radius = settings[kFrameRadius];
  const float gain = settings[kGain];
  std::vector<Image> x(count);
  for (int o = 0; o < count; ++o) x[o] = clone(frames[o]);
  for (int i = 0; i < settings[kIterations]; ++i) {
    Image d(count);
    for (int o = 0; o < count; ++o) d[o] = channel_mean(x[o]);
    for (int o = 0; o < count; ++o) {
      const FloatPlane s = generate(d[o].size(), [&](int column, int row) {
        double sum = 0;
        double total = 0;
        for (int p = std::max(0, o - radius); p <= std::min(count - 1, o + radius); ++p) {
          sum += d[p][row][column] / (1.0 + std::abs(p - o));
          total += 1 / (1.0 + std::abs(p - o));
        }
        return sum / total;
      });
      const FloatPlane h = stretch(convergence(s, settings[kStyle], settings[kDirections],
                                               settings[kLength], settings[kWidth]));
      for (std::size_t c = 0; c < x[o].size(); ++c) {
        assign(
            x[o][c],
            [gain](float now, float index, float f) {
              return clamp_level(gain * (now - index) + f);
            },
            x[o][c], h, frames[o][c]);
      }
    }
  }
  return x;
}

Image method(const Image& photo, const Settings& settings) {
  const std::map<std::string_view, Image (*)(const Image&, const Settings&)> methods{
      {"hologram", hologram_method},
      {"stone", stone_method},
      {"stripes", stripes_method},
      {"sand", sand_method},
      {"lines", lines_method}};
  return methods.at(settings.effect().id)(photo, settings);
}

}  // namespace veneer::twin
