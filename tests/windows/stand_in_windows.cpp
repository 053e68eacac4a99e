// Takes the place of a browser or of ffmpeg, and notes how it was started in C:\stand-in.txt.
#include <windows.h>

#include <filesystem>
#include <fstream>

int wmain(int count, wchar_t** words) {
  const std::u8string last = std::filesystem::path(words[count - 1]).u8string();
  HWND console = GetConsoleWindow();
  const bool is_seen = console != nullptr && IsWindowVisible(console) != FALSE;
  std::ofstream("C:\\stand-in.txt") << (is_seen ? "with a window" : "without a window") << '\n'
                                    << std::string(last.begin(), last.end()) << '\n';
  return 1;
}
