// What the command prints. A console shows every letter; a file or a pipe gets UTF-8.
#pragma once

#include <string>

namespace veneer::command {

void print_result(const std::string& line);
void print_problem(const std::string& line);
// Only on a console, where it stands until the next line of any kind. An empty one wipes it.
void show_progress(const std::string& line);

}  // namespace veneer::command
