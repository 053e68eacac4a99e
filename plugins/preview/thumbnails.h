#pragma once

#include "preview/reading.h"
#include "preview/request.h"

namespace veneer {

// The whole photo in miniature with a preset on it, its pattern large enough to see.
class ThumbnailMaker {
 public:
  // They fit into `box`, which the screen shows with `density` of its pixels for each.
  ThumbnailMaker(Relay relay, Size box, int density)
      : relay_(std::move(relay)), box_(box), density_(density) {}

  Pixels make(const BufferSource& photo, const Settings& look, const Progress& progress);

 private:
  Relay relay_;
  Size box_;
  int density_;
  const Source* small_photo_of_ = nullptr;
  Pixels small_photo_;
  Size size_;
};

}  // namespace veneer
