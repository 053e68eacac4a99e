// It needs none of GIMP's libraries, which are not on a prompt's PATH.
#include <algorithm>
#include <atomic>

#include "command/launch.h"
#include "system/win32.h"

namespace veneer::command {
namespace {

std::atomic<int> interrupted_with{0};

BOOL WINAPI interrupt(DWORD) {
  // As other systems report Ctrl+C.
  interrupted_with = 130;
  return TRUE;
}

}  // namespace

// A word that matches nothing stays as it is.
std::vector<std::string> matches_of(const std::string& word) {
  const std::size_t name = word.find_last_of("\\/:") + 1;
  if (word.find('=') != std::string::npos || word.find_first_of("*?", name) == std::string::npos)
    return {word};
  WIN32_FIND_DATAW found{};
  HANDLE search = FindFirstFileW(win32::wide(word).c_str(), &found);
  if (search == INVALID_HANDLE_VALUE) return {word};  // NOLINT(*-int-to-ptr)
  std::vector<std::string> matches;
  do {
    if ((found.dwFileAttributes & (FILE_ATTRIBUTE_DIRECTORY | FILE_ATTRIBUTE_HIDDEN)) == 0)
      matches.push_back(word.substr(0, name) + win32::narrow(found.cFileName));
  } while (FindNextFileW(search, &found) != FALSE);
  FindClose(search);
  std::sort(matches.begin(), matches.end());
  return matches.empty() ? std::vector{word} : matches;
}

std::string whole_path(const std::string& word) {
  return win32::narrow(win32::full_path(win32::wide(word)));
}

std::filesystem::path make_scratch_folder() {
  std::filesystem::path folder = std::filesystem::temp_directory_path() /
                                 ("veneer-batch-" + std::to_string(GetCurrentProcessId()));
  std::filesystem::create_directories(folder);
  return folder;
}

// For system/search_path_windows.cpp.
void prepare_environment() {
  SetEnvironmentVariableW(L"VENEER_PROMPT_PATH", win32::variable(L"PATH").c_str());
}

// libgimp may send it to a console.
bool plug_in_keeps_output() { return false; }

void catch_interruptions() { SetConsoleCtrlHandler(interrupt, TRUE); }

int interruption() { return interrupted_with; }

}  // namespace veneer::command

int wmain(int count, wchar_t** words) {
  std::vector<std::string> arguments;
  for (int i = 1; i < count; ++i) arguments.push_back(veneer::win32::narrow(words[i]));
  return veneer::command::run_command(arguments);
}
