// Keeps each pixel's RGB ratios and replaces its R+G+B, again and again, by the least-squares fit
// over a window.
#include "effects/hologram/method.h"

#include "effects/hologram/arguments.h"
#include "effects/hologram/finishes.h"
#include "effects/hologram/kernel.h"
#include "effects/hologram/refit.h"
#include "image/range.h"

namespace veneer::hologram {
namespace {

// The pattern is the result itself, or only its R+G+B if the full-size photo will give the ratios.
Pattern grow(Layer layer, const Job& job) {
  Image& photo = layer.colors;
  const bool is_gray = photo.size() == 1;
  Image film = melt(std::move(photo), job);
  if (job.enlarges() && !is_gray) {
    assign(
        film[0], [](float r, float g, float b) { return r + g + b; }, film[0], film[1], film[2]);
  }
  if (job.enlarges() || is_gray) film.resize(1);
  return as_pattern(std::move(film));
}

void lay_over(const OverlayRow& row, const Settings& settings) {
  if (row.planes.size() == row.color.size()) {
    for (std::size_t c = 0; c < row.color.size(); ++c) {
      std::transform(row.planes[c], row.planes[c] + row.count, row.color[c], clamp_level);
    }
    return;
  }
  if (settings[kCalmShadows] > 0) calm_shadows(row.color, row.count, settings[kCalmShadows]);
  set_total(row.color, row.count, row.planes[0]);
}

}  // namespace

Image melt(Image photo, const Job& job) {
  const float calm = job.settings[kCalmShadows];
  if (calm > 0 && photo.size() == 3) {
    parallel_rows(photo[0].height(), [&](int y) {
      calm_shadows(std::array{photo[0][y], photo[1][y], photo[2][y]}, photo[0].width(), calm);
    });
  }
  while (photo.size() < 3) photo.push_back(clone(photo[0]));
  return refit(std::move(photo), job.settings[kRadius], job.settings[kIterations], job.progress);
}

const Finish& plain() {
  static const Finish declaration{
      .grow = grow,
      .lay_over = lay_over,
  };
  return declaration;
}

}  // namespace veneer::hologram
