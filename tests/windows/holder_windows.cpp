// Holds a file open, shared with no one, until its input ends: holder.exe FILE
#include <windows.h>

#include <iostream>

int wmain(int count, wchar_t** words) {
  if (count != 2) return 2;
  SetLastError(ERROR_SUCCESS);
  CreateFileW(words[1], GENERIC_READ, 0, nullptr, OPEN_EXISTING, 0, nullptr);
  if (GetLastError() != ERROR_SUCCESS) return 1;
  std::cout << "held" << std::endl;
  std::cin.get();
  return 0;
}
