#include "gimp3/stored_settings.h"

#include "messages/text.h"
#include "settings/properties.h"
#include "settings/settings_text.h"
#include "system/handles.h"

namespace veneer {
namespace {

Ref<GFile> file_of(const char* procedure, const char* kind) {
  const std::string name = formatted("GimpProcedureConfigRun-%s.%s", procedure, kind);
  return Ref<GFile>(gimp_directory_file("plug-in-settings", name.c_str(), nullptr));
}

Ref<GFile> file_of(GimpProcedureConfig* config, const char* kind) {
  return file_of(gimp_procedure_get_name(gimp_procedure_config_get_procedure(config)), kind);
}

std::optional<Settings> read_file(GimpProcedure* procedure, const char* kind,
                                  const Effect& effect) {
  const Ref<GimpProcedureConfig> stored(gimp_procedure_create_config(procedure));
  if (gimp_config_deserialize_file(GIMP_CONFIG(stored.get()), file_of(stored.get(), kind).get(),
                                   nullptr, nullptr) == FALSE)
    return std::nullopt;
  Settings settings(effect);
  read_properties(G_OBJECT(stored.get()), settings);
  return settings;
}

}  // namespace

bool has_last_values(GimpProcedureConfig* config) {
  return g_file_query_exists(file_of(config, "last").get(), nullptr) != FALSE;
}

void store_last_values(GimpProcedureConfig* config, GimpImage* image) {
  gimp_config_serialize_to_file(GIMP_CONFIG(config), file_of(config, "last").get(), "settings",
                                "end of settings", nullptr, nullptr);
  // The image's own last values would win over the file.
  if (gimp_image_is_valid(image) != FALSE)
    gimp_image_detach_parasite(image, formatted("%s-last", G_OBJECT_TYPE_NAME(config)).c_str());
}

Settings last_values(const Effect& effect) {
  GimpProcedure* procedure =
      gimp_pdb_lookup_procedure(gimp_get_pdb(), procedure_name(effect).c_str());
  return read_file(procedure, "last", effect).value_or(flagship(effect));
}

std::optional<Settings> saved_settings(GimpProcedureConfig* config, const Effect& effect) {
  return read_file(gimp_procedure_config_get_procedure(config), "default", effect);
}

}  // namespace veneer
