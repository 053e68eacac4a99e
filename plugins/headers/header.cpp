#include "headers/header.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "headers/bytes.h"
#include "messages/text.h"
#include "system/mapped_file.h"
#include "system/paths.h"

namespace veneer {
namespace {

using namespace std::string_view_literals;
using Colors = Header::Colors;

[[noreturn]] void stop_at(Header::Excess excess, Header& header) {
  header.excess = excess;
  throw BeyondLimits();
}

// The quality whose standard table is as fine as this one.
int jpeg_quality(Bytes table, int width, bool is_luma) {
  double sum = 0;
  for (int i = 0; i < 64; ++i) sum += static_cast<double>(table.number(i * width, width));
  return static_cast<int>(std::ceil(100 - 50 * sum / (is_luma ? 3688 : 5505) - 0.1));
}

void read_jpeg(Bytes file, Header& header) {
  header.is_lossy = true;
  header.quality = 1;
  std::size_t at = 2;
  while (file[at] != 0xff || file[at + 1] != 0xda) {
    const int marker = file[at + 1];
    if (file[at] != 0xff || marker == 0xff || marker == 0) {
      ++at;
      continue;
    }
    const Bytes segment = file.part(at + 2, file.number(at + 2, 2));
    for (std::size_t i = 2; marker == 0xdb && i < segment.size();) {
      const int width = (segment[i] >> 4) == 0 ? 1 : 2;
      header.quality = std::max(header.quality,
                                jpeg_quality(segment.from(i + 1), width, (segment[i] & 15) == 0));
      i += 1 + 64 * width;
    }
    if (marker == 0xe0 && segment.has(2, "JFIF") && segment.size() > 9)
      header.has_blank_resolution = segment[9] == 0;
    if (marker >= 0xc0 && marker <= 0xcf && marker != 0xc4 && marker != 0xc8 && marker != 0xcc) {
      check_size(header, segment.number(5, 2), segment.number(3, 2));
      header.depth = segment[2];
      if (segment[7] == 4) header.colors = Colors::kCmyk;
    }
    at += 2 + segment.size();
  }
  if (file.text().find("\xff\xd9", at) == std::string_view::npos) throw CutShort();
}

void read_webp(Bytes file, Header& header) {
  header.depth = 8;
  const Bytes whole = file.part(0, 8 + file.number(4, 4, false));
  // Only this kind can be larger than 16384 pixels each way.
  const bool is_extended = whole.has(12, "VP8X");
  const uint64_t width = is_extended ? 1 + whole.number(24, 3, false) : 0;
  const uint64_t height = is_extended ? 1 + whole.number(27, 3, false) : 0;
  check_size(header, width, height);
  for (std::size_t at = 12; at + 8 <= whole.size();) {
    if (whole.has(at, "ANMF")) count_picture(header, width, height);
    if (whole.has(at, "VP8 ")) header.is_lossy = header.halves_chroma = true;
    if (whole.has(at, "ANIM")) {
      header.is_animated = true;
      header.plays_at = at + 12;
      header.plays = static_cast<int>(whole.number(header.plays_at, 2, false));
    }
    // A frame's own chunks follow its 16 bytes.
    at += 8 + (whole.has(at, "ANMF") ? 16 : (whole.number(at + 4, 4, false) + 1) / 2 * 2);
  }
}

void read_gif(Bytes file, Header& header) {
  const auto palette_bytes = [](int flags) { return (flags & 128) != 0 ? 6 << (flags & 7) : 0; };
  header.depth = 8;
  const uint64_t width = file.number(6, 2, false);
  const uint64_t height = file.number(8, 2, false);
  check_size(header, width, height);
  for (std::size_t at = 13 + palette_bytes(file[10]); at != file.size() && file[at] != ';';) {
    if (file.has(at, "!\xff\x0bNETSCAPE2.0\x03\x01")) {
      header.plays_at = at + 16;
      const auto repeats = static_cast<int>(file.number(header.plays_at, 2, false));
      header.plays = repeats == 0 ? 0 : repeats + 1;
    }
    const int kind = file[at++];
    if (kind != ',' && kind != '!') continue;
    if (kind == ',') {
      header.is_animated = header.pictures > 0;
      // Each frame is filled out to the canvas.
      count_picture(header, std::max(width, file.number(at + 4, 2, false)),
                    std::max(height, file.number(at + 6, 2, false)));
    }
    at += kind == ',' ? 10 + palette_bytes(file[at + 8]) : 1;
    while (file[at] != 0) at += 1 + file[at];
    ++at;
  }
}

void read_tiff(Bytes file, Header& header) {
  enum Tag {
    kSubfileType = 254,
    kWidth = 256,
    kHeight = 257,
    kBits = 258,
    kCompression = 259,
    kPhotometric = 262
  };
  const auto number = [&](std::size_t at, int count) {
    return file.number(at, count, file[0] == 'M');
  };
  const int word = number(2, 2) == 43 ? 8 : 4;
  header.link_bytes = word;
  header.links.push_back(word);
  std::set<uint64_t> seen;
  // Directories that overlap could have the same entries read for minutes.
  uint64_t room = file.size() / (4 + 2 * word);
  for (uint64_t at = number(word, word); at != 0 && seen.insert(at).second; at = number(at, word)) {
    header.thumbnails.push_back(false);
    uint64_t entries = number(at, word == 8 ? 8 : 2);
    if (entries > room) throw CutShort();
    room -= entries;
    uint64_t columns = 0;
    uint64_t rows = 0;
    for (at += word == 8 ? 8 : 2; entries > 0; --entries, at += 4 + 2 * word) {
      const uint64_t tag = number(at, 2);
      if (tag > kPhotometric) continue;
      const uint64_t type = number(at + 2, 2);
      const int width = type == 1 ? 1 : type == 3 ? 2 : type == 16 ? 8 : 4;
      const bool is_inline = number(at + 4, word) * width <= static_cast<uint64_t>(word);
      const uint64_t value = number(is_inline ? at + 4 + word : number(at + 4 + word, word), width);
      if (tag == kSubfileType) header.thumbnails.back() = value == 1 && seen.size() > 1;
      if (tag == kWidth) columns = std::max(columns, value);
      if (tag == kHeight) rows = std::max(rows, value);
      if (header.thumbnails.back()) continue;
      if (tag == kBits) header.depth = std::max(header.depth, static_cast<int>(value));
      if (tag == kCompression && value == 7) header.is_lossy = true;
      if (tag == kPhotometric && value == 5) header.colors = Colors::kCmyk;
      if (tag == kPhotometric && value >= 8 && value <= 10) header.colors = Colors::kLab;
    }
    header.links.push_back(at);
    count_picture(header, columns, rows);
  }
}

void read_any(Bytes file, bool is_named_tga, Header& header) {
  if (file.has(0, "\x89PNG")) return read_png(file, header);
  if (file.has(0, "\xff\xd8")) return read_jpeg(file, header);
  if (file.has(0, "RIFF") && file.has(8, "WEBP")) return read_webp(file, header);
  if (file.has(0, "GIF8")) return read_gif(file, header);
  if (file.has(0, "II*") || file.has(0, "II+") || file.has(0, "MM\0"sv))
    return read_tiff(file, header);
  if (file.has(0, "8BPS")) return read_psd(file, header);
  if (file.has(0, "v/1\x01")) return read_exr(file, header);
  if (file.has(0, "\xff\x0a") || file.has(4, "JXL ")) return read_jpeg_xl(file, header);
  if (file.has(4, "ftyp")) return read_heif(file, header);
  if (file.has(0, "gimp xcf ")) return read_xcf(file, header);
  if (file.has(0, "BM")) return read_bmp(file, header);
  if (file.size() > 2 && file[0] == 'P' && "1234567Ff"sv.find(file.text()[1]) != std::string::npos)
    return read_pnm(file, header);
  if (is_named_tga || file.text().ends_with("TRUEVISION-XFILE.\0"sv)) read_tga(file, header);
}

}  // namespace

void check_size(Header& header, uint64_t width, uint64_t height) {
  if (static_cast<double>(width) * static_cast<double>(height) > 1e6 * kMostMegapixels)
    stop_at(Header::Excess::kPixels, header);
}

void count_picture(Header& header, uint64_t width, uint64_t height) {
  check_size(header, width, height);
  header.pixels += width * height;
  if (++header.pictures > (header.is_animated ? kMostFrames : kMostPages))
    stop_at(header.is_animated ? Header::Excess::kFrames : Header::Excess::kPages, header);
  if (header.pixels > uint64_t{1'000'000} * kMostMegapixelsInAll)
    stop_at(Header::Excess::kPixelsInAll, header);
}

int Header::pages() const {
  return std::max(1, static_cast<int>(std::count(thumbnails.begin(), thumbnails.end(), false)));
}

Header parse_header(std::string_view contents, bool is_named_tga) {
  Header header;
  header.is_cut_short = contents.empty();
  try {
    read_any(Bytes(contents), is_named_tga, header);
  } catch (const CutShort&) {
    header.is_cut_short = true;
  } catch (const BeyondLimits&) {
    return header;
  }
  return header;
}

Header read_header(const fs::path& path) {
  return parse_header(MappedFile(path).bytes(), extension_of(path) == "tga");
}

}  // namespace veneer
