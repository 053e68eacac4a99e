// Tones for a portrait. The face decides, so that its form shows on dark and pale skin alike, while
// dark skin stays dark.
#pragma once

#include "engine/finish.h"
#include "planes/tones.h"

namespace veneer {

struct Sitter;

// With t = luma between `black` and `white`, the curve is t / (t + bend * (1 - t)).
struct ToneCurve {
  float black = 0;
  float white = 1;
  float bend = 1;

  float operator()(float luma) const {
    const float t = std::min(std::max((luma - black) / (white - black), 0.0F), 1.0F);
    return t / (t + bend * (1 - t));
  }
};

// The map adds local contrast after the curve, most on the eyes and the mouth.
struct FaceExposure {
  ToneCurve curve;
  ToneMap map;

  FloatPlane applied_to(const FloatPlane& luma) const;
};

// All runs from 0 to 1. The sitter needs only its matte, its maps and its skin.
FaceExposure expose_for_faces(const FloatPlane& luma, const Sitter& sitter, float lift,
                              const Job& job);

}  // namespace veneer
