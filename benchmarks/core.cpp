// Times the core. benchmarks/run.py starts it and turns its figures into ratios.
//   core-benchmark PHOTO.rgb [Google Benchmark's options]      (512 x 512 pixels, 8-bit RGB)
#include <benchmark/benchmark.h>
#include <hwy/targets.h>

#include <chrono>
#include <fstream>
#include <iostream>

#include "animation/clip.h"
#include "benchmarks/peaks.h"
#include "effects/hologram/refit.h"
#include "effects/sand/shake.h"
#include "effects/stripes/convergence.h"
#include "effects/stripes/kernel.h"
#include "image/reduce.h"
#include "image/rows.h"
#include "kernels/multiply.h"
#include "twins/twins.h"

namespace veneer {
namespace {

constexpr Size kPaperSize{512, 512};
constexpr Size kLarge{6000, 4000};

Image sample_photo;

// The photo, mirrored outwards to any size.
Image photo_of(Size size, int shift = 0) {
  const auto mirror = [](int at) { return at / 512 % 2 == 0 ? at % 512 : 511 - at % 512; };
  Image photo;
  for (const FloatPlane& plane : sample_photo) {
    photo.push_back(
        twin::generate(size, [&](int x, int y) { return plane[mirror(y)][mirror(x + shift)]; }));
  }
  return photo;
}

Settings paper(const Effect& effect) {
  return Settings(effect).fill_from(*effect.find_preset("paper"));
}

using Body = std::function<void(benchmark::State&)>;

// `targets` is a set of Highway's targets, or 0 for the best one.
void add(const std::string& name, int threads, int64_t targets, const Body& body) {
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library keeps what it registers.
  benchmark::RegisterBenchmark(name.c_str(),
                               [=](benchmark::State& state) {
                                 set_thread_count(threads);
                                 hwy::SetSupportedTargetsForTest(targets);
                                 body(state);
                               })
      ->UseRealTime()
      ->Unit(benchmark::kMillisecond);
}

Body growing(const Effect& effect, Size size) {
  return [&effect, size](benchmark::State& state) {
    const Settings settings = paper(effect);
    const Image photo = photo_of(size);
    while (state.KeepRunning()) {
      state.PauseTiming();
      Image copy = clone(photo);
      state.ResumeTiming();
      benchmark::DoNotOptimize(settings.finish().grow({std::move(copy)}, {settings}));
    }
  };
}

// How many times as fast two threads are as one, in two calls back to back, reported as "work".
Body gaining(const Effect& effect, Size size) {
  return [&effect, size](benchmark::State& state) {
    const Settings settings = paper(effect);
    const Image photo = photo_of(size);
    std::array<std::chrono::duration<double>, 2> spent{};
    while (state.KeepRunning()) {
      for (const int threads : {1, 2}) {
        set_thread_count(threads);
        Image copy = clone(photo);
        const auto began = std::chrono::steady_clock::now();
        benchmark::DoNotOptimize(settings.finish().grow({std::move(copy)}, {settings}));
        spent.at(threads - 1) += std::chrono::steady_clock::now() - began;
      }
    }
    state.counters["work"] = spent[0] / spent[1];
  };
}

// `step` returns how much work it did; the rate is reported as "work".
void count_work(benchmark::State& state, const std::function<double()>& step) {
  double work = 0;
  while (state.KeepRunning()) work += step();
  state.counters["work"] = benchmark::Counter(work, benchmark::Counter::kIsRate);
}

// The work is counted from each kernel's inner loops.
void add_kernels(const std::string& target, int64_t targets) {
  constexpr double kPixels = 512 * 512;
  const auto on_one_core = [&](const std::string& name, const Body& body) {
    add(name + "/" + target, 1, targets, body);
  };
  on_one_core("peak/fma", [](benchmark::State& state) { count_work(state, spin_multiply_adds); });
  on_one_core("peak/cache", [](benchmark::State& state) { count_work(state, spin_cache_reads); });
  on_one_core("peak/memory", [](benchmark::State& state) {
    Image planes = photo_of(kLarge);
    count_work(state, [&] { return stream_memory(planes[0], planes[1]); });
  });
  on_one_core("kernel/stone spread/fma", [](benchmark::State& state) {
    FloatPlane out(kPaperSize);
    count_work(state, [&] {
      stone::bilateral_spread(sample_photo[0], kLevels, {5, 0.1F, 0.1F, 0.001F}, out);
      return kPixels * 121 * 9;
    });
  });
  on_one_core("kernel/lines product/fma", [](benchmark::State& state) {
    const Image basis = photo_of({32, 512});
    count_work(state, [&] {
      product(Factor::of(sample_photo[0]), basis[0]);
      product(Factor::transposed(basis[0]), sample_photo[0]);
      return kPixels * 64;
    });
  });
  on_one_core("kernel/stripes convergence/cache", [](benchmark::State& state) {
    const stripes::ConvergenceFilter filter(stripes::Style::kStripes, 8, 4, 4);
    double floats = 17;
    for (const auto& direction : filter.directions.each) floats += 6 + direction.look_ups();
    FloatPlane out(kPaperSize);
    count_work(state, [&] {
      filter.apply(sample_photo[0], out);
      return kPixels * 4 * floats;
    });
  });
  on_one_core("kernel/stripes feedback/memory", [](benchmark::State& state) {
    stripes::Frame frame{photo_of(kLarge), photo_of(kLarge), {}};
    FloatPlane scores = channel_mean(frame.photo);
    count_work(state, [&] {
      stripes::feed_back(frame, scores, kLevels, {0.4F, 1, 0}, scores);
      return 44.0 * static_cast<double>(kLarge.area());
    });
  });
  on_one_core("kernel/hologram refit/cache", [](benchmark::State& state) {
    Image tile = clone(sample_photo);
    count_work(state, [&] {
      tile = hologram::refit(std::move(tile), 6, 50);
      return kPixels * 50 * 72;
    });
  });
  on_one_core("kernel/sand shake/cache", [](benchmark::State& state) {
    sand::BytePlane photo(kPaperSize);
    assign(
        photo, [](float level) { return static_cast<uint8_t>(level); }, sample_photo[0]);
    std::vector<sand::BytePlane> planes = make_planes<uint8_t>(1, kPaperSize);
    Band grains(planes, 0, Rect::of(kPaperSize), 0);
    grains.fetch_copies();
    count_work(state, [&] {
      sand::shake(grains, photo, 2, 16);
      return kPixels * 16 * 6.5;
    });
  });
}

// The frames of a pan to and fro, `step` pixels at a time.
std::vector<Pixels> pan(Size size, int count, int step) {
  std::vector<Pixels> frames(count, Pixels({}, Rect::of(size)));
  FloatPlane rows({size.width, kRowsPerPixelRow});
  std::fill_n(rows[kOpacityRow], size.width, 1.0F);
  for (int i = 0; i < count; ++i) {
    const Image photo = photo_of(size, step * std::abs(i - count / 2));
    for (int y = 0; y < size.height; ++y) {
      for (int c = 0; c < 3; ++c) std::copy_n(photo[c][y], size.width, rows[c]);
      pack_row(rows, {}, size.width, frames[i].at(0, y));
    }
  }
  return frames;
}

// The frames are repeated as often as the plan needs.
void time_frames(benchmark::State& state, const ClipPlan& plan, const std::vector<Pixels>& frames) {
  Pixels canvas;
  count_work(state, [&] {
    Clip clip(plan, [&](int number) {
      return std::make_shared<MemorySource>(frames[number % frames.size()]);
    });
    while (const std::optional<ClipFrame> frame = clip.next()) {
      canvas = frames[frame->number % frames.size()];
      frame->drawing.draw(canvas, canvas);
    }
    return 1.0 * plan.frame_count;
  });
}

void time_clip(benchmark::State& state) {
  constexpr Size kFrame{352, 240};
  time_frames(state, plan_clip(paper(*find_effect("stripes")), Rect::of(kFrame), 703),
              pan(kFrame, 32, 1));
}

// What a video's frames go through between the two ffmpegs.
void time_video(benchmark::State& state, const Effect& effect) {
  constexpr Size kFrame{1920, 1080};
  time_frames(state, plan_video(flagship(effect).set(kFollowMotion, 1), kFrame, 50),
              pan(kFrame, 8, 5));
}

void add_all() {
  const int threads = 2;
  const bool has_avx2 = (hwy::SupportedTargets() & HWY_AVX2) != 0;
  for (const Effect* effect : all_effects()) {
    const std::string id = effect->id;
    add("small/" + id + "/best", threads, 0, growing(*effect, kPaperSize));
    add("video/" + id, threads, 0,
        [effect](benchmark::State& state) { time_video(state, *effect); });
    add("twin/" + id, threads, 0, [effect](benchmark::State& state) {
      while (state.KeepRunning())
        benchmark::DoNotOptimize(twin::method(sample_photo, paper(*effect)));
    });
    add("scaling/" + id + "/1", threads, 0, growing(*effect, {1224, 816}));
    add("gain/" + id, threads, 0, gaining(*effect, {2448, 1632}));
    add("scaling/" + id + "/24", threads, 0, growing(*effect, kLarge));
  }
  add_kernels("best", 0);
  if (has_avx2) add_kernels("avx2", HWY_AVX2);
  add("clip", threads, 0, time_clip);
  benchmark::AddCustomContext("best_target",
                              hwy::TargetName(hwy::SupportedAndGeneratedTargets().front()));
}

}  // namespace
}  // namespace veneer

int main(int count, char** arguments) {
  using namespace veneer;
  benchmark::Initialize(&count, arguments);
  Pixels pixels({}, Rect::of(kPaperSize));
  std::ifstream file(count == 2 ? arguments[1] : "", std::ios::binary);
  if (!file.read(reinterpret_cast<char*>(pixels.data()), pixels.stride() * kPaperSize.height)) {
    std::cerr << "Give one file of 512 x 512 raw RGB pixels, or use scripts/benchmark.\n";
    return 2;
  }
  sample_photo = reduce_to_image(MemorySource(pixels), pixels.rect(), kPaperSize);
  add_all();
  benchmark::RunSpecifiedBenchmarks();
}
