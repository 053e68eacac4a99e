#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "command/terminal.h"

namespace veneer::command {

// Picks the plug-in's marked lines out from among GIMP's own, and prints what they say.
// batch/command.cpp writes them.
class Answers {
 public:
  // A line counts only once it has its end.
  void add(std::string_view bytes);

  void (*on_result)(const std::string&) = print_result;
  void (*on_problem)(const std::string&) = print_problem;

  bool has_started = false;
  // Where the results that are not yet whole lie.
  std::filesystem::path unfinished;
  std::optional<int> status;

 private:
  void take(std::string_view line);

  std::string open_line_;
};

}  // namespace veneer::command
