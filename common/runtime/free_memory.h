#pragma once

#include <cstdint>

namespace veneer {

// The memory that this process can still have. Linux tells it in files. Elsewhere they are missing
// and there seems to be no limit, so a failed allocation gives the error.
int64_t free_bytes();

}  // namespace veneer
