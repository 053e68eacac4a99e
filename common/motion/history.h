// What one frame of a scene leaves for the next, when a pattern follows the motion.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <tuple>

#include "motion/dissolve.h"
#include "motion/optical_flow.h"
#include "motion/rest.h"

namespace veneer {

// Names something that a history keeps: a value of any enum, and for a set of them a number. So a
// misspelt name does not compile, and names from different enums never clash.
class HistoryKey {
 public:
  template <class Name>
  requires std::is_enum_v<Name> HistoryKey(Name name, std::size_t part = 0)
      : kind_(reinterpret_cast<std::uintptr_t>(&mark_of_<Name>)),
        name_(static_cast<int>(name)),
        part_(part) {}

  bool operator<(const HistoryKey& other) const {
    return std::tie(kind_, name_, part_) < std::tie(other.kind_, other.name_, other.part_);
  }

 private:
  // Not std::type_index: MinGW orders a local type against a global one differently each way round.
  template <class Name>
  static inline char mark_of_ = 0;

  std::uintptr_t kind_;
  int name_;
  std::size_t part_;
};

// What a pattern does while the picture moves.
enum class Following {
  // It is a surface, which stays put while the picture moves across it.
  kStays,
  // The same, but it grows from the picture, and so must be held wherever that is still.
  kRests,
  // It moves with things, and is held where they are still.
  kTravels
};

class History {
 public:
  // `steadiness` is the frame radius, from 1 up.
  History(Following following, int steadiness);

  // Begins the next frame.
  void advance(const Image& photo);

  // Null in a scene's first frame, and for a surface.
  const Motion* motion() const { return motion_ ? &*motion_ : nullptr; }
  // See Rest::share.
  const FloatPlane* rest() const { return rest_.share(); }
  // True in a dissolve. The motion is then trusted less.
  bool is_renewing() const { return is_renewing_; }
  // Added to a pixel's place, this gives about where its content was when the scene began.
  Shift drift() const { return drift_; }
  // How much of the frame before a plane keeps: 0.85 at the usual steadiness.
  float memory() const { return memory_; }

  // Where the picture rests, the plane first becomes what was kept in the frame before.
  void keep(HistoryKey name, FloatPlane& plane);
  // The same for codes, which cannot be mixed: each pixel is the old one or the new.
  void keep_whole(HistoryKey name, FloatPlane& plane);
  // What was kept in the frame before, moved along. Nothing in a scene's first frame.
  std::optional<FloatPlane> recall(HistoryKey name) const;
  // A plane that is made once for the scene.
  template <class Make>
  const FloatPlane& fixed(HistoryKey name, const Make& make) {
    if (!planes_.contains(name)) planes_[name] = make();
    return planes_[name];
  }
  // A plane that is made anew every so many frames, and in between moved along if the flow is sure.
  template <class Make>
  FloatPlane now_and_then(HistoryKey name, int frames, const Make& make) {
    if (frames == 1) return make();
    const bool lasts = frames_moved_ % frames != 0 && is_sure() && planes_.contains(name);
    planes_[name] = lasts ? moved(planes_[name], *motion_) : make();
    return clone(planes_[name]);
  }
  // `from`, gone `share` of the way to `to` where the motion is trusted.
  FloatPlane towards(const FloatPlane& from, const FloatPlane& to, float share) const;

  // These mix a frame's own values with the past, and keep the result.
  float ease(HistoryKey name, float value);
  void settle(HistoryKey name, FloatPlane& plane);
  // For a texture finer than `radius`, whose contrast stays that of the frame's own. In levels.
  void hold(HistoryKey name, FloatPlane& plane, int radius);

 private:
  bool travels() const { return following_ == Following::kTravels; }
  bool is_sure() const;
  void put_to_rest(const std::map<HistoryKey, FloatPlane>& past, HistoryKey name,
                   FloatPlane& plane) const;

  Following following_;
  float memory_;
  Pyramid pyramid_;
  std::optional<Motion> motion_;
  Rest rest_;
  DissolveDetector dissolves_;
  bool is_renewing_ = false;
  int frames_moved_ = 0;
  Shift drift_;
  std::map<HistoryKey, FloatPlane> planes_;
  // What `hold` leaves besides the texture.
  std::map<HistoryKey, FloatPlane> broad_parts_;
  std::map<HistoryKey, float> numbers_;
};

// For code that serves stills too, which have no history.
inline Shift drift_of(const History* history) {
  return history != nullptr ? history->drift() : Shift();
}
inline void settle(History* history, HistoryKey name, FloatPlane& plane) {
  if (history != nullptr) history->settle(name, plane);
}

}  // namespace veneer
