// The faces' meshes as planes.
#pragma once

#include "people/faces.h"

namespace veneer {

// All but the relief run from 0 to 1.
struct FaceMaps {
  FloatPlane faces;
  // In pixels: how far nose, lips and brows stand out from a smooth head, and that from the body.
  FloatPlane relief;
  // Between the lids, and on the lips with what lies between them.
  FloatPlane eyes;
  FloatPlane lips;
  // Around the eyes, the brows, the nostrils and the mouth, where a likeness lies.
  FloatPlane features;
  // The shadow that the jaw casts on the neck.
  FloatPlane under_jaw;
};

FaceMaps map_faces(const std::vector<Face>& faces, Size size);

}  // namespace veneer
