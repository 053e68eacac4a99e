// The headers of BMP, OpenEXR, PNM, PSD, TGA and XCF.
#include <algorithm>
#include <cstdlib>

#include "headers/bytes.h"

namespace veneer {
namespace {

using namespace std::string_view_literals;

int64_t signed_at(Bytes file, std::size_t at, bool is_big_endian) {
  return static_cast<int32_t>(file.number(at, 4, is_big_endian));
}

// From the signed number at one place to that at another.
uint64_t extent_between(Bytes file, std::size_t low, std::size_t high, bool is_big_endian) {
  return std::abs(signed_at(file, high, is_big_endian) - signed_at(file, low, is_big_endian));
}

// Passes over words and comments to the next number of a PNM's header.
uint64_t take_pnm_number(Bytes file, std::size_t& at) {
  const auto is_digit = [&] { return file[at] >= '0' && file[at] <= '9'; };
  for (bool is_comment = false; is_comment || !is_digit(); ++at)
    is_comment = file[at] == '#' || (is_comment && file[at] != '\n' && file[at] != '\r');
  uint64_t number = 0;
  for (; is_digit(); ++at) number = std::min<uint64_t>(10 * number + (file[at] - '0'), UINT32_MAX);
  return number;
}

void count_psd_layers(Bytes layers, Header& header) {
  std::size_t at = 2;
  for (int left = std::abs(static_cast<int16_t>(layers.number(0, 2))); left > 0; --left) {
    count_picture(header, extent_between(layers, at + 4, at + 12, true),
                  extent_between(layers, at, at + 8, true));
    // Its bounds, its channels and its blending; then the rest, which tells its own length.
    at += 18 + 6 * layers.number(at + 16, 2) + 12;
    at += 4 + layers.number(at, 4);
  }
}

}  // namespace

void read_bmp(Bytes file, Header& header) {
  const bool is_oldest = file.number(14, 4, false) == 12;
  if (is_oldest) return check_size(header, file.number(18, 2, false), file.number(20, 2, false));
  check_size(header, std::abs(signed_at(file, 18, false)), std::abs(signed_at(file, 22, false)));
}

void read_exr(Bytes file, Header& header) {
  const auto attribute = [&](std::string_view name) {
    const std::size_t at = file.text().find(name);
    if (at == std::string_view::npos) return Bytes();
    return file.part(at + name.size() + 4, file.number(at + name.size(), 4, false));
  };
  if (const Bytes box = attribute("dataWindow\0box2i\0"sv); box.size() > 0)
    check_size(header, 1 + extent_between(box, 0, 8, false), 1 + extent_between(box, 4, 12, false));
  if (attribute("channels\0chlist\0"sv).text().find("RY\0"sv) != std::string_view::npos)
    header.colors = Header::Colors::kLumaChroma;
}

void read_pnm(Bytes file, Header& header) {
  std::size_t at = 2;
  const uint64_t width = take_pnm_number(file, at);
  check_size(header, width, take_pnm_number(file, at));
}

void read_psd(Bytes file, Header& header) {
  check_size(header, file.number(18, 4), file.number(14, 4));
  header.depth = file[23];
  if (file[25] == 4) header.colors = Header::Colors::kCmyk;
  if (file[25] == 9) header.colors = Header::Colors::kLab;
  // The second version, for large documents, has wider fields.
  if (file.number(4, 2) != 1) return;
  const std::size_t resources = 30 + file.number(26, 4);
  const std::size_t layers = resources + 4 + file.number(resources, 4);
  if (file.number(layers, 4) > 0 && file.number(layers + 4, 4) > 0)
    count_psd_layers(file.from(layers + 8), header);
}

void read_tga(Bytes file, Header& header) {
  check_size(header, file.number(12, 2, false), file.number(14, 2, false));
}

void read_xcf(Bytes file, Header& header) {
  constexpr uint64_t kColormap = 1;
  check_size(header, file.number(14, 4), file.number(18, 4));
  // The first is called "file", and sorts before the others too.
  const std::string_view version = file.part(9, 4).text();
  std::size_t at = version >= "v004" ? 30 : 26;
  for (uint64_t property = 0; (property = file.number(at, 4)) != 0;) {
    // Old files tell a colour map's length wrongly.
    at += 8 + (property == kColormap ? 4 + 3 * file.number(at + 8, 4) : file.number(at + 4, 4));
  }
  const int link = version >= "v011" ? 8 : 4;
  for (at += 8; file.number(at, link) != 0; at += link) {
    const Bytes layer = file.from(file.number(at, link));
    count_picture(header, layer.number(0, 4), layer.number(4, 4));
  }
}

}  // namespace veneer
