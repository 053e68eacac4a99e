#include "video/truncation.h"

#include "video/matroska.h"

namespace veneer {
namespace {

// Cameras append notes of their own that are no boxes, so only the boxes of the movie count.
bool ends_within_box(Bytes boxes) {
  while (boxes.size() >= 8) {
    const bool is_movie = boxes.has(4, "mdat") || boxes.has(4, "moov") || boxes.has(4, "moof");
    // The long form of a size takes eight bytes more.
    if (boxes.number(0, 4) == 1 && boxes.size() < 16) return is_movie;
    const uint64_t size = box_size(boxes);
    if (size > boxes.size()) return is_movie;
    if (size < 8) return false;
    boxes = boxes.from(size);
  }
  return false;
}

// The children of an open element are followed instead of it.
bool ends_within_element(Bytes file) {
  for (std::size_t at = 0; at < file.size();) {
    const std::optional<matroska::Element> element = matroska::element_at(file, at);
    if (!element) return false;
    at = element->start;
    if (element->is_open) continue;
    if (element->size > file.size() - at) return true;
    if (element->id == matroska::kSegment) return false;
    at += element->size;
  }
  return false;
}

}  // namespace

bool is_cut_short(std::string_view file) {
  try {
    return file.starts_with(matroska::kSignature) ? ends_within_element(Bytes(file))
                                                  : ends_within_box(Bytes(file));
  } catch (const CutShort&) {
    return true;
  }
}

}  // namespace veneer
