// Part of a file, for reading its header. Nothing is read beyond its end.
#pragma once

#include <cstdint>
#include <string_view>

#include "batch/header.h"

namespace veneer {

struct CutShort {};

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

// The two families that are made of nested boxes.
void read_heif(Bytes file, Header& header);
void read_jpeg_xl(Bytes file, Header& header);

}  // namespace veneer
