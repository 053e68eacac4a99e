// Applies an effect to many files. Each comes out whole, or is named with the reason.
#pragma once

#include "batch/order.h"

namespace veneer {

struct Outcome {
  enum Kind { kDone, kSkipped, kFailed };

  Kind kind;
  fs::path input;
  fs::path output;
  // Why it was not done, or what the result lacks.
  std::vector<std::string> remarks;
  // Further files that came with the result.
  std::vector<fs::path> companions = {};
};

class BatchListener {
 public:
  virtual ~BatchListener() = default;
  // Unfinished results lie in this folder until the batch ends.
  virtual void working_in(const fs::path&) {}
  // The file's number counts from 1. Throwing Cancelled stops the batch.
  virtual void advanced(const fs::path& input, int number, int count, double share) = 0;
  virtual void finished(const Outcome& outcome) = 0;
};

// Goes on after a file that fails, and then throws UserError; at once if no other could succeed.
void run_batch(const Order& order, BatchListener& listener);

}  // namespace veneer
