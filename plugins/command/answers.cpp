#include "command/answers.h"

#include <utility>

#include "command/terminal.h"
#include "system/file_names.h"

namespace veneer::command {
namespace {

std::string unescaped(std::string_view text) {
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool is_escape = text[i] == '\\' && i + 1 < text.size();
    if (is_escape) ++i;
    plain += is_escape && text[i] == 'n' ? '\n' : text[i];
  }
  return plain;
}

}  // namespace

void Answers::add(std::string_view bytes) {
  for (const char letter : bytes) {
    if (letter == '\n') {
      take(std::exchange(open_line_, ""));
    } else {
      open_line_ += letter;
    }
  }
}

void Answers::take(std::string_view line) {
  constexpr std::string_view kMark = "veneer-batch:";
  if (!line.starts_with(kMark)) return;
  line.remove_prefix(kMark.size());
  const std::string_view kind = line.substr(0, line.find(':'));
  const std::string text = unescaped(line.substr(line.find(':') + 1));
  if (kind == "started") has_started = true;
  if (kind == "unfinished") unfinished = to_path(text);
  if (kind == "progress") show_progress(text);
  if (kind == "result") on_result(text);
  if (kind == "problem") on_problem(text);
  if (kind == "exit") status = std::stoi(text);
}

}  // namespace veneer::command
