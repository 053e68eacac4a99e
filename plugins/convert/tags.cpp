#include "convert/tags.h"

#include <array>

#include "messages/text.h"
#include "system/handles.h"
#include "system/loaded_function.h"

namespace veneer::tags {
namespace {

// Version 0.16 moves the calls that take a GError from names with "try_" to the plain ones.
template <class Signature>
Signature* gexiv2_call(const char* verb) {
  for (const char* prefix : {"try_", ""}) {
    const std::string name = formatted("gexiv2_metadata_%s%s", prefix, verb);
    if (Signature* call = loaded_function<Signature>(name.c_str())) return call;
  }
  throw UserError(
      _("This GIMP keeps metadata in a way that Veneer does not know. Install a newer Veneer."));
}

}  // namespace

std::vector<std::string> names_in(GimpMetadata* metadata) {
  using List = gchar**(GimpMetadata*);
  static const std::array lists{gexiv2_call<List>("get_exif_tags"),
                                gexiv2_call<List>("get_xmp_tags"),
                                gexiv2_call<List>("get_iptc_tags")};
  std::vector<std::string> all;
  for (List* list : lists) {
    const std::unique_ptr<gchar*, void (*)(gchar**)> names(list(metadata), g_strfreev);
    for (gchar** name = names.get(); name != nullptr && *name != nullptr; ++name)
      all.emplace_back(*name);
  }
  return all;
}

std::string value_of(GimpMetadata* metadata, const char* name) {
  static auto* const call =
      gexiv2_call<gchar*(GimpMetadata*, const char*, GError**)>("get_tag_string");
  return take_string(call(metadata, name, nullptr));
}

void set(GimpMetadata* metadata, const char* name, const std::string& value) {
  static auto* const call =
      gexiv2_call<gboolean(GimpMetadata*, const char*, const char*, GError**)>("set_tag_string");
  call(metadata, name, value.c_str(), nullptr);
}

void clear(GimpMetadata* metadata, const char* name) {
  static auto* const call =
      gexiv2_call<gboolean(GimpMetadata*, const char*, GError**)>("clear_tag");
  call(metadata, name, nullptr);
}

}  // namespace veneer::tags
