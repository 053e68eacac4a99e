#include "batch/short_copies.h"

#include "messages/text.h"
#include "system/disk.h"

namespace veneer {

ShortCopies::~ShortCopies() {
  std::error_code ignored;
  for (const fs::path& copy : copies_) fs::remove(copy, ignored);
}

fs::path ShortCopies::of(const fs::path& input) {
  if (!disk::is_too_long(input)) return input;
  const fs::path& copy = copies_.emplace_back(
      staging_ / formatted("%08x.%s", g_random_int(), extension_of(input).c_str()));
  std::error_code error;
  disk::copy(input, copy, error);
  if (!error) return copy;
  throw UserError(
      formatted(_("Its path is too long for GIMP, and no copy could be made (%s). Move it "
                  "to a folder with a shorter path."),
                error.message().c_str()));
}

}  // namespace veneer
