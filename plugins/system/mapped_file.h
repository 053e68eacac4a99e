// A whole file as bytes, of which the system reads only those that are looked at.
#pragma once

#include <string_view>

#include "messages/text.h"
#include "system/file_names.h"

namespace veneer {

class MappedFile {
 public:
  // Throws UserError with the system's reason.
  explicit MappedFile(const fs::path& path) {
    const std::string name = to_name(path);
    GError* error = nullptr;
    if (GMappedFile* file = g_mapped_file_new(name.c_str(), FALSE, &error)) {
      bytes_.reset(g_mapped_file_get_bytes(file));
      g_mapped_file_unref(file);
      return;
    }
    // Some file systems map nothing, so their files are read whole. A device might never end.
    if (g_file_test(name.c_str(), G_FILE_TEST_IS_REGULAR) == FALSE)
      throw UserError(take_message(error));
    g_clear_error(&error);
    gchar* contents = nullptr;
    gsize size = 0;
    if (g_file_get_contents(name.c_str(), &contents, &size, &error) == FALSE)
      throw UserError(take_message(error));
    bytes_.reset(g_bytes_new_take(contents, size));
  }

  std::string_view bytes() const {
    gsize size = 0;
    const void* data = g_bytes_get_data(bytes_.get(), &size);
    return {static_cast<const char*>(data), size};
  }

 private:
  std::unique_ptr<GBytes, void (*)(GBytes*)> bytes_{nullptr, g_bytes_unref};
};

}  // namespace veneer
