#include "system/disk.h"
#include "system/win32.h"

namespace veneer::disk {
namespace {

// The form that has no limit on its length.
std::wstring unlimited(const Path& path) {
  std::wstring whole = win32::full_path(path.native());
  if (whole.starts_with(LR"(\\?\)") || whole.starts_with(LR"(\\.\)")) return whole;
  return whole.starts_with(LR"(\\)") ? LR"(\\?\UNC)" + whole.substr(1) : LR"(\\?\)" + whole;
}

std::error_code last_error() { return {static_cast<int>(GetLastError()), std::system_category()}; }

win32::Handle open(const Path& path, DWORD access) {
  return win32::owned(CreateFileW(unlimited(path).c_str(), access,
                                  FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                                  OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, nullptr));
}

// Links, short names and mapped drives are followed as far as the path exists.
std::wstring final_path(const Path& path) {
  if (const win32::Handle file = open(path, 0)) {
    std::wstring name = win32::text_from([&](wchar_t* text, DWORD room) {
      return GetFinalPathNameByHandleW(file.get(), text, room, FILE_NAME_NORMALIZED);
    });
    if (name.empty()) name = unlimited(path);
    return name.substr(0, name.find_last_not_of(L'\\') + 1);
  }
  if (!path.has_relative_path()) return path.native();
  const std::wstring folder = final_path(path.parent_path());
  return path.has_filename() ? folder + L'\\' + path.filename().native() : folder;
}

bool make_folders(const Path& folder) {
  if (is_folder(folder)) return true;
  return folder.has_relative_path() && make_folders(folder.parent_path()) &&
         (CreateDirectoryW(unlimited(folder).c_str(), nullptr) != FALSE || is_folder(folder));
}

}  // namespace

Kind kind_of(const Path& path) {
  const DWORD attributes = GetFileAttributesW(unlimited(path).c_str());
  if (attributes == INVALID_FILE_ATTRIBUTES) return Kind::kNothing;
  return (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0 ? Kind::kFolder : Kind::kFile;
}

std::set<Path> entries_of(const Path& folder, std::error_code& error) {
  constexpr DWORD kSystemsOwn = FILE_ATTRIBUTE_SYSTEM | FILE_ATTRIBUTE_HIDDEN;
  std::set<Path> entries;
  WIN32_FIND_DATAW found{};
  HANDLE search = FindFirstFileW(unlimited(folder / "*").c_str(), &found);
  const bool has_any = search != INVALID_HANDLE_VALUE;  // NOLINT(*-int-to-ptr)
  for (bool has_next = has_any; has_next; has_next = FindNextFileW(search, &found) != FALSE) {
    const std::wstring_view name = found.cFileName;
    if (name != L"." && name != L".." && (found.dwFileAttributes & kSystemsOwn) != kSystemsOwn)
      entries.insert(folder / name);
  }
  if (GetLastError() != ERROR_NO_MORE_FILES) error = last_error();
  if (has_any) FindClose(search);
  return entries;
}

Path comparable(const Path& name) {
  std::wstring text = name.native();
  CharUpperBuffW(text.data(), static_cast<DWORD>(text.size()));
  return text;
}

Path true_path(const Path& path) { return comparable(final_path(win32::full_path(path.native()))); }

bool is_locked(const Path& path, Use use) {
  return !open(path, use == Use::kReading ? GENERIC_READ : DELETE) &&
         GetLastError() == ERROR_SHARING_VIOLATION;
}

bool is_too_long(const Path& path) { return win32::full_path(path.native()).size() >= MAX_PATH; }

void copy(const Path& from, const Path& to, std::error_code& error) {
  const std::wstring target = unlimited(to);
  if (CopyFileW(unlimited(from).c_str(), target.c_str(), TRUE) == FALSE ||
      SetFileAttributesW(target.c_str(), FILE_ATTRIBUTE_NORMAL) == FALSE)
    error = last_error();
}

void move_into_place(const Path& from, const Path& to, std::error_code& error) {
  if (!make_folders(to.parent_path()) ||
      MoveFileExW(unlimited(from).c_str(), unlimited(to).c_str(),
                  MOVEFILE_REPLACE_EXISTING | MOVEFILE_COPY_ALLOWED) == FALSE)
    error = last_error();
}

}  // namespace veneer::disk
