// Prints the effects' declarations as JSON, for the reference pages, the gallery and the tests.
// With --flagships it prints each effect and its presets for a photo and for a shape, for the
// installer.
#include <iomanip>
#include <iostream>
#include <sstream>

#include "messages/text.h"
#include "settings/settings_text.h"

namespace veneer {
namespace {

std::string json(const std::string& text) {
  std::ostringstream out;
  out << std::quoted(text);
  return out.str();
}

std::string json_value(const Parameter& parameter, const Value& value) {
  if (parameter.kind == Kind::kBoolean) return value.number != 0 ? "true" : "false";
  return is_text(parameter) ? json(value_text(parameter, value)) : number_text(value.number);
}

std::string describe_parameter(const Parameter* parameter) {
  const std::string values =
      parameter->kind == Kind::kChoice
          ? list_names(parameter->choices, [](const Choice& choice) { return json(choice.name); })
      : holds_text(*parameter) ? ""
                               : json_value(*parameter, parameter->range.low) + ", " +
                                     json_value(*parameter, parameter->range.high);
  return formatted(R"({"name": "%s", "label": %s, "help": %s, "default": %s, "values": [%s]})",
                   parameter->name, json(parameter->label).c_str(), json(parameter->help).c_str(),
                   json_value(*parameter, parameter->initial).c_str(), values.c_str());
}

std::string describe_preset(const Preset* preset) {
  const std::string values = list_names(preset->values, [](const auto& entry) {
    return json(entry.first->name) + ": " + json_value(*entry.first, entry.second);
  });
  return formatted(R"({"name": "%s", "label": %s, "values": {%s}})", preset->name,
                   json(preset->label).c_str(), values.c_str());
}

std::string describe_finish(const Finish* finish) {
  constexpr std::array kPurposes{"photos", "shapes", "portraits", "plain"};
  const std::string controls =
      list_names(finish->controls, [](const Parameter* control) { return json(control->name); });
  return formatted(R"({"name": "%s", "label": %s, "automatic_side": %d, "least_size": %s,)"
                   R"( "purpose": "%s", "controls": [%s]})",
                   finish->choice.name, json(finish->choice.label).c_str(), finish->automatic_side,
                   number_text(finish->least_size).c_str(),
                   kPurposes.at(static_cast<int>(finish->purpose)), controls.c_str());
}

std::string describe_effect(const Effect* effect) {
  return formatted(
      R"({"id": "%s", "title": %s, "menu_label": %s, "blurb": %s, "citation": %s, "gimp2_parameters": %zu,)"
      R"( "finishes": [%s], "common": [%s], "parameters": [%s], "presets": [%s]})",
      effect->id, json(effect->title).c_str(), json(effect->menu_label).c_str(),
      json(effect->blurb).c_str(), json(effect->citation).c_str(),
      effect->gimp2_parameters().size(),
      list_names(effect->finishes.all(), describe_finish).c_str(),
      list_names(kCommonParameters, describe_parameter).c_str(),
      list_names(effect->parameters, describe_parameter).c_str(),
      list_names(effect->presets_as_shown(), describe_preset).c_str());
}

}  // namespace
}  // namespace veneer

int main(int count, char** arguments) {
  if (count > 1 && std::string_view(arguments[1]) == "--flagships") {
    for (const veneer::Effect* effect : veneer::all_effects())
      std::cout << effect->id << ' ' << effect->presets_as_shown().front()->name << ' '
                << effect->presets_as_shown(veneer::Purpose::kShapes).front()->name << '\n';
    return 0;
  }
  std::cout << '[' << veneer::list_names(veneer::all_effects(), veneer::describe_effect) << "]\n";
}
