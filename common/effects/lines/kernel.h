#pragma once

#include <span>

namespace veneer::lines {

// levels = clamp(levels + the sum of the rows).
void add_lines(std::span<const float* const> rows, int count, float* levels);

}  // namespace veneer::lines
