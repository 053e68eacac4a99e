// Windows' own calls, for the files that end in _windows.cpp. Veneer's text is UTF-8.
#pragma once

#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>

#include <memory>
#include <string>
#include <string_view>

namespace veneer::win32 {

struct Close {
  void operator()(HANDLE handle) const { CloseHandle(handle); }
};
using Handle = std::unique_ptr<void, Close>;

// Null for either of the two values that mean failure.
inline Handle owned(HANDLE handle) {
  return Handle(handle == INVALID_HANDLE_VALUE ? nullptr : handle);  // NOLINT(*-int-to-ptr)
}

inline std::wstring wide(std::string_view text) {
  const auto length = static_cast<int>(text.size());
  std::wstring out(length, L'\0');
  out.resize(MultiByteToWideChar(CP_UTF8, 0, text.data(), length, out.data(), length));
  return out;
}

inline std::string narrow(std::wstring_view text) {
  const auto length = static_cast<int>(text.size());
  std::string out(3 * text.size(), '\0');
  out.resize(WideCharToMultiByte(CP_UTF8, 0, text.data(), length, out.data(), 3 * length, nullptr,
                                 nullptr));
  return out;
}

// For the calls that fill a buffer and return the length used, or else 0 or the room they need.
template <class Call>
std::wstring text_from(const Call& call) {
  constexpr DWORD kLongestPath = 32768;
  std::wstring text(kLongestPath, L'\0');
  const DWORD length = call(text.data(), kLongestPath);
  return text.substr(0, length < kLongestPath ? length : 0);
}

inline std::wstring variable(const wchar_t* name) {
  return text_from(
      [&](wchar_t* text, DWORD room) { return GetEnvironmentVariableW(name, text, room); });
}

// With its variables filled in; empty if there is none.
inline std::wstring registry_text(HKEY root, const wchar_t* key, const wchar_t* name) {
  return text_from([&](wchar_t* text, DWORD room) {
    DWORD bytes = room * sizeof(wchar_t);
    const LSTATUS status = RegGetValueW(root, key, name, RRF_RT_REG_SZ, nullptr, text, &bytes);
    return status == ERROR_SUCCESS ? lstrlenW(text) : 0;
  });
}

inline std::wstring full_path(const std::wstring& path) {
  return text_from([&](wchar_t* text, DWORD room) {
    return GetFullPathNameW(path.c_str(), room, text, nullptr);
  });
}

}  // namespace veneer::win32
