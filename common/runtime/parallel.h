#pragma once

#include <functional>

#include "runtime/progress.h"

namespace veneer {

// Results never depend on this number. It is 1 in a build without OpenMP.
int thread_count();
void set_thread_count(int count);

// Runs task(0) to task(count - 1) in any order. The first exception stops the remaining tasks and
// is rethrown here.
void parallel_for(int count, const std::function<void(int)>& task, const Progress& progress = {});

// Runs task(y) for each row, giving threads bands of neighbouring rows.
void parallel_rows(int height, const std::function<void(int)>& task);

}  // namespace veneer
