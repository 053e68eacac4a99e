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
    GError* error = nullptr;
    file_.reset(g_mapped_file_new(to_name(path).c_str(), FALSE, &error));
    if (!file_) throw UserError(take_message(error));
  }

  std::string_view bytes() const {
    return {g_mapped_file_get_contents(file_.get()), g_mapped_file_get_length(file_.get())};
  }

 private:
  std::unique_ptr<GMappedFile, void (*)(GMappedFile*)> file_{nullptr, g_mapped_file_unref};
};

}  // namespace veneer
