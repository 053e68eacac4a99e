// Data that GIMP keeps with a layer.
#pragma once

#include <optional>

#include "gimp/api.h"

namespace veneer {

// The first goes into XCF files and the undo history. The second changes neither.
enum class Lasting { kWithImage, kUntilClosed };

inline std::optional<std::string> read_parasite(Item item, const std::string& name) {
  const std::unique_ptr<GimpParasite, void (*)(GimpParasite*)> parasite(
      gimp_item_get_parasite(item, name.c_str()), gimp_parasite_free);
  return parasite ? std::optional(api::data_of(*parasite)) : std::nullopt;
}

// Empty data removes it.
inline void write_parasite(Item item, const std::string& name, const std::string& data,
                           Lasting lasting = Lasting::kWithImage) {
  if (read_parasite(item, name).value_or("") == data) return;
  if (data.empty()) {
    gimp_item_detach_parasite(item, name.c_str());
    return;
  }
  const guint32 flags =
      lasting == Lasting::kWithImage ? GIMP_PARASITE_PERSISTENT | GIMP_PARASITE_UNDOABLE : 0;
  GimpParasite* parasite = gimp_parasite_new(name.c_str(), flags, data.size(), data.data());
  gimp_item_attach_parasite(item, parasite);
  gimp_parasite_free(parasite);
}

}  // namespace veneer
