#include <glib.h>

#include <algorithm>
#include <filesystem>
#include <iterator>
#include <sstream>

#include "command/arguments.h"
#include "command/find_gimp.h"
#include "system/handles.h"
#include "system/process.h"

namespace veneer::command {
namespace {

using CommandLine = std::vector<std::string>;

// Empty if it is not on the PATH.
std::string program_named(const std::string& name) {
  return take_string(g_find_program_in_path(name.c_str()));
}

CommandLine chosen_gimp(const std::string& command) {
  if (std::string whole = program_named(command); !whole.empty()) return {whole};
  std::istringstream text(command);
  CommandLine words(std::istream_iterator<std::string>(text), {});
  if (words.empty()) words.push_back(command);
  std::string whole = program_named(words[0]);
  if (whole.empty())
    throw UsageError(words[0] + " was not found; install GIMP, or set VENEER_GIMP");
  words[0] = std::move(whole);
  return words;
}

bool is_in_home(const char* name) {
  std::error_code ignored;
  return std::filesystem::exists(std::filesystem::path(g_get_home_dir()) / name, ignored);
}

std::vector<CommandLine> usual_gimps() {
  std::vector<CommandLine> commands;
  for (const char* ending : {"", "-3.2", "-3.0", "-2.10"}) {
    const std::string program = program_named(std::string("gimp-console") + ending);
    const auto is_same = [&](const CommandLine& known) {
      std::error_code ignored;
      return std::filesystem::equivalent(known[0], program, ignored);
    };
    if (!program.empty() && std::none_of(commands.begin(), commands.end(), is_same))
      commands.push_back({program});
  }
  const std::string flatpak = program_named("flatpak");
  if (!flatpak.empty() && is_in_home(".var/app/org.gimp.GIMP"))
    commands.push_back({flatpak, "run", "--command=gimp-console", "org.gimp.GIMP"});
  return commands;
}

// Its sentence is translated, and some languages put no space before the number.
bool tells_2_10(CommandLine command) {
  command.emplace_back("--version");
  Process gimp(command);
  std::string told;
  gimp.read_to_end(Process::Stream::kOutput, [&](std::string_view part) { told += part; });
  return g_regex_match_simple(R"((^|[^0-9.])2\.10\.)", told.c_str(), G_REGEX_RAW, {}) != FALSE;
}

}  // namespace

std::vector<Gimp> find_gimps(std::size_t most) {
  const char* chosen = g_getenv("VENEER_GIMP");
  std::vector<CommandLine> commands = chosen != nullptr && *chosen != '\0'
                                          ? std::vector<CommandLine>{chosen_gimp(chosen)}
                                          : usual_gimps();
  commands.resize(std::min(commands.size(), most));
  std::vector<Gimp> gimps;
  gimps.reserve(commands.size());
  for (const CommandLine& command : commands) gimps.push_back({command, tells_2_10(command)});
  return gimps;
}

std::string unfitting_gimp() {
  if (!is_in_home("snap/gimp/current")) return "";
  return "GIMP's Snap cannot run Veneer. Use GIMP's Flatpak, your system's package, or the "
         "AppImage of 3.2.6 or later.";
}

}  // namespace veneer::command
