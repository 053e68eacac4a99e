// Who is in a picture. They are sought at one size, whatever the pattern's is.
#pragma once

#include <memory>

#include "image/layer.h"
#include "people/faces.h"

namespace veneer {

// Where the user says that a face is: fractions of the layer, and of its shorter side.
struct FaceHint {
  double x = 0;
  double y = 0;
  // 0 for no hint.
  double width = 0;

  bool operator==(const FaceHint&) const = default;
};

struct People {
  // That of the picture in whose pixels the faces lie.
  Size size;
  // The largest first.
  std::vector<Face> faces = {};
  // From 0 to 1, and smaller than the picture. Empty if there is nobody.
  FloatPlane outline = {};
  // If so, the outline is the layer's own opacity.
  bool is_cut_out = false;

  std::vector<Face> faces_at(Size other) const;
};

// The size at which the people of a layer are sought.
Size search_size(Size layer);

// `picture` has that size, and its opacity. The last few answers are kept, so the same picture does
// not run the networks again.
std::shared_ptr<const People> find_people(const Layer& picture, FaceHint hint = {});

// For those who bring their own faces.
People people_with(std::vector<Face> faces, const Layer& picture, const PhotoPyramid& pyramid);

}  // namespace veneer
