#include "command/arguments.h"

#include <algorithm>
#include <charconv>
#include <span>

#include "command/launch.h"
#include "system/disk.h"
#include "system/file_names.h"

namespace veneer::command {
namespace {

using Words = std::span<const std::string>;

disk::Kind kind_of(const std::string& word) { return disk::kind_of(to_path(word)); }
bool is_file(const std::string& word) { return kind_of(word) == disk::Kind::kFile; }
bool is_there(const std::string& word) { return kind_of(word) != disk::Kind::kNothing; }
bool is_setting(const std::string& word) { return word.find('=') != std::string::npos; }

std::string path_entry(const char* name, const std::string& word) {
  if (word.empty()) throw UsageError("a file's or folder's name is empty");
  return std::string(name) + '=' + whole_path(word);
}

std::string settings_entry(Words words) {
  std::string entry = "settings=";
  for (const std::string& word : words) entry += word + " ";
  return entry;
}

bool is_quality(const std::string& word) {
  int quality = 0;
  const char* end = word.data() + word.size();
  return std::from_chars(word.data(), end, quality).ptr == end && quality >= 1 && quality <= 100;
}

// OUTPUT is the first word that is no file, or else the last before NAME=VALUE or the end.
void take_paths(Words words, std::vector<std::string>& request) {
  if (words.size() < 2) throw UsageError("");
  if (!is_there(words[0]))
    throw UsageError(words[0] + " is not there; give a folder of pictures, or files");
  std::size_t count = 1;
  while (is_file(words[0]) && count + 1 < words.size() && is_file(words[count]) &&
         (is_there(words[count + 1]) || !is_setting(words[count + 1])))
    ++count;
  for (const std::string& input : words.first(count)) request.push_back(path_entry("input", input));
  request.push_back(path_entry("output", words[count]));
  request.push_back(settings_entry(words.subspan(count + 1)));
}

void take_one_file(Words words, const std::string& result, std::vector<std::string>& request) {
  if (words.empty()) throw UsageError("");
  if (!is_file(words[0]))
    throw UsageError(words[0] + " is no file; --output names the result of one picture or video");
  if (words.size() > 1 && !is_setting(words[1]) && is_file(words[1]))
    throw UsageError("--output names one result; for several files, give a folder");
  request.insert(request.end(), {path_entry("input", words[0]), path_entry("output", result),
                                 "output-is-file=yes", settings_entry(words.subspan(1))});
}

}  // namespace

const char* usage() {
  return R"(usage: veneer-batch [OPTION...] EFFECT FOLDER OUTPUT [NAME=VALUE...]
       veneer-batch [OPTION...] EFFECT FILE... OUTPUT [NAME=VALUE...]
       veneer-batch [OPTION...] --output RESULT EFFECT FILE [NAME=VALUE...]
       veneer-batch --list [EFFECT]
       veneer-batch --check

  EFFECT          the effect's id, such as stone
  FOLDER, FILE    the pictures and videos, which are never changed
  OUTPUT          the folder for the results, made if it is missing; for one FILE, also a file name
  NAME=VALUE      settings, such as preset=polished amount=0.8; frames=TRUE for numbered frames

  --output NAME   the result of one FILE; it is never taken for a folder
  --format EXT    save in this format instead of each file's own
  --quality N     from 1 to 100, for lossy formats; without it, no worse than each file's own
  --size LENGTH   scale the longer side to this first, such as 120mm or 2000px
  --resolution N  pixels to the inch; without it, 300 for a size on paper
  --separate      also write a file for each ink of a print
  --recursive     do the subfolders too, and mirror them in OUTPUT
  --overwrite     replace results that are already there; without it, a run resumes
  --list          show the effects, presets and settings
  --check         tell which GIMPs there are, and whether they have Veneer and ffmpeg
  --version       show the version

Exits with 1 if any file failed, and with 2 if it could not start.
Set VENEER_GIMP to choose which gimp-console runs; it may have arguments.)";
}

Command read_arguments(const std::vector<std::string>& arguments) {
  std::vector<std::string> request;
  std::vector<std::string> words;
  std::string result;
  bool lists = false;
  bool takes_options = true;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const std::string& word = arguments[i];
    const auto value = [&] { return ++i < arguments.size() ? arguments[i] : ""; };
    if (takes_options && (word == "--help" || word == "-h" || word == "/?"))
      return {Command::kHelp};
    if (takes_options && word == "--check") return {Command::kCheck};
    if (takes_options && word == "--version") return {Command::kVersion};
    if (!takes_options || !word.starts_with('-')) {
      for (std::string& match : matches_of(word)) words.push_back(std::move(match));
    } else if (word == "--") {
      takes_options = false;
    } else if (word == "--format") {
      request.push_back("format=" + value());
      if (i == arguments.size()) throw UsageError("--format needs an extension, such as png");
    } else if (word == "--size" || word == "--resolution") {
      const std::string given = value();
      if (given.empty())
        throw UsageError(word + " needs a value, such as " + (word == "--size" ? "120mm" : "300"));
      request.push_back(word.substr(2) + "=" + given);
    } else if (word == "--quality") {
      std::string quality = value();
      if (quality.ends_with('%')) quality.pop_back();
      if (!is_quality(quality)) throw UsageError("--quality needs a whole number from 1 to 100");
      request.push_back("quality=" + quality);
    } else if (word == "--output") {
      result = value();
      if (result.empty()) throw UsageError("--output needs a file's name, such as result.png");
    } else if (word == "--overwrite" || word == "--recursive" || word == "--separate" ||
               word == "--list") {
      request.push_back(word.substr(2) + "=yes");
      lists = lists || word == "--list";
    } else {
      throw UsageError("there is no option " + word + "; see --help");
    }
  }
  request.push_back("effect=" + (words.empty() ? "" : words[0]));
  if (!lists) {
    const Words rest = Words(words).subspan(words.empty() ? 0 : 1);
    result.empty() ? take_paths(rest, request) : take_one_file(rest, result, request);
  }
  return {Command::kRun, request};
}

}  // namespace veneer::command
