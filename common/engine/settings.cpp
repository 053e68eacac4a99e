#include "engine/settings.h"

#include <algorithm>
#include <cmath>
#include <string>

#include "engine/effect.h"
#include "engine/palette.h"
#include "parsing/spacing.h"
#include "paths/path_data.h"

namespace veneer {
namespace {

void check_number(const Parameter& parameter, double value) {
  const Interval valid = valid_values(parameter);
  const bool inside = value >= valid.low && value <= valid.high;
  if (!inside || (parameter.kind != Kind::kReal && value != std::floor(value))) {
    throw OutOfRange(parameter, value);
  }
}

void check_text(const Parameter& parameter, const std::string& text) {
  try {
    if (holds_path(parameter)) parse_path_data(text);
    if (parameter.kind == Kind::kSpacing) parse_spacing(text);
    if (parameter.kind == Kind::kLength) parse_length(text);
    if (parameter.kind == Kind::kPalette)
      parse_palette(text, static_cast<int>(parameter.range.high));
  } catch (const TextFault& fault) {
    throw BadText(parameter, text, fault);
  }
}

}  // namespace

Interval valid_values(const Parameter& parameter) {
  if (parameter.kind != Kind::kChoice) return parameter.range;
  return {0, static_cast<double>(parameter.choices.size() - 1)};
}

Settings::Settings(const Effect& effect) : effect_(&effect), parameters_(effect.all_parameters()) {
  for (const Parameter* parameter : parameters_) values_.emplace_back(parameter->initial);
}

const Finish& Settings::finish() const {
  return *effect_->finishes.all()[(*this)[effect_->finishes.key()]];
}

Needs Settings::needs() const {
  Needs needs = finish().needs != nullptr ? finish().needs(*this) : Needs();
  needs.people |= uses(kSpare) && (*this)[kSpare] == Spare::kFaces;
  // Colours that are clear or not selected must not take a place in the palette.
  needs.shape |= has_palette(*this);
  needs.clear_parts |= in_force(kCoverClear);
  needs.whole_edge = uses(kSoftEdge) && (*this)[kSoftEdge] == SoftEdge::kThin && !needs.clear_parts;
  return needs;
}

bool thins_out(const Settings& settings) { return settings.needs().whole_edge; }

const Gives& Settings::gives() const { return finish().gives; }

bool Settings::uses(const Parameter& parameter) const {
  const std::vector<const Parameter*>& controls = finish().controls;
  return !effect_->finishes.has_control(parameter) ||
         std::find(controls.begin(), controls.end(), &parameter) != controls.end();
}

bool Settings::heeds(const Parameter& parameter) const {
  return uses(parameter) && (parameter.matters == nullptr || parameter.matters(*this));
}

bool Settings::ignores(const Parameter& parameter) const {
  return !(parameter.acts_only_if_it_matters ? heeds(parameter) : uses(parameter));
}

Settings& Settings::set(const Parameter& parameter, Value value) {
  holds_text(parameter) ? check_text(parameter, value.text) : check_number(parameter, value.number);
  values_[index_of(parameter)] = std::move(value);
  return *this;
}

Settings& Settings::set_resolution(double pixels_per_inch) {
  resolution_ = pixels_per_inch;
  return *this;
}

Settings& Settings::set_tilt(float tilt) {
  tilt_ = tilt;
  return *this;
}

Settings& Settings::fill_from(const Preset& preset) {
  for (const auto& [parameter, value] : preset.values) {
    if (is_default(*parameter)) set(*parameter, value);
  }
  return *this;
}

bool Settings::same_pattern_as(const Settings& other) const {
  return effect_ == other.effect_ && resolution_ == other.resolution_ &&
         std::all_of(parameters_.begin(), parameters_.end(), [&](const Parameter* parameter) {
           if (value(*parameter) == other.value(*parameter)) return true;
           const auto shapes_with = parameter->shapes_pattern_with;
           return !parameter->shapes_pattern && (shapes_with == nullptr || !shapes_with(*this));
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
