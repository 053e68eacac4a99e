#include "settings/limits.h"

#include <fstream>
#include <limits>

#include "animation/clip.h"
#include "engine/printing.h"
#include "messages/text.h"

namespace veneer {
namespace {

constexpr int64_t kUnlimited = std::numeric_limits<int64_t>::max();
constexpr int64_t kMegabyte = 1 << 20;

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
  const int64_t number = g_ascii_strtoll(text.c_str(), &end, 10);
  if (end == text.c_str()) return otherwise;
  return text.ends_with("kB") ? number * 1024 : number;
}

// Linux tells this in files. Elsewhere they are missing, and a failed allocation gives the error.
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
  return least;
}

}  // namespace

void check_limits(const Settings& settings, const Geometry& geometry, int frame_count) {
  check_spacing(settings);
  const auto megapixels = static_cast<int>((geometry.working.area() + 999999) / 1000000);
  if (megapixels > kMostWorkingMegapixels) {
    throw UserError(formatted(
        _("The pattern would have %d megapixels, and the limit is %d. Raise the pattern size "
          "(pattern-size), or make it automatic with 0."),
        megapixels, kMostWorkingMegapixels));
  }
  const int64_t needed = bytes_needed(settings, geometry.working, frame_count) / kMegabyte;
  const int64_t available = std::max<int64_t>(free_bytes() / kMegabyte, 0);
  if (needed > available) {
    throw UserError(formatted(_("The pattern needs %d MB of memory, and %d MB is free. Raise the "
                                "pattern size (pattern-size)."),
                              static_cast<int>(needed), static_cast<int>(available)));
  }
}

}  // namespace veneer
