// The size that a batch is asked to give each picture.
#pragma once

#include <optional>
#include <string>

#include "parsing/spacing.h"

namespace veneer {

struct Scaling {
  // Of the longer side.
  std::optional<Spacing> size = std::nullopt;
  // Pixels for each inch. With 0 a picture keeps its own, unless the size is one on paper.
  double resolution = 0;

  bool is_asked() const { return size || resolution > 0; }
};

// From texts such as "120mm" or "2000px", and "300". Either may be empty. Throws UserError.
Scaling parse_scaling(const std::string& size, const std::string& resolution);

}  // namespace veneer
