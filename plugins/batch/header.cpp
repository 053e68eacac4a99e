#include "batch/header.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "batch/bytes.h"
#include "shared/paths.h"
#include "shared/text.h"

namespace veneer {
namespace {

using namespace std::string_view_literals;
using Colors = Header::Colors;

void read_png(Bytes file, Header& header) {
  header.depth = file[24];
  for (std::size_t at = 8; !file.has(at + 4, "IEND"); at += 12 + file.number(at, 4)) {
    if (file.has(at + 4, "acTL")) header.is_animated = file.number(at + 8, 4) > 1;
  }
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
      const int width = 1 + (segment[i] >> 4);
      header.quality = std::max(header.quality,
                                jpeg_quality(segment.from(i + 1), width, (segment[i] & 15) == 0));
      i += 1 + 64 * width;
    }
    if (marker >= 0xc0 && marker <= 0xc3) {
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
  for (std::size_t at = 12; at + 8 <= whole.size();) {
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
  int frames = 0;
  for (std::size_t at = 13 + palette_bytes(file[10]); at != file.size() && file[at] != ';';) {
    if (file.has(at, "!\xff\x0bNETSCAPE2.0\x03\x01")) {
      header.plays_at = at + 16;
      const auto repeats = static_cast<int>(file.number(header.plays_at, 2, false));
      header.plays = repeats == 0 ? 0 : repeats + 1;
    }
    const int kind = file[at++];
    if (kind != ',' && kind != '!') continue;
    if (kind == ',') header.is_animated = ++frames > 1;
    at += kind == ',' ? 10 + palette_bytes(file[at + 8]) : 1;
    while (file[at] != 0) at += 1 + file[at];
    ++at;
  }
}

void read_tiff(Bytes file, Header& header) {
  enum Tag { kSubfileType = 254, kBits = 258, kCompression = 259, kPhotometric = 262 };
  const auto number = [&](std::size_t at, int count) {
    return file.number(at, count, file[0] == 'M');
  };
  const int word = number(2, 2) == 43 ? 8 : 4;
  std::set<uint64_t> seen;
  for (uint64_t at = number(word, word); at != 0 && seen.insert(at).second; at = number(at, word)) {
    header.thumbnails.push_back(false);
    uint64_t entries = number(at, word == 8 ? 8 : 2);
    for (at += word == 8 ? 8 : 2; entries > 0; --entries, at += 4 + 2 * word) {
      const uint64_t tag = number(at, 2);
      if (tag > kPhotometric) continue;
      const int width = number(at + 2, 2) == 3 ? 2 : 4;
      const bool is_inline = number(at + 4, word) * width <= static_cast<uint64_t>(word);
      const uint64_t value = number(is_inline ? at + 4 + word : number(at + 4 + word, word), width);
      if (tag == kSubfileType) header.thumbnails.back() = value == 1 && seen.size() > 1;
      if (header.thumbnails.back()) continue;
      if (tag == kBits) header.depth = std::max(header.depth, static_cast<int>(value));
      if (tag == kCompression && value == 7) header.is_lossy = true;
      if (tag == kPhotometric && value == 5) header.colors = Colors::kCmyk;
      if (tag == kPhotometric && value >= 8 && value <= 10) header.colors = Colors::kLab;
    }
  }
}

void read_psd(Bytes file, Header& header) {
  header.depth = file[23];
  if (file[25] == 4) header.colors = Colors::kCmyk;
  if (file[25] == 9) header.colors = Colors::kLab;
}

void read_exr(Bytes file, Header& header) {
  constexpr auto kChannels = "channels\0chlist\0"sv;
  const std::size_t at = file.text().find(kChannels);
  if (at == std::string_view::npos) return;
  const Bytes list = file.from(at + kChannels.size());
  if (list.part(4, list.number(0, 4, false)).text().find("RY\0"sv) != std::string_view::npos)
    header.colors = Colors::kLumaChroma;
}

void read_any(Bytes file, Header& header) {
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
}

}  // namespace

int Header::pages() const {
  return std::max(1, static_cast<int>(std::count(thumbnails.begin(), thumbnails.end(), false)));
}

Header read_header(const fs::path& path) {
  GError* error = nullptr;
  const std::unique_ptr<GMappedFile, void (*)(GMappedFile*)> file(
      g_mapped_file_new(to_name(path).c_str(), FALSE, &error), g_mapped_file_unref);
  if (!file) throw UserError(take_message(error));
  const Bytes bytes({g_mapped_file_get_contents(file.get()), g_mapped_file_get_length(file.get())});
  Header header;
  header.is_cut_short = bytes.size() == 0;
  try {
    read_any(bytes, header);
  } catch (const CutShort&) {
    header.is_cut_short = true;
  }
  return header;
}

}  // namespace veneer
