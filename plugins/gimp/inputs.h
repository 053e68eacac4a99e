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
  // show at the edges of a shaped material. So the new layer takes the source's place instead: it
  // holds all of it, whatever is selected, and the source is hidden.
  bool stands_in = false;
  // If the photo is a layer with an alpha channel added, that layer as it is.
  Picture without_alpha = nullptr;
};

// Opens each picture once, since some are costly to make.
class InputCache {
 public:
  explicit InputCache(Document image) : image_(image) {}

  Inputs open(const Target& target, const Settings& settings);

 private:
  Seen layer(Item drawable);
  // What is seen of it, with the alpha that these settings need.
  Picture canvas(Item drawable, const Settings& settings);
  Picture visible(Reading reading);

  Document image_;
  std::vector<std::pair<Item, Seen>> layers_;
  std::map<int, Picture> with_alpha_;
  std::map<Reading, Picture> visible_;
  std::vector<Picture> composed_;
};

}  // namespace veneer
