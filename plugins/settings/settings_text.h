// Settings as people and scripts write them.
#pragma once

#include <string>
#include <string_view>

#include "engine/effect.h"

namespace veneer {

std::string procedure_name(const Effect& effect);
std::string operation_name(const Effect& effect);
// Null for any other procedure.
const Effect* effect_of_procedure(std::string_view name);

template <class Items, class Name>
std::string list_names(const Items& items, Name name) {
  std::string list;
  for (const auto& item : items)
    list += (list.empty() ? "" : ", ") + std::string(std::invoke(name, item));
  return list;
}

[[noreturn]] void refuse_name(const char* what, std::string_view given, const std::string& known);

// These take any letter case, and throw UserError, listing what would have been right.
const Effect& effect_named(std::string_view id);
const Parameter& parameter_named(const Effect& effect, std::string_view name);

std::string preset_names(const Effect& effect);
// Whether a script writes the parameter's values in quotes.
inline bool is_text(const Parameter& parameter) {
  return parameter.kind == Kind::kChoice || parameter.kind == Kind::kColor || holds_text(parameter);
}
std::string value_text(const Parameter& parameter, const Value& value);
// All the values that the parameter takes.
std::string values_text(const Parameter& parameter);

// What some words have spoken of.
struct Mentioned {
  bool has_preset = false;
  std::vector<const Parameter*> parameters;
};

// Words such as "engraving width=3 ink-color=#203060", in any locale. A preset, built in or the
// user's, named alone or as preset=engraving, sets what is still at its default; the other words
// then set what they name.
Mentioned apply_words(Settings& settings, const std::string& words);
// Tells which of those that were given have no part in the result. Empty if all have.
std::string remark_on_ignored(const Settings& settings, const std::vector<const Parameter*>& given);
Settings parse_settings(const Effect& effect, const std::string& words);
std::string write_settings(const Settings& settings);

// GIMP 3 takes arguments by name, and GIMP 2.10 by position.
enum class CallStyle { kNamed, kPositional };

// The call that applies these settings to the variables `image` and `layer`.
std::string script_fu_call(const Settings& settings, CallStyle style);

}  // namespace veneer
