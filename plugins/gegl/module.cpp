// The GEGL module: an operation for each effect, made from its declaration.
#include <gegl-plugin.h>

#include "gegl/live_filter.h"
#include "gegl/properties.h"
#include "messages/catalogues.h"
#include "messages/text.h"
#include "settings/settings_text.h"
#include "system/handles.h"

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

void hook_object(GObjectClass* object) {
  object->set_property = [](GObject* self, guint, const GValue* value, GParamSpec* spec) {
    without_exceptions([&] { set_property(self, filter_of(self), spec->name, value); });
  };
  object->get_property = [](GObject* self, guint, GValue* value, GParamSpec* spec) {
    get_property(self, filter_of(self), spec->name, value);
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
    const Babl* format = filter_of(self).format_for(self);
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
  install_properties(effect, G_OBJECT_CLASS(type_class));
  // No "gimp:menu-path": the plug-in's entries are the ones in the menu. GIMP's search lists the
  // operation all the same, and would refuse a "hidden" one as a filter, so its words must tell the
  // two apart.
  const std::string title = formatted(_("%s: Bare Live Filter"), _(effect.title));
  gegl_operation_class_set_keys(
      GEGL_OPERATION_CLASS(type_class), "name", operation_name(effect).c_str(), "title",
      title.c_str(), "description",
      _("Only the controls. The full dialog is in Filters > Artistic > Veneer"), "categories",
      "artistic", "license", "GPL3+", nullptr);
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
                              formatted("VeneerOperation-%s", effect.id).c_str(), &info,
                              GTypeFlags{});
}

}  // namespace
}  // namespace veneer

extern "C" {

// GEGL unloads a module between uses, which its types and OpenMP's threads would not survive.
G_MODULE_EXPORT const gchar* g_module_check_init(GModule* module) {
  g_module_make_resident(module);
  const std::string folder = veneer::take_string(g_path_get_dirname(g_module_name(module)));
  veneer::bind_catalogues(folder + G_DIR_SEPARATOR_S "veneer-locale");
  return nullptr;
}

G_MODULE_EXPORT const GeglModuleInfo* gegl_module_query(GTypeModule*) {
  static const GeglModuleInfo info{GEGL_MODULE_ABI_VERSION};
  return &info;
}

G_MODULE_EXPORT gboolean gegl_module_register(GTypeModule* module) {
  for (const veneer::Effect* effect : veneer::all_effects())
    veneer::register_operation(module, *effect);
  return TRUE;
}
}
