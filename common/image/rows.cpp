#include "image/rows.h"

#include <cstring>
#include <limits>
#include <type_traits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "image/rows.cpp"
#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

// One vector of pixels, as floats on the samples' own scale.
template <class T, int kComponents>
struct Block {
  using Tag = hn::Rebind<T, FloatTag>;
  static constexpr bool kIsFloat = std::is_same_v<T, float>;
  static constexpr bool kHasAlpha = kComponents % 2 == 0;
  static constexpr int kColors = kHasAlpha ? kComponents - 1 : kComponents;
  static constexpr float kFull = kIsFloat ? 1 : static_cast<float>(std::numeric_limits<T>::max());
  static constexpr std::size_t kPixelBytes = kComponents * sizeof(T);

  Floats component[kComponents];

  // g++ would not compile an implicit constructor for the vector target.
  HWY_INLINE Block() : component{} {}

  // A last, partial vector goes through a copy: hosts' rows have no spare room.
  HWY_INLINE void read(const std::byte* row, int x, int count) {
    T tail[kLanes * kComponents];
    const T* from = reinterpret_cast<const T*>(row + x * kPixelBytes);
    if (count - x < kLanes) {
      std::memset(tail, 0, sizeof tail);
      std::memcpy(tail, from, (count - x) * kPixelBytes);
      from = tail;
    }
    hn::Vec<Tag> raw[4];
    if constexpr (kComponents == 1) raw[0] = hn::LoadU(Tag(), from);
    if constexpr (kComponents == 2) hn::LoadInterleaved2(Tag(), from, raw[0], raw[1]);
    if constexpr (kComponents == 3) hn::LoadInterleaved3(Tag(), from, raw[0], raw[1], raw[2]);
    if constexpr (kComponents == 4) {
      hn::LoadInterleaved4(Tag(), from, raw[0], raw[1], raw[2], raw[3]);
    }
    for (int c = 0; c < kComponents; ++c) {
      if constexpr (kIsFloat) {
        component[c] = raw[c];
      } else {
        component[c] = to_floats(hn::PromoteTo(IntTag(), raw[c]));
      }
    }
  }

  HWY_INLINE void write(std::byte* row, int x, int count) const {
    hn::Vec<Tag> raw[4];
    for (int c = 0; c < kComponents; ++c) {
      if constexpr (kIsFloat) {
        raw[c] = component[c];
      } else {
        raw[c] = hn::DemoteTo(Tag(), hn::NearestInt(component[c]));
      }
    }
    T tail[kLanes * kComponents];
    T* to = count - x < kLanes ? tail : reinterpret_cast<T*>(row + x * kPixelBytes);
    if constexpr (kComponents == 1) hn::StoreU(raw[0], Tag(), to);
    if constexpr (kComponents == 2) hn::StoreInterleaved2(raw[0], raw[1], Tag(), to);
    if constexpr (kComponents == 3) hn::StoreInterleaved3(raw[0], raw[1], raw[2], Tag(), to);
    if constexpr (kComponents == 4) {
      hn::StoreInterleaved4(raw[0], raw[1], raw[2], raw[3], Tag(), to);
    }
    if (to == tail) std::memcpy(row + x * kPixelBytes, tail, (count - x) * kPixelBytes);
  }

  HWY_INLINE Floats opacity() const {
    Floats alpha = kHasAlpha ? component[kComponents - 1] * splat(1 / kFull) : splat(1);
    if constexpr (kIsFloat) {
      for (const Floats& values : component)
        alpha = hn::IfThenElseZero(hn::IsFinite(values), alpha);
      alpha = clamp(alpha, 0, 1);
    }
    return alpha;
  }

  // Each form returns an 8-bit value exactly, so a change of precision keeps even a chaotic
  // pattern.
  static HWY_INLINE Floats to_level(Floats values) {
    if constexpr (kIsFloat) return clamp(values, 0, 1) * splat(255);
    return sizeof(T) == 1 ? values : values / splat(kFull / 255);
  }

  static HWY_INLINE Floats from_level(Floats levels) { return levels * splat(kFull / 255); }
};

template <class Visitor>
HWY_INLINE void with_block(PixelFormat format, const Visitor& visit) {
  const auto with_sample = [&](auto sample) HWY_ATTR {
    using T = decltype(sample);
    if (format.components() == 1) visit(Block<T, 1>());
    if (format.components() == 2) visit(Block<T, 2>());
    if (format.components() == 3) visit(Block<T, 3>());
    if (format.components() == 4) visit(Block<T, 4>());
  };
  if (format.sample == Sample::kByte) with_sample(uint8_t{});
  if (format.sample == Sample::kWord) with_sample(uint16_t{});
  if (format.sample == Sample::kFloat) with_sample(float{});
}

