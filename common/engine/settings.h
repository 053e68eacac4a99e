#pragma once

#include <stdexcept>
#include <string_view>
#include <vector>

#include "engine/parameter.h"
#include "parsing/scanner.h"

namespace veneer {

struct Effect;
struct Finish;
struct Gives;
struct Needs;
struct Preset;

struct OutOfRange : std::out_of_range {
  OutOfRange(const Parameter& parameter, double value)
      : std::out_of_range(parameter.name), parameter(&parameter), value(value) {}

  const Parameter* parameter;
  double value;
};

struct BadText : std::invalid_argument {
  BadText(const Parameter& parameter, std::string text, TextFault fault)
      : std::invalid_argument(parameter.name),
        parameter(&parameter),
        text(std::move(text)),
        fault(fault) {}

  const Parameter* parameter;
  std::string text;
  TextFault fault;
};

// The values a parameter takes, as numbers. Choices count from 0.
Interval valid_values(const Parameter& parameter);

// That of a new image in GIMP.
inline constexpr double kUsualResolution = 300;

// A valid value for each of an effect's parameters, starting at the defaults.
class Settings {
 public:
  explicit Settings(const Effect& effect);

  const Effect& effect() const { return *effect_; }
  const Finish& finish() const;
  // All that a host needs to know of the finish.
  Needs needs() const;
  const Gives& gives() const;
  // False for the controls of other finishes.
  bool uses(const Parameter& parameter) const;
  // False also where the other settings make it idle.
  bool heeds(const Parameter& parameter) const;
  // Whether no value of it could change the result, wherever these settings are used.
  bool ignores(const Parameter& parameter) const;

  template <class T>
  T operator[](const Key<T>& key) const {
    if constexpr (std::is_floating_point_v<T>) {
      return static_cast<T>(get(key));
    } else if constexpr (std::is_same_v<T, std::string>) {
      return value(key).text;
    } else if constexpr (std::is_same_v<T, Color>) {
      return Color{static_cast<int>(get(key))};
    } else {
      return static_cast<T>(static_cast<int>(get(key)));
    }
  }

  // For a choice, a switch or a count: its default if it is not heeded.
  template <class T>
  T in_force(const Key<T>& key) const {
    return heeds(key) ? (*this)[key] : static_cast<T>(static_cast<int>(key.initial));
  }

  const Value& value(const Parameter& parameter) const { return values_[index_of(parameter)]; }
  double get(const Parameter& parameter) const { return value(parameter).number; }
  bool is_default(const Parameter& parameter) const {
    return value(parameter) == parameter.initial;
  }

  // Throws OutOfRange or BadText.
  Settings& set(const Parameter& parameter, Value value);

  template <class T>
  requires std::is_enum_v<T> Settings& set(const Key<T>& key, T choice) {
    return set(key, static_cast<double>(choice));
  }

  // Gives the preset's value to each parameter that is still at its default.
  Settings& fill_from(const Preset& preset);

  // The picture's pixels for each inch, which turn a length on paper into pixels. It is no
  // parameter: a host knows it.
  double resolution() const { return resolution_; }
  Settings& set_resolution(double pixels_per_inch);
  // From -1 to 1: how far the picture is tilted under its light, in a frame of a sweep.
  float tilt() const { return tilt_; }
  Settings& set_tilt(float tilt);

  bool same_pattern_as(const Settings& other) const;
  bool operator==(const Settings&) const = default;

 private:
  std::size_t index_of(const Parameter& parameter) const;

  const Effect* effect_;
  std::vector<const Parameter*> parameters_;
  std::vector<Value> values_;
  double resolution_ = kUsualResolution;
  float tilt_ = 0;
};

}  // namespace veneer
