// Reading a photo as a craftsman would: what its tones are, and where its detail lies.
#pragma once

#include "image/plane.h"

namespace veneer {

FloatPlane luma_of(const Image& image);

// Levels of black and white, and how far the shadows are opened.
struct Exposure {
  float black;
  float white;
  float lift;

  float stretched(float level) const {
    return std::min(std::max((level - black) / (white - black), 0.0F), 1.0F);
  }
  float tone(float level) const {
    const float t = stretched(level);
    return t + lift * t * (1 - t) * (1 - t) * (1 - t);
  }
  // Of the tone, against a luma that runs from 0 to 1.
  float slope(float level) const {
    const float t = stretched(level);
    return (1 + lift * (1 - t) * (1 - t) * (1 - 4 * t)) * 255 / (white - black);
  }
};

Exposure exposure_of(const FloatPlane& luma);

// luma * gain + offset is a tone from about 0 to 1 that uses the whole range, with open shadows and
// more local contrast. The planes are smooth, so they serve the full-size luma too, without halos.
// Here luma runs from 0 to 1.
struct ToneMap {
  FloatPlane gain;
  FloatPlane offset;

  // In levels, from levels.
  FloatPlane applied_to(const FloatPlane& luma) const;
};

// `clarity` is the local contrast to add: 1 doubles it.
ToneMap map_tones(const FloatPlane& luma, Exposure exposure, float clarity);

// From 0 in smooth areas to 1 around eyes, teeth and lettering. `radius` is the size of such
// things.
FloatPlane detail_of(const FloatPlane& levels, int radius);

// Near 1 on faces, which bear the least change: where skin's colours lie near some detail.
FloatPlane faces_of(const Image& photo, const FloatPlane& detail);

}  // namespace veneer
