#include "shared/codec.h"

#include <array>
#include <cmath>
#include <cstring>
#include <string>

#include "runtime/parallel.h"

namespace veneer {
namespace {

std::string type_of(const Babl* format) { return babl_get_name(babl_format_get_type(format, 0)); }

const Babl* make_format(int colors, const std::string& curve, bool alpha, const std::string& type,
                        const Babl* space) {
  const std::string model = colors == 1 ? "Y" + curve : "R" + curve + "G" + curve + "B" + curve;
  return babl_format_with_space((model + (alpha ? "A " : " ") + type).c_str(), space);
}

// GIMP gives a linear image a linear profile, in which even R'G'B' is not perceptual.
bool has_linear_curve(const Babl* space) {
  if (space == babl_space("sRGB")) return false;
  const std::array<double, 4> gray{0.5, 0.5, 0.5, 1};
  std::array<double, 4> light{};
  babl_process(babl_fish(babl_format_with_space("R'G'B'A double", space),
                         babl_format_with_space("RGBA double", space)),
               gray.data(), light.data(), 1);
  return light[1] > 0.45;
}

// Calls work(y, offset of the row among native pixels) for each row.
template <class Work>
void for_rows(const Pixels& pixels, const Babl* native, const Work& work) {
  const std::ptrdiff_t stride =
      std::ptrdiff_t{pixels.rect().width} * babl_format_get_bytes_per_pixel(native);
  parallel_rows(pixels.rect().height, [&](int row) { work(pixels.rect().y + row, row * stride); });
}

template <class Bits>
bool all_finite(const std::byte* pixel, int components, Bits exponent) {
  for (int c = 0; c < components; ++c) {
    Bits bits;
    std::memcpy(&bits, pixel + c * sizeof bits, sizeof bits);
    if ((bits & exponent) == exponent) return false;
  }
  return true;
}

// babl's quick conversions can turn NaN and infinity into ordinary numbers.
void keep_non_finite(const std::byte* native, const Babl* format, int count, int core_bytes,
                     std::byte* core) {
  const std::string type = type_of(format);
  if (type[0] == 'u') return;
  const int components = babl_format_get_n_components(format);
  const int bytes = babl_format_get_bytes_per_pixel(format);
  const float marker = std::nanf("");
  for (int x = 0; x < count; ++x, native += bytes, core += core_bytes) {
    const bool finite = bytes == 2 * components ? all_finite<uint16_t>(native, components, 0x7C00)
                        : bytes == 4 * components
                            ? all_finite<uint32_t>(native, components, 0x7F800000)
                            : all_finite<uint64_t>(native, components, 0x7FF0000000000000);
    if (!finite) std::memcpy(core, &marker, sizeof marker);
  }
}

}  // namespace

Codec::Codec(const Babl* stored, Reading reading)
    : native_(stored), is_color_(reading == Reading::kColor) {
  const Babl* space = babl_format_get_space(stored);
  const bool alpha = babl_format_has_alpha(stored) != 0;
  if (babl_format_is_palette(stored) != 0) native_ = make_format(3, "'", alpha, "u8", space);
  const int stored_colors = babl_format_get_n_components(native_) - (alpha ? 1 : 0) == 1 ? 1 : 3;
  const int colors = reading == Reading::kGray ? 1 : stored_colors;
  const std::string type = type_of(native_);
  // A CMYK space has no RGB formats.
  if (babl_space_is_cmyk(space) != 0) space = babl_space("sRGB");

  const bool srgb_curve =
      reading != Reading::kAsStored &&
      (std::strchr(babl_format_get_encoding(native_), '~') != nullptr || has_linear_curve(space));
  const std::string curve = srgb_curve ? "~" : "'";
  const Babl* same_type = make_format(colors, curve, alpha, type, space);
  understood_ = reading == Reading::kAsStored ? same_type : native_;
  const bool usable =
      understood_ == same_type && (type == "u8" || type == "u16" || type == "float");
  core_ = usable ? understood_ : make_format(colors, curve, alpha, "float", space);
  core_as_doubles_ = make_format(colors, curve, true, "double", space);
  format_ = {static_cast<Sample>(babl_format_get_bytes_per_pixel(core_) /
                                 babl_format_get_n_components(core_)),
             colors, alpha};
}

std::vector<std::byte> Codec::room_for(Rect rect) const {
  return std::vector<std::byte>(rect.size().area() * babl_format_get_bytes_per_pixel(native_));
}

void Codec::decode(const std::byte* native, Pixels& pixels) const {
  const Babl* fish = babl_fish(understood_, core_);
  const Rect rect = pixels.rect();
  for_rows(pixels, understood_, [&](int y, std::ptrdiff_t offset) {
    babl_process(fish, native + offset, pixels.at(rect.x, y), rect.width);
    keep_non_finite(native + offset, understood_, rect.width, format_.bytes(),
                    pixels.at(rect.x, y));
  });
}

void Codec::encode(const Pixels& pixels, std::byte* native) const {
  const Babl* fish = babl_fish(core_, understood_);
  for_rows(pixels, understood_, [&](int y, std::ptrdiff_t offset) {
    babl_process(fish, pixels.at(pixels.rect().x, y), native + offset, pixels.rect().width);
  });
}

void Codec::encode_changes(const Pixels& pixels, const Pixels& before, std::byte* native) const {
  const Rect rect = pixels.rect();
  std::vector<std::byte> encoded = room_for(rect);
  encode(pixels, encoded.data());
  const int bytes = babl_format_get_bytes_per_pixel(understood_);
  const int color_bytes = bytes / format_.components() * format_.colors;
  for_rows(pixels, understood_, [&](int y, std::ptrdiff_t offset) {
    for (int x = rect.x; x < rect.right(); ++x, offset += bytes) {
      if (std::memcmp(pixels.at(x, y), before.at(x, y), format_.bytes()) != 0) {
        std::memcpy(native + offset, &encoded[offset], color_bytes);
      }
    }
  });
}

}  // namespace veneer
