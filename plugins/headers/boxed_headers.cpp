// The headers of HEIF and AVIF (ISO/IEC 23008-12) and of JPEG XL (ISO/IEC 18181).
#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <string>
#include <utility>

#include "headers/bytes.h"

namespace veneer {
namespace {

using Colors = Header::Colors;

using Ids = std::set<uint64_t>;

// The pictures of a HEIF file, and how they belong together.
struct Items {
  Ids pictures;
  // Tiles, thumbnails, alpha and gain maps.
  Ids parts;
  // Each HDR rendering, which is made of an ordinary picture and then a gain map.
  Ids tone_maps;
  // What each item is made of.
  std::map<uint64_t, std::vector<uint64_t>> inputs;
  // The items that have each property, which count from 1.
  std::map<uint64_t, Ids> owners;
  Bytes properties;
};

int id_width(Bytes box) { return box[0] == 0 ? 2 : 4; }

void read_item_list(Bytes box, Items& items, Header& header) {
  each_box(box.from(4 + id_width(box)), [&](std::string_view, Bytes item) {
    const int width = item[0] == 3 ? 4 : 2;
    const uint64_t id = item.number(4, width);
    const std::string_view kind = item.part(6 + width, 4).text();
    header.has_exif |= kind == "Exif";
    header.has_xmp |= kind == "mime";
    if (kind == "tmap") items.tone_maps.insert(id);
    if ((kind == "hvc1" || kind == "av01" || kind == "grid") && (item[3] & 1) == 0)
      items.pictures.insert(id);
  });
}

void read_links(Bytes box, Items& items) {
  const int width = id_width(box);
  each_box(box.from(4), [&](std::string_view kind, Bytes link) {
    const uint64_t from = link.number(0, width);
    if (kind == "thmb" || kind == "auxl") items.parts.insert(from);
    for (std::size_t at = width + 2; kind == "dimg" && at < link.size(); at += width)
      items.inputs[from].push_back(link.number(at, width));
  });
}

void read_owners(Bytes box, Items& items) {
  const int index_width = (box[3] & 1) != 0 ? 2 : 1;
  // The highest bit marks a property as essential.
  const uint64_t index_bits = index_width == 2 ? 0x7fff : 0x7f;
  for (std::size_t at = 8; at < box.size();) {
    const uint64_t id = box.number(at, id_width(box));
    at += id_width(box);
    for (int left = box[at++]; left > 0; --left, at += index_width)
      items.owners[box.number(at, index_width) & index_bits].insert(id);
  }
}

// The pictures that a viewer without HDR shows, with their tiles.
Ids shown_items(const Items& items) {
  Ids shown;
  for (const uint64_t id : items.pictures) {
    if (items.parts.contains(id)) continue;
    shown.insert(id);
    if (const auto tiles = items.inputs.find(id); tiles != items.inputs.end())
      shown.insert(tiles->second.begin(), tiles->second.end());
  }
  return shown;
}

void read_properties(const Items& items, Header& header) {
  const Ids shown = shown_items(items);
  const auto is_of_shown = [&](uint64_t index) {
    const auto owners = items.owners.find(index);
    return owners == items.owners.end() ||
           std::any_of(owners->second.begin(), owners->second.end(),
                       [&](uint64_t id) { return shown.contains(id); });
  };
  bool has_chroma = false;
  const auto take = [&](int depth, bool is_gray, bool halves_chroma) {
    header.depth = std::max(header.depth, depth);
    if (!is_gray && !std::exchange(has_chroma, true)) header.halves_chroma = halves_chroma;
  };
  uint64_t index = 0;
  each_box(items.properties, [&](std::string_view type, Bytes box) {
    if (type == "ispe") check_size(header, box.number(4, 4), box.number(8, 4));
    if (!is_of_shown(++index)) return;
    if (type == "hvcC") take(8 + (box[17] & 7), (box[16] & 3) == 0, (box[16] & 3) == 1);
    if (type == "av1C") {
      const int flags = box[2];
      take(8 + (flags >> 5 & 2) + (flags >> 4 & 2), (flags & 16) != 0, (flags & 4) != 0);
    }
    if (type != "colr" || !box.has(0, "nclx")) return;
    if (is_high_range(box.number(6, 2))) header.colors = Colors::kHighRange;
    // Only a lossless file has a reason to stay in RGB.
    if (box.number(8, 2) == 0) header.is_lossy = false;
  });
}

void read_items(Bytes meta, Header& header) {
  Items items;
  each_box(meta, [&](std::string_view type, Bytes box) {
    if (type == "iinf") read_item_list(box, items, header);
    if (type == "iref") read_links(box, items);
    if (type != "iprp") return;
    each_box(box, [&](std::string_view kind, Bytes inner) {
      if (kind == "ipco") items.properties = inner;
      if (kind == "ipma") read_owners(inner, items);
    });
  });
  for (const auto& [id, inputs] : items.inputs)
    items.parts.insert(inputs.begin() + (items.tone_maps.contains(id) ? 1 : 0), inputs.end());
  read_properties(items, header);
  for (const uint64_t id : items.pictures) header.thumbnails.push_back(items.parts.contains(id));
}

// JPEG XL's fields, lowest bit first.
class Bits {
 public:
  // A count of bits and what is added to them.
  using Form = std::pair<int, uint32_t>;

  explicit Bits(Bytes bytes) : bytes_(bytes) {}

