#include "parsing/scanner.h"

#include <algorithm>

namespace veneer {

std::size_t Scanner::place() {
  return at_ = std::min(text_.find_first_not_of(" \t\r\n\f", at_), text_.size());
}

std::string_view Scanner::rest() { return text_.substr(place()); }

bool Scanner::is_at_end() { return rest().empty(); }

char Scanner::peek() { return is_at_end() ? '\0' : text_[at_]; }

bool Scanner::take(char letter) {
  const bool is_next = rest().starts_with(letter);
  at_ += is_next ? 1 : 0;
  return is_next;
}

bool Scanner::is_digit_at(std::size_t at) const {
  return at < text_.size() && text_[at] >= '0' && text_[at] <= '9';
}

int Scanner::take_exponent() {
  constexpr int kBeyondAnyDouble = 400;
  const std::string_view ahead = text_.substr(at_);
  if (!ahead.starts_with('e') && !ahead.starts_with('E')) return 0;
  const bool is_negative = ahead.substr(1).starts_with('-');
  const std::size_t first = at_ + (is_negative || ahead.substr(1).starts_with('+') ? 2 : 1);
  if (!is_digit_at(first)) return 0;
  int exponent = 0;
  for (at_ = first; is_digit_at(at_); ++at_)
    exponent = std::min(10 * exponent + (text_[at_] - '0'), kBeyondAnyDouble);
  return is_negative ? -exponent : exponent;
}

// Not strtod, which follows the locale, nor from_chars, which libc++ lacks for real numbers.
std::optional<double> Scanner::take_number() {
  constexpr double kMostExactDigits = 1e15;
  const char sign = peek();
  std::size_t at = at_ + (sign == '-' || sign == '+' ? 1 : 0);
  if (!is_digit_at(at) && !(text_.substr(at).starts_with('.') && is_digit_at(at + 1)))
    return std::nullopt;
  double digits = 0;
  int exponent = 0;
  for (bool is_fraction = false;; ++at) {
    if (is_digit_at(at)) {
      const bool counts = digits < kMostExactDigits;
      if (counts) digits = 10 * digits + (text_[at] - '0');
      exponent += (counts ? 0 : 1) - (is_fraction ? 1 : 0);
    } else if (!is_fraction && text_.substr(at).starts_with('.')) {
      is_fraction = true;
    } else {
      break;
    }
  }
  at_ = at;
  exponent += take_exponent();
  if (digits == 0) return 0;
  double power = 1;
  for (int i = std::max(exponent, -exponent); i > 0; --i) power *= 10;
  return (sign == '-' ? -1 : 1) * (exponent < 0 ? digits / power : digits * power);
}

}  // namespace veneer
