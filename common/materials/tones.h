// Reading a photo as a craftsman would: what its tones are, and where its detail lies.
#pragma once

#include "image/plane.h"
#include "motion/wake.h"

namespace veneer {

FloatPlane luma_of(const Image& image);

// luma * gain + offset is a tone from about 0 to 1 that uses the whole range, with open shadows and
// more local contrast. The planes are smooth, so they serve the full-size luma too, without halos.
// Here luma runs from 0 to 1.
struct ToneMap {
  FloatPlane gain;
  FloatPlane offset;

  // In levels, from levels.
  FloatPlane applied_to(const FloatPlane& luma) const;
};

// `clarity` is the local contrast to add: 1 doubles it. With a wake, the exposure changes slowly.
ToneMap map_tones(const FloatPlane& luma, float clarity, Wake* wake = nullptr);

// From 0 in smooth areas to 1 around eyes, teeth and lettering. `radius` is the size of such
// things.
FloatPlane detail_of(const FloatPlane& levels, int radius);

// Near 1 on faces, which bear the least change: where skin's colours lie near some detail.
FloatPlane faces_of(const Image& photo, const FloatPlane& detail);

}  // namespace veneer
