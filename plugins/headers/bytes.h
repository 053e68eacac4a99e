// Part of a file, for reading its header. Nothing is read beyond its end.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

#include "headers/header.h"

namespace veneer {

struct CutShort {};
struct BeyondLimits {};

class Bytes {
 public:
  explicit Bytes(std::string_view all = {}) : all_(all) {}

  std::size_t size() const { return all_.size(); }
  std::string_view text() const { return all_; }
  bool has(std::size_t at, std::string_view word) const {
    return at <= size() && all_.substr(at).starts_with(word);
  }

  // These throw CutShort.
  Bytes part(std::size_t at, std::size_t count) const {
    if (at > size() || count > size() - at) throw CutShort();
    return Bytes(all_.substr(at, count));
  }
  Bytes from(std::size_t at) const { return part(at, size() - at); }
  int operator[](std::size_t at) const { return static_cast<uint8_t>(part(at, 1).all_[0]); }
  uint64_t number(std::size_t at, int count, bool is_big_endian = true) const {
    uint64_t value = 0;
    for (int i = 0; i < count; ++i)
      value = value << 8 | (*this)[at + (is_big_endian ? i : count - 1 - i)];
    return value;
  }

 private:
  std::string_view all_;
};

// That of the first box, with its header.
inline uint64_t box_size(Bytes boxes) {
  const uint64_t told = boxes.number(0, 4);
  return told == 0 ? boxes.size() : told == 1 ? boxes.number(8, 8) : told;
}

// Gives each box's type and contents, as HEIF, MP4 and JPEG XL have them.
inline void each_box(Bytes boxes, const std::function<void(std::string_view, Bytes)>& visit) {
  while (boxes.size() >= 8) {
    const uint64_t size = box_size(boxes);
    visit(boxes.part(4, 4).text(), boxes.part(0, size).from(boxes.number(0, 4) == 1 ? 16 : 8));
    boxes = boxes.from(size);
  }
}

// The curves PQ and HLG, as ITU-T H.273 numbers them.
inline bool is_high_range(uint64_t curve) { return curve == 16 || curve == 18; }

// These throw BeyondLimits, after noting in the header which limit it was.
void check_size(Header& header, uint64_t width, uint64_t height);
// For a page, a frame or a layer.
void count_picture(Header& header, uint64_t width, uint64_t height);

void read_png(Bytes file, Header& header);

// The two families that are made of nested boxes.
void read_heif(Bytes file, Header& header);
void read_jpeg_xl(Bytes file, Header& header);

// Those that tell little but their size.
void read_bmp(Bytes file, Header& header);
void read_exr(Bytes file, Header& header);
void read_pnm(Bytes file, Header& header);
void read_psd(Bytes file, Header& header);
void read_tga(Bytes file, Header& header);
void read_xcf(Bytes file, Header& header);

}  // namespace veneer
