#include "command/arguments.h"
#include "command/find_gimp.h"
#include "system/win32.h"

namespace veneer::command {
namespace {

using win32::variable;

// Empty if it is in none of these folders, which semicolons part.
std::string program_in(const std::wstring& folders, const std::wstring& name) {
  return win32::narrow(win32::text_from([&](wchar_t* text, DWORD room) {
    return SearchPathW(folders.c_str(), name.c_str(), L".exe", room, text, nullptr);
  }));
}

// GIMP's installer does not put it on the PATH. It installs for one user or for all.
std::wstring installed_folders() {
  std::wstring folders;
  for (HKEY root : {HKEY_CURRENT_USER, HKEY_LOCAL_MACHINE}) {  // NOLINT(*-int-to-ptr)
    const std::wstring folder = win32::registry_text(
        root, LR"(Software\Microsoft\Windows\CurrentVersion\Uninstall\GIMP-3_is1)",
        L"InstallLocation");
    if (!folder.empty()) folders += folder + L"\\bin;";
  }
  return folders + variable(L"LOCALAPPDATA") + LR"(\Programs\GIMP 3\bin;)" +
         variable(L"ProgramFiles") + LR"(\GIMP 3\bin)";
}

std::vector<std::string> chosen_gimp(const std::wstring& command) {
  const std::wstring path = variable(L"PATH");
  if (std::string whole = program_in(path, command); !whole.empty()) return {whole};
  int count = 0;
  const std::unique_ptr<wchar_t*, decltype(&LocalFree)> words(
      CommandLineToArgvW(command.c_str(), &count), LocalFree);
  std::vector<std::string> gimp{words ? program_in(path, words.get()[0]) : ""};
  if (gimp[0].empty())
    throw UsageError(win32::narrow(command) + " was not found; correct VENEER_GIMP");
  for (int i = 1; i < count; ++i) gimp.push_back(win32::narrow(words.get()[i]));
  return gimp;
}

}  // namespace

Gimp find_gimp() {
  if (const std::wstring chosen = variable(L"VENEER_GIMP"); !chosen.empty())
    return {chosen_gimp(chosen)};
  const std::wstring folders = variable(L"PATH") + L";" + installed_folders();
  for (const wchar_t* name :
       {L"gimp-console-3.exe", L"gimp-console-3.2.exe", L"gimp-console-3.0.exe"}) {
    if (std::string whole = program_in(folders, name); !whole.empty()) return {{whole}};
  }
  throw UsageError(
      "GIMP 3 was not found; install it, or set VENEER_GIMP to its gimp-console program");
}

}  // namespace veneer::command
