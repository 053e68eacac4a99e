// With q the sum of a pixel's squared ratios, equation 7 is (window sum of q * total) / (window sum
// of q). A row turns into its ratios as it enters the window, and back into levels at its centre.
//
// The iterations slide down the band together, each `radius` rows behind the one before, so the
// rows between them stay in the cache. One loop ends an iteration's work on a row and begins the
// next one's.
#include "effects/hologram/refit.h"

#include "kernels/bands.h"
#include "kernels/fold.h"
#include "kernels/window_sum.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/hologram/refit.cpp"
#include <hwy/foreach_target.h>

#include "effects/hologram/pixel-inl.h"
#include "kernels/folded_window-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

struct Iteration {
  FoldedWindow numerator;
  FoldedWindow denominator;
};

// What all rows share.
struct Layout {
  int length;
  // The fixed-point values of 1.
  float numerator_unit;
  float denominator_unit;
};

// Begins an iteration's work on a row.
class Entry {
 public:
  HWY_INLINE Entry(Iteration& iteration, const Layout& layout, RgbRow row)
      : numerator_unit_(splat(layout.numerator_unit)),
        denominator_unit_(splat(layout.denominator_unit)),
        numerator_(iteration.numerator.enter()),
        denominator_(iteration.denominator.enter()),
        row_(row) {}

  HWY_INLINE void put(int x, const Shares& pixel) const {
    const Rgb ratios = pixel.ratios();
    const Floats q =
        hn::MulAdd(ratios.r, ratios.r, hn::MulAdd(ratios.g, ratios.g, ratios.b * ratios.b));
    ratios.put(row_, x);
    numerator_.put(x, hn::MulAdd(q * pixel.total, numerator_unit_, splat(kRounder)));
    denominator_.put(x, hn::MulAdd(q, denominator_unit_, splat(kRounder)));
  }

 private:
  Floats numerator_unit_;
  Floats denominator_unit_;
  FoldedWindow::Entry numerator_;
  FoldedWindow::Entry denominator_;
  RgbRow row_;
};

// Ends an iteration's work on a row: calls take(x, its new levels). Each turn of the loop works on
// three steps at once, as the processor would otherwise wait for the two divisions.
template <class Take>
HWY_INLINE void fit_row(Iteration& iteration, const Layout layout, const RgbRow row,
                        const Take& take) {
  iteration.numerator.join_segments();
  iteration.denominator.join_segments();
  const Floats units = splat(layout.denominator_unit / layout.numerator_unit);
  for (int lane = 0; lane < kFoldStep; lane += kLanes) {
    FoldedWindow::Walk numerator = iteration.numerator.walk(lane);
    FoldedWindow::Walk denominator = iteration.denominator.walk(lane);
    const auto fit_at = [&](int x) HWY_ATTR {
      return numerator.step_to(x) * units / denominator.step_to(x);
    };
    Shares pixel(Rgb::at(row, lane).times(fit_at(lane)));
    Floats fit = fit_at(lane + kFoldStep);
    for (int x = lane; x < layout.length; x += kFoldStep) {
      take(x, pixel);
      pixel = Shares(Rgb::at(row, x + kFoldStep).times(fit));
      fit = fit_at(x + 2 * kFoldStep);
    }
  }
}

// Ends one iteration on the row and begins the next. The first has no `ending`, the last no `next`.
void pass_row(Iteration* ending, Iteration* next, const Layout layout, const RgbRow row) {
  if (next == nullptr) {
    return fit_row(*ending, layout, row,
                   [row](int x, const Shares& pixel) HWY_ATTR { pixel.levels.put(row, x); });
  }
  const Entry entry(*next, layout, row);
  const auto enter = [&](int x, const Shares& pixel) HWY_ATTR { entry.put(x, pixel); };
  if (ending != nullptr) return fit_row(*ending, layout, row, enter);
  Shares pixel(Rgb::at(row, 0));
  for (int x = 0; x < layout.length; x += kLanes) {
    enter(x, pixel);
    pixel = Shares(Rgb::at(row, x + kLanes));
  }
}

void sweep_band(const Band<float>& band, int radius, int count) {
  thread_local std::vector<Iteration> storage;
  std::vector<Iteration>& iterations = storage;
  if (std::ssize(iterations) < count) iterations.resize(count);
  for (int i = 0; i < count; ++i) {
    iterations[i].numerator.start(band.width, radius);
    iterations[i].denominator.start(band.width, radius);
  }
  const Layout layout{Fold(band.width).length(), WindowSum::unit({radius, radius}, 256),
                      WindowSum::unit({radius, radius}, 1)};
  const int height = band.height;
  for (int lead = 0; lead < band.end + count * radius; ++lead) {
    for (int done = 0; done <= count; ++done) {
      const int y = lead - done * radius;
      if (y < HWY_MAX(0, band.first - (count - done) * radius)) break;
      Iteration* next = done < count ? &iterations[done] : nullptr;
      if (y < height) {
        pass_row(done > 0 ? &iterations[done - 1] : nullptr, next, layout,
                 {band.rows(0)[y], band.rows(1)[y], band.rows(2)[y]});
      }
      // Rows outside the picture repeat the nearest edge.
      const int repeats = y == 0 ? radius : static_cast<int>(y >= height);
      for (int i = 0; i < repeats && next != nullptr; ++i) {
        next->numerator.repeat_last_row();
        next->denominator.repeat_last_row();
      }
    }
  }
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(sweep_band);

Image hologram::refit(Image image, int radius, int iterations, const Progress& progress) {
  constexpr int kUsualMargin = 30;
  constexpr Size kLargestBand{1280, 1024};
  const Size size = image[0].size();
  const Rounds rounds(iterations, radius, kUsualMargin);
  std::vector<Strip<Fold>> strips = cut_into_strips<Fold>(size, kLargestBand.width, rounds.margin);
  // A single strip is folded in the picture's own memory.
  Image& planes = strips.size() == 1 ? strips[0].planes = std::move(image) : image;
  for (Strip<Fold>& strip : strips) {
    if (strip.planes.empty()) strip.make_room(3);
  }
  const auto each_row = [&](const auto& visit) {
    parallel_rows(size.height, [&](int y) {
      for (int c = 0; c < 3; ++c) {
        for (Strip<Fold>& strip : strips) visit(strip, c, y);
      }
    });
  };
  each_row([&](Strip<Fold>& strip, int c, int y) { strip.take(planes[c][y], c, y); });
  iterate_in_strips(strips, rounds, kLargestBand.height, progress,
                    [radius](const Band<float>& band, int count) {
                      HWY_DYNAMIC_DISPATCH(sweep_band)(band, radius, count);
                    });
  each_row([&](Strip<Fold>& strip, int c, int y) { strip.give(c, y, planes[c][y]); });
  return std::move(planes);
}

}  // namespace veneer
#endif
