// Finishes that know who is in the picture. Each draws its subject in marks that suit a face, on a
// ground of the same material.
#pragma once

#include "engine/phases.h"
#include "engine/subject_parameters.h"
#include "portrait/sitter.h"

namespace veneer {

// These come after the finish's own planes. See Sitter.
enum SitterPlane {
  // The matte's fit.
  kMatteRed,
  kMatteGreen,
  kMatteBlue,
  kMatteOffset,
  // By cells, and at half size: the colours that replace the fringe.
  kInnerRed,
  kInnerGreen,
  kInnerBlue,
  kExposureGain,
  kExposureOffset,
  // The tone, without the pores and down of skin.
  kSoftTone,
  kSkin,
  kFeatures,
  kAway,
  kSitterPlanes
};

struct PortraitFacts {
  ToneCurve curve;
  bool has_subject;
  float unit;
  float head;
  Place centre;
  Place down;
  // The finish's own.
  std::any own;
};

// Gives the finish's own planes and facts.
using DrawSitter = Pattern (*)(const Sitter& sitter, const Job& job);

// See study_sitter for `lift`.
Pattern grow_portrait(Layer layer, float lift, DrawSitter draw, const Job& job);

// Keeps a low relief as this plane, for maps, standing clear of the ground.
void keep_relief(FloatPlane height, const Sitter& sitter, int plane, Pattern& pattern);

// The subject's colours in levels.
Image levels_of(const Sitter& sitter);
// How much each pixel counts for a palette: the faces most, and the ground not at all.
FloatPlane importance_of(const Sitter& sitter);
// See dyes_for in engine/palette.h.
std::vector<Swatch> dyes_for(const Sitter& sitter, const Job& job);

// Whether any of the picture is a ground of the material.
bool shows_ground(const Drawing& drawing);

// Makes a portrait of a material, whose `grow` must call that.
Finish as_portrait(Finish finish);

}  // namespace veneer
