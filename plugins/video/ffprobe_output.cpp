#include "video/ffprobe_output.h"

#include <charconv>
#include <map>
#include <numeric>
#include <optional>
#include <set>

namespace veneer {
namespace ffprobe {
namespace {

// No sum of a few such numbers overflows, and a double holds each exactly.
constexpr int64_t kLargest = int64_t{1} << 53;
constexpr double kSecond = 1e9;

// Takes the text up to the separator off the front.
std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view part = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(part.size() + 1, text.size()));
  return part;
}

bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

std::optional<int64_t> leading_number(std::string_view text) {
  int64_t number = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), number).ec != std::errc{}) return {};
  return std::clamp(number, -kLargest, kLargest);
}

int small_number(std::string_view text) {
  return static_cast<int>(std::clamp<int64_t>(leading_number(text).value_or(0), 0, INT32_MAX));
}

int64_t bounded(double number) {
  return std::llround(std::clamp<double>(number, -kLargest, kLargest));
}

// Of "90.5" or "00:01:30.5".
double seconds_in(std::string_view text) {
  std::string_view whole = take_until(text, '.');
  double seconds = 0;
  for (int part = 0; part < 3 && !whole.empty(); ++part)
    seconds = 60 * seconds + small_number(take_until(whole, ':'));
  const std::string_view fraction = text.substr(0, 9);
  return seconds + small_number(fraction) / std::pow(10.0, fraction.size());
}

struct Ratio {
  Ratio(std::string_view text, char separator)
      : over(small_number(take_until(text, separator))), under(small_number(text)) {}

  bool is_valid() const { return over > 0 && under > 0; }
  double value() const { return is_valid() ? static_cast<double>(over) / under : 0; }
  std::string text() const { return std::to_string(over) + "/" + std::to_string(under); }

  int over;
  int under;
};

using Facts = std::map<std::string, std::string_view>;

// In ticks.
struct Packet {
  int64_t time;
  int64_t length;
};

struct Report {
  std::map<int, Facts> streams;
  Facts format;
  std::vector<Packet> shown;
  std::optional<int64_t> first_key;
};

void add_fact(std::string_view line, Facts& facts) {
  std::string name(take_until(line, '='));
  // Tags come in either case.
  for (char& letter : name) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  if (name.starts_with("side_data_list.")) name.erase(0, name.rfind('.') + 1);
  if (take_prefix(line, "\"") && line.ends_with('"')) line.remove_suffix(1);
  if (line != "unknown" && line != "reserved" && line != "N/A") facts[name] = line;
}

// Packets that an edit hides, or that come before the first key frame, show no frame.
void add_packet(std::string_view line, Report& report) {
  std::optional<int64_t> time;
  int64_t length = 0;
  std::string_view flags = "K";
  while (!line.empty()) {
    std::string_view value = take_until(line, '|');
    const std::string_view name = take_until(value, '=');
    if (name == "pts" || name == "best_effort_timestamp") time = leading_number(value);
    if (name == "duration" || name == "pkt_duration") length = small_number(value);
    if (name == "flags") flags = value;
  }
  const Packet last = report.shown.empty() ? Packet{0, 0} : report.shown.back();
  const Packet packet{time.value_or(std::min(last.time + last.length, kLargest)), length};
  if (!report.first_key && flags.starts_with('K')) report.first_key = packet.time;
  if (report.first_key && packet.time >= *report.first_key &&
      flags.find('D') == std::string_view::npos)
    report.shown.push_back(packet);
}

Report read_report(std::string_view text) {
  Report report;
  while (!text.empty()) {
    std::string_view line = take_until(text, '\n');
    if (line.ends_with('\r')) line.remove_suffix(1);
    if (take_prefix(line, "packet|") || take_prefix(line, "frame|")) {
      add_packet(line, report);
    } else if (take_prefix(line, "format.")) {
      add_fact(line, report.format);
    } else if (take_prefix(line, "streams.stream.")) {
      const int index = small_number(take_until(line, '.'));
      add_fact(line, report.streams[index]);
    }
  }
  std::sort(report.shown.begin(), report.shown.end(),
            [](Packet a, Packet b) { return a.time < b.time; });
  return report;
}

