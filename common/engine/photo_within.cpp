#include "engine/photo_within.h"

#include <cmath>

#include "engine/phases.h"
#include "image/reduce.h"

namespace veneer {

Settings settings_within(const Settings& shaped) {
  const Finish& within = *shaped.finish().for_photos;
  Settings settings = shaped;
  for (const Parameter* control : within.controls) {
    if (!shaped.uses(*control)) settings.set(*control, control->initial);
  }
  const auto [key, number] = shaped.effect().finishes.choosing(within);
  return settings.set(*key, number);
}

// It is as much coarser than the shape as the two are at their automatic sizes.
PhotoWithin::PhotoWithin(const Job& shaped, Size working)
    : settings_(settings_within(shaped.settings)) {
  const Size photo = reduced(working, 1.0 / shaped.scale);
  const double step = std::max(1.0, automatic_size(settings_.finish(), photo) /
                                        automatic_size(shaped.settings.finish(), photo));
  size_ = reduced(working, step);
  scale_ = size_ == working ? shaped.scale : static_cast<float>(shaped.scale * step);
}

Image PhotoWithin::reduce(const Image& colors) const { return reduce_image(colors, size_); }

void PhotoWithin::attach(Pattern grown, Pattern& shaped) const {
  shaped.within =
      std::make_unique<Pattern::Within>(Pattern::Within{std::move(grown), size_, scale_});
}

}  // namespace veneer
