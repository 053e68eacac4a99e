// The sheet that foil and shards are made from.
#pragma once

#include "engine/finish.h"

namespace veneer::hologram {

enum FilmPlane {
  kToneGain,
  kToneOffset,
  // The height of the picture, pressed into the sheet, and its slope.
  kEmboss,
  kEmbossX,
  kEmbossY,
  // The method's brightness from 0 to 1, which bends the rainbow.
  kThickness,
  kDetail,
  kFace,
  kFilmPlanes
};

Pattern cast_film(Layer layer, const Job& job);

// A finish that draws on those planes.
Finish on_film(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

}  // namespace veneer::hologram
