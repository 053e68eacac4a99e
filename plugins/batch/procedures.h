// The procedures that run a batch without a window. All their arguments are strings.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace veneer {

struct TextProcedure {
  struct Argument {
    const char* name;
    const char* help;
  };

  const char* name;
  const char* blurb;
  const char* help;
  std::vector<Argument> arguments;
  void (*run)(const std::vector<std::string>& arguments);
};

const std::vector<TextProcedure>& text_procedures();
// Null for any other procedure.
const TextProcedure* find_text_procedure(std::string_view name);

// Does what veneer-batch has written into this file.
void run_command(const std::string& request_file);

}  // namespace veneer
