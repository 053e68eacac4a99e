// What a picture file says of itself. GIMP's loaders drop frames, pages and depth without a word,
// so a batch must know what was there. Asking each format's own library would link six of them.
#pragma once

#include <filesystem>
#include <vector>

namespace veneer {

struct Header {
  enum class Colors { kUsual, kCmyk, kLab, kLumaChroma, kOwnPrimaries, kHighRange };

  // Bits in a sample; 0 if it is not told.
  int depth = 0;
  Colors colors = Colors::kUsual;
  // For each picture in the file, whether it is only a smaller copy of another.
  std::vector<bool> thumbnails;
  bool is_animated = false;
  // How often an animation plays; 0 is for ever. Its two bytes lie at `plays_at`, if anywhere.
  int plays = 1;
  std::size_t plays_at = 0;
  bool is_lossy = false;
  // A JPEG's, on the usual scale to 100; 0 for any other file.
  int quality = 0;
  bool halves_chroma = false;
  // These two are told only for the formats whose metadata GIMP cannot read without their pixels.
  bool has_exif = false;
  bool has_xmp = false;
  bool is_cut_short = false;

  int pages() const;
};

// Goes by the contents, not the name. Throws UserError if the file cannot be read.
Header read_header(const std::filesystem::path& path);

}  // namespace veneer
