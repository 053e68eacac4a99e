#include "batch/numbered.h"

#include <algorithm>
#include <map>

namespace veneer {
namespace {

struct NumberedName {
  // What lies before, between and after the numbers.
  std::vector<std::string> texts;
  // Each one's count of digits and the digits, without leading zeros. So they sort at any length.
  std::vector<std::pair<std::size_t, std::string>> numbers;
};

NumberedName split_at_numbers(const fs::path& path) {
  constexpr const char* kDigits = "0123456789";
  const std::string name = to_name(path.stem());
  NumberedName parts;
  std::size_t at = 0;
  for (std::size_t start = 0; (start = name.find_first_of(kDigits, at)) != std::string::npos;) {
    parts.texts.push_back(name.substr(at, start - at));
    at = std::min(name.find_first_not_of(kDigits, start), name.size());
    start = std::min(name.find_first_not_of('0', start), at);
    parts.numbers.emplace_back(at - start, name.substr(start, at - start));
  }
  parts.texts.push_back(name.substr(at) + "." + extension_of(path));
  return parts;
}

bool can_be_frame(const Task& task) {
  return !task.output.empty() && !task.format().has(Format::kVideo) &&
         !task.format().has(Format::kVector);
}

}  // namespace

std::vector<std::vector<Task>> in_clips(const std::vector<Task>& tasks) {
  std::vector<std::multimap<decltype(NumberedName::numbers), Task>> sorted;
  std::map<std::pair<fs::path, std::vector<std::string>>, std::size_t> places;
  for (const Task& task : tasks) {
    const NumberedName name = split_at_numbers(task.input);
    std::size_t place = sorted.size();
    if (can_be_frame(task))
      place = places.try_emplace({task.input.parent_path(), name.texts}, place).first->second;
    if (place == sorted.size()) sorted.emplace_back();
    sorted[place].emplace(name.numbers, task);
  }
  std::vector<std::vector<Task>> clips(sorted.size());
  for (std::size_t i = 0; i < clips.size(); ++i) {
    for (const auto& [numbers, task] : sorted[i]) clips[i].push_back(task);
  }
  return clips;
}

}  // namespace veneer
