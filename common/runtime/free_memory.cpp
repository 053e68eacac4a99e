#include "runtime/free_memory.h"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <limits>
#include <string>

namespace veneer {
namespace {

constexpr int64_t kUnlimited = std::numeric_limits<int64_t>::max();

// What follows `key` on the first line that starts with it.
std::string value_in(const std::string& path, const std::string& key) {
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with(key)) return line.substr(key.size());
  }
  return "";
}

int64_t bytes_in(const std::string& path, const std::string& key, int64_t otherwise) {
  const std::string text = value_in(path, key);
  char* end = nullptr;
  const int64_t number = std::strtoll(text.c_str(), &end, 10);
  if (end == text.c_str()) return otherwise;
  return text.ends_with("kB") ? number * 1024 : number;
}

}  // namespace

int64_t free_bytes() {
  int64_t least = bytes_in("/proc/meminfo", "MemAvailable:", kUnlimited);
  for (const auto& [limit, use] :
       {std::pair{"Max address space", "VmSize:"}, std::pair{"Max data size", "VmData:"}}) {
    least = std::min(least, bytes_in("/proc/self/limits", limit, kUnlimited) -
                                bytes_in("/proc/self/status", use, 0));
  }
  for (std::string group = value_in("/proc/self/cgroup", "0::"); !group.empty();) {
    const std::string folder = "/sys/fs/cgroup" + group;
    least = std::min(least, bytes_in(folder + "/memory.max", "", kUnlimited) -
                                bytes_in(folder + "/memory.stat", "anon ", 0));
    group.resize(group == "/" ? 0 : std::max<std::size_t>(group.rfind('/'), 1));
  }
  return std::max<int64_t>(least, 0);
}

}  // namespace veneer
