#include <glib.h>

#include <iterator>
#include <sstream>

#include "command/arguments.h"
#include "command/find_gimp.h"
#include "system/handles.h"
#include "system/process.h"

namespace veneer::command {
namespace {

// Empty if it is not on the PATH.
std::string program_named(const std::string& name) {
  return take_string(g_find_program_in_path(name.c_str()));
}

std::vector<std::string> chosen_gimp(const std::string& command) {
  if (std::string whole = program_named(command); !whole.empty()) return {whole};
  std::istringstream text(command);
  std::vector<std::string> words(std::istream_iterator<std::string>(text), {});
  if (words.empty()) words.push_back(command);
  std::string whole = program_named(words[0]);
  if (whole.empty())
    throw UsageError(words[0] + " was not found; install GIMP, or set VENEER_GIMP");
  words[0] = std::move(whole);
  return words;
}

// Its sentence is translated, and some languages put no space before the number.
bool tells_2_10(std::vector<std::string> command) {
  command.emplace_back("--version");
  Process gimp(command);
  std::string told;
  gimp.read_to_end(Process::Stream::kOutput, [&](std::string_view part) { told += part; });
  return g_regex_match_simple(R"((^|[^0-9.])2\.10\.)", told.c_str(), G_REGEX_RAW, {}) != FALSE;
}

}  // namespace

Gimp find_gimp() {
  const char* chosen = g_getenv("VENEER_GIMP");
  const auto command = chosen_gimp(chosen != nullptr && *chosen != '\0' ? chosen : "gimp-console");
  return {command, tells_2_10(command)};
}

}  // namespace veneer::command
