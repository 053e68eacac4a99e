// Holds every released look to its bits. Each line of the digests' file names a trial, an effect
// and a preset, so later presets do not disturb it. A slow build can leave it out: '~[released]'.
#include <cstring>
#include <fstream>
#include <iomanip>
#include <sstream>

#include "core/support.h"
#include "kernels/random.h"

namespace veneer::test {
namespace {

using Levels = std::array<int, 3>;

// A warm oval with eyes and freckles, which passes for a face. (u, v) is from its middle.
Levels skin_at(int u, int v, int grit) {
  const int eye_u = std::abs(u) - 55;
  const int eye = eye_u * eye_u + 4 * (v + 50) * (v + 50);
  if (eye < 200) return {30, 20, 15};
  if (eye < 900) return {240, 238, 232};
  const int light = 190 - u / 4 + ((u + 999) / 9 + (v + 999) / 13) % 2 * 30 + grit / 2;
  return {light, light * 3 / 4, light * 5 / 8};
}

// The scene on a canvas of 1500 x 1000. `grit` is noise from -32 to 32.
Levels scene_at(int x, int y, int grit) {
  const int u = x - 260;
  const int v = y - 290;
  if (3 * u * u + 2 * v * v < 120000) return skin_at(u, v, grit);
  // Two flat fields, one gray and one coloured, wide enough for quartz.
  if (x >= 1000) return y < 500 ? Levels{150, 150, 150} : Levels{40, 90, 170};
  if (y >= 820) return x < 500 ? Levels{0, 0, 0} : Levels{255, 255, 255};
  if (y >= 700) return {x * 255 / 999, x * 255 / 999, x * 255 / 999};
  if (y >= 580) {
    const int corner = 1 + (x + y / 2) / 90 % 6;
    return {corner % 2 * 255, corner / 2 % 2 * 255, corner / 4 * 255};
  }
  // Rings, which give edges in every direction, over a dim and gritty ground.
  const int rings = ((x - 760) * (x - 760) + v * v) / 4000;
  if (rings < 12) return rings % 2 == 0 ? Levels{20, 60, 35} : Levels{215, 225, 120};
  return {40 + y / 8 + grit, 50 + x / 9 + grit, 110 + grit};
}

// The scene at any size, as a camera sees it that has moved by `pan` pixels.
Pixels photo_of(Size size, int pan = 0) {
  const Noise noise(1, 0);
  Pixels photo({Sample::kFloat}, Rect::of(size));
  parallel_rows(size.height, [&](int y) {
    for (int x = 0; x < size.width; ++x) {
      const int column = x + pan;
      const int row = y + pan / 2;
      const auto grit = static_cast<int>(32 * noise.uniform(column / 3, row / 3));
      const Levels levels = scene_at(column * 1500 / size.width, row * 1000 / size.height, grit);
      const auto share = [&](int c) { return static_cast<float>(levels[c]) / 255; };
      const std::array color{share(0), share(1), share(2)};
      std::memcpy(photo.at(x, y), color.data(), sizeof color);
    }
  });
  return photo;
}

class Digest {
 public:
  // Each step is one to one, so no single changed word can go unseen.
  Digest& add(const Pixels& pixels) {
    const std::byte* const end = pixels.data() + pixels.stride() * pixels.rect().height;
    REQUIRE(pixels.stride() % sizeof state_ == 0);
    for (const std::byte* at = pixels.data(); at < end; at += sizeof state_) {
      uint64_t word = 0;
      std::memcpy(&word, at, sizeof word);
      state_ = (state_ ^ word) * 0x9E3779B97F4A7C15;
      state_ ^= state_ >> 32;
    }
    return *this;
  }

  std::string text() const {
    std::ostringstream out;
    out << std::hex << std::setfill('0') << std::setw(16) << state_;
    return out.str();
  }

 private:
  uint64_t state_ = 1;
};

bool has_fused_target() {
  bool found = false;
  on_every_fused_target([&] { found = true; });
  return found;
}

void check_digests(std::string_view trial, const std::function<Digest(Settings)>& digest_of) {
  if (!has_fused_target()) {
    WARN("Skipped: the released bits are promised only on a CPU with fused multiply-add");
    return;
  }
  std::stringstream file;
  for (const std::string release : {"1.1", "1.2", "1.3"})
    REQUIRE((file << std::ifstream(VENEER_RELEASED "/" + release + "/digests.txt").rdbuf()).good());
  int checked = 0;
  for (std::string kind, id, name, released; file >> kind >> id >> name >> released;) {
    if (kind != trial) continue;
    INFO(kind << ' ' << id << ' ' << name);
    const Effect* effect = find_effect(id);
    REQUIRE(effect != nullptr);
    const Preset* preset = effect->find_preset(name);
    REQUIRE(preset != nullptr);
    CHECK(digest_of(Settings(*effect).fill_from(*preset)).text() == released);
    ++checked;
  }
  CHECK(checked > 0);
}

}  // namespace

TEST_CASE("a released preset keeps its bits at its own pattern size", "[released]") {
  const Pixels large = photo_of({1500, 1000});
  // A preset that fixes its size at 1 would learn nothing from more pixels.
  const Pixels modest = photo_of({360, 240});
  check_digests("still", [&](const Settings& settings) {
    if (settings[kPatternSize] == 1) return Digest().add(result_of(modest, settings));
    CHECK((settings.needs().shape || Geometry(settings, large.rect()).scale > 1));
    return Digest().add(result_of(large, settings));
  });
}

// Fibres, rulings and the shapes of grains show only from close by.
TEST_CASE("a released material keeps its bits at a large pattern size", "[released]") {
  const Pixels photo = photo_of({720, 480});
  check_digests("close", [&](Settings settings) {
    return Digest().add(result_of(photo, settings.set(kPatternSize, 12)));
  });
}

// Only a clip has the drift, and crossing lines that are carried along.
TEST_CASE("a released finish keeps its bits when it follows the motion", "[released]") {
  constexpr Size kSize{480, 320};
  const std::vector frames{photo_of(kSize), photo_of(kSize, 3), photo_of(kSize, 7)};
  check_digests("clip", [&](Settings settings) {
    settings.set(kPatternSize, 2.5).set(kFollowMotion, 1);
    Digest digest;
    for (const Pixels& result : results_of(frames, settings)) digest.add(result);
    return digest;
  });
}

}  // namespace veneer::test
