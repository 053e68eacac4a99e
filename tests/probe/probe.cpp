// A plug-in for the tests only: moves a drawable's exact pixels to and from a file, which Script-Fu
// cannot. (veneer-test-pixels drawable path encoding writes) returns "x y width height encoding".
#include <fstream>

#include "buffers/buffer_source.h"
#include "buffers/start_gegl.h"
#include "gimp/api.h"
#include "messages/text.h"

namespace veneer {
namespace {

constexpr const char* kName = "veneer-test-pixels";

// Tests start this thousands of times, and babl's search for quick conversions would be most of it.
[[maybe_unused]] const bool kStartsQuickly =
    g_setenv("BABL_PATH_LENGTH", "2", FALSE) != FALSE && g_setenv("BABL_LUT", "0", FALSE) != FALSE;

// An empty encoding means the drawable's own.
std::string transfer(Item drawable, const std::string& path, const std::string& encoding,
                     bool writes) {
  start_gegl_for_buffers();
  const Ref<GeglBuffer> buffer(gimp_drawable_get_buffer(drawable));
  const Babl* own = gegl_buffer_get_format(buffer.get());
  const Babl* format =
      encoding.empty() ? own : babl_format_with_space(encoding.c_str(), babl_format_get_space(own));
  const Rect rect = api::bounds_of(drawable);
  std::vector<char> bytes(rect.size().area() * babl_format_get_bytes_per_pixel(format));
  const auto size = static_cast<std::streamsize>(bytes.size());
  if (writes) {
    std::ifstream(path, std::ios::binary).read(bytes.data(), size);
    gegl_buffer_set(buffer.get(), nullptr, 0, format, bytes.data(), GEGL_AUTO_ROWSTRIDE);
    gegl_buffer_flush(buffer.get());
    gimp_drawable_update(drawable, 0, 0, rect.width, rect.height);
  } else {
    gegl_buffer_get(buffer.get(), nullptr, 1, format, bytes.data(), GEGL_AUTO_ROWSTRIDE,
                    GEGL_ABYSS_NONE);
    std::ofstream(path, std::ios::binary).write(bytes.data(), size);
  }
  return formatted("%d %d %d %d %s", rect.x, rect.y, rect.width, rect.height,
                   babl_format_get_encoding(format));
}

#if GIMP_MAJOR_VERSION >= 3

GimpValueArray* run(GimpProcedure* procedure, GimpProcedureConfig* config, gpointer) {
  GimpDrawable* drawable = nullptr;
  gchar* path = nullptr;
  gchar* encoding = nullptr;
  gboolean writes = FALSE;
  g_object_get(config, "drawable", &drawable, "path", &path, "encoding", &encoding, "writes",
               &writes, nullptr);
  const Ref<GimpDrawable> held(drawable);
  GimpValueArray* results = gimp_procedure_new_return_values(procedure, GIMP_PDB_SUCCESS, nullptr);
  g_value_set_string(
      gimp_value_array_index(results, 1),
      transfer(drawable, take_string(path), take_string(encoding), writes != FALSE).c_str());
  return results;
}

void init_class(gpointer type_class, gpointer) {
  GIMP_PLUG_IN_CLASS(type_class)->set_i18n = [](GimpPlugIn*, const gchar*, gchar**, gchar**) {
    return gboolean{FALSE};
  };
  GIMP_PLUG_IN_CLASS(type_class)->query_procedures = [](GimpPlugIn*) {
    return g_list_append(nullptr, g_strdup(kName));
  };
  GIMP_PLUG_IN_CLASS(type_class)->create_procedure = [](GimpPlugIn* plug_in, const gchar* name) {
    GimpProcedure* procedure =
        gimp_procedure_new(plug_in, name, GIMP_PDB_PROC_TYPE_PLUGIN, run, nullptr, nullptr);
    gimp_procedure_add_drawable_argument(procedure, "drawable", "", "", FALSE, G_PARAM_READWRITE);
    gimp_procedure_add_string_argument(procedure, "path", "", "", "", G_PARAM_READWRITE);
    gimp_procedure_add_string_argument(procedure, "encoding", "", "", "", G_PARAM_READWRITE);
    gimp_procedure_add_boolean_argument(procedure, "writes", "", "", FALSE, G_PARAM_READWRITE);
    gimp_procedure_add_string_return_value(procedure, "layout", "", "", "", G_PARAM_READWRITE);
    return procedure;
  };
}

}  // namespace
}  // namespace veneer

GIMP_MAIN(g_type_register_static_simple(GIMP_TYPE_PLUG_IN, "Probe", sizeof(GimpPlugInClass),
                                        veneer::init_class, sizeof(GimpPlugIn), nullptr,
                                        GTypeFlags{}))

#else

GimpParamDef define(GimpPDBArgType type, const char* name) {
  return {type, const_cast<char*>(name), const_cast<char*>(name)};
}

void query() {
  const std::array arguments{define(GIMP_PDB_DRAWABLE, "drawable"), define(GIMP_PDB_STRING, "path"),
                             define(GIMP_PDB_STRING, "encoding"), define(GIMP_PDB_INT32, "writes")};
  const GimpParamDef result = define(GIMP_PDB_STRING, "layout");
  gimp_install_procedure(kName, "", "", "", "", "", nullptr, nullptr, GIMP_PLUGIN, arguments.size(),
                         1, arguments.data(), &result);
}

void run(const gchar*, gint, const GimpParam* values, gint* count, GimpParam** results) {
  static std::string layout;
  static std::array<GimpParam, 2> returned;
  layout = transfer(values[0].data.d_drawable, values[1].data.d_string, values[2].data.d_string,
                    values[3].data.d_int32 != 0);
  returned = {{{GIMP_PDB_STATUS, {.d_status = GIMP_PDB_SUCCESS}},
               {GIMP_PDB_STRING, {.d_string = layout.data()}}}};
  *results = returned.data();
  *count = 2;
}

}  // namespace
}  // namespace veneer

// NOLINTNEXTLINE(readability-identifier-naming): libgimp's MAIN needs this name.
const GimpPlugInInfo PLUG_IN_INFO{nullptr, nullptr, veneer::query, veneer::run};

MAIN()

#endif
