// Loading and exporting through GIMP. Each host implements it.
#pragma once

#include "convert/formats.h"
#include "gimp/api.h"

namespace veneer {

struct Export {
  const Format& format;
  // From 1 to 100, unless it is lossless.
  int quality;
  bool is_lossless;
  int depth;
  bool halves_chroma;
  bool is_animated;
  bool loops;
  // Whether a GIF's frames are drawn over one another.
  bool piles_up = false;
};

namespace api {

// Return no image, or false, on failure; last_error() then tells why.
Document load_file(const std::string& path);
bool export_file(Document image, const std::string& path, const Export& options);

// False where GIMP was built, or the system set up, without the encoder.
bool can_export(const Format& format);
// Empty if the image has no parasite of this name.
std::string parasite_of(Document image, const char* name);

}  // namespace api
}  // namespace veneer
