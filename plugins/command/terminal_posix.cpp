#include <unistd.h>

#include <algorithm>
#include <iostream>

#include "command/terminal.h"

namespace veneer::command {

void print_result(const std::string& line) {
  show_progress("");
  std::cout << line << '\n' << std::flush;
}

void print_problem(const std::string& line) {
  show_progress("");
  std::cerr << line << '\n';
}

void show_progress(const std::string& line) {
  // The line must not wrap.
  constexpr std::size_t kMostBytes = 70;
  if (isatty(STDERR_FILENO) == 0) return;
  std::size_t length = std::min(line.size(), kMostBytes);
  const auto continues_letter = [](unsigned char byte) { return (byte & 0xc0) == 0x80; };
  while (length > 0 && continues_letter(line[length])) --length;
  std::string shown = line.substr(0, length);
  // A file's name must not steer the terminal.
  const auto is_control = [](unsigned char byte) { return byte < ' ' || byte == 0x7f; };
  std::replace_if(shown.begin(), shown.end(), is_control, '?');
  std::cerr << "\r\033[K" + shown;
}

}  // namespace veneer::command
