// Source rows are summed down first, in vectors; only the few summed rows are then summed across.
#include "image/reduce.h"

#include <atomic>
#include <cmath>
#include <functional>

#include "image/fill_holes.h"
#include "image/rows.h"
#include "image/strips.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "image/reduce.cpp"
#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

void add_weighted(const FloatPlane& rows, int colors, float share, Averaging averaging, int first,
                  FloatPlane& sums) {
  for (int x = 0; x < rows.width(); x += kLanes) {
    const Floats weight =
        hn::IfThenElseZero(hn::FirstN(FloatTag(), HWY_MIN(rows.width() - x, kLanes)),
                           load(rows[kOpacityRow] + x) * splat(share));
    float* opacity = sums[kOpacityRow] + first + x;
    store(load(opacity) + weight, opacity);
    for (int c = 0; c < colors; ++c) {
      const Floats level = load(rows[c] + x);
      float* sum = sums[c] + first + x;
      store(hn::MulAdd(averaging == Averaging::kLight ? level * level : level, weight, load(sum)),
            sum);
    }
  }
}

void divide_by_opacity(FloatPlane& rows, int colors, Averaging averaging) {
  for (int x = 0; x < rows.width(); x += kLanes) {
    const Floats opacity = hn::Max(load(rows[kOpacityRow] + x), splat(1e-30F));
    for (int c = 0; c < colors; ++c) {
      const Floats mean = load(rows[c] + x) / opacity;
      store(clamp_level(averaging == Averaging::kLight ? hn::Sqrt(mean) : mean), rows[c] + x);
    }
  }
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(add_weighted);
HWY_EXPORT(divide_by_opacity);

namespace {

// The source pixels under one reduced pixel, along one axis, and their shares of it.
struct Footprint {
  int first = 0;
  int last = 0;
  float first_share = 0;
  float inner_share = 0;
  float last_share = 0;

  float share(int at) const {
    if (at == first) return first_share;
    return at == last ? last_share : inner_share;
  }
};

// Positions are counted in 1/reduced of a source pixel, where every boundary is a whole number.
std::vector<Footprint> footprints(int64_t full, int64_t reduced) {
  std::vector<Footprint> all(reduced);
  for (int64_t i = 0; i < reduced; ++i) {
    const int64_t start = i * full;
    const int64_t end = start + full;
    const int64_t first = start / reduced;
    const int64_t last = (end - 1) / reduced;
    const auto share = [&](int64_t length) {
      return static_cast<float>(length) / static_cast<float>(full);
    };
    all[i] = {static_cast<int>(first), static_cast<int>(last),
              share(std::min(end, (first + 1) * reduced) - start), share(reduced),
              last > first ? share(end - last * reduced) : 0};
  }
  return all;
}

void sum_across(const float* sums, const std::vector<Footprint>& columns, float* out) {
  for (const Footprint& column : columns) {
    float inner = 0;
    for (int x = column.first + 1; x < column.last; ++x) inner += sums[x];
    *out++ = sums[column.first] * column.first_share + inner * column.inner_share +
             sums[column.last] * column.last_share;
  }
}

// Takes the levels and opacity of one reduced row. It is called from several threads.
using RowTaker = std::function<void(int y, const FloatPlane& rows)>;

class Reduction {
 public:
  Reduction(const Source& source, Rect area, Size size, Averaging averaging)
      : source_(source),
        format_(source.format()),
        area_(area),
        averaging_(averaging),
        columns_(footprints(area.width, size.width)),
        rows_(footprints(area.height, size.height)),
        is_copy_(size == area.size() && intersect(area, source.bounds()) == area) {}

  void run(const RowTaker& take, const Progress& progress) {
    const int height = static_cast<int>(rows_.size());
    const int batch = std::max(thread_count(), static_cast<int>(int64_t{strip_height(area_.width)} *
                                                                height / area_.height));
    for (int top = 0; top < height; top += batch) {
      progress.report(1.0 * top / height);
      const int count = std::min(batch, height - top);
      const int first = rows_[top].first;
      const Rect wanted{area_.x, area_.y + first, area_.width,
                        rows_[top + count - 1].last + 1 - first};
      const Rect present = intersect(wanted, source_.bounds());
      strip_.reshape(format_, present);
      if (!present.empty()) source_.read(present, strip_);
      parallel_rows(count, [&](int i) { take(top + i, reduced_row(top + i)); });
    }
  }

 private:
  const FloatPlane& reduced_row(int y) const {
    thread_local FloatPlane line;
    thread_local FloatPlane sums;
    thread_local FloatPlane reduced;
    const Rect present = strip_.rect();
    line.reshape({present.width, kRowsPerPixelRow});
    if (is_copy_) {
      unpack_row(strip_.at(present.x, area_.y + y), format_, present.width, line);
      return line;
    }
    sums.reshape({area_.width, kRowsPerPixelRow});
    std::fill_n(sums[0], sums.stride() * kRowsPerPixelRow, 0.0F);
    for (int row = rows_[y].first; row <= rows_[y].last; ++row) {
      if (area_.y + row < present.y || area_.y + row >= present.bottom()) continue;
      unpack_row(strip_.at(present.x, area_.y + row), format_, present.width, line);
      HWY_DYNAMIC_DISPATCH(add_weighted)
      (line, format_.colors, rows_[y].share(row), averaging_, present.x - area_.x, sums);
    }
    reduced.reshape({static_cast<int>(columns_.size()), kRowsPerPixelRow});
    for (int c = 0; c < format_.colors; ++c) sum_across(sums[c], columns_, reduced[c]);
    sum_across(sums[kOpacityRow], columns_, reduced[kOpacityRow]);
    HWY_DYNAMIC_DISPATCH(divide_by_opacity)(reduced, format_.colors, averaging_);
    return reduced;
  }

  const Source& source_;
  PixelFormat format_;
  Rect area_;
  Averaging averaging_;
  std::vector<Footprint> columns_;
  std::vector<Footprint> rows_;
  bool is_copy_;
  Pixels strip_;
};

// `opacity` is filled unless it is null.
Image reduce_colors(const Source& source, Rect area, Size size, FloatPlane* opacity,
                    const Progress& progress) {
  Image image(source.format().colors);
  for (FloatPlane& plane : image) plane = unfilled_plane(size);
  Plane<uint8_t> visible(size);
  std::atomic<bool> has_holes{false};
  const auto take = [&](int y, const FloatPlane& rows) {
    for (std::size_t c = 0; c < image.size(); ++c) {
      std::copy_n(rows[static_cast<int>(c)], size.width, image[c][y]);
    }
    if (opacity != nullptr) {
      std::transform(rows[kOpacityRow], rows[kOpacityRow] + size.width, (*opacity)[y],
                     [](float share) { return 255 * share; });
    }
    uint8_t* end = std::transform(rows[kOpacityRow], rows[kOpacityRow] + size.width, visible[y],
                                  [](float opacity) { return opacity > 0; });
    if (std::find(visible[y], end, 0) != end) has_holes = true;
  };
  Reduction(source, area, size, Averaging::kLevels).run(take, progress);
  if (has_holes) fill_holes(image, visible);
  return image;
}

}  // namespace

FloatPlane reduce_plane(const FloatPlane& plane, Size size) {
  const std::vector<Footprint> columns = footprints(plane.width(), size.width);
  const std::vector<Footprint> rows = footprints(plane.height(), size.height);
  FloatPlane small = unfilled_plane(size);
  parallel_rows(size.height, [&](int y) {
    std::vector<float> sums(plane.width());
    for (int row = rows[y].first; row <= rows[y].last; ++row) {
      std::transform(
          sums.begin(), sums.end(), plane[row], sums.begin(),
          [share = rows[y].share(row)](float sum, float own) { return sum + share * own; });
    }
    sum_across(sums.data(), columns, small[y]);
    std::transform(small[y], small[y] + size.width, small[y], clamp_level);
  });
  return small;
}

Image reduce_to_image(const Source& source, Rect area, Size size, const Progress& progress) {
  return reduce_colors(source, area, size, nullptr, progress);
}

Layer reduce_with_opacity(const Source& source, Rect area, Size size, const Progress& progress) {
  FloatPlane opacity = unfilled_plane(size);
  Image image = reduce_colors(source, area, size, &opacity, progress);
  return {std::move(image), std::move(opacity)};
}

Image reduce_image(const Image& image, Size size) {
  Image small;
  for (const FloatPlane& plane : image) small.push_back(reduce_plane(plane, size));
  return small;
}

void reduce_to_pixels(const Source& source, Rect area, Averaging averaging, Pixels& out,
                      const Progress& progress) {
  const Rect rect = out.rect();
  const auto take = [&](int y, const FloatPlane& rows) {
    pack_row(rows, out.format(), rect.width, out.at(rect.x, rect.y + y));
  };
  Reduction(source, area, rect.size(), averaging).run(take, progress);
}

}  // namespace veneer
#endif
