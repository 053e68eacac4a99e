// The elements that a Matroska or WebM file is made of.
#pragma once

#include <bit>
#include <optional>

#include "headers/bytes.h"

namespace veneer::matroska {

inline constexpr std::string_view kSignature = "\x1a\x45\xdf\xa3";
inline constexpr uint64_t kSegment = 0x18538067;

struct Element {
  uint64_t id;
  // Where its contents begin in the file, and how many bytes they have.
  std::size_t start;
  uint64_t size;
  // A live recording does not tell the sizes of its segment and clusters.
  bool is_open;
};

// None if the bytes there begin no element. Throws CutShort.
inline std::optional<Element> element_at(Bytes file, std::size_t at) {
  const auto width_at = [&](std::size_t first) {
    return std::countl_zero(static_cast<uint8_t>(file[first])) + 1;
  };
  const int id_width = width_at(at);
  if (id_width > 4) return std::nullopt;
  const int size_width = width_at(at + id_width);
  if (size_width > 8) return std::nullopt;
  const uint64_t open = (uint64_t{1} << 7 * size_width) - 1;
  const uint64_t size = file.number(at + id_width, size_width) & open;
  return Element{file.number(at, id_width), at + id_width + size_width, size, size == open};
}

}  // namespace veneer::matroska
