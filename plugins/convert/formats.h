// The file formats that a batch reads and writes, and what each can hold.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace veneer {

struct Format {
  enum Trait {
    kAlpha = 1,
    kProfile = 2,
    kPages = 4,
    kFrames = 8,
    kLossy = 16,
    kVideo = 32,
    kVector = 64
  };

  // The first is its name.
  std::vector<std::string_view> extensions;
  // The most bits in a sample.
  int depth;
  int traits;

  std::string name() const { return std::string(extensions[0]); }
  bool is(std::string_view name) const { return extensions[0] == name; }
  bool has(Trait trait) const { return (traits & trait) != 0; }
};

const std::vector<Format>& all_formats();
// Null for any other extension.
const Format* find_format(std::string_view extension);
// The same, for a file to be read.
const Format* find_input_format(std::string_view extension);
// Whether people know it as a picture or video format, though a batch does not write it.
bool is_foreign_format(std::string_view extension);
// For the plates or maps beside a result. Other formats would add grays, or lose depth or the
// resolution.
const Format& format_for_companions(const Format& result);
std::string format_names();

}  // namespace veneer
