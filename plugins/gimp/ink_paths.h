#pragma once

#include "engine/phases.h"
#include "gimp/plan.h"

namespace veneer {

// Each target's inks and cut line as paths, if the settings ask for them. The image changes only
// with `deliver`.
class InkPaths {
 public:
  // `selection` is null if nothing is selected.
  InkPaths(Document image, const Source* selection, const Settings& settings)
      : image_(image), selection_(selection), settings_(settings) {}

  bool are_wanted() const;
  void trace(const Target& target, const Drawing& drawing, const Source& photo,
             const Progress& progress);
  void deliver() const;

 private:
  struct Path {
    std::string name;
    std::string svg;
  };

  Document image_;
  const Source* selection_;
  const Settings& settings_;
  std::vector<Path> paths_;
};

}  // namespace veneer