void unpack(const std::byte* pixels, PixelFormat format, int count, FloatPlane& rows) {
  with_block(format, [&](auto block) HWY_ATTR {
    for (int x = 0; x < count; x += kLanes) {
      block.read(pixels, x, count);
      const Floats opacity = block.opacity();
      store(opacity, rows[kOpacityRow] + x);
      for (int c = 0; c < block.kColors; ++c) {
        store(hn::IfThenElseZero(opacity > splat(0), block.to_level(block.component[c])),
              rows[c] + x);
      }
    }
  });
}

void pack(const FloatPlane& rows, PixelFormat format, int count, std::byte* pixels) {
  with_block(format, [&](auto block) HWY_ATTR {
    for (int x = 0; x < count; x += kLanes) {
      for (int c = 0; c < block.kColors; ++c) {
        block.component[c] = block.from_level(load(rows[c] + x));
      }
      if constexpr (decltype(block)::kHasAlpha) {
        block.component[block.kColors] = load(rows[kOpacityRow] + x) * splat(block.kFull);
      }
      block.write(pixels, x, count);
    }
  });
}

void paint(const FloatPlane& rows, float amount, PixelFormat format, int count, std::byte* pixels,
           const float* amounts) {
  with_block(format, [&](auto block) HWY_ATTR {
    // The old pixels are then replaced whole, and need not be read.
    const bool covers = amounts == nullptr && amount == 1 && !block.kHasAlpha && !block.kIsFloat;
    for (int x = 0; x < count; x += kLanes) {
      if (covers && hn::AllTrue(FloatTag(), load(rows[kOpacityRow] + x) > splat(0))) {
        for (int c = 0; c < block.kColors; ++c)
          block.component[c] = block.from_level(load(rows[c] + x));
        block.write(pixels, x, count);
        continue;
      }
      block.read(pixels, x, count);
      const auto shown = hn::Min(block.opacity(), load(rows[kOpacityRow] + x)) > splat(0);
      const Floats share = amounts != nullptr ? load(amounts + x) : splat(amount);
      for (int c = 0; c < block.kColors; ++c) {
        Floats& color = block.component[c];
        const Floats painted = mix(color, block.from_level(load(rows[c] + x)), share);
        color = hn::IfThenElse(shown, painted, color);
      }
      block.write(pixels, x, count);
    }
  });
}

void multiply_alpha(const float* factors, float amount, PixelFormat format, int count,
                    std::byte* pixels) {
  with_block(format, [&](auto block) HWY_ATTR {
    for (int x = 0; x < count; x += kLanes) {
      const auto changes = hn::Not(load(factors + x) == splat(1));
      if (hn::AllFalse(FloatTag(), changes)) continue;
      block.read(pixels, x, count);
      Floats& alpha = block.component[block.kColors - (block.kHasAlpha ? 0 : 1)];
      const Floats scaled = hn::Min(alpha * mix(splat(1), load(factors + x), splat(amount)),
                                    hn::Max(alpha, splat(block.kFull)));
      alpha = hn::IfThenElse(hn::And(changes, block.opacity() > splat(0)), scaled, alpha);
      block.write(pixels, x, count);
    }
  });
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(unpack);
HWY_EXPORT(pack);
HWY_EXPORT(paint);
HWY_EXPORT(multiply_alpha);

void unpack_row(const std::byte* pixels, PixelFormat format, int count, FloatPlane& rows) {
  HWY_DYNAMIC_DISPATCH(unpack)(pixels, format, count, rows);
}

void pack_row(const FloatPlane& rows, PixelFormat format, int count, std::byte* pixels) {
  HWY_DYNAMIC_DISPATCH(pack)(rows, format, count, pixels);
}

void paint_row(const FloatPlane& rows, float amount, PixelFormat format, int count,
               std::byte* pixels, const float* amounts) {
  HWY_DYNAMIC_DISPATCH(paint)(rows, amount, format, count, pixels, amounts);
}

void scale_alpha_row(const float* factors, float amount, PixelFormat format, int count,
                     std::byte* pixels) {
  HWY_DYNAMIC_DISPATCH(multiply_alpha)(factors, amount, format, count, pixels);
}

}  // namespace veneer
#endif
