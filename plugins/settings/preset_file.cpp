#include "settings/preset_file.h"

#include <map>

#include "messages/text.h"
#include "settings/settings_text.h"
#include "settings/typed_values.h"
#include "system/handles.h"
#include "system/mapped_file.h"

namespace veneer {
namespace {

constexpr int kVersion = 1;
constexpr int kLongestName = 48;
constexpr gsize kLargestFile = 1 << 20;

std::string contents_of(const std::string& path) {
  const MappedFile file(to_path(path));
  const std::size_t size = file.bytes().size();
  if (size == 0 || size > kLargestFile)
    throw UserError(_("This is not a Veneer preset. Choose a file that Export Preset wrote."));
  return std::string(file.bytes());
}

// Notepad writes UTF-8 or UTF-16, mostly with a mark in front.
std::string as_utf8(std::string bytes) {
  const bool is_little = bytes.starts_with("\xff\xfe") || (bytes.size() > 1 && bytes[1] == 0);
  if (is_little || bytes.starts_with("\xfe\xff") || bytes[0] == 0) {
    bytes = take_string(g_convert(bytes.data(), static_cast<gssize>(bytes.size()), "UTF-8",
                                  is_little ? "UTF-16LE" : "UTF-16BE", nullptr, nullptr, nullptr));
  }
  while (bytes.starts_with("\xef\xbb\xbf")) bytes.erase(0, 3);
  return bytes;
}

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines(1);
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text.compare(i, 2, "\r\n") == 0) continue;
    if (text[i] == '\n' || text[i] == '\r') {
      lines.emplace_back();
    } else {
      lines.back() += text[i];
    }
  }
  return lines;
}

struct Entry {
  int line;
  std::string value;
};

using Entries = std::map<std::string, Entry>;

template <class Body>
auto on_line(int line, const Body& body) {
  try {
    return body();
  } catch (const std::exception&) {
    throw UserError(formatted(_("Line %d: %s"), line, explain_current_error().c_str()));
  }
}

// A colour begins with # too, so a value cannot have a comment after it.
template <class Parse>
auto on_entry(const Entry& entry, const Parse& parse) {
  return on_line(entry.line, [&] {
    try {
      return parse(entry.value);
    } catch (const std::exception&) {
      if (g_regex_match_simple(" #(?![0-9a-fA-F]+\\b)", entry.value.c_str(), G_REGEX_RAW, {}) ==
          FALSE)
        throw;
      throw UserError(_("A comment cannot follow a value. Put it on a line of its own."));
    }
  });
}

void require_version(const std::string& version) {
  const std::string own = std::to_string(kVersion);
  if (version == own) return;
  guint64 later = 0;
  if (g_ascii_string_to_unsigned(version.c_str(), 10, kVersion + 1, G_MAXUINT64, &later, nullptr) ==
      FALSE)
    refuse_name("version", version, own);
  throw UserError(
      formatted(_("This Veneer reads presets of version %d, not \"%s\". Install a newer Veneer."),
                kVersion, version.c_str()));
}

void add_entry(const std::string& raw, int line, Entries& entries) {
  if (g_utf8_validate(raw.data(), static_cast<gssize>(raw.size()), nullptr) == FALSE)
    throw UserError(_("This is not UTF-8 text. Save the file with the encoding UTF-8."));
  const std::string text = single_spaced(raw);
  if (text.empty() || text[0] == '#') return;
  const std::size_t equals = text.find('=');
  if (equals == std::string::npos)
    throw UserError(
        _("A line must be a setting, = and its value, or a comment that begins with #."));
  const std::string name = folded(single_spaced(text.substr(0, equals)));
  const auto [entry, is_new] =
      entries.emplace(name, Entry{line, single_spaced(text.substr(equals + 1))});
  if (!is_new)
    throw UserError(formatted(_("%s is set on line %d too. Remove one of the two."), name.c_str(),
                              entry->second.line));
}

