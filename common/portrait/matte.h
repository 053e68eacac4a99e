// The subject's exact outline: the people that were found, with what the artist adds and removes.
#pragma once

#include "engine/settings.h"
#include "people/people.h"
#include "portrait/color_fit.h"

namespace veneer {

struct Matte {
  // At half size: the share of a pixel that is the subject, from its colour.
  ColorFit fit;
  // The same applied at working size. In a cut-out it is the opacity, and the fit is all 1.
  FloatPlane share;
  // If not, all the picture counts as the subject.
  bool has_subject;
};

// The picture's side is about 1000 of these units, in which the portraits' sizes are given.
inline float unit_of(Size size) { return std::sqrt(static_cast<float>(size.area())) / 1000; }

// `colors` are red, green and blue from 0 to 1. `faces` is 1 on the faces.
Matte find_matte(const Image& colors, const People& people, const FloatPlane& faces,
                 const Settings& settings);

}  // namespace veneer
