#include "buffers/composite.h"

#include <array>
#include <cmath>
#include <optional>

#include "buffers/light.h"

namespace veneer {
namespace {

float screen(float a, float b) { return 1 - (1 - a) * (1 - b); }

float blend_channel(BlendMode mode, float under, float over) {
  switch (mode) {
    case BlendMode::kMultiply:
      return under * over;
    case BlendMode::kScreen:
      return screen(under, over);
    case BlendMode::kOverlay:
      return under < 0.5F ? 2 * under * over : screen(2 * under - 1, over);
    case BlendMode::kSoftLight:
      return (1 - under) * under * over + under * screen(under, over);
    default:
      return std::min(over > 0.5F ? screen(under, 2 * over - 1) : 2 * under * over, 1.0F);
  }
}

// Carries rows between linear light and the space in which a mode blends.
class Blender {
 public:
  Blender(BlendMode mode, const Babl* linear) : mode_(mode) {
    const char* encoding = mode == BlendMode::kColor ? "CIE Lab alpha float"
                           : mode == BlendMode::kMultiply || mode == BlendMode::kLuminance
                               ? "RGBA float"
                               : "R~G~B~A float";
    const Babl* space = babl_format_get_space(linear);
    into_ = babl_fish(linear, babl_format_with_space(encoding, space));
    back_ = babl_fish(babl_format_with_space(encoding, space), linear);
    babl_space_get_rgb_luminance(space, &red_, &green_, &blue_);
  }

  void blend(const LightRow& under, LightRow& over) const {
    const LightRow below = convert(into_, under);
    LightRow above = convert(into_, over);
    for (std::size_t x = 0; x < above.size(); ++x) blend_pixel(below[x], above[x]);
    over = convert(back_, above);
  }

 private:
  static LightRow convert(const Babl* fish, const LightRow& row) {
    LightRow converted(row.size());
    babl_process(fish, row.data(), converted.data(), static_cast<long>(row.size()));
    return converted;
  }

  double luminance(const Rgba& color) const {
    return red_ * color[0] + green_ * color[1] + blue_ * color[2];
  }

  void blend_pixel(const Rgba& under, Rgba& over) const {
    if (mode_ == BlendMode::kColor) {
      over[0] = under[0];
    } else if (mode_ == BlendMode::kLuminance) {
      const auto ratio = static_cast<float>(luminance(over) / std::max(luminance(under), 1e-6));
      for (int c = 0; c < 3; ++c) over[c] = under[c] * ratio;
    } else {
      for (int c = 0; c < 3; ++c) over[c] = blend_channel(mode_, under[c], over[c]);
    }
  }

  BlendMode mode_;
  const Babl* into_;
  const Babl* back_;
  double red_ = 0;
  double green_ = 0;
  double blue_ = 0;
};

bool is_whole(float selected) { return selected == 0 || selected == 1; }

// Going through light could change a pixel's last bits, so those that are not mixed are copied.
void copy_unmixed(const float* selected, const std::byte* backdrop, const std::byte* effect,
                  int count, int bytes, std::byte* out) {
  for (std::ptrdiff_t x = 0; x < count; ++x) {
    if (is_whole(selected[x]))
      std::copy_n((selected[x] == 0 ? backdrop : effect) + x * bytes, bytes, out + x * bytes);
  }
}

}  // namespace

void composite(const Codec& codec, const Pixels& backdrop, const FloatPlane* selected,
               Output output, BlendMode mode, Pixels& effect) {
  const bool blends = output != Output::kReplace && mode != BlendMode::kNormal;
  const bool stacks = output == Output::kNewLayer && !blends && codec.format().has_alpha;
  if (selected == nullptr && !blends && !stacks) return;

  const Light light(codec);
  const std::optional<Blender> blender =
      blends ? std::optional(Blender(mode, light.format())) : std::nullopt;
  const Rect rect = effect.rect();
  parallel_rows(rect.height, [&](int row) {
    std::byte* pixels = effect.data() + row * effect.stride();
    const auto keep_unmixed = [&](const std::byte* own) {
      copy_unmixed((*selected)[row], backdrop.data() + row * backdrop.stride(), own, rect.width,
                   effect.format().bytes(), pixels);
    };
    const std::vector<std::byte> unmixed(pixels, pixels + effect.stride());
    const bool only_selects = selected != nullptr && !blends && !stacks;
    if (only_selects && std::all_of((*selected)[row], (*selected)[row] + rect.width, is_whole))
      return keep_unmixed(unmixed.data());
    LightRow under = light.read(backdrop, row);
    LightRow over = light.read(effect, row);
    if (blender) blender->blend(under, over);
    for (int x = 0; x < rect.width; ++x) {
      const float alpha = under[x][3];
      float share = selected != nullptr ? (*selected)[row][x] : 1;
      const float own_alpha = over[x][3];
      if (blends || stacks) share *= own_alpha;
      if (stacks && alpha > 0) {
        under[x][3] = share + (1 - share) * alpha;
        share /= under[x][3];
      } else if (!blends && own_alpha != alpha) {
        under[x][3] = std::lerp(alpha, own_alpha, share);
        share *= own_alpha / std::max(under[x][3], 1e-6F);
      }
      for (int c = 0; c < 3; ++c) under[x][c] += share * (over[x][c] - under[x][c]);
    }
    light.write(under, effect, row);
    if (only_selects) keep_unmixed(unmixed.data());
  });
}

}  // namespace veneer
