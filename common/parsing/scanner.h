// Reads numbers and letters from a setting's text, the same in every locale.
#pragma once

#include <optional>
#include <string_view>

namespace veneer {

struct TextFault {
  // Bytes before the fault.
  std::size_t place;
  // A sentence, marked for translation.
  const char* reason;
};

// Each call first passes over white space.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : text_(text) {}

  bool is_at_end();
  // A zero at the end.
  char peek();
  // Passes the letter if it comes next.
  bool take(char letter);
  // As SVG writes them: "-.5e2", and "1.5.5" is two.
  std::optional<double> take_number();

  std::string_view rest();
  std::size_t place();
  [[noreturn]] void refuse(const char* reason) { throw TextFault{place(), reason}; }

 private:
  bool is_digit_at(std::size_t at) const;
  int take_exponent();

  std::string_view text_;
  std::size_t at_ = 0;
};

}  // namespace veneer
