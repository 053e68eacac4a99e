// The words of veneer-batch.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace veneer::command {

// The command cannot start. Without a text, the usage is to be shown.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct Command {
  enum Kind { kRun, kCheck, kHelp, kVersion };

  Kind kind = kRun;
  // The name=value entries that batch/command.cpp takes.
  std::vector<std::string> request = {};
};

const char* usage();
Command read_arguments(const std::vector<std::string>& arguments);

}  // namespace veneer::command
