#include "video/abilities.h"

#include <map>
#include <optional>
#include <sstream>

#include "messages/text.h"
#include "video/ffmpeg_place.h"

namespace veneer {
namespace {

using FlagsByName = std::map<std::string, std::string>;

std::string ask_ffmpeg(const Program::Arguments& question) {
  Program ffmpeg(Program::Arguments{"ffmpeg", "-hide_banner"} + question);
  std::string told = ffmpeg.read_all();
  if (!ffmpeg.finish()) refuse_as_not_running(ffmpeg.complaints());
  return told;
}

struct Abilities {
  std::map<std::string, FlagsByName> lists;
  std::optional<bool> has_fps_mode;
};

// Apply to Folder can be given another ffmpeg between two runs.
Abilities& known_abilities() {
  static std::map<std::string, Abilities> by_program;
  return by_program[find_ffmpeg()];
}

// Each line of a list has a column of flags, and then a name.
const FlagsByName& flags_by_name(const char* list) {
  FlagsByName& found = known_abilities().lists[list];
  if (!found.empty()) return found;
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
  const FlagsByName& codecs = flags_by_name("-codecs");
  return codecs.contains(codec) && codecs.at(codec).starts_with('D');
}

bool has_encoder(const std::string& name) { return flags_by_name("-encoders").contains(name); }

void require_decoder(const std::string& codec) {
  if (can_decode(codec)) return;
  throw UserError(
      formatted(_("This ffmpeg has no decoder for the video's codec, \"%s\". Install an "
                  "ffmpeg that has one, or export the video as H.264."),
                codec.c_str()));
}

void require_encoder(const std::string& name) {
  if (has_encoder(name)) return;
  throw UserError(
      formatted(_("This ffmpeg lacks the encoder \"%s\". Install an ffmpeg that has it, "
                  "or choose another format."),
                name.c_str()));
}

void require_filter(const std::string& name) {
  if (flags_by_name("-filters").contains(name)) return;
  throw UserError(
      formatted(_("This ffmpeg lacks the filter \"%s\", which this video needs. Install "
                  "an ffmpeg that has it."),
                name.c_str()));
}

// Version 5.1 renamed it.
Program::Arguments keeping_every_frame() {
  std::optional<bool>& is_new = known_abilities().has_fps_mode;
  if (!is_new.has_value())
    is_new = ask_ffmpeg({"-h", "long"}).find("-fps_mode") != std::string::npos;
  return {*is_new ? "-fps_mode" : "-vsync", "passthrough"};
}

}  // namespace veneer
