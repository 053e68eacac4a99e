#include "gimp3/stored_settings.h"

#include "shared/handles.h"
#include "shared/properties.h"
#include "shared/text.h"

namespace veneer {
namespace {

Ref<GFile> file_of(GimpProcedureConfig* config, const char* kind) {
  const std::string name = printed("%s.%s", G_OBJECT_TYPE_NAME(config), kind);
  return Ref<GFile>(gimp_directory_file("plug-in-settings", name.c_str(), nullptr));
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
    gimp_image_detach_parasite(image, printed("%s-last", G_OBJECT_TYPE_NAME(config)).c_str());
}

std::optional<Settings> saved_settings(GimpProcedureConfig* config, const Effect& effect) {
  const Ref<GimpProcedureConfig> saved(
      gimp_procedure_create_config(gimp_procedure_config_get_procedure(config)));
  if (gimp_config_deserialize_file(GIMP_CONFIG(saved.get()), file_of(config, "default").get(),
                                   nullptr, nullptr) == FALSE)
    return std::nullopt;
  Settings settings(effect);
  read_properties(G_OBJECT(saved.get()), settings);
  return settings;
}

}  // namespace veneer
