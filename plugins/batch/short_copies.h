#pragma once

#include <vector>

#include "system/paths.h"

namespace veneer {

// Stand-ins for inputs whose paths are too long for GIMP, for as long as this lives.
class ShortCopies {
 public:
  explicit ShortCopies(fs::path staging) : staging_(std::move(staging)) {}
  ShortCopies(const ShortCopies&) = delete;
  ShortCopies& operator=(const ShortCopies&) = delete;
  ~ShortCopies();

  // The input itself, where that will do. Throws UserError.
  fs::path of(const fs::path& input);

 private:
  fs::path staging_;
  std::vector<fs::path> copies_;
};

}  // namespace veneer
