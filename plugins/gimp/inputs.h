#pragma once

#include <map>

#include "gimp/picture.h"
#include "gimp/plan.h"

namespace veneer {

// The pictures behind one target.
struct Inputs {
  // What the effect is made from.
  Picture photo;
  // What it is painted onto: the same object, unless the source is everything visible.
  Picture canvas;
};

// Opens each picture once, since some are costly to make.
class InputCache {
 public:
  explicit InputCache(Document image) : image_(image) {}

  Inputs open(const Target& target, const Settings& settings);

 private:
  Picture layer(Item drawable);
  Picture visible(Reading reading);

  Document image_;
  std::vector<std::pair<Item, Picture>> layers_;
  std::map<Reading, Picture> visible_;
};

}  // namespace veneer
