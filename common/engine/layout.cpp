#include "engine/layout.h"

#include "engine/palette.h"
#include "engine/printing.h"
#include "runtime/free_memory.h"

namespace veneer {

Layout::Layout(const Settings& settings, Rect photo)
    : Layout(settings, Geometry(settings, photo),
             still_bytes(settings, Geometry(settings, photo).grown())) {}

Layout::Layout(Settings settings, const Geometry& geometry, int64_t bytes)
    : settings_(std::move(settings)), geometry_(geometry) {
  check_spacing(settings_);
  const auto megapixels = static_cast<int>((geometry.working.area() + 999999) / 1000000);
  if (megapixels > kMostWorkingMegapixels) throw PatternTooLarge(megapixels);
  if (const int64_t available = free_bytes(); bytes > available)
    throw NotEnoughMemory(NotEnoughMemory::For::kPattern, bytes, available);
}

int64_t still_bytes(const Settings& settings, Size working) {
  constexpr int kPaletteBytes = 60;
  return (settings.finish().bytes_per_pixel + (has_palette(settings) ? kPaletteBytes : 0)) *
         working.area();
}

}  // namespace veneer
