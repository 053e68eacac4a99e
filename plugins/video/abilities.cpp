#include "video/abilities.h"

#include <map>
#include <sstream>

#include "shared/text.h"
#include "video/ffmpeg_place.h"

namespace veneer {
namespace {

// Apply to Folder can be given another ffmpeg between two runs.
const std::string& ask_ffmpeg(const Program::Arguments& question) {
  static std::map<std::pair<std::string, Program::Arguments>, std::string> answers;
  std::string& answer = answers[{find_ffmpeg(), question}];
  if (!answer.empty()) return answer;
  Program ffmpeg(Program::Arguments{"ffmpeg", "-hide_banner"} + question);
  std::string told = ffmpeg.read_all();
  if (!ffmpeg.finish()) refuse_as_not_running(ffmpeg.complaints());
  return answer = std::move(told);
}

// Each line of a list has a column of flags, and then a name.
std::map<std::string, std::string> flags_by_name(const char* list) {
  std::map<std::string, std::string> found;
  std::istringstream lines(ask_ffmpeg({list}));
  for (std::string line; std::getline(lines, line);) {
    std::string flags;
    std::string name;
    if (std::istringstream(line) >> flags >> name) found[name] = flags;
  }
  return found;
}

}  // namespace

bool can_decode(const std::string& codec) {
  const auto codecs = flags_by_name("-codecs");
  return codecs.contains(codec) && codecs.at(codec).starts_with('D');
}

bool has_encoder(const std::string& name) {
  const auto encoders = flags_by_name("-encoders");
  return encoders.contains(name);
}

void require_decoder(const std::string& codec) {
  if (can_decode(codec)) return;
  throw UserError(printed(_("This ffmpeg has no decoder for the video's codec, \"%s\". Install an "
                            "ffmpeg that has one, or export the video as H.264."),
                          codec.c_str()));
}

void require_encoder(const std::string& name) {
  if (has_encoder(name)) return;
  throw UserError(printed(_("This ffmpeg lacks the encoder \"%s\". Install an ffmpeg that has it, "
                            "or choose another format."),
                          name.c_str()));
}

void require_filter(const std::string& name) {
  const auto filters = flags_by_name("-filters");
  if (filters.contains(name)) return;
  throw UserError(printed(_("This ffmpeg lacks the filter \"%s\", which this video needs. Install "
                            "an ffmpeg that has it."),
                          name.c_str()));
}

// Version 5.1 renamed it.
Program::Arguments keeping_every_frame() {
  const bool is_new = ask_ffmpeg({"-h", "long"}).find("-fps_mode") != std::string::npos;
  return {is_new ? "-fps_mode" : "-vsync", "passthrough"};
}

}  // namespace veneer
