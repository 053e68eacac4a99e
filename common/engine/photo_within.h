// The photograph inside a shaped finish's rim, which another finish draws at its own size.
#pragma once

#include "engine/finish.h"

namespace veneer {

// That finish, with the controls that the shaped one does not offer at their defaults.
Settings settings_within(const Settings& shaped);

class PhotoWithin {
 public:
  // `working` is the shaped finish's size.
  PhotoWithin(const Job& shaped, Size working);

  Image reduce(const Image& colors) const;
  // It lasts as long as this object.
  Job job(const Progress& progress) const { return {settings_, scale_, progress}; }
  void attach(Pattern grown, Pattern& shaped) const;

 private:
  Settings settings_;
  Size size_;
  float scale_;
};

}  // namespace veneer
