// The size that a batch gives each picture before the effect.
#pragma once

#include <optional>

#include "gimp/api.h"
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

// Throws UserError if it would be too large.
void scale_image(Document image, const Scaling& scaling);

}  // namespace veneer
