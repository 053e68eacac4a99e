#include "engine/settings.h"

#include <algorithm>
#include <cmath>
#include <string>

#include "engine/effect.h"

namespace veneer {

Interval valid_values(const Parameter& parameter) {
  if (parameter.kind != Kind::kChoice) return parameter.range;
  return {0, static_cast<double>(parameter.choices.size() - 1)};
}

Settings::Settings(const Effect& effect) : effect_(&effect), parameters_(effect.all_parameters()) {
  for (const Parameter* parameter : parameters_) values_.push_back(parameter->initial);
}

const Finish& Settings::finish() const {
  return *effect_->finishes.all()[(*this)[effect_->finishes.key()]];
}

bool Settings::uses(const Parameter& parameter) const {
  if (parameter.section == Section::kTones) return finish().is_material();
  const std::vector<const Parameter*>& controls = finish().controls;
  return !effect_->finishes.has_control(parameter) ||
         std::find(controls.begin(), controls.end(), &parameter) != controls.end();
}

Settings& Settings::set(const Parameter& parameter, double value) {
  const Interval valid = valid_values(parameter);
  const bool inside = value >= valid.low && value <= valid.high;
  if (!inside || (parameter.kind != Kind::kReal && value != std::floor(value))) {
    throw OutOfRange(parameter, value);
  }
  values_[index_of(parameter)] = value;
  return *this;
}

Settings& Settings::fill_from(const Preset& preset) {
  for (const auto& [parameter, value] : preset.values) {
    if (get(*parameter) == parameter->initial) set(*parameter, value);
  }
  return *this;
}

bool Settings::same_pattern_as(const Settings& other) const {
  return effect_ == other.effect_ &&
         std::all_of(parameters_.begin(), parameters_.end(), [&](const Parameter* parameter) {
           return !parameter->shapes_pattern || get(*parameter) == other.get(*parameter);
         });
}

std::size_t Settings::index_of(const Parameter& parameter) const {
  const auto found = std::find(parameters_.begin(), parameters_.end(), &parameter);
  if (found == parameters_.end()) {
    throw std::logic_error(std::string(effect_->id) + " does not list " + parameter.name);
  }
  return found - parameters_.begin();
}

}  // namespace veneer
