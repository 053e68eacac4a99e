#include "settings/properties.h"

#include "buffers/colors.h"
#include "settings/settings_text.h"
#include "settings/typed_values.h"

namespace veneer {
namespace {

template <class Visit>
void for_each_property(const Effect& effect, GObject* object, const Visit& visit) {
  for (const Parameter* parameter : effect.all_parameters()) {
    const GParamSpec* spec =
        g_object_class_find_property(G_OBJECT_GET_CLASS(object), parameter->name);
    if (spec == nullptr) continue;
    GValue value = G_VALUE_INIT;
    const std::unique_ptr<GValue, void (*)(GValue*)> unset(g_value_init(&value, spec->value_type),
                                                           g_value_unset);
    visit(*parameter, &value);
  }
}

}  // namespace

Value read_value(const Parameter& parameter, const GValue* value) {
  if (G_VALUE_HOLDS_OBJECT(value)) {
    auto* color = static_cast<GeglColor*>(g_value_get_object(value));
    return color != nullptr ? from_gegl(color).packed : parameter.initial;
  }
  if (G_VALUE_HOLDS_STRING(value)) {
    const char* name = g_value_get_string(value);
    return parse_value(parameter, name != nullptr ? name : "");
  }
  if (G_VALUE_HOLDS_ENUM(value)) return g_value_get_enum(value);
  if (G_VALUE_HOLDS_BOOLEAN(value)) return g_value_get_boolean(value) != FALSE ? 1 : 0;
  if (G_VALUE_HOLDS_UINT(value)) return g_value_get_uint(value);
  return G_VALUE_HOLDS_INT(value) ? g_value_get_int(value) : g_value_get_double(value);
}

void write_value(const Parameter& parameter, const Value& given, GValue* value) {
  const double number = given.number;
  const auto whole = static_cast<int>(number);
  if (G_VALUE_HOLDS_OBJECT(value)) g_value_set_object(value, to_gegl(Color{whole}).get());
  if (G_VALUE_HOLDS_STRING(value)) g_value_set_string(value, value_text(parameter, given).c_str());
  if (G_VALUE_HOLDS_ENUM(value)) g_value_set_enum(value, whole);
  if (G_VALUE_HOLDS_BOOLEAN(value)) g_value_set_boolean(value, whole);
  if (G_VALUE_HOLDS_UINT(value)) g_value_set_uint(value, whole);
  if (G_VALUE_HOLDS_INT(value)) g_value_set_int(value, whole);
  if (G_VALUE_HOLDS_DOUBLE(value)) g_value_set_double(value, number);
}

void read_properties(GObject* object, Settings& settings) {
  for_each_property(settings.effect(), object, [&](const Parameter& parameter, GValue* value) {
    g_object_get_property(object, parameter.name, value);
    settings.set(parameter, read_value(parameter, value));
  });
}

void write_properties(const Settings& settings, GObject* object) {
  for_each_property(settings.effect(), object, [&](const Parameter& parameter, GValue* value) {
    write_value(parameter, settings.value(parameter), value);
    g_object_set_property(object, parameter.name, value);
  });
}

}  // namespace veneer
