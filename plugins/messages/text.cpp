#include "messages/text.h"

#include <algorithm>
#include <array>

#include "engine/layout.h"
#include "engine/printing.h"
#include "system/handles.h"

namespace veneer {
namespace {

std::string explain(const BadText& error) {
  constexpr std::size_t kExcerpt = 12;
  const auto [place, reason] = error.fault;
  const std::string excerpt = single_spaced(error.text.substr(place, kExcerpt));
  if (excerpt.empty())
    return formatted(_("%s ends too soon, after character %d. %s"), error.parameter->name,
                     static_cast<int>(place), _(reason));
  return formatted(_("%s cannot be read at character %d, \"%s\". %s"), error.parameter->name,
                   static_cast<int>(place + 1), excerpt.c_str(), _(reason));
}

// Rounding must not make a near miss read as the limit itself.
std::string explain(const SpacingOutOfReach& error) {
  if (error.asked < error.possible.low) {
    return formatted(
        _("The image has too few pixels for this line spacing: the lines would be %.1f "
          "pixels apart, and need %.1f. Scale the image up, or give a wider spacing."),
        std::min(error.asked, error.possible.low - 0.1), error.possible.low);
  }
  return formatted(
      _("The lines would be %.0f pixels apart, and can be at most %.0f. Give a narrower "
        "spacing, or raise the stripe width (width)."),
      std::max(error.asked, error.possible.high + 1), error.possible.high);
}

std::string explain(const PatternTooLarge& error) {
  return formatted(
      _("The pattern would have %d megapixels, and the limit is %d. Raise the pattern size "
        "(pattern-size), or make it automatic with 0."),
      error.megapixels, kMostWorkingMegapixels);
}

std::string explain(const NotEnoughMemory& error) {
  const auto megabytes = [](int64_t bytes) { return static_cast<int>(bytes >> 20); };
  return formatted(error.use == NotEnoughMemory::For::kPattern
                       ? _("The pattern needs %d MB of memory, and %d MB is free. Raise the "
                           "pattern size (pattern-size).")
                       : _("The frames need %d MB of memory, and may have %d MB. Turn on "
                           "follow-motion, lower frame-radius, or raise pattern-size."),
                   megabytes(error.needed), megabytes(error.available));
}

}  // namespace

std::string formatted(const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  gchar* text = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  return take_string(text);
}

// Not std::to_chars, which takes real numbers only from macOS 13.3 on.
std::string number_text(double value) {
  std::array<char, 700> digits{};
  for (int places = 0; places <= 340; ++places) {
    g_ascii_formatd(digits.data(), digits.size(), formatted("%%.%df", places).c_str(), value);
    if (g_ascii_strtod(digits.data(), nullptr) == value) break;
  }
  return digits.data();
}

std::string single_spaced(const std::string& text) {
  const std::string valid = take_string(g_utf8_make_valid(text.c_str(), -1));
  std::string spaced;
  bool is_after_space = false;
  for (const char* at = valid.c_str(); *at != '\0'; at = g_utf8_next_char(at)) {
    const gunichar letter = g_utf8_get_char(at);
    const bool is_space = g_unichar_isspace(letter) != FALSE || g_unichar_iscntrl(letter) != FALSE;
    if (!is_space && is_after_space && !spaced.empty()) spaced += ' ';
    if (!is_space) spaced.append(at, g_utf8_next_char(at) - at);
    is_after_space = is_space;
  }
  return spaced;
}

std::string folded(const std::string& text) {
  const std::string valid = take_string(g_utf8_make_valid(text.c_str(), -1));
  return take_string(g_utf8_normalize(take_string(g_utf8_casefold(valid.c_str(), -1)).c_str(), -1,
                                      G_NORMALIZE_NFC));
}

std::string plain_label(const Parameter& parameter) {
  std::string label = _(parameter.label);
  // Scripts without Latin letters add the mnemonic as "(_X)".
  if (const std::size_t added = label.find("(_"); added != std::string::npos) label.erase(added, 4);
  std::erase(label, '_');
  return label;
}

std::string range_refusal(const Parameter& parameter, const std::string& value) {
  const Interval valid = valid_values(parameter);
  return formatted(parameter.kind == Kind::kReal
                       ? _("%s cannot be %s. Give a number from %s to %s.")
                       : _("%s cannot be %s. Give a whole number from %s to %s."),
                   parameter.name, value.c_str(), number_text(valid.low).c_str(),
                   number_text(valid.high).c_str());
}

std::string explain_current_error() {
  try {
    throw;
  } catch (const OutOfRange& error) {
    return range_refusal(*error.parameter, number_text(error.value));
  } catch (const BadText& error) {
    return explain(error);
  } catch (const SpacingOutOfReach& error) {
    return explain(error);
  } catch (const PatternTooLarge& error) {
    return explain(error);
  } catch (const NotEnoughMemory& error) {
    return explain(error);
  } catch (const std::bad_alloc&) {
    return _("Memory ran out. Raise the pattern size (pattern-size), or make it automatic with 0.");
  } catch (const std::exception& error) {
    return error.what();
  }
}

}  // namespace veneer
