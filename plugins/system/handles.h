// Ownership of what GLib hands out.
#pragma once

#include <glib-object.h>

#include <memory>
#include <string>

namespace veneer {

struct Unref {
  void operator()(gpointer object) const { g_object_unref(object); }
};

template <class T>
using Ref = std::unique_ptr<T, Unref>;

template <class T>
Ref<T> share(T* object) {
  g_object_ref(object);
  return Ref<T>(object);
}

struct GFree {
  void operator()(gpointer memory) const { g_free(memory); }
};

template <class T>
using Owned = std::unique_ptr<T, GFree>;

inline std::string take_string(gchar* text) {
  const Owned<gchar> owned(text);
  return text != nullptr ? text : "";
}

// Frees the error.
inline std::string take_message(GError* error) {
  std::string message = error->message;
  g_error_free(error);
  return message;
}

}  // namespace veneer
