#pragma once

#include <map>

#include "gimp/plan.h"
#include "gimp/seen.h"

namespace veneer {

// The pictures behind one target.
struct Inputs {
  // What the effect is made from.
  Picture photo;
  // What it is painted onto: the same object, unless the source is everything visible.
  Picture canvas;
  // A new layer over a source with a shadow would double that shadow, and black lettering would
  // show at the edges of a shaped material, or between its marks. So the new layer takes the
  // source's place instead: it holds all of it, whatever is selected, and the source is hidden.
  bool stands_in = false;
  // If the photo is a layer with an alpha channel added, that layer as it is.
  Picture without_alpha = nullptr;
  // The new layer's mask, if it steers a material that thins out.
  Picture mask = nullptr;
};

// The mask that would steer the target's new layers if the material thinned out; or none.
Item steering_mask(const Target& target);

// Opens each picture once, since some are costly to make.
class InputCache {
 public:
  explicit InputCache(Document image) : image_(image) {}

  Inputs open(const Target& target, const Settings& settings);
  // As has_soft_alpha.
  bool is_half_clear(Item drawable);

 private:
  Inputs open_pictures(const Target& target, const Settings& settings);
  Seen layer(const Target& target);
  // What is seen of it, with the alpha that its result needs.
  Picture canvas(const Target& target, const Settings& settings);
  Picture visible(const Target& target, Reading reading);
  bool must_stand_in(const Target& target, const Settings& settings);

  Document image_;
  // The keys' second halves say whether an earlier result is left out.
  std::map<std::pair<int, bool>, Seen> layers_;
  std::map<int, Picture> with_alpha_;
  std::map<std::pair<Reading, bool>, Picture> visible_;
  std::map<int, Picture> masks_;
  std::map<int, bool> half_clear_;
  std::vector<Picture> composed_;
};

}  // namespace veneer
