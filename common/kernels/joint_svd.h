#pragma once

#include <vector>

#include "image/plane.h"
#include "runtime/progress.h"

namespace veneer {

// Channel c of an image is approximated by the matrix product columns[c] * rows. The channels share
// each term's two vectors; its weight in a channel is folded into that channel's column.
struct JointSvd {
  std::vector<FloatPlane> columns;
  FloatPlane rows;
};

// Fits `rank` terms, each the best fit to what the earlier ones left. The rank is capped by the
// image's shorter side. The seed chooses where the search starts.
JointSvd joint_svd(const Image& image, int rank, int seed, const Progress& progress = {});

}  // namespace veneer
