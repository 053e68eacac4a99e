#pragma once

#include <gmodule.h>

namespace veneer {

// The function of that name in any library that this program has loaded, or null.
template <class Signature>
Signature* loaded_function(const char* name) {
  static GModule* const loaded = g_module_open(nullptr, G_MODULE_BIND_LAZY);
  gpointer function = nullptr;
  g_module_symbol(loaded, name, &function);
  return reinterpret_cast<Signature*>(function);
}

}  // namespace veneer
