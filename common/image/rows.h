// Between a row of interleaved pixels and rows of float levels.
#pragma once

#include "image/pixels.h"
#include "image/plane.h"

namespace veneer {

// Row c of a scratch plane holds colour c in levels, and this row the opacity from 0 to 1.
inline constexpr int kOpacityRow = 3;
inline constexpr int kRowsPerPixelRow = 4;

// Values outside the nominal range are clamped. A pixel with a NaN or an infinity in it reads as
// transparent, and a transparent pixel as black.
void unpack_row(const std::byte* pixels, PixelFormat format, int count, FloatPlane& rows);

// Writes levels and opacity as pixels.
void pack_row(const FloatPlane& rows, PixelFormat format, int count, std::byte* pixels);

// Moves the pixels' colours towards the levels by `amount`, or each by its own of `amounts`. Alpha
// is never changed; nor is a pixel that is not finite, or whose opacity in `rows` is 0.
void paint_row(const FloatPlane& rows, float amount, PixelFormat format, int count,
               std::byte* pixels, const float* amounts = nullptr);

// Moves the pixels' alpha, by `amount`, towards so many times itself. The format has alpha.
void scale_alpha_row(const float* factors, float amount, PixelFormat format, int count,
                     std::byte* pixels);

}  // namespace veneer
