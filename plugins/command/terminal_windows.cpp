#include "command/terminal.h"
#include "system/win32.h"

namespace veneer::command {
namespace {

bool is_console(DWORD stream) {
  DWORD mode = 0;
  return GetConsoleMode(GetStdHandle(stream), &mode) != FALSE;
}

void write_to_console(DWORD stream, const std::wstring& text) {
  DWORD count = 0;
  WriteConsoleW(GetStdHandle(stream), text.data(), static_cast<DWORD>(text.size()), &count,
                nullptr);
}

void print(DWORD stream, const std::string& line) {
  show_progress("");
  std::string text;
  for (const char letter : line + "\n") text += letter == '\n' ? "\r\n" : std::string(1, letter);
  if (is_console(stream)) return write_to_console(stream, win32::wide(text));
  DWORD count = 0;
  WriteFile(GetStdHandle(stream), text.data(), static_cast<DWORD>(text.size()), &count, nullptr);
}

}  // namespace

void print_result(const std::string& line) { print(STD_OUTPUT_HANDLE, line); }

void print_problem(const std::string& line) { print(STD_ERROR_HANDLE, line); }

void show_progress(const std::string& line) {
  // A letter can be two columns wide, and the line must not wrap.
  constexpr std::size_t kMostLetters = 44;
  constexpr std::size_t kColumns = 78;
  if (!is_console(STD_ERROR_HANDLE)) return;
  write_to_console(STD_ERROR_HANDLE, L"\r" + std::wstring(kColumns, L' ') + L"\r" +
                                         win32::wide(line).substr(0, kMostLetters));
}

}  // namespace veneer::command
