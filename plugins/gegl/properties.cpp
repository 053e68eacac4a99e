#include "gegl/properties.h"

#include <cmath>

#include "buffers/colors.h"
#include "messages/text.h"
#include "settings/properties.h"
#include "settings/settings_text.h"

namespace veneer {
namespace {

// GIMP's editor could only show an automatic size as 0, from which a step up is a tiny pattern. So
// it hides the size and shows this.
constexpr Parameter kSizeFactor{
    .name = kSizeFactorProperty,
    .label = N_("Pattern size (times)"),
    .help = N_("Makes the pattern larger or smaller than it was set. 1 leaves it as it is"),
    .initial = 1,
    .range = {0.05, 20},
    .slider = {0.25, 4},
};

constexpr Parameter kResolution{
    .name = kResolutionProperty,
    .label = N_("Resolution (ppi)"),
    .help = N_("The line spacing is measured by this. Change it if you change the image's"),
    .initial = kUsualResolution,
    .range = {0.005, 1048576},
    .slider = {72, 1200},
    .digits = 1,
};

// Choosing one sets the other properties, and it then reads as none again. GIMP's own list of
// presets is a file of the user's, which is not ours to write.
constexpr std::string_view kPreset = "preset";

constexpr auto kFlags =
    static_cast<GParamFlags>(G_PARAM_READWRITE | G_PARAM_CONSTRUCT | GEGL_PARAM_PAD_INPUT);

GType choice_type(const Effect& effect, const Parameter& parameter) {
  // A registered type keeps its values for good.
  auto* values = g_new0(GEnumValue, parameter.choices.size() + 1);
  for (std::size_t i = 0; i < parameter.choices.size(); ++i) {
    values[i] = {static_cast<gint>(i), _(parameter.choices[i].label), parameter.choices[i].name};
  }
  return g_enum_register_static(formatted("Veneer-%s-%s", effect.id, parameter.name).c_str(),
                                values);
}

// XCF stores a number as a float, which may lie just beyond the end of a range. GObject would
// refuse it there, so a property's range takes it in, and `real_in` brings it back.
Interval with_rounded_ends(Interval range) {
  return {std::min<double>(range.low, static_cast<float>(range.low)),
          std::max<double>(range.high, static_cast<float>(range.high))};
}

double real_in(const Parameter& parameter, const GValue* value) {
  return std::clamp(g_value_get_double(value), parameter.range.low, parameter.range.high);
}

GParamSpec* make_spec(const Effect& effect, const Parameter& parameter) {
  const std::string label = plain_label(parameter);
  const char* help = _(parameter.help);
  const auto initial = static_cast<int>(parameter.initial);
  const auto [low, high] = parameter.range;
  const auto [slider_low, slider_high] = parameter.slider;
  if (holds_text(parameter))
    return g_param_spec_string(parameter.name, label.c_str(), help, "", kFlags);
  if (parameter.kind == Kind::kBoolean)
    return g_param_spec_boolean(parameter.name, label.c_str(), help, initial, kFlags);
  if (parameter.kind == Kind::kChoice) {
    return gegl_param_spec_enum(parameter.name, label.c_str(), help, choice_type(effect, parameter),
                                initial, kFlags);
  }
  if (parameter.kind == Kind::kColor) {
    return gegl_param_spec_color(parameter.name, label.c_str(), help, to_gegl(Color{initial}).get(),
                                 kFlags);
  }
  if (parameter.kind == Kind::kSeed) {
    GParamSpec* spec = gegl_param_spec_seed(parameter.name, label.c_str(), help, kFlags);
    G_PARAM_SPEC_UINT(spec)->maximum = GEGL_PARAM_SPEC_SEED(spec)->ui_maximum =
        static_cast<guint>(high);
    return spec;
  }
  if (parameter.kind == Kind::kInteger) {
    return gegl_param_spec_int(parameter.name, label.c_str(), help, static_cast<int>(low),
                               static_cast<int>(high), initial, static_cast<int>(slider_low),
                               static_cast<int>(slider_high), 1, kFlags);
  }
  const Interval stored = with_rounded_ends(parameter.range);
  GParamSpec* spec = gegl_param_spec_double(
      parameter.name, label.c_str(), help, stored.low, stored.high, parameter.initial,
      std::min(slider_low, parameter.initial), slider_high, 1, kFlags);
  const double step = std::pow(10, -parameter.digits);
  gegl_param_spec_double_set_digits(GEGL_PARAM_SPEC_DOUBLE(spec), parameter.digits);
  gegl_param_spec_double_set_steps(GEGL_PARAM_SPEC_DOUBLE(spec), step, 10 * step);
  return spec;
}

GParamSpec* preset_spec(const Effect& effect) {
  std::vector<Choice> choices{{"none", N_("Choose one...")}};
  for (const Preset& preset : effect.presets) choices.push_back({preset.name, preset.label});
  return make_spec(effect, {.name = kPreset.data(),
                            .label = N_("Built-in preset"),
                            .help = N_("Use this preset"),
                            .kind = Kind::kChoice,
                            .choices = choices});
}

GParamSpec* hidden_switch(const char* name, const char* help) {
  GParamSpec* spec = g_param_spec_boolean(name, nullptr, help, FALSE, kFlags);
  gegl_param_spec_set_property_key(spec, "visible", "0");
  return spec;
}

// In the language of GIMP's editor: when the control is shown.
std::string visibility_of(const Effect& effect, const Parameter& parameter) {
  if (&parameter == &kPatternSize) return "0";
  std::vector<const char*> names;
  Settings settings(effect);
  for (const Finish* finish : effect.finishes.all()) {
    const auto [key, number] = effect.finishes.choosing(*finish);
    settings.set(*key, number);
    if (!settings.ignores(parameter)) names.push_back(finish->choice.name);
  }
  if (names.size() == effect.finishes.all().size()) return "1";
  return "finish {" + list_names(names, std::identity()) + "}" +
         (parameter.matters == has_spot ? " & spare {spot}" : "");
}

}  // namespace

void install_properties(const Effect& effect, GObjectClass* operation_class) {
  guint id = 0;
  const auto install = [&](const Parameter& parameter, const std::string& visibility) {
    GParamSpec* spec = make_spec(effect, parameter);
    gegl_param_spec_set_property_key(spec, "visible", visibility.c_str());
    g_object_class_install_property(operation_class, ++id, spec);
  };
  g_object_class_install_property(operation_class, ++id, preset_spec(effect));
  for (const Parameter* parameter : effect.parameters_as_shown()) {
    if (parameter->scope == Scope::kOutput) continue;
    const std::string visibility = visibility_of(effect, *parameter);
    install(*parameter, visibility);
    if (parameter == &kPatternSize) install(kSizeFactor, "1");
    if (parameter->kind == Kind::kSpacing) install(kResolution, visibility);
  }
  g_object_class_install_property(
      operation_class, ++id,
      hidden_switch(kLayerPrecision, "In GIMP, round the input to the layer's own format"));
  g_object_class_install_property(
      operation_class, ++id,
      hidden_switch(kHasSelectionProperty,
                    "In GIMP, whether the filter has a selection. Setting it does nothing"));
}

void set_property(GObject* operation, LiveFilter& filter, std::string_view name,
                  const GValue* value) {
  const Settings settings = filter.settings();
  const Effect& effect = settings.effect();
  if (name == kSizeFactor.name) return filter.set_size_factor(real_in(kSizeFactor, value));
  if (name == kResolution.name) return filter.set_resolution(real_in(kResolution, value));
  if (name == kLayerPrecision) return filter.set_layer_precision(g_value_get_boolean(value) != 0);
  if (name == kHasSelectionProperty) return;
  if (name != kPreset) {
    const Parameter& parameter = *effect.find_parameter(name);
    return filter.set(parameter, parameter.kind == Kind::kReal ? real_in(parameter, value)
                                                               : read_value(parameter, value));
  }
  if (const int number = g_value_get_enum(value); number > 0)
    write_properties(with_preset(settings, effect.presets.at(number - 1)), operation);
}

void get_property(GObject* operation, const LiveFilter& filter, std::string_view name,
                  GValue* value) {
  if (name == kHasSelectionProperty)
    return g_value_set_boolean(
        value, static_cast<gboolean>(mask_of(GEGL_OPERATION(operation)).buffer != nullptr));
  if (name == kSizeFactor.name) return g_value_set_double(value, filter.size_factor());
  if (name == kLayerPrecision)
    return g_value_set_boolean(value, static_cast<gboolean>(filter.has_layer_precision()));
  if (name == kPreset) return g_value_set_enum(value, 0);
  const Settings settings = filter.settings();
  if (name == kResolution.name) return g_value_set_double(value, settings.resolution());
  const Parameter& parameter = *settings.effect().find_parameter(name);
  write_value(parameter, settings.value(parameter), value);
}

}  // namespace veneer
