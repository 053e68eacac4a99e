// libFuzzer's way into each parser of ours. VENEER_FUZZ_TARGET names the one to run.
// Another needs a line in kTargets, its seeds in seeds.py, and its sources in scripts/lib/fuzz.
#include <cmath>
#include <cstdlib>
#include <iostream>
#include <map>

#include "headers/header.h"
#include "messages/text.h"
#include "parsing/palette.h"
#include "parsing/scanner.h"
#include "parsing/spacing.h"
#include "paths/path_data.h"
#include "settings/preset_file.h"
#include "settings/result_record.h"
#include "settings/scaling_text.h"
#include "settings/settings_text.h"
#include "settings/typed_values.h"
#include "video/ffprobe_output.h"
#include "video/truncation.h"

namespace veneer {
namespace {

void expect(bool holds, const char* what) {
  if (holds) return;
  std::cerr << "Expected that " << what << '\n';
  std::abort();
}

// None for a proper refusal. Any other exception is a finding.
template <class Parse>
auto unless_refused(const Parse& parse) -> std::optional<decltype(parse())> {
  const auto explain = [] { expect(!explain_current_error().empty(), "a refusal says why"); };
  try {
    return parse();
  } catch (const UserError&) {
    explain();
  } catch (const OutOfRange&) {
    explain();
  } catch (const BadText&) {
    explain();
  }
  return std::nullopt;
}

template <class Parse>
auto unless_faulty(std::string_view text, const Parse& parse)
    -> std::optional<decltype(parse(text))> {
  try {
    return parse(text);
  } catch (const TextFault& fault) {
    expect(fault.place <= text.size(), "a fault lies within the text");
    return std::nullopt;
  }
}

// Last used settings are kept as words.
void expect_to_last(const Settings& settings) {
  const std::string words = write_settings(settings);
  expect(write_settings(parse_settings(settings.effect(), words)) == words,
         "settings are read as they were written");
}

// The first byte chooses the effect.
void fuzz_words(std::string_view input) {
  if (input.empty()) return;
  const Effect& effect = *all_effects()[static_cast<uint8_t>(input[0]) % all_effects().size()];
  const std::string words(input.substr(1));
  if (const auto settings = unless_refused([&] { return parse_settings(effect, words); }))
    expect_to_last(*settings);
}

void fuzz_preset(std::string_view input) {
  if (const auto preset = unless_refused([&] { return parse_preset(std::string(input)); }))
    expect_to_last(preset->settings);
}

void fuzz_guides(std::string_view input) {
  const auto strokes = unless_faulty(input, parse_path_data);
  if (!strokes) return;
  for (const Stroke& stroke : *strokes) {
    for (const Place& corner : stroke)
      expect(std::isfinite(corner.x) && std::isfinite(corner.y), "every corner is a place");
  }
  const std::string written = path_data_of(*strokes);
  expect(parse_path_data(written).size() == strokes->size(), "written guides can be read");
  expect(path_data_of(parse_path_data(without_spaces(input))) == written,
         "a path is the same without its spaces");
}

void fuzz_spacing(std::string_view input) {
  if (const auto spacing = unless_faulty(input, parse_spacing))
    expect(std::isfinite(spacing->in_pixels(300)), "a spacing is a distance");
}

void fuzz_palette(std::string_view input) {
  const Parameter& parameter = *effect_named("lines").find_parameter("palette");
  const std::string plain = parse_value(parameter, std::string(input)).text;
  const auto palette =
      unless_faulty(plain, [](std::string_view text) { return parse_palette(text); });
  if (!palette) return;
  expect(palette->count >= 0 && palette->count <= kMostDyes, "a palette keeps its limit");
  expect(parse_palette(palette_text(palette->colors)).colors == palette->colors,
         "a palette is read as it was written");
}

// A size, a space and a resolution.
void fuzz_size(std::string_view input) {
  const std::string size(input.substr(0, input.find(' ')));
  const std::string resolution(input.substr(size.size()));
  const auto scaling = unless_refused([&] { return parse_scaling(size, resolution); });
  if (!scaling || !scaling->size) return;
  const double pixels = scaling->size->in_pixels(scaling->resolution);
  expect(std::isfinite(pixels) && pixels > 0, "a size is a length");
}

void fuzz_record(std::string_view input) {
  const std::string text(input);
  parse_part_record(text);
  for (const Effect* effect : all_effects()) {
    std::optional<Record> record;
    try {
      record = parse_record(text, *effect);
    } catch (const DamagedRecord&) {
      continue;
    }
    if (!record) continue;
    const std::string written = record_text(*record);
    const std::optional<Record> again = parse_record(written, *effect);
    expect(again && record_text(*again) == written, "a record is read as it was written");
  }
}

void fuzz_header(std::string_view input) {
  const Header header = parse_header(input, true);
  if (header.is_cut_short || header.excess != Header::Excess::kNone) return;
  // A batch writes at these places.
  expect(header.plays_at == 0 || header.plays_at + 2 <= input.size(), "the plays are in the file");
  for (const std::size_t link : header.links)
    expect(link + header.link_bytes <= input.size(), "a link is in the file");
}

void fuzz_ffprobe(std::string_view input) {
  const Video video = parse_ffprobe_output(input);
  const std::vector<int64_t>& times = video.times;
  expect(video.period > 0 && (times.empty() || times[0] >= 0), "time runs forwards from 0");
  expect(std::adjacent_find(times.begin(), times.end(), std::greater_equal<>()) == times.end(),
         "each frame comes after the last");
}

void fuzz_container(std::string_view input) {
  is_cut_short(input);
  const Video video = parse_ffprobe_output(
      "streams.stream.0.codec_type=video\nstreams.stream.0.width=32\nstreams.stream.0.height=16",
      read_cropping(input));
  expect(video.size.width > 0 && video.size.height > 0 && video.size.area() <= 32 * 16,
         "cropping leaves a part of the picture");
}

const std::map<std::string_view, void (*)(std::string_view)> kTargets{
    {"container", fuzz_container},  //
    {"ffprobe", fuzz_ffprobe},      //
    {"guides", fuzz_guides},        //
    {"header", fuzz_header},        //
    {"palette", fuzz_palette},      //
    {"preset", fuzz_preset},        //
    {"record", fuzz_record},        //
    {"size", fuzz_size},            //
    {"spacing", fuzz_spacing},      //
    {"words", fuzz_words},
};

}  // namespace
}  // namespace veneer

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  static const char* const name = std::getenv("VENEER_FUZZ_TARGET");
  static const auto target = veneer::kTargets.at(name != nullptr ? name : "");
  target({data, size});
  return 0;
}
