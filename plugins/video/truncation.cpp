#include "video/truncation.h"

#include <bit>
#include <cstdint>
#include <string>

namespace veneer {
namespace {

uint64_t read_high_first(std::istream& file, int count, uint64_t number = 0) {
  for (int i = 0; i < count; ++i) number = number << 8 | (file.get() & 0xff);
  return number;
}

// Cameras append notes of their own that are no boxes, so only the boxes of the movie count.
bool ends_within_box(std::istream& file, uint64_t length) {
  for (uint64_t start = 0; length - start >= 8;) {
    file.seekg(static_cast<std::streamoff>(start));
    uint64_t size = read_high_first(file, 4);
    std::string type(4, ' ');
    file.read(type.data(), 4);
    if (size == 1) size = read_high_first(file, 8);
    if (size > length - start) return type == "mdat" || type == "moov" || type == "moof";
    if (size < 8) return false;
    start += size;
  }
  return false;
}

// A live recording leaves the sizes of its segment and clusters open. Their children are then
// followed instead.
bool ends_within_element(std::istream& file, uint64_t length) {
  constexpr uint64_t kSegment = 0x18538067;
  const auto next_width = [&] { return std::countl_zero(static_cast<uint8_t>(file.peek())) + 1; };
  for (uint64_t start = 0; start < length;) {
    file.seekg(static_cast<std::streamoff>(start));
    const int id_width = next_width();
    if (id_width > 4) return false;
    const uint64_t id = read_high_first(file, id_width);
    const int size_width = next_width();
    if (size_width > 8) return false;
    const uint64_t open = (uint64_t{1} << 7 * size_width) - 1;
    const uint64_t size = read_high_first(file, size_width) & open;
    start += id_width + size_width;
    if (start > length) return true;
    if (size == open) continue;
    if (size > length - start) return true;
    if (id == kSegment) return false;
    start += size;
  }
  return false;
}

}  // namespace

bool is_cut_short(std::istream& file) {
  constexpr uint64_t kMatroskaStart = 0x1a45dfa3;
  const std::streamoff length = file.seekg(0, std::ios::end).tellg();
  if (length < 8) return false;
  const bool is_matroska = read_high_first(file.seekg(0), 4) == kMatroskaStart;
  return is_matroska ? ends_within_element(file, length) : ends_within_box(file, length);
}

}  // namespace veneer
