// What in a layer is the shape: its opaque part, what is selected, or what differs from a plain
// ground.
#pragma once

#include <array>
#include <optional>

#include "image/layer.h"

namespace veneer {

// The plain colour around the shape on an opaque layer. A full-size pixel's share of the shape is
// its difference from that, less the tolerance, times `gain`; or `solid`, if that is more.
struct Ground {
  static constexpr float kTolerance = 6;

  std::array<float, 3> color;
  // For paper that is lit unevenly: how much lighter than that each channel is. Otherwise empty.
  Image shading = {};
  float tolerance = kTolerance;
  FloatPlane gain = {};
  FloatPlane solid = {};
};

struct Figure {
  // From 0 outside to 1 inside.
  FloatPlane coverage;
  // Without the ground that is mixed into its edges.
  Image colors;
  std::optional<Ground> ground;
  // 1 where a shadow or a glow lies around a cut-out, or under it. Empty if it has none.
  FloatPlane halo;

  // 1 on the parts that are photographs, and 0 on those drawn in plain colours. Empty if none is.
  FloatPlane photographic;
  // For a varied figure: how surely a change of colour is a border between two areas, up to 1.
  FloatPlane wall_trust;
  // The pixels of the largest photograph.
  double photo_area = 0;
  // Whether any two parts differ in colour: at all, and so much that black is one of the colours.
  bool is_varied = false;
  bool has_several_colors = false;
  // Of its usual colour, from 0 to 1.
  float colorfulness = 0;
  float lightness = 0;
  // From 0 where the layer goes on beside the shape, to 1 where it is clear there. Empty if that is
  // the same everywhere, and then `is_cut_out` says which.
  FloatPlane clear;
  bool is_cut_out = false;
};

// A layer with no shape is one itself, as far as its border.
Figure find_figure(Layer layer);

// Whether the figure is anything but the whole layer.
bool has_shape(const Layer& layer);

}  // namespace veneer
