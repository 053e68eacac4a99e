#include "buffers/codec.h"

#include <array>
#include <cmath>
#include <cstring>
#include <string>

#include "buffers/samples.h"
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
bool has_linear_curve(const Babl* space) { return middle_light_of(space) > 0.45; }

// Calls work(y, offset of the row among native pixels) for each row.
template <class Work>
void for_rows(const Pixels& pixels, const Babl* native, const Work& work) {
  const std::ptrdiff_t stride =
      std::ptrdiff_t{pixels.rect().width} * babl_format_get_bytes_per_pixel(native);
  parallel_rows(pixels.rect().height, [&](int row) { work(pixels.rect().y + row, row * stride); });
}

}  // namespace

const Babl* with_alpha(const Babl* format) {
  if (babl_format_has_alpha(format) != 0) return format;
  std::string encoding = babl_format_get_encoding(format);
  return babl_format_with_space(encoding.insert(encoding.find(' '), 1, 'A').c_str(), format);
}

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
  const std::string_view encoding = babl_format_get_encoding(native_);
  stores_light_ = reading != Reading::kAsStored && encoding.find('~') == std::string_view::npos &&
                  (srgb_curve || encoding.find('\'') == std::string_view::npos);
  if (stores_light_ || colors != stored_colors)
    curve_ = &tone_curve_of(srgb_curve ? nullptr : space);
  format_ = {static_cast<Sample>(babl_format_get_bytes_per_pixel(core_) /
                                 babl_format_get_n_components(core_)),
             colors, alpha};
}

void Codec::tell_true_space(const Babl* space) {
  core_as_doubles_ = make_format(format_.colors, stores_light_ ? "~" : "'", true, "double", space);
}

std::vector<std::byte> Codec::room_for(Rect rect) const {
  return std::vector<std::byte>(rect.size().area() * babl_format_get_bytes_per_pixel(native_));
}

void Codec::decode(const std::byte* native, Pixels& pixels) const {
  const int stored = babl_format_get_n_components(understood_);
  const int colors = stored - (format_.has_alpha ? 1 : 0);
  std::array<double, 3> weights{};
  babl_space_get_rgb_luminance(babl_format_get_space(core_), &weights[0], &weights[1], &weights[2]);
  const auto level_of = [&](float value) {
    return stores_light_ ? curve_->to_perceptual(value) : value;
  };
  const auto gray_of = [&](const auto* pixel) {
    double light = 0;
    for (int c = 0; c < 3; ++c)
      light +=
          weights[c] * (stores_light_ ? to_float(pixel[c]) : curve_->to_light(to_float(pixel[c])));
    return curve_->to_perceptual(static_cast<float>(light));
  };
  with_sample_type(type_of(understood_), [&]<class T>(T) {
    for_rows(pixels, understood_, [&](int y, std::ptrdiff_t offset) {
      const auto* from = reinterpret_cast<const T*>(native + offset);
      auto* to = reinterpret_cast<float*>(pixels.at(pixels.rect().x, y));
      for (int x = 0; x < pixels.rect().width; ++x, from += stored) {
        for (int c = 0; c < format_.colors; ++c)
          *to++ = colors == format_.colors ? level_of(to_float(from[c])) : gray_of(from);
        if (format_.has_alpha) *to++ = to_float(from[colors]);
      }
    });
  });
}

void Codec::encode(const Pixels& pixels, std::byte* native) const {
  with_sample_type(type_of(understood_), [&]<class T>(T) {
    for_rows(pixels, understood_, [&](int y, std::ptrdiff_t offset) {
      const auto* from = reinterpret_cast<const float*>(pixels.at(pixels.rect().x, y));
      auto* to = reinterpret_cast<T*>(native + offset);
      for (int x = 0; x < pixels.rect().width; ++x) {
        for (int c = 0; c < format_.colors; ++c, ++from)
          *to++ = from_float<T>(stores_light_ ? curve_->to_light(*from) : *from);
        if (format_.has_alpha) *to++ = from_float<T>(*from++);
      }
    });
  });
}

void Codec::encode_changes(const Pixels& pixels, const Pixels& before, std::byte* native) const {
  const Rect rect = pixels.rect();
  std::vector<std::byte> encoded = room_for(rect);
  encode(pixels, encoded.data());
  const int bytes = babl_format_get_bytes_per_pixel(understood_);
  const int color_bytes = bytes / format_.components() * format_.colors;
  const int own_color_bytes = format_.bytes() / format_.components() * format_.colors;
  for_rows(pixels, understood_, [&](int y, std::ptrdiff_t offset) {
    for (int x = rect.x; x < rect.right(); ++x, offset += bytes) {
      const std::byte* now = pixels.at(x, y);
      const std::byte* was = before.at(x, y);
      if (std::memcmp(now, was, own_color_bytes) != 0)
        std::memcpy(native + offset, &encoded[offset], color_bytes);
      if (!std::equal(now + own_color_bytes, now + format_.bytes(), was + own_color_bytes))
        std::copy_n(&encoded[offset] + color_bytes, bytes - color_bytes,
                    native + offset + color_bytes);
    }
  });
}

}  // namespace veneer
