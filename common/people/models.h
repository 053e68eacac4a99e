// The three networks of Google's MediaPipe. tools/convert_models.py writes their definitions while
// building. A build without them has no_models.cpp instead, where each is null.
#pragma once

#include <cstdint>

#include "people/network.h"

namespace veneer {

// Takes levels from -1 to 1. Gives, for each of 48 x 48 cells, a box and six points; and a score.
const Network* face_detector();
// Takes a face with levels from 0 to 1. Gives 468 points in three dimensions; and a score.
const Network* face_mesher();
// Takes levels from 0 to 1. Gives where people are, with 2 x 2 pixels as the channels of one.
const Network* segmenter();
// Three of the mesh's points for each.
std::span<const int16_t> mesh_triangles();

// Whether the build has them.
bool can_find_people();

}  // namespace veneer