// These go into ffmpeg's filters and into messages, where other signs have meanings.
std::string plain_word(std::string_view text) {
  constexpr std::string_view kAllowed =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-";
  return std::string(text.substr(0, std::min<std::size_t>(text.find_first_not_of(kAllowed), 40)));
}

VideoTrack read_track(int index, Facts& facts) {
  const std::string_view type = facts["codec_type"];
  return {.index = index,
          .kind = type == "video"        ? VideoTrack::kPicture
                  : type == "audio"      ? VideoTrack::kSound
                  : type == "subtitle"   ? VideoTrack::kSubtitles
                  : type == "attachment" ? VideoTrack::kAttachment
                                         : VideoTrack::kData,
          .codec = plain_word(facts["codec_name"]),
          .tag = plain_word(facts["codec_tag_string"]),
          .channels = small_number(facts["channels"])};
}

// From version 7.1 ffmpeg tells of the margins, and cuts them off itself.
void crop(Facts& facts, const Cropping& own, Video& video, Ratio& aspect) {
  const VideoMargins told{small_number(facts["crop_left"]), small_number(facts["crop_top"]),
                          small_number(facts["crop_right"]), small_number(facts["crop_bottom"])};
  const VideoMargins margins = told == VideoMargins() ? own.margins : told;
  if (margins == VideoMargins() || int64_t{margins.left} + margins.right >= video.size.width ||
      int64_t{margins.top} + margins.bottom >= video.size.height)
    return;
  video.size = {video.size.width - margins.left - margins.right,
                video.size.height - margins.top - margins.bottom};
  if (margins == told) return;
  video.margins = margins;
  const int64_t over = int64_t{own.display.width} * video.size.height;
  const int64_t under = int64_t{own.display.height} * video.size.width;
  if (const int64_t common = std::gcd(over, under); over > 0 && under > 0)
    aspect = Ratio(std::to_string(over / common) + ":" + std::to_string(under / common), ':');
}

void read_shape(Facts& facts, const Cropping& cropping, Video& video) {
  video.size = {small_number(facts["width"]), small_number(facts["height"])};
  Ratio aspect(facts["sample_aspect_ratio"], ':');
  crop(facts, cropping, video, aspect);
  // It is shown turned by so many degrees against the clock.
  const int64_t angle = (leading_number(facts["rotation"]).value_or(0) % 360 + 360) % 360;
  for (int64_t turns = angle % 90 == 0 ? angle / 90 : 0; turns > 0; --turns) {
    std::swap(video.size.width, video.size.height);
    std::swap(aspect.over, aspect.under);
    const VideoMargins was = video.margins;
    video.margins = {was.top, was.right, was.bottom, was.left};
  }
  if (aspect.is_valid()) video.aspect = aspect.text();
  if (const std::string_view order = facts["field_order"]; !order.empty())
    video.scan = order == "progressive" ? Video::Scan::kProgressive : Video::Scan::kInterlaced;
}

void read_colors(Facts& facts, Video& video) {
  const std::string_view pixels = facts["pix_fmt"];
  video.pixel_format = plain_word(pixels);
  video.matrix = plain_word(facts["color_space"]);
  video.primaries = plain_word(facts["color_primaries"]);
  video.curve = plain_word(facts["color_transfer"]);
  video.depth = std::max({8, small_number(pixels.substr(pixels.rfind('p') + 1)),
                          small_number(facts["bits_per_raw_sample"])});
  video.has_alpha = facts["tags.alpha_mode"] == "1";
  for (const char* start : {"yuva", "gbrap", "argb", "abgr", "rgba", "bgra", "ya"})
    video.has_alpha |= pixels.starts_with(start);
}

void read_tags(Report& report, Video& video) {
  static const std::set<std::string_view> usual{"major_brand", "minor_version", "compatible_brands",
                                                "encoder",     "creation_time", "timecode",
                                                "title",       "artist",        "comment",
                                                "date",        "copyright",     "album",
                                                "genre",       "description",   "location",
                                                "location_eng"};
  for (const auto& fact : report.format) {
    std::string_view name = fact.first;
    video.has_free_tags |= take_prefix(name, "tags.") && !usual.contains(name);
  }
  std::string_view code = report.format["tags.timecode"];
  for (auto& stream : report.streams) {
    if (code.empty()) code = stream.second["tags.timecode"];
  }
  if (code.size() < 20 && code.find_first_not_of("0123456789:;.") == std::string_view::npos)
    video.timecode = code;
}

