// What a picture file says of itself. GIMP's loaders drop frames, pages and depth without a word,
// so a batch must know what was there. Asking each format's own library would link six of them.
#pragma once

#include <array>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string_view>
#include <vector>

namespace veneer {

// A few bytes can claim a picture that would keep GIMP's loader busy for hours.
inline constexpr int kMostMegapixels = 1000;
inline constexpr int kMostMegapixelsInAll = 20'000;
inline constexpr int kMostPages = 5000;
inline constexpr int kMostFrames = 20'000;

// What a PNG says of its colours in place of a profile.
struct Colorimetry {
  // x and y of white, red, green and blue.
  using Chromaticities = std::array<double, 8>;
  static constexpr Chromaticities kSrgb{0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06};

  Chromaticities chromaticities = kSrgb;
  // The power that turns a sample into light; 0 for sRGB's curve.
  double gamma = 0;
};

struct Header {
  enum class Colors { kUsual, kCmyk, kLab, kLumaChroma, kOwnPrimaries, kHighRange, kUnknown };
  enum class Excess { kNone, kPixels, kPixelsInAll, kPages, kFrames };

  // The limit that it passes. Nothing is read after that.
  Excess excess = Excess::kNone;
  // Its pages, frames or layers, and the pixels of them all.
  int pictures = 0;
  uint64_t pixels = 0;
  // Bits in a sample; 0 if it is not told.
  int depth = 0;
  Colors colors = Colors::kUsual;
  // None for sRGB.
  std::optional<Colorimetry> colorimetry;
  // For each picture in the file, whether it is only a smaller copy of another.
  std::vector<bool> thumbnails;
  // In a TIFF, where the link to each picture lies, and last the link that ends them.
  std::vector<std::size_t> links;
  int link_bytes = 0;
  bool is_animated = false;
  // How often an animation plays; 0 is for ever. Its two bytes lie at `plays_at`, if anywhere.
  int plays = 1;
  std::size_t plays_at = 0;
  bool is_lossy = false;
  // A JPEG's, on the usual scale to 100; 0 for any other file.
  int quality = 0;
  bool halves_chroma = false;
  // Whether a JFIF header gives a resolution with no unit. GIMP then ignores that of Exif too.
  bool has_blank_resolution = false;
  // These two are told only for the formats whose metadata GIMP cannot read without their pixels.
  bool has_exif = false;
  bool has_xmp = false;
  bool is_cut_short = false;

  int pages() const;
};

// Goes by the contents. Only TGA has no mark of its own, and is known by its name.
Header parse_header(std::string_view contents, bool is_named_tga);
// Throws UserError if the file cannot be read.
Header read_header(const std::filesystem::path& path);

}  // namespace veneer