Entry take(Entries& entries, const char* name) {
  const auto node = entries.extract(name);
  if (node.empty())
    throw UserError(formatted(
        _("The line \"%s = ...\" is missing. Add it, or export the preset again."), name));
  return node.mapped();
}

void set_entry(Settings& settings, std::string_view name, const std::string& value) {
  const Parameter& parameter = parameter_named(settings.effect(), name);
  // In a whole number a comma or point could group the digits, and 1,000 must not be read as 1.
  const bool is_whole = parameter.kind == Kind::kInteger || parameter.kind == Kind::kSeed;
  if (is_whole && value.find_first_of(",.") != std::string::npos)
    throw UserError(range_refusal(parameter, value));
  if (parameter.scope != Scope::kOutput) settings.set(parameter, parse_value(parameter, value));
}

// `built_in` is the preset that has the name already, or null.
std::string checked_name(const std::string& name, const Preset* built_in) {
  std::string plain = single_spaced(name);
  if (plain.empty() || g_utf8_strlen(plain.c_str(), -1) > kLongestName ||
      plain.find('=') != std::string::npos)
    throw UserError(
        formatted(_("Give the preset a name of 1 to %d characters, without =."), kLongestName));
  if (built_in != nullptr)
    throw UserError(
        formatted(_("\"%s\" is a built-in preset. Choose another name."), plain.c_str()));
  return plain;
}

UserPreset parse(const std::string& text) {
  Entries entries;
  int line = 0;
  for (const std::string& raw : lines_of(text))
    on_line(++line, [&] { add_entry(raw, line, entries); });
  on_entry(take(entries, "version"), require_version);
  const Entry effect = take(entries, "effect");
  const Entry name = take(entries, "name");
  Settings settings(*on_entry(effect, [](const std::string& id) { return &effect_named(id); }));
  for (const auto& entry : entries)
    on_entry(entry.second,
             [&](const std::string& value) { set_entry(settings, entry.first, value); });
  const Preset* built_in = settings.effect().find_reserved_preset(folded(name.value));
  return {on_line(name.line, [&] { return checked_name(name.value, built_in); }), settings};
}

}  // namespace

Preset UserPreset::as_preset() const {
  Preset preset{name.c_str(), name.c_str(), {}};
  for (const Parameter* parameter : settings.effect().all_parameters()) {
    if (parameter->scope != Scope::kOutput)
      preset.values.emplace_back(parameter, settings.value(*parameter));
  }
  return preset;
}

UserPreset parse_preset(const std::string& bytes) { return parse(as_utf8(bytes)); }

UserPreset read_preset_file(const std::string& path) {
  try {
    return parse_preset(contents_of(path));
  } catch (const UserError& error) {
    throw UserError(take_string(g_filename_display_name(path.c_str())) + ": " + error.what());
  }
}

void write_preset_file(const UserPreset& preset, const std::string& path) {
  const Settings& settings = preset.settings;
  std::string text = formatted("# Veneer preset\nversion = %d\neffect = %s\nname = %s\n\n",
                               kVersion, settings.effect().id, preset.name.c_str());
  for (const Parameter* parameter : settings.effect().parameters_as_shown()) {
    const bool is_empty = holds_text(*parameter) && settings.is_default(*parameter);
    if (parameter->scope != Scope::kOutput && settings.uses(*parameter) && !is_empty)
      text += std::string(parameter->name) + " = " +
              value_text(*parameter, settings.value(*parameter)) + "\n";
  }
  GError* error = nullptr;
  if (g_file_set_contents(path.c_str(), text.c_str(), -1, &error) == FALSE)
    throw UserError(formatted(_("The preset was not written: %s"), take_message(error).c_str()));
}

std::string checked_preset_name(const Effect& effect, const std::string& name) {
  return checked_name(name, effect.find_preset(folded(single_spaced(name))));
}

}  // namespace veneer
