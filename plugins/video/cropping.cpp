#include "video/cropping.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "video/matroska.h"

namespace veneer {
namespace {

int as_side(double pixels) {
  return static_cast<int>(std::lround(std::clamp<double>(pixels, 0, kLongestVideoSide)));
}

// Empty if there is none.
Bytes box_named(std::string_view name, Bytes boxes) {
  Bytes found;
  try {
    each_box(boxes, [&](std::string_view type, Bytes box) {
      if (type == name && found.size() == 0) found = box;
    });
  } catch (const CutShort&) {
    // Cameras append notes of their own.
    return found;
  }
  return found;
}

// The clean aperture is a size and the offset of its middle, each as a fraction.
VideoMargins around_aperture(Bytes description) {
  const Bytes aperture = box_named("clap", description.from(78));
  if (aperture.size() == 0) return {};
  const auto fraction = [&](std::size_t index) {
    return static_cast<int32_t>(aperture.number(8 * index, 4)) /
           std::max(static_cast<double>(aperture.number(8 * index + 4, 4)), 1.0);
  };
  const int across = as_side(static_cast<double>(description.number(24, 2)) - fraction(0));
  const int down = as_side(static_cast<double>(description.number(26, 2)) - fraction(1));
  const int left = std::min(as_side(across / 2.0 + fraction(2)), across);
  const int top = std::min(as_side(down / 2.0 + fraction(3)), down);
  return {left, top, across - left, down - top};
}

Cropping cropping_in_boxes(Bytes file) {
  Bytes pictures;
  each_box(box_named("moov", file), [&](std::string_view type, Bytes track) {
    if (type != "trak" || pictures.size() > 0) return;
    const Bytes media = box_named("minf", box_named("mdia", track));
    if (box_named("vmhd", media).size() > 0) pictures = box_named("stsd", box_named("stbl", media));
  });
  return {around_aperture(pictures.part(8, pictures.number(8, 4)).from(8)), {}};
}

// The elements that lead to a picture track's own are entered, and all others are passed over.
Cropping cropping_in_elements(Bytes file) {
  enum : uint64_t { kTracks = 0x1654ae6b, kTrack = 0xae, kPicture = 0xe0, kCluster = 0x1f43b675 };
  enum : uint64_t {
    kBottom = 0x54aa,
    kTop = 0x54bb,
    kLeft = 0x54cc,
    kRight = 0x54dd,
    kDisplayWidth = 0x54b0,
    kDisplayHeight = 0x54ba
  };
  std::map<uint64_t, int> numbers;
  bool is_in_picture = false;
  for (std::size_t at = 0; at < file.size();) {
    const std::optional<matroska::Element> element = matroska::element_at(file, at);
    if (!element || element->id == kCluster) break;
    const auto [id, start, size, is_open] = *element;
    at = start;
    if (id == matroska::kSegment || id == kTracks || id == kTrack) continue;
    if (id == kPicture) {
      file = file.part(0, at + size);
      is_in_picture = true;
      continue;
    }
    if (is_in_picture && size <= 8)
      numbers[id] =
          static_cast<int>(std::min<uint64_t>(file.number(at, static_cast<int>(size)), 1 << 16));
    at += size;
  }
  return {{numbers[kLeft], numbers[kTop], numbers[kRight], numbers[kBottom]},
          {numbers[kDisplayWidth], numbers[kDisplayHeight]}};
}

}  // namespace

Cropping read_cropping(std::string_view file) {
  try {
    return file.starts_with(matroska::kSignature) ? cropping_in_elements(Bytes(file))
                                                  : cropping_in_boxes(Bytes(file));
  } catch (const CutShort&) {
    return {};
  }
}

}  // namespace veneer
