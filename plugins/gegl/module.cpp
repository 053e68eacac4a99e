// The GEGL module: an operation for each effect, made from its declaration.
#include <gegl-plugin.h>

#include <cmath>

#include "gegl/live_filter.h"
#include "shared/colors.h"
#include "shared/properties.h"
#include "shared/settings_text.h"
#include "shared/text.h"

namespace veneer {
namespace {

struct OperationClass {
  GeglOperationFilterClass parent;
  const Effect* effect;
};

struct Operation {
  GeglOperationFilter parent;
  LiveFilter* filter;
};

LiveFilter& filter_of(gpointer operation) { return *static_cast<Operation*>(operation)->filter; }

// Those that say how the effect looks, as opposed to where it goes. Property ids count these
// from 1.
std::vector<const Parameter*> properties_of(const Effect& effect) {
  std::vector<const Parameter*> parameters = effect.parameters;
  parameters.insert(parameters.begin(), {&kPatternSize, &kAmount});
  return parameters;
}

const Parameter& parameter_of(GObject* operation, guint id) {
  return *properties_of(filter_of(operation).settings().effect()).at(id - 1);
}

GType choice_type(const Effect& effect, const Parameter& parameter) {
  // A registered type keeps its values for good.
  auto* values = g_new0(GEnumValue, parameter.choices.size() + 1);
  for (std::size_t i = 0; i < parameter.choices.size(); ++i) {
    values[i] = {static_cast<gint>(i), _(parameter.choices[i].label), parameter.choices[i].name};
  }
  return g_enum_register_static(printed("Veneer-%s-%s", effect.id, parameter.name).c_str(), values);
}

GParamSpec* make_spec(const Effect& effect, const Parameter& parameter) {
  const auto flags =
      static_cast<GParamFlags>(G_PARAM_READWRITE | G_PARAM_CONSTRUCT | GEGL_PARAM_PAD_INPUT);
  const std::string label = plain_label(parameter);
  const char* help = _(parameter.help);
  const auto initial = static_cast<int>(parameter.initial);
  const auto [low, high] = parameter.range;
  const auto [slider_low, slider_high] = parameter.slider;
  if (parameter.kind == Kind::kBoolean)
    return g_param_spec_boolean(parameter.name, label.c_str(), help, initial, flags);
  if (parameter.kind == Kind::kChoice) {
    return gegl_param_spec_enum(parameter.name, label.c_str(), help, choice_type(effect, parameter),
                                initial, flags);
  }
  if (parameter.kind == Kind::kColor) {
    return gegl_param_spec_color(parameter.name, label.c_str(), help, to_gegl(Color{initial}).get(),
                                 flags);
  }
  if (parameter.kind == Kind::kSeed) {
    GParamSpec* spec = gegl_param_spec_seed(parameter.name, label.c_str(), help, flags);
    G_PARAM_SPEC_UINT(spec)->maximum = GEGL_PARAM_SPEC_SEED(spec)->ui_maximum =
        static_cast<guint>(high);
    return spec;
  }
  if (parameter.kind == Kind::kInteger) {
    return gegl_param_spec_int(parameter.name, label.c_str(), help, static_cast<int>(low),
                               static_cast<int>(high), initial, static_cast<int>(slider_low),
                               static_cast<int>(slider_high), 1, flags);
  }
  GParamSpec* spec =
      gegl_param_spec_double(parameter.name, label.c_str(), help, low, high, parameter.initial,
                             std::min(slider_low, parameter.initial), slider_high, 1, flags);
  const double step = std::pow(10, -parameter.digits);
  gegl_param_spec_double_set_digits(GEGL_PARAM_SPEC_DOUBLE(spec), parameter.digits);
  gegl_param_spec_double_set_steps(GEGL_PARAM_SPEC_DOUBLE(spec), step, 10 * step);
  return spec;
}

void hook_object(GObjectClass* object) {
  object->set_property = [](GObject* self, guint id, const GValue* value, GParamSpec*) {
    without_exceptions([&] {
      filter_of(self).set(parameter_of(self, id), read_value(parameter_of(self, id), value));
    });
  };
  object->get_property = [](GObject* self, guint id, GValue* value, GParamSpec*) {
    const Parameter& parameter = parameter_of(self, id);
    write_value(parameter, filter_of(self).settings().get(parameter), value);
  };
  object->finalize = [](GObject* self) {
    delete &filter_of(self);
    G_OBJECT_CLASS(g_type_class_peek(GEGL_TYPE_OPERATION_FILTER))->finalize(self);
  };
}

GeglRectangle whole_input(GeglOperation* self, const GeglRectangle* otherwise) {
  const GeglRectangle* bounds = gegl_operation_source_get_bounding_box(self, "input");
  return bounds != nullptr && gegl_rectangle_is_infinite_plane(bounds) == FALSE ? *bounds
                                                                                : *otherwise;
}

void hook_operation(GeglOperationClass* operation) {
  // The core has its own threads.
  operation->threaded = FALSE;
  operation->want_in_place = FALSE;
  operation->prepare = [](GeglOperation* self) {
    const Babl* stored = gegl_operation_get_source_format(self, "input");
    const Babl* format =
        LiveFilter::format_for(stored != nullptr ? stored : babl_format("R'G'B'A float"));
    gegl_operation_set_format(self, "input", format);
    gegl_operation_set_format(self, "output", format);
  };
  operation->get_required_for_output = [](GeglOperation* self, const gchar*,
                                          const GeglRectangle* wanted) {
    return whole_input(self, wanted);
  };
  operation->get_invalidated_by_change = [](GeglOperation* self, const gchar*,
                                            const GeglRectangle* changed) {
    filter_of(self).forget_input();
    return whole_input(self, changed);
  };
  GEGL_OPERATION_FILTER_CLASS(operation)->process =
      [](GeglOperation* self, GeglBuffer* input, GeglBuffer* output, const GeglRectangle* wanted,
         gint) -> gboolean {
    bool painted = false;
    without_exceptions([&] {
      filter_of(self).process(self, input, output, to_rect(*wanted));
      painted = true;
    });
    if (!painted) gegl_buffer_copy(input, wanted, GEGL_ABYSS_NONE, output, wanted);
    return TRUE;
  };
}

void init_class(gpointer type_class, gpointer data) {
  const Effect& effect = *static_cast<const Effect*>(data);
  static_cast<OperationClass*>(type_class)->effect = &effect;
  hook_object(G_OBJECT_CLASS(type_class));
  hook_operation(GEGL_OPERATION_CLASS(type_class));
  guint id = 0;
  for (const Parameter* parameter : properties_of(effect)) {
    g_object_class_install_property(G_OBJECT_CLASS(type_class), ++id,
                                    make_spec(effect, *parameter));
  }
  // No "gimp:menu-path": the plug-in's entries are the ones in the menu.
  gegl_operation_class_set_keys(GEGL_OPERATION_CLASS(type_class), "name",
                                operation_name(effect).c_str(), "title", _(effect.title),
                                "description", _(effect.blurb), "categories", "artistic", "license",
                                "GPL3+", nullptr);
}

void register_operation(GTypeModule* module, const Effect& effect) {
  GTypeInfo info{};
  info.class_size = sizeof(OperationClass);
  info.class_init = init_class;
  info.class_data = &effect;
  info.instance_size = sizeof(Operation);
  info.instance_init = [](GTypeInstance* self, gpointer type_class) {
    reinterpret_cast<Operation*>(self)->filter =
        new LiveFilter(*static_cast<OperationClass*>(type_class)->effect);
  };
  g_type_module_register_type(module, GEGL_TYPE_OPERATION_FILTER,
                              printed("VeneerOperation-%s", effect.id).c_str(), &info,
                              GTypeFlags{});
}

}  // namespace
}  // namespace veneer

extern "C" {

G_MODULE_EXPORT const GeglModuleInfo* gegl_module_query(GTypeModule*) {
  static const GeglModuleInfo info{GEGL_MODULE_ABI_VERSION};
  return &info;
}

G_MODULE_EXPORT gboolean gegl_module_register(GTypeModule* module) {
  bindtextdomain(GETTEXT_PACKAGE, VENEER_LOCALE_DIR);
  bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
  for (const veneer::Effect* effect : veneer::all_effects())
    veneer::register_operation(module, *effect);
  return TRUE;
}
}
