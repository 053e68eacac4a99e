#include "engine/effect.h"

#include <algorithm>

namespace veneer {

const Effect* find_effect(std::string_view id) {
  for (const Effect* effect : all_effects()) {
    if (effect->id == id) return effect;
  }
  return nullptr;
}

Settings with_preset(const Settings& settings, const Preset& preset) {
  Settings result = Settings(settings.effect()).fill_from(preset);
  for (const Parameter* parameter : settings.effect().all_parameters()) {
    if (parameter->kind == Kind::kSeed || !is_look(*parameter))
      result.set(*parameter, settings.get(*parameter));
  }
  return result;
}

std::vector<const Parameter*> Effect::all_parameters() const {
  std::vector<const Parameter*> all(kCommonParameters.begin(), kCommonParameters.end());
  all.insert(all.end(), parameters.begin(), parameters.end());
  return all;
}

std::vector<const Parameter*> Effect::parameters_as_shown() const {
  std::vector<const Parameter*> order = parameters;
  std::stable_partition(order.begin(), order.end(),
                        [](const Parameter* p) { return p->kind != Kind::kSeed; });
  order.insert(order.end(), kCommonParameters.begin(), kCommonParameters.end());
  std::stable_partition(order.begin(), order.end(),
                        [](const Parameter* p) { return p != &kFollowMotion; });
  std::stable_sort(order.begin(), order.end(),
                   [](const Parameter* a, const Parameter* b) { return a->section < b->section; });
  return order;
}

const Parameter* Effect::find_parameter(std::string_view name) const {
  for (const Parameter* parameter : all_parameters()) {
    if (parameter->name == name) return parameter;
  }
  return nullptr;
}

const Preset* Effect::find_preset(std::string_view name) const {
  for (const Preset& preset : presets) {
    if (preset.name == name) return &preset;
  }
  return nullptr;
}

const Preset* Effect::first_preset_of(const Finish& finish) const {
  for (const Preset& preset : presets) {
    if (&Settings(*this).fill_from(preset).finish() == &finish) return &preset;
  }
  return nullptr;
}

}  // namespace veneer
