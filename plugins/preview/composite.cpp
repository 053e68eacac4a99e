#include "preview/composite.h"

#include <array>
#include <cmath>
#include <optional>

#include "image/rows.h"

namespace veneer {
namespace {

using Rgba = std::array<float, 4>;
using Row = std::vector<Rgba>;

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

  void blend(const Row& under, Row& over) const {
    const Row below = convert(into_, under);
    Row above = convert(into_, over);
    for (std::size_t x = 0; x < above.size(); ++x) blend_pixel(below[x], above[x]);
    over = convert(back_, above);
  }

 private:
  static Row convert(const Babl* fish, const Row& row) {
    Row converted(row.size());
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

}  // namespace

void composite(const Codec& codec, const Pixels& backdrop, const Pixels* selection, Output output,
               BlendMode mode, Pixels& effect) {
  const bool blends = output != Output::kReplace && mode != BlendMode::kNormal;
  const bool stacks = output == Output::kNewLayer && !blends && codec.format().has_alpha;
  if (selection == nullptr && !blends && !stacks) return;

  const Babl* linear = babl_format_with_space("RGBA float", babl_format_get_space(codec.core()));
  const Babl* to_linear = babl_fish(codec.core(), linear);
  const Babl* from_linear = babl_fish(linear, codec.core());
  const std::optional<Blender> blender =
      blends ? std::optional(Blender(mode, linear)) : std::nullopt;
  const Rect rect = effect.rect();
  parallel_rows(rect.height, [&](int row) {
    std::byte* pixels = effect.data() + row * effect.stride();
    Row under(rect.width);
    Row over(rect.width);
    babl_process(to_linear, backdrop.data() + row * backdrop.stride(), under.data(), rect.width);
    babl_process(to_linear, pixels, over.data(), rect.width);
    FloatPlane selected({rect.width, kRowsPerPixelRow});
    if (selection != nullptr)
      unpack_row(selection->data() + row * selection->stride(), selection->format(), rect.width,
                 selected);
    if (blender) blender->blend(under, over);
    for (int x = 0; x < rect.width; ++x) {
      const float alpha = under[x][3];
      float share = selection != nullptr ? selected[0][x] / 255 : 1;
      const float own_alpha = over[x][3];
      if (blends || stacks) share *= own_alpha;
      if (stacks && alpha > 0) {
        under[x][3] = share + (1 - share) * alpha;
        share /= under[x][3];
      } else if (!blends && own_alpha != alpha) {
        under[x][3] = std::lerp(alpha, own_alpha, share);
        share *= own_alpha / std::max(under[x][3], 1e-6F);
      }
      for (int c = 0; c < 3; ++c) under[x][c] = std::lerp(under[x][c], over[x][c], share);
    }
    babl_process(from_linear, under.data(), pixels, rect.width);
  });
}

}  // namespace veneer
