#include <filesystem>
#include <set>

#include "command/arguments.h"
#include "command/find_gimp.h"
#include "system/search_path.h"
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
std::vector<std::wstring> folders_to_search() {
  std::vector<std::wstring> folders;
  for (const std::string& folder : folders_in(win32::narrow(variable(L"PATH")), ';'))
    folders.push_back(win32::wide(folder));
  for (HKEY root : {HKEY_CURRENT_USER, HKEY_LOCAL_MACHINE}) {  // NOLINT(*-int-to-ptr)
    const std::wstring folder = win32::registry_text(
        root, LR"(Software\Microsoft\Windows\CurrentVersion\Uninstall\GIMP-3_is1)",
        L"InstallLocation");
    if (!folder.empty()) folders.push_back(folder + L"\\bin");
  }
  folders.push_back(variable(L"LOCALAPPDATA") + LR"(\Programs\GIMP 3\bin)");
  folders.push_back(variable(L"ProgramFiles") + LR"(\GIMP 3\bin)");
  return folders;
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

std::vector<Gimp> find_gimps(std::size_t most) {
  if (const std::wstring chosen = variable(L"VENEER_GIMP"); !chosen.empty())
    return {Gimp{chosen_gimp(chosen)}};
  std::vector<Gimp> gimps;
  std::set<std::filesystem::path> known;
  const std::vector<std::wstring> folders = folders_to_search();
  for (const wchar_t* name :
       {L"gimp-console-3.exe", L"gimp-console-3.2.exe", L"gimp-console-3.0.exe"}) {
    for (const std::wstring& folder : folders) {
      const std::string whole = program_in(folder, name);
      // One GIMP has several of these names.
      if (!whole.empty() && gimps.size() < most &&
          known.insert(std::filesystem::path(win32::wide(whole)).parent_path()).second)
        gimps.push_back({{whole}});
    }
  }
  return gimps;
}

std::string unfitting_gimp() {
  WIN32_FIND_DATAW found{};
  HANDLE search =
      FindFirstFileW((variable(L"LOCALAPPDATA") + LR"(\Packages\GIMP.*)").c_str(), &found);
  if (search == INVALID_HANDLE_VALUE) return "";  // NOLINT(*-int-to-ptr)
  FindClose(search);
  return "The Microsoft Store's GIMP cannot run Veneer. Uninstall it, and install GIMP from "
         "gimp.org.";
}

}  // namespace veneer::command
