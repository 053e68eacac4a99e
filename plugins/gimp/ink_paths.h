#pragma once

#include "gimp/plan.h"

namespace veneer {

// The outlines of each target's ink, if the settings ask for them. They are traced at once, from
// the pixels as they are, and the image changes only with `deliver`.
class InkPaths {
 public:
  InkPaths(Document image, const Plan& plan, const Settings& settings);

  void deliver() const;

 private:
  struct Path {
    std::string name;
    std::string svg;
  };

  Document image_;
  std::vector<Path> paths_;
};

}  // namespace veneer
