// All that a portrait knows of its subject, at working size.
#pragma once

#include "engine/finish.h"
#include "planes/flow.h"
#include "portrait/exposure.h"
#include "portrait/face_maps.h"
#include "portrait/matte.h"

namespace veneer {

// Shares, colours and tones run from 0 to 1, and lengths are in pixels.
struct Sitter {
  Matte matte;
  FaceMaps maps;
  // Red, green and blue, in which the subject goes on beyond its outline, with no trace of the
  // ground.
  Image colors;
  // The faces, and what has their colour and smoothness.
  FloatPlane skin;
  // How far outside the outline a pixel is; negative inside.
  FloatPlane away;
  // One smooth height for head and body.
  FloatPlane form;
  FaceExposure exposure;
  FloatPlane tones;

  // Of the largest face. With none, they are those of a face that the picture might have.
  float head;
  Place centre;
  Place down;

  Size size() const { return tones.size(); }
  float unit() const { return unit_of(size()); }
};

// `lift` is how far a dark face is opened up: 1 for a material without colours of its own.
Sitter study_sitter(Layer layer, float lift, const Job& job);

// The tones, with the skin's small unevenness taken out as a retoucher would.
FloatPlane soft_tones(const Sitter& sitter);

// A low relief, as on a coin: the form flattened, with the photo's own fine carving, and a bevel at
// the outline. Skin gets less of the carving than hair and clothes do.
FloatPlane low_relief(const Sitter& sitter, float carving);

// The way that hair, fur and folds run. On smooth skin it goes round the form.
Flow grain_of(const Sitter& sitter);
// Streaks along that, from about -1 to 1 and about `width` pixels wide.
FloatPlane locks_of(const Sitter& sitter, float width);

}  // namespace veneer
