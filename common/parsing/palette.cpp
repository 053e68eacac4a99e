#include "parsing/palette.h"

#include <charconv>
#include <cmath>

#include "parsing/scanner.h"
#include "runtime/i18n.h"

namespace veneer {
namespace {

constexpr const char* kHowTo =
    N_("Give a number of colors, such as 3, or a list such as #f15060,#00a0d8,#22234a.");
constexpr const char* kTooMany =
    N_("A print takes up to 4 inks, and yarn or sand up to 32 colors.");

Color take_color(Scanner& scanner) {
  constexpr std::size_t kDigits = 6;
  const std::string_view rest = scanner.rest();
  const std::string_view word = rest.substr(0, rest.find_first_of(", \t\r\n"));
  unsigned packed = 0;
  const char* const end = word.data() + word.size();
  if (word.size() != kDigits + 1 || word[0] != '#' ||
      std::from_chars(&word[1], end, packed, 16).ptr != end)
    scanner.refuse(kHowTo);
  for (const char letter : word) scanner.take(letter);
  return {static_cast<int>(packed)};
}

}  // namespace

PaletteRequest parse_palette(std::string_view text, int most) {
  Scanner scanner(text);
  const std::size_t start = scanner.place();
  if (const std::optional<double> count = scanner.take_number()) {
    if (*count < 0 || *count != std::floor(*count) || !scanner.is_at_end())
      throw TextFault{start, kHowTo};
    if (*count > most) throw TextFault{start, kTooMany};
    return {static_cast<int>(*count)};
  }
  PaletteRequest request;
  for (; !scanner.is_at_end(); scanner.take(',')) {
    if (request.count++ == most) scanner.refuse(kTooMany);
    request.colors.push_back(take_color(scanner));
  }
  return request;
}

std::string color_text(Color color) {
  std::string text = "#";
  for (int shift = 20; shift >= 0; shift -= 4)
    text += "0123456789abcdef"[color.packed >> shift & 15];
  return text;
}

std::string palette_text(std::span<const Color> colors) {
  std::string text;
  for (const Color color : colors) text.append(text.empty() ? "" : ",").append(color_text(color));
  return text;
}

}  // namespace veneer