// Matroska tells only the length. Rates above these are a time base that was taken for one.
int64_t announced_frames(Facts& facts, Facts& format) {
  if (const int64_t count = leading_number(facts["nb_frames"]).value_or(0); count > 0) return count;
  const double rate = Ratio(facts["avg_frame_rate"], '/').value();
  return rate <= 240 ? bounded(rate * seconds_in(format["duration"])) : 0;
}

// A rate that the file states is more exact than rounded times, but may be far from the truth.
int64_t usual_period(Facts& facts, const std::vector<int64_t>& times, int64_t only, double tick) {
  std::vector<int64_t> gaps;
  for (std::size_t i = 1; i < times.size(); ++i) gaps.push_back(times[i] - times[i - 1]);
  std::sort(gaps.begin(), gaps.end());
  const auto median = static_cast<double>(gaps.empty() ? only : gaps[(gaps.size() - 1) / 2]);
  for (const char* name : {"r_frame_rate", "avg_frame_rate"}) {
    const double rate = Ratio(facts[name], '/').value();
    if (rate > 0 && (median <= 0 ||
                     std::abs(kSecond / rate - median) < std::min(tick, median / 4) + median / 20))
      return std::max<int64_t>(bounded(kSecond / rate), 1);
  }
  return median > 0 ? bounded(median) : Video().period;
}

void read_times(Facts& facts, Report& report, Video& video) {
  const std::vector<Packet>& shown = report.shown;
  const Ratio base(facts["time_base"], '/');
  if (!base.is_valid() || shown.empty()) return;
  video.time_base = base.text();
  const double tick = kSecond * base.value();
  const int64_t origin = std::min<int64_t>(shown[0].time, 0);
  const auto in_nanoseconds = [&](int64_t ticks) {
    return bounded(static_cast<double>(ticks - origin) * tick);
  };
  int64_t ticks = shown[0].time - 1;
  for (const Packet& packet : shown) {
    ticks = std::max(ticks + 1, packet.time);
    video.times.push_back(
        std::max(in_nanoseconds(ticks), video.times.empty() ? 0 : video.times.back() + 1));
  }
  int64_t end = ticks + shown.back().length;
  // Where frames are reordered, only the index of an MP4 knows how long the last one shows.
  if (small_number(facts["nb_frames"]) > 0 && leading_number(facts["duration_ts"]) > 0) {
    end = leading_number(facts["start_pts"]).value_or(0) +
          leading_number(facts["duration_ts"]).value_or(0);
  }
  // Matroska has it in a tag, which a program that cut the file may have left too long.
  const double tagged_end =
      std::min(seconds_in(facts["tags.duration"]), seconds_in(report.format["duration"]));
  video.end = std::max({in_nanoseconds(end), bounded(kSecond * tagged_end), video.times.back()});
  video.period = usual_period(facts, video.times, video.end - video.times.back(), tick);
}

}  // namespace
}  // namespace ffprobe

Video parse_ffprobe_output(std::string_view text, const Cropping& cropping) {
  ffprobe::Report report = ffprobe::read_report(text);
  Video video;
  for (auto& [index, facts] : report.streams) {
    const VideoTrack track = ffprobe::read_track(index, facts);
    if (video.picture.kind == VideoTrack::kPicture || track.kind != VideoTrack::kPicture ||
        facts["disposition.attached_pic"] == "1") {
      video.other_tracks.push_back(track);
      continue;
    }
    video.picture = track;
    video.announced_frames = ffprobe::announced_frames(facts, report.format);
    ffprobe::read_shape(facts, cropping, video);
    ffprobe::read_colors(facts, video);
    ffprobe::read_times(facts, report, video);
  }
  ffprobe::read_tags(report, video);
  return video;
}

}  // namespace veneer
