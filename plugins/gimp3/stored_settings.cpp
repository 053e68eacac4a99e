#include "gimp3/stored_settings.h"

#include "shared/handles.h"
#include "shared/text.h"

namespace veneer {

bool has_stored_settings(GimpProcedureConfig* config) {
  for (const char* kind : {"last", "default"}) {
    const std::string name = printed("%s.%s", G_OBJECT_TYPE_NAME(config), kind);
    const Ref<GFile> file(gimp_directory_file("plug-in-settings", name.c_str(), nullptr));
    if (g_file_query_exists(file.get(), nullptr) != FALSE) return true;
  }
  return false;
}

// Loading sends no signal, so this steps in front of the method that does it.
void load_onto_defaults(GimpProcedureConfig* config) {
  auto* methods = static_cast<GimpConfigInterface*>(
      g_type_interface_peek(G_OBJECT_GET_CLASS(config), GIMP_TYPE_CONFIG));
  static const auto load = methods->deserialize;
  methods->deserialize = [](GimpConfig* target, GScanner* scanner, gint depth, gpointer data) {
    g_object_freeze_notify(G_OBJECT(target));
    if (GIMP_IS_PROCEDURE_CONFIG(target)) gimp_config_reset(target);
    const gboolean loaded = load(target, scanner, depth, data);
    g_object_thaw_notify(G_OBJECT(target));
    return loaded;
  };
}

}  // namespace veneer
