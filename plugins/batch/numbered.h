#pragma once

#include "batch/order.h"

namespace veneer {

// Joins the pictures of a folder whose names differ only in their numbers, in the order of those:
// 9 before 10. Every other task stays alone.
std::vector<std::vector<Task>> in_clips(const std::vector<Task>& tasks);

}  // namespace veneer
