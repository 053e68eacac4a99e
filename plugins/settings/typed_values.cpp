#include "settings/typed_values.h"

#include <pango/pango.h>

#include <algorithm>

#include "messages/text.h"
#include "parsing/palette.h"
#include "settings/settings_text.h"

namespace veneer {
namespace {

// What is no colour stays as it is, for the palette's own parser to refuse.
std::string with_plain_colors(const std::string& palette) {
  std::string plain;
  for (std::size_t at = 0; at < palette.size();) {
    const std::size_t end = std::min(palette.find_first_of(", \t", at), palette.size());
    const std::string word = palette.substr(at, end - at);
    const std::optional<Color> color = color_named(word);
    plain.append(color ? color_text(*color) : word).append(palette, end, 1);
    at = end + 1;
  }
  return plain;
}

bool parse_switch(const Parameter& parameter, const std::string& text) {
  const std::string word = folded(text);
  if (word == "1" || word == "true" || word == "yes" || word == "on") return true;
  if (word == "0" || word == "false" || word == "no" || word == "off") return false;
  refuse_name(parameter.name, text, "true, false");
}

double parse_number(const Parameter& parameter, const std::string& text) {
  // Of an angle or a radius, a percentage would have no one meaning.
  constexpr double kLargestShare = 2;
  const bool is_real = parameter.kind == Kind::kReal;
  std::string digits = text;
  if (is_real) std::replace(digits.begin(), digits.end(), ',', '.');
  char* end = nullptr;
  const double number = g_ascii_strtod(digits.c_str(), &end);
  const std::string rest = single_spaced(end);
  const bool is_percent = rest == "%" && is_real && parameter.range.high <= kLargestShare;
  if (end != digits.c_str() && (rest.empty() || is_percent))
    return is_percent ? number / 100 : number;
  throw UserError(range_refusal(parameter, '"' + text + '"'));
}

}  // namespace

std::string with_decimal_point(std::string measure) {
  const std::size_t comma = measure.find(',');
  if (comma == std::string::npos) return measure;
  const std::size_t end =
      std::min(measure.find_first_not_of("0123456789", comma + 1), measure.size());
  const bool may_group = end - comma == 4 && measure.find_first_of("123456789") < comma;
  if (!may_group) measure[comma] = '.';
  return measure;
}

std::optional<Color> color_named(const std::string& text) {
  PangoColor color{};
  if (pango_color_parse(&color, text.c_str()) == FALSE) return std::nullopt;
  return Color{(color.red >> 8) << 16 | (color.green >> 8) << 8 | color.blue >> 8};
}

int choice_named(const Parameter& parameter, const std::string& name) {
  for (std::size_t i = 0; i < parameter.choices.size(); ++i) {
    if (parameter.choices[i].name == folded(name)) return static_cast<int>(i);
  }
  refuse_name(parameter.name, name, values_text(parameter));
}

Value parse_value(const Parameter& parameter, const std::string& text) {
  if (parameter.kind == Kind::kPalette) return Value(with_plain_colors(text));
  if (parameter.kind == Kind::kSpacing || parameter.kind == Kind::kLength)
    return Value(with_decimal_point(text));
  if (holds_text(parameter)) return Value(text);
  if (parameter.kind == Kind::kChoice) return choice_named(parameter, text);
  if (parameter.kind == Kind::kBoolean) return parse_switch(parameter, text) ? 1 : 0;
  if (parameter.kind != Kind::kColor) return parse_number(parameter, text);
  if (const std::optional<Color> color = color_named(text)) return color->packed;
  throw UserError(formatted(_("%s cannot be \"%s\". Give a color as #rrggbb, such as #203060."),
                            parameter.name, text.c_str()));
}

}  // namespace veneer
