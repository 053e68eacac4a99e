#include "settings/settings_text.h"

#include <algorithm>
#include <sstream>

#include "engine/surface_parameters.h"
#include "messages/text.h"
#include "parsing/palette.h"
#include "parsing/spacing.h"
#include "paths/path_data.h"
#include "settings/typed_values.h"
#include "settings/user_presets.h"

namespace veneer {
namespace {

std::string name_refusal(const char* what, std::string_view given, const std::string& known) {
  return formatted(_("%s cannot be \"%s\". Choose from: %s."), what, std::string(given).c_str(),
                   known.c_str());
}

void fill_from_preset(Settings& settings, const std::string& name) {
  if (name.empty()) return;
  if (const Preset* preset = settings.effect().find_reserved_preset(folded(name))) {
    settings.fill_from(*preset);
    return;
  }
  const UserPresets own(settings.effect());
  if (const UserPreset* preset = own.find(name)) {
    settings.fill_from(preset->as_preset());
    return;
  }
  if (const Preset* preset = settings.effect().find_preset(folded(name))) {
    settings.fill_from(*preset);
    return;
  }
  std::string known = preset_names(settings.effect());
  if (!own.all().empty()) known += ", " + list_names(own.all(), &UserPreset::name);
  // The one that was meant may be among those that cannot be read.
  throw UserError(name_refusal("preset", name, known) +
                  (own.problems().empty() ? "" : "\n" + own.problems()));
}

std::string word_for(const Settings& settings, const Parameter& parameter) {
  std::string text = value_text(parameter, settings.value(parameter));
  if (holds_path(parameter)) text = without_spaces(text);
  if (parameter.kind == Kind::kPalette) {
    if (const std::vector<Color> colors = parse_palette(text).colors; !colors.empty())
      text = palette_text(colors);
  }
  std::erase(text, ' ');
  return std::string(parameter.name) + "=" + text;
}

// Whether the word is more of the text before it, which was written with spaces: "M 0 0 L 1 1".
bool goes_on(const Parameter& parameter, const std::string& before, const std::string& word) {
  if (parameter.kind == Kind::kReal) return word == "%";
  if (parameter.kind == Kind::kPalette) {
    return word[0] == '#' || word[0] == ',' ||
           (before.ends_with(',') && color_named(word.substr(0, word.find(','))));
  }
  if (parameter.kind == Kind::kSpacing || parameter.kind == Kind::kLength)
    return std::count(kSpacingUnitNames.begin(), kSpacingUnitNames.end(), folded(word)) > 0;
  return holds_path(parameter) &&
         (word.size() == 1 || word.find_first_of("0123456789") != std::string::npos);
}

std::string script_value(const Settings& settings, const Parameter& parameter) {
  const std::string text = value_text(parameter, settings.value(parameter));
  return is_text(parameter) ? formatted("\"%s\"", text.c_str()) : text;
}

}  // namespace

void refuse_name(const char* what, std::string_view given, const std::string& known) {
  throw UserError(name_refusal(what, given, known));
}

std::string procedure_name(const Effect& effect) {
  return std::string("plug-in-veneer-") + effect.id;
}

const Effect* effect_of_procedure(std::string_view name) {
  for (const Effect* effect : all_effects()) {
    if (procedure_name(*effect) == name) return effect;
  }
  return nullptr;
}

std::string value_text(const Parameter& parameter, const Value& value) {
  if (holds_text(parameter)) return single_spaced(value.text);
  const double number = value.number;
  if (parameter.kind == Kind::kChoice) return parameter.choices[static_cast<int>(number)].name;
  if (parameter.kind == Kind::kBoolean) return number != 0 ? "TRUE" : "FALSE";
  if (parameter.kind == Kind::kColor) return color_text({static_cast<int>(number)});
  return number_text(number);
}

std::string values_text(const Parameter& parameter) {
  if (parameter.kind == Kind::kChoice) return list_names(parameter.choices, &Choice::name);
  if (parameter.kind == Kind::kBoolean) return "TRUE, FALSE";
  if (parameter.kind == Kind::kColor) return "#rrggbb";
  if (parameter.kind == Kind::kSpacing) return "0.5mm, 50lpi, ...";
  if (parameter.kind == Kind::kLength) return "0.3mm, 4px, ...";
  if (parameter.kind == Kind::kPalette)
    return "1 to " + number_text(parameter.range.high) + ", or #rrggbb,#rrggbb,...";
  if (holds_path(parameter)) return "M0.1,0.1L0.9,0.9, ...";
  return number_text(parameter.range.low) + " to " + number_text(parameter.range.high);
}

std::string operation_name(const Effect& effect) { return std::string("veneer:") + effect.id; }

std::string preset_names(const Effect& effect) { return list_names(effect.presets, &Preset::name); }

const Effect& effect_named(std::string_view id) {
  const Effect* effect = find_effect(folded(std::string(id)));
  if (effect == nullptr) refuse_name("effect", id, list_names(all_effects(), &Effect::id));
  return *effect;
}

const Parameter& parameter_named(const Effect& effect, std::string_view name) {
  if (const Parameter* parameter = effect.find_parameter(folded(std::string(name))))
    return *parameter;
  throw UserError(formatted(_("There is no setting \"%s\". Choose from: %s."),
                            std::string(name).c_str(),
                            list_names(effect.all_parameters(), &Parameter::name).c_str()));
}

Mentioned apply_words(Settings& settings, const std::string& words) {
  std::vector<std::pair<const Parameter*, std::string>> given;
  // A preset's name runs on over the words that have no = in them.
  std::vector<std::string> presets(1);
  std::istringstream stream(words);
  bool is_after_value = false;
  for (std::string word; stream >> word;) {
    const std::size_t equals = word.find('=');
    if (equals == std::string::npos && is_after_value &&
        goes_on(*given.back().first, given.back().second, word)) {
      given.back().second.append(" ").append(word);
      continue;
    }
    is_after_value = equals != std::string::npos && folded(word.substr(0, equals)) != "preset";
    if (equals == std::string::npos) {
      presets.back().append(" ").append(word);
    } else if (!is_after_value) {
      presets.push_back(word.substr(equals + 1));
    } else {
      given.emplace_back(&parameter_named(settings.effect(), word.substr(0, equals)),
                         word.substr(equals + 1));
      presets.emplace_back();
    }
  }
  Mentioned mentioned;
  for (const std::string& name : presets) {
    fill_from_preset(settings, single_spaced(name));
    mentioned.has_preset |= !single_spaced(name).empty();
  }
  for (const auto& [parameter, text] : given) {
    settings.set(*parameter, parse_value(*parameter, text));
    mentioned.parameters.push_back(parameter);
  }
  return mentioned;
}

std::string remark_on_ignored(const Settings& settings,
                              const std::vector<const Parameter*>& given) {
  std::vector<const Parameter*> ignored;
  for (const Parameter* parameter : settings.effect().all_parameters()) {
    if (settings.ignores(*parameter) && std::count(given.begin(), given.end(), parameter) > 0)
      ignored.push_back(parameter);
  }
  if (ignored.empty()) return "";
  const Parameter& finish = settings.effect().finishes.key();
  return formatted(_("The finish %s has no use for: %s. Leave that out, or choose another preset."),
                   value_text(finish, settings.value(finish)).c_str(),
                   list_names(ignored, &Parameter::name).c_str());
}

Settings parse_settings(const Effect& effect, const std::string& words) {
  Settings settings(effect);
  apply_words(settings, words);
  return settings;
}

std::string write_settings(const Settings& settings) {
  std::string words;
  for (const Parameter* parameter : settings.effect().all_parameters())
    words += word_for(settings, *parameter) + " ";
  return words;
}

std::string script_fu_call(const Settings& settings, CallStyle style) {
  const Effect& effect = settings.effect();
  std::string call = formatted("(%s", procedure_name(effect).c_str());
  if (style == CallStyle::kNamed) {
    call += " #:run-mode RUN-NONINTERACTIVE #:image image #:drawables (vector layer)";
    for (const Parameter* parameter : effect.all_parameters()) {
      if (settings.uses(*parameter))
        call += formatted(" #:%s %s", parameter->name, script_value(settings, *parameter).c_str());
    }
    return call + ")";
  }
  std::string words;
  for (const Parameter* parameter : effect.later_parameters()) {
    if (settings.uses(*parameter) && !settings.is_default(*parameter))
      words.append(words.empty() ? "" : " ").append(word_for(settings, *parameter));
  }
  call += " RUN-NONINTERACTIVE image layer";
  for (const Parameter* parameter : kCommonParameters)
    call.append(" ").append(script_value(settings, *parameter));
  call += " \"" + words + '"';
  for (const Parameter* parameter : effect.gimp2_parameters())
    call.append(" ").append(script_value(settings, *parameter));
  return call + ")";
}

}  // namespace veneer
