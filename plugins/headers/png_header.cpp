// The chunks of a PNG, by the third edition of its standard.
#include <algorithm>
#include <cmath>
#include <map>

#include "headers/bytes.h"

namespace veneer {
namespace {

using Chromaticities = Colorimetry::Chromaticities;

// By the numbers of ITU-T H.273. None for what a plain profile cannot say.
std::optional<Colorimetry> from_code_points(Bytes codes) {
  // The power that is nearest to the curve of video cameras.
  constexpr double kVideo = 1.961;
  constexpr Chromaticities kNtsc{0.3127, 0.329, 0.63, 0.34, 0.31, 0.595, 0.155, 0.07};
  static const std::map<int, Chromaticities> primaries{
      {1, Colorimetry::kSrgb},
      {2, Colorimetry::kSrgb},
      {5, {0.3127, 0.329, 0.64, 0.33, 0.29, 0.6, 0.15, 0.06}},
      {6, kNtsc},
      {7, kNtsc},
      {9, {0.3127, 0.329, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046}},
      {11, {0.314, 0.351, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06}},
      {12, {0.3127, 0.329, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06}}};
  static const std::map<int, double> gammas{{1, kVideo},  {2, 0},      {4, 2.2}, {5, 2.8},
                                            {6, kVideo},  {7, kVideo}, {8, 1},   {13, 0},
                                            {14, kVideo}, {15, kVideo}};
  const bool has_full_range = codes[3] != 0;
  if (!primaries.contains(codes[0]) || !gammas.contains(codes[1]) || !has_full_range)
    return std::nullopt;
  return Colorimetry{primaries.at(codes[0]), gammas.at(codes[1])};
}

// Whether white lies within the three primaries.
bool spans_colors(const Chromaticities& xy) {
  const auto turn = [&](int from, int to) {
    return (xy[from] - xy[0]) * (xy[to + 1] - xy[1]) - (xy[from + 1] - xy[1]) * (xy[to] - xy[0]);
  };
  const auto [least, most] = std::minmax({turn(2, 4), turn(4, 6), turn(6, 2)});
  return (least > 0 || most < 0) && xy[1] > 0 && *std::max_element(xy.begin(), xy.end()) <= 1;
}

// Either chunk may be empty. Viewers pass over values that make no sense, and so does this.
Colorimetry from_measures(Bytes gamma, Bytes chromaticities) {
  constexpr double kUnit = 100'000;
  Colorimetry told;
  const double power = gamma.size() == 4 ? static_cast<double>(gamma.number(0, 4)) / kUnit : 0;
  // Writers say 2.2 when they mean sRGB.
  if (power > 0.1 && power < 10 && std::abs(1 / power - 2.2) > 0.05) told.gamma = 1 / power;
  Chromaticities xy{};
  for (std::size_t i = 0; i < xy.size() && chromaticities.size() == 4 * xy.size(); ++i)
    xy[i] = static_cast<double>(chromaticities.number(4 * i, 4)) / kUnit;
  if (spans_colors(xy)) told.chromaticities = xy;
  return told;
}

bool means_srgb(const Colorimetry& told) {
  return told.gamma == 0 && std::equal(told.chromaticities.begin(), told.chromaticities.end(),
                                       Colorimetry::kSrgb.begin(),
                                       [](double a, double b) { return std::abs(a - b) < 0.002; });
}

// A profile beside cICP is there to say the same, but none can for HDR.
void read_png_colors(std::map<std::string_view, Bytes> chunks, Header& header) {
  const Bytes codes = chunks["cICP"];
  const bool has_codes = codes.size() == 4;
  if (has_codes && is_high_range(codes[1])) {
    header.colors = Header::Colors::kHighRange;
    return;
  }
  if (chunks.contains("iCCP") || (!has_codes && chunks.contains("sRGB"))) return;
  const std::optional<Colorimetry> told =
      has_codes ? from_code_points(codes) : from_measures(chunks["gAMA"], chunks["cHRM"]);
  if (!told) header.colors = Header::Colors::kUnknown;
  if (told && !means_srgb(*told)) header.colorimetry = told;
}

}  // namespace

void read_png(Bytes file, Header& header) {
  check_size(header, file.number(16, 4), file.number(20, 4));
  header.depth = file[24];
  std::map<std::string_view, Bytes> color_chunks;
  for (std::size_t at = 8; !file.has(at + 4, "IEND"); at += 12 + file.number(at, 4)) {
    if (file.has(at + 4, "acTL")) header.is_animated = file.number(at + 8, 4) > 1;
    for (const std::string_view name : {"cICP", "iCCP", "sRGB", "gAMA", "cHRM"}) {
      if (file.has(at + 4, name)) color_chunks.emplace(name, file.part(at + 8, file.number(at, 4)));
    }
  }
  read_png_colors(std::move(color_chunks), header);
}

}  // namespace veneer