  uint32_t take(int count) {
    uint32_t value = 0;
    for (int i = 0; i < count; ++i, ++at_) value |= (bytes_[at_ / 8] >> at_ % 8 & 1U) << i;
    return value;
  }
  bool flag() { return take(1) != 0; }
  uint32_t one_of(Form a, Form b, Form c, Form d) {
    const Form form = std::array{a, b, c, d}[take(2)];
    return take(form.first) + form.second;
  }
  uint32_t choice() { return one_of({0, 0}, {0, 1}, {4, 2}, {6, 18}); }
  void skip(std::size_t count) { at_ += count; }

 private:
  Bytes bytes_;
  std::size_t at_ = 0;
};

std::pair<uint64_t, uint64_t> read_size(Bits& bits) {
  constexpr std::array<std::pair<int, int>, 7> kShapes{
      {{1, 1}, {12, 10}, {4, 3}, {3, 2}, {16, 9}, {5, 4}, {2, 1}}};
  const bool in_eights = bits.flag();
  const auto side = [&]() -> uint64_t {
    return in_eights ? 8 * (1 + bits.take(5)) : bits.one_of({9, 1}, {13, 1}, {18, 1}, {30, 1});
  };
  const uint64_t height = side();
  const uint32_t shape = bits.take(3);
  if (shape == 0) return {side(), height};
  return {height * kShapes[shape - 1].first / kShapes[shape - 1].second, height};
}

void skip_preview_size(Bits& bits) {
  const bool in_eights = bits.flag();
  const auto skip_side = [&] {
    if (in_eights) return bits.one_of({0, 0}, {0, 0}, {5, 0}, {9, 0});
    return bits.one_of({6, 0}, {8, 0}, {10, 0}, {12, 0});
  };
  skip_side();
  if (bits.take(3) == 0) skip_side();
}

int sample_depth(Bits& bits) {
  if (!bits.flag()) return static_cast<int>(bits.one_of({0, 8}, {0, 10}, {0, 12}, {6, 1}));
  const uint32_t depth = bits.one_of({0, 32}, {0, 16}, {0, 24}, {6, 1});
  bits.skip(4);
  return static_cast<int>(depth);
}

void read_extra_channel(Bits& bits, Header& header) {
  enum Kind { kAlpha = 0, kSpotColor = 2, kBlack = 4, kMosaic = 5 };
  if (bits.flag()) return;
  const uint32_t kind = bits.choice();
  sample_depth(bits);
  bits.one_of({0, 0}, {0, 3}, {0, 4}, {3, 1});
  bits.skip(8 * bits.one_of({0, 0}, {4, 0}, {5, 16}, {10, 48}));
  if (kind == kAlpha) bits.skip(1);
  if (kind == kSpotColor) bits.skip(64);
  if (kind == kMosaic) bits.one_of({0, 1}, {2, 0}, {4, 3}, {8, 19});
  if (kind == kBlack) header.colors = Colors::kCmyk;
}

void read_color_encoding(Bits& bits, Header& header) {
  enum { kRgb = 0, kSrgb = 1, kCustom = 2 };
  const auto skip_numbers = [&](int count) {
    for (; count > 0; --count) bits.one_of({19, 0}, {19, 0}, {20, 0}, {21, 0});
  };
  if (bits.flag()) return;
  const bool has_profile = bits.flag();
  const uint32_t model = bits.choice();
  if (has_profile) return;
  if (bits.choice() == kCustom) skip_numbers(2);
  const uint32_t primaries = model == kRgb ? bits.choice() : uint32_t{kSrgb};
  if (primaries == kCustom) skip_numbers(6);
  if (primaries != kSrgb) header.colors = Colors::kOwnPrimaries;
  if (!bits.flag() && is_high_range(bits.choice())) header.colors = Colors::kHighRange;
}

void read_codestream(Bytes stream, Header& header) {
  Bits bits(stream.from(2));
  const auto [width, height] = read_size(bits);
  check_size(header, width, height);
  header.depth = 8;
  header.is_lossy = true;
  if (bits.flag()) return;
  if (bits.flag()) {
    bits.skip(3);
    if (bits.flag()) read_size(bits);
    if (bits.flag()) skip_preview_size(bits);
    header.is_animated = bits.flag();
    if (header.is_animated) return;
  }
  header.depth = sample_depth(bits);
  bits.skip(1);
  for (uint32_t left = bits.one_of({0, 0}, {0, 1}, {4, 2}, {12, 1}); left > 0; --left)
    read_extra_channel(bits, header);
  header.is_lossy = bits.flag();
  read_color_encoding(bits, header);
}

}  // namespace

void read_heif(Bytes file, Header& header) {
  header.is_lossy = true;
  each_box(file, [&](std::string_view type, Bytes box) {
    if (type == "moov") header.is_animated = true;
    if (type == "meta") read_items(box.from(4), header);
  });
}

void read_jpeg_xl(Bytes file, Header& header) {
  if (!file.has(4, "JXL ")) return read_codestream(file, header);
  std::string start;
  each_box(file, [&](std::string_view type, Bytes box) {
    if (type == "brob") type = box.part(0, 4).text();
    header.has_exif |= type == "Exif";
    header.has_xmp |= type == "xml ";
    if (type == "jxlc" || type == "jxlp")
      start += box.from(type == "jxlp" ? 4 : 0).text().substr(0, 1 << 16);
  });
  read_codestream(Bytes(start), header);
}

}  // namespace veneer
