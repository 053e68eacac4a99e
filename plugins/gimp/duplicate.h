// GIMP's own duplicate of an image can show another picture than the image does.
#pragma once

#include "gimp/picture.h"

namespace veneer {

// An unlocked copy of an image, with nothing selected, in which one layer or group looks as it does
// in the image.
class Duplicate {
 public:
  Duplicate(Item layer, Document image);

  Document image() const { return copy_.get(); }
  Item twin() const { return twin_; }

 private:
  Duplicate(Item layer, Document image, bool hides_filters);

  // A first duplicate, where two are needed. GIMP crashes if it goes before the second, whose
  // filters still point into it.
  ScratchImage draft_;
  ScratchImage copy_;
  Item twin_;
};

}  // namespace veneer
