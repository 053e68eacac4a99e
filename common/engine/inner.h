// One finish within another, at a pattern size of its own: see Finish::inner.
#pragma once

#include "engine/painter.h"

namespace veneer {

struct InnerPattern {
  Pattern pattern;
  Size size;
  float scale;
};

class InnerFinish {
 public:
  // `working` and `scale` are those of the outer finish.
  InnerFinish(const Settings& outer, Size working, float scale);

  const Settings& settings() const { return settings_; }
  Size size() const { return size_; }
  Layer reduce(const Image& colors, std::shared_ptr<const People> people) const;
  // It lasts as long as this object.
  Job job(const Job& outer, const Progress& progress) const {
    return {settings_, scale_, progress, outer.space};
  }
  std::shared_ptr<const InnerPattern> keep(Pattern grown) const;

 private:
  Settings settings_;
  Size size_;
  float scale_;
};

// Draws a tile of the outer overlay in the inner finish alone, which gives only Channel::kKept.
DrawRow start_inner_tile(const Overlay& outer, const InnerPattern& inner, Rect tile);

// Draws the outer finish, with the inner one's levels as its underlay.
DrawRow start_over_inner(const Overlay& outer, const InnerPattern& inner, Rect tile);

}  // namespace veneer
