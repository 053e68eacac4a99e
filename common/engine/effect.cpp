#include "engine/effect.h"

#include <algorithm>
#include <tuple>

namespace veneer {

const Effect* find_effect(std::string_view id) {
  for (const Effect* effect : all_effects()) {
    if (effect->id == id) return effect;
  }
  return nullptr;
}

Settings with_preset(const Settings& settings, const Preset& preset) {
  const Settings look = Settings(settings.effect()).fill_from(preset);
  Settings result = settings;
  for (const Parameter* parameter : settings.effect().all_parameters()) {
    if (parameter->scope == Scope::kLook) result.set(*parameter, look.value(*parameter));
  }
  return result;
}

Settings with_output_of(const Settings& other, Settings settings) {
  for (const Parameter* parameter : settings.effect().all_parameters()) {
    if (parameter->scope == Scope::kOutput) settings.set(*parameter, other.value(*parameter));
  }
  return settings;
}

Settings without_places(Settings settings) {
  for (const Parameter* parameter : settings.effect().all_parameters()) {
    if (parameter->scope == Scope::kPlaces) settings.set(*parameter, parameter->initial);
  }
  if (settings[kSpare] == Spare::kSpot) settings.set(kSpare, kSpare.initial);
  return settings;
}

std::vector<const Parameter*> in_release_order(
    std::initializer_list<std::vector<const Parameter*>> groups) {
  std::vector<const Parameter*> all;
  for (const auto& group : groups) all.insert(all.end(), group.begin(), group.end());
  std::stable_sort(all.begin(), all.end(),
                   [](const Parameter* a, const Parameter* b) { return a->since < b->since; });
  return all;
}

std::span<const Parameter* const> Effect::gimp2_parameters() const {
  const auto is_first = [](const Parameter* p) { return p->since == Release::k1_0; };
  return std::span(parameters).first(std::count_if(parameters.begin(), parameters.end(), is_first));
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

const Preset* Effect::find_reserved_preset(std::string_view name) const {
  const Preset* preset = find_preset(name);
  return preset != nullptr && preset < presets.data() + reserved_preset_count ? preset : nullptr;
}

const Finish& Effect::finish_of(const Preset& preset) const {
  return Settings(*this).fill_from(preset).finish();
}

std::vector<const Preset*> Effect::presets_as_shown(Purpose suited) const {
  const auto rank = [&](const Preset* preset) {
    const Finish& finish = finish_of(*preset);
    const Preset* leader = find_preset(kPapersPreset);
    for (const char* name : flagships) {
      if (finish_of(*find_preset(name)).purpose == finish.purpose) leader = find_preset(name);
    }
    return std::tuple(!finish.is_material(), finish.purpose != suited, finish.purpose,
                      &finish != &finish_of(*leader), preset != leader);
  };
  std::vector<const Preset*> order;
  order.reserve(presets.size());
  for (const Preset& preset : presets) order.push_back(&preset);
  std::stable_sort(order.begin(), order.end(),
                   [&](const Preset* a, const Preset* b) { return rank(a) < rank(b); });
  return order;
}

const Preset* Effect::first_preset_of(const Finish& finish) const {
  for (const Preset& preset : presets) {
    if (&finish_of(preset) == &finish) return &preset;
  }
  return nullptr;
}

}  // namespace veneer
