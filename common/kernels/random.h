// Noise that is a pure function of seed, position and channel, in integer arithmetic: any thread on
// any machine draws the same number for a pixel.
#pragma once

#include <cstdint>

namespace veneer {

class Noise {
 public:
  Noise(int seed, int channel)
      : key_(scramble(static_cast<uint64_t>(seed) << 8 | static_cast<uint64_t>(channel))) {}

  // Even from -1 to 1.
  float uniform(int x, int y) const { return static_cast<float>(bits(x, y) >> 40) * 0x1p-23F - 1; }

  // Mean 0 and deviation 1: the sum of eight bytes, which is Gaussian out to nearly five
  // deviations.
  float gaussian(int x, int y) const {
    const uint64_t bytes = bits(x, y);
    int sum = 0;
    for (int shift = 0; shift < 64; shift += 8) sum += static_cast<int>(bytes >> shift & 255);
    return static_cast<float>(sum - 1020) / 209.02F;
  }

 private:
  // SplitMix64 (Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators", 2014).
  static uint64_t scramble(uint64_t counter) {
    uint64_t z = (counter + 1) * 0x9E3779B97F4A7C15;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9;
    z = (z ^ z >> 27) * 0x94D049BB133111EB;
    return z ^ z >> 31;
  }

  uint64_t bits(int x, int y) const {
    return scramble(key_ + (static_cast<uint64_t>(y) << 32 | static_cast<uint64_t>(x)));
  }

  uint64_t key_;
};

}  // namespace veneer
