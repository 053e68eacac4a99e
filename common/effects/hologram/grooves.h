// A film with fine grooves that ring the subject and follow its contours.
#pragma once

#include "effects/hologram/film.h"

namespace veneer::hologram {

struct GrooveFacts {
  // Of the rings, in pattern pixels.
  Shift centre;
};

// These come after the film's planes.
enum GroovePlane {
  // By cells: see Ridges.
  kGrooveRateX = kFilmPlanes,
  kGrooveRateY,
  kGroovePhase,
  kGroovePlanes
};

// A finish that draws on those planes.
Finish on_grooves(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

}  // namespace veneer::hologram
