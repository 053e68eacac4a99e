#include "core/support.h"

#include "planes/relief.h"

#include <hwy/targets.h>

#include <cmath>

#include "engine/subject_parameters.h"
#include "image/rows.h"
#include "kernels/random.h"

namespace veneer::test {
namespace {

void on_targets(int64_t left_out, const std::function<void()>& check) {
  hwy::SetSupportedTargetsForTest(0);
  for (const int64_t target : hwy::SupportedAndGeneratedTargets()) {
    if ((target & left_out) != 0) continue;
    INFO("target " << hwy::TargetName(target));
    hwy::SetSupportedTargetsForTest(target);
    check();
  }
  hwy::SetSupportedTargetsForTest(0);
}

}  // namespace

void on_every_target(const std::function<void()>& check) { on_targets(0, check); }

void on_every_fused_target(const std::function<void()>& check) {
  // Better targets have lower bits: this leaves out SSE4, the older x86 ones and the fallbacks.
  constexpr int64_t kOldX86 = (HWY_SSE4 << 4) - HWY_SSE4;
  on_targets(kOldX86 | HWY_EMU128 | HWY_SCALAR, check);
}

FloatPlane test_plane(Size size, int seed) {
  const Noise noise(seed, 9);
  return twin::generate(size, [&](int x, int y) {
    const int shading = std::abs((3 * x + 2 * y + 37 * seed) % 240 - 120);
    const int block = (x / 13 + y / 7 + seed) % 3 * 55;
    return std::round(clamp_level(static_cast<float>(shading + block) + 8 * noise.gaussian(x, y)));
  });
}

Image test_image(Size size, int channels, int seed) {
  Image image;
  for (int c = 0; c < channels; ++c) image.push_back(test_plane(size, 3 * seed + c));
  return image;
}

Image flat_image(Size size, float level) {
  Image image;
  for (int c = 0; c < 3; ++c)
    image.push_back(twin::generate(size, [&](int, int) { return level; }));
  return image;
}

Pixels as_pixels(const Image& image, PixelFormat format, int left, int top) {
  const Size size = image[0].size();
  Pixels pixels(format, Rect::of(size).moved(left, top));
  FloatPlane rows({size.width, kRowsPerPixelRow});
  for (int y = 0; y < size.height; ++y) {
    for (int c = 0; c < format.colors; ++c) std::copy_n(image[c][y], size.width, rows[c]);
    for (int x = 0; x < size.width; ++x)
      rows[kOpacityRow][x] = static_cast<float>(1 + (x + 2 * y) % 5) / 5;
    pack_row(rows, format, size.width, pixels.at(left, top + y));
  }
  return pixels;
}

Image as_image(const Pixels& pixels) {
  const Rect rect = pixels.rect();
  Image image;
  for (int c = 0; c < pixels.format().colors; ++c) {
    image.push_back(twin::generate(rect.size(), [&](int x, int y) {
      return 255 * twin::sample(pixels, rect.x + x, rect.y + y, c);
    }));
  }
  return image;
}

Settings defaults(std::string_view id, Values values) {
  Settings settings(*find_effect(id));
  for (const auto& [name, value] : values)
    settings.set(*settings.effect().find_parameter(name), value);
  return settings;
}

Settings paper(std::string_view id, Values values) {
  return defaults(id, values).fill_from(*find_effect(id)->find_preset("paper"));
}

std::vector<Settings> every_finish() {
  std::vector<Settings> all = every_material();
  for (const Effect* effect : all_effects()) all.emplace_back(*effect);
  return all;
}

std::vector<Settings> every_material() {
  std::vector<Settings> all;
  for (const Effect* effect : all_effects()) {
    for (const Finish* finish : effect->finishes.all()) {
      if (!finish->is_material()) continue;
      const Preset* preset = effect->first_preset_of(*finish);
      REQUIRE(preset != nullptr);
      all.push_back(Settings(*effect).fill_from(*preset));
      // The test pictures show nobody, and a portrait has a ground only around a subject.
      if (finish->gives.subject)
        all.back().set(kSubjectAdd, Value("M0.3,0.2L0.7,0.3L0.8,1L0.2,1Z"));
    }
  }
  return all;
}

Drawing drawing_of(const Pixels& photo, const Settings& settings, const Progress& progress) {
  return grow_drawing({settings, photo.rect()}, {MemorySource(photo)}, progress);
}

std::unique_ptr<Clip> clip_of(const std::vector<Pixels>& photos, const Settings& settings) {
  return std::make_unique<Clip>(
      plan_clip(settings, photos[0].rect(), static_cast<int>(photos.size())),
      [&photos](int number) { return std::make_shared<MemorySource>(photos[number]); });
}

std::vector<Pixels> results_of(const std::vector<Pixels>& photos, const Settings& settings) {
  std::vector<Pixels> results;
  const auto clip = clip_of(photos, settings);
  while (const std::optional<ClipFrame> frame = clip->next()) {
    REQUIRE(frame->number == std::ssize(results));
    Pixels& result = results.emplace_back(photos[frame->number]);
    frame->drawing.draw(result, result);
  }
  REQUIRE(results.size() == photos.size());
  return results;
}

Pixels result_of(const Pixels& photo, const Settings& settings) {
  Pixels canvas = photo;
  drawing_of(photo, settings).draw(photo, canvas);
  return canvas;
}

Image result_of(const Image& photo, const Settings& settings) {
  return as_image(
      result_of(as_pixels(photo, {Sample::kFloat, static_cast<int>(photo.size())}), settings));
}

Difference difference(const FloatPlane& a, const FloatPlane& b) {
  REQUIRE(a.size() == b.size());
  Difference found;
  for (int y = 0; y < a.height(); ++y) {
    for (int x = 0; x < a.width(); ++x) {
      const double gap = std::abs(a[y][x] - b[y][x]);
      if (std::isnan(gap)) return {gap, gap};
      found = {std::max(found.most, gap), found.mean + gap / static_cast<double>(a.size().area())};
    }
  }
  return found;
}

Difference difference(const Image& a, const Image& b) {
  REQUIRE(a.size() == b.size());
  Difference found;
  for (std::size_t c = 0; c < a.size(); ++c) {
    const Difference part = difference(a[c], b[c]);
    if (std::isnan(part.most)) return part;
    found = {std::max(found.most, part.most),
             found.mean + part.mean / static_cast<double>(a.size())};
  }
  return found;
}

FloatPlane view_from(Size size, float left, float top) {
  return combine([](float fine, float broad) { return 128 + 40 * fine + 70 * broad; },
                 hills(size, 5, 1, {left, top}), hills(size, 17, 2, {left, top}));
}

std::vector<Pixels> followed(Settings settings, Size size) {
  std::vector<Pixels> photos;
  for (int number = 0; number < 3; ++number) {
    Image image;
    image.push_back(view_from(size, 1.3F * static_cast<float>(number), 0));
    photos.push_back(as_pixels(image, {Sample::kFloat, 1}));
  }
  return results_of(photos, settings.set(kFollowMotion, 1));
}

}  // namespace veneer::test
