#include "video/probe.h"

#include <algorithm>
#include <cstdio>
#include <map>
#include <sstream>

#include "shared/text.h"

namespace veneer {
namespace {

using Facts = std::map<std::string, std::string>;

int64_t number_in(const std::string& text) { return g_ascii_strtoll(text.c_str(), nullptr, 10); }

// Packets that an edit hides, or that come before the first key
// frame, show no frame.
void read_entries(const std::string& text, Facts& facts, std::vector<int64_t>& times) {
  std::optional<int64_t> first_key;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    const std::string name = line.substr(0, line.find('='));
    const std::string value = single_spaced(line.substr(std::min(name.size() + 1, line.size())));
    if (name != "flags") {
      facts[name] = value == "unknown" || value == "reserved" || value == "N/A" ? "" : value;
      continue;
    }
    const int64_t time = number_in(facts["pts"]);
    if (!first_key && value.starts_with('K')) first_key = time;
    if (first_key && time >= *first_key && value.find('D') == std::string::npos)
      times.push_back(time);
  }
  std::sort(times.begin(), times.end());
}

void read_shape(Facts& facts, Video& video) {
  video.size = {static_cast<int>(number_in(facts["width"])),
                static_cast<int>(number_in(facts["height"]))};
  int wide = 1;
  int high = 1;
  std::sscanf(facts["sample_aspect_ratio"].c_str(), "%d:%d", &wide, &high);
  if (std::abs(number_in(facts["rotation"])) % 180 == 90) {
    std::swap(video.size.width, video.size.height);
    std::swap(wide, high);
  }
  video.aspect = wide > 0 && high > 0 ? printed("%d/%d", wide, high) : "1";
}

void read_colors(Facts& facts, Video& video) {
  const std::string& pixels = facts["pix_fmt"];
  video.matrix = facts["color_space"];
  video.primaries = facts["color_primaries"];
  video.curve = facts["color_transfer"];
  video.depth = std::max(8, static_cast<int>(number_in(pixels.substr(pixels.rfind('p') + 1))));
  video.has_alpha = pixels.starts_with("yuva") || pixels.starts_with("gbrap") || pixels == "argb" ||
                    pixels.ends_with("a") || facts["TAG:alpha_mode"] == "1";
}

}  // namespace

bool has_ffmpeg() {
  return !take_string(g_find_program_in_path("ffmpeg")).empty() &&
         !take_string(g_find_program_in_path("ffprobe")).empty();
}

Program::Arguments local_input(const fs::path& path) {
  // A playlist with a video's name could open other files, so only these containers are read.
  return {"-protocol_whitelist", "file", "-format_whitelist",
          "mov,matroska",        "-i",   "file:" + to_name(path)};
}

void refuse_damaged(const std::string& complaints) {
  throw UserError(printed(_("The video is damaged or cut short. Copy it again from where it came. "
                            "ffmpeg says: %s"),
                          complaints.empty() ? "-" : complaints.c_str()));
}

Video probe_video(const fs::path& path, const fs::path& log) {
  constexpr const char* kEntries =
      "packet=pts,flags:stream=width,height,sample_aspect_ratio,pix_fmt,color_space,"
      "color_primaries,color_transfer,time_base:stream_side_data=rotation:"
      "stream_tags=alpha_mode";
  Program probe(Program::Arguments{"ffprobe", "-v", "error", "-select_streams", "V:0",
                                   "-show_entries", kEntries, "-of", "default=nw=1"} +
                    local_input(path),
                log);
  Facts facts;
  Video video;
  read_entries(probe.read_all(), facts, video.times);
  const bool succeeded = probe.finish();
  const std::string complaints = probe.complaints();
  if (!succeeded || complaints.find("prematurely") != std::string::npos ||
      complaints.find("partial file") != std::string::npos)
    refuse_damaged(complaints);
  read_shape(facts, video);
  if (video.times.empty() || video.size.area() <= 0)
    throw UserError(_("The file holds no moving picture. Give a video."));
  read_colors(facts, video);
  std::sscanf(facts["time_base"].c_str(), "%d/%d", &video.tick_over, &video.tick_under);
  return video;
}

}  // namespace veneer
