#pragma once

#include "engine/geometry.h"

namespace veneer {

// The most pixels a pattern may have: more than the largest cameras give at size 1.
inline constexpr int kMostWorkingMegapixels = 160;

struct PatternTooLarge : std::length_error {
  explicit PatternTooLarge(int megapixels)
      : std::length_error("pattern-size"), megapixels(megapixels) {}

  int megapixels;
};

struct NotEnoughMemory : std::length_error {
  // Whether the pattern takes it, or also the full-size frames that wait for theirs.
  enum class For { kPattern, kFrames };

  NotEnoughMemory(For use, int64_t needed, int64_t available)
      : std::length_error("memory"), use(use), needed(needed), available(available) {}

  For use;
  // In bytes.
  int64_t needed;
  int64_t available;
};

// Settings for one picture, which are known to be within the limits. Asking first matters, because
// a system that overcommits kills a process instead of refusing it memory.
class Layout {
 public:
  // These throw SpacingOutOfReach, PatternTooLarge or NotEnoughMemory.
  Layout(const Settings& settings, Rect photo);
  // For a clip, which holds so many bytes while it grows its patterns.
  Layout(Settings settings, const Geometry& geometry, int64_t bytes);

  const Settings& settings() const { return settings_; }
  const Geometry& geometry() const { return geometry_; }

 private:
  Settings settings_;
  Geometry geometry_;
};

// The most memory that growing one pattern takes.
int64_t still_bytes(const Settings& settings, Size working);

}  // namespace veneer
