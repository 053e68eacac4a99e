#include "paths/path_data.h"

#include <algorithm>
#include <utility>

#include "parsing/scanner.h"
#include "paths/curves.h"
#include "runtime/i18n.h"

namespace veneer {
namespace {

// The time that guides take grows with their number.
constexpr std::size_t kMostCorners = 20'000;

bool is_command(char letter) {
  return std::string_view("MmLlHhVvCcSsQqTtAaZz").find(letter) != std::string_view::npos;
}

class Parser {
 public:
  explicit Parser(std::string_view text) : scanner_(text) {}

  std::vector<Stroke> parse() && {
    if (!scanner_.is_at_end() && (scanner_.peek() | ' ') != 'm')
      scanner_.refuse(N_("Path data begins with M and a point, as in M0.1,0.1L0.9,0.9."));
    while (!scanner_.is_at_end()) read_command();
    std::erase_if(strokes_, [](const Stroke& stroke) { return stroke.size() < 2; });
    return std::move(strokes_);
  }

 private:
  // Its arguments may be given again and again.
  void read_command() {
    const char letter = scanner_.peek();
    if (!is_command(letter))
      scanner_.refuse(N_("One of the letters M, L, H, V, C, S, Q, T, A and Z belongs here."));
    scanner_.take(letter);
    auto command = static_cast<char>(letter | ' ');
    do {
      origin_ = letter >= 'a' ? pen_ : Place{};
      draw(command);
      if (command == 'm') command = 'l';
    } while (command != 'z' && Scanner(scanner_).take_number());
  }

  void draw(char command) {
    const Place mirrored = pen_ * 2 - handle_;
    const char before = std::exchange(last_, command);
    if (command == 'm') return move_to(place());
    if (command == 'l') return add({place()});
    if (command == 'h') return add({{coordinate(origin_.x), pen_.y}});
    if (command == 'v') return add({{pen_.x, coordinate(origin_.y)}});
    if (command == 'a') return draw_arc();
    if (command == 'z') return add({strokes_.back().front()});
    if (command == 'c' || command == 's') {
      const bool goes_on = before == 'c' || before == 's';
      const Place first = command == 'c' ? place() : goes_on ? mirrored : pen_;
      handle_ = place();
      return add(along_cubic(pen_, first, handle_, place()));
    }
    const bool goes_on = before == 'q' || before == 't';
    handle_ = command == 'q' ? place() : goes_on ? mirrored : pen_;
    const Place end = place();
    add(along_cubic(pen_, (pen_ + handle_ * 2) * (1.0 / 3), (end + handle_ * 2) * (1.0 / 3), end));
  }

  void draw_arc() {
    constexpr double kTurn = 360;
    const Place radii{std::abs(coordinate(0)), std::abs(coordinate(0))};
    const double turns = std::clamp(number(), -kTurn, kTurn) / kTurn;
    const Arc arc{radii, turns, flag(), flag()};
    add(along_arc(pen_, arc, place()));
  }

  void move_to(Place start) {
    strokes_.emplace_back();
    add({start});
  }

  void add(const Stroke& corners) {
    corner_count_ += corners.size();
    if (corner_count_ > kMostCorners)
      scanner_.refuse(N_("The path is too long from here on. Use fewer or simpler guides."));
    strokes_.back().insert(strokes_.back().end(), corners.begin(), corners.end());
    pen_ = corners.back();
  }

  double number() {
    const std::optional<double> found = scanner_.take_number();
    if (!found) scanner_.refuse(N_("A number belongs here, written with a decimal point."));
    scanner_.take(',');
    return *found;
  }

  double coordinate(double origin) {
    const std::size_t start = scanner_.place();
    const double value = origin + number();
    if (std::abs(value) <= kFurthestPlace) return value;
    throw TextFault{start,
                    N_("This lies far outside the layer. Give fractions of it, from 0 to 1.")};
  }

  Place place() { return {coordinate(origin_.x), coordinate(origin_.y)}; }

  bool flag() {
    const bool is_set = scanner_.take('1');
    if (!is_set && !scanner_.take('0')) scanner_.refuse(N_("An arc needs 0 or 1 here."));
    scanner_.take(',');
    return is_set;
  }

  Scanner scanner_;
  std::vector<Stroke> strokes_;
  std::size_t corner_count_ = 0;
  Place pen_;
  // What the present command's numbers count from.
  Place origin_;
  // The last curve's last control point, and the last command.
  Place handle_;
  char last_ = 0;
};

std::string fraction_text(double value) {
  constexpr long kUnit = 10'000;
  const long units = std::lround(std::min(std::abs(value), kFurthestPlace) * kUnit);
  std::string places = std::to_string(kUnit + units % kUnit).substr(1);
  places.erase(places.find_last_not_of('0') + 1);
  std::string text = value < 0 && units > 0 ? "-" : "";
  text += std::to_string(units / kUnit);
  return places.empty() ? text : text + '.' + places;
}

}  // namespace

std::vector<Stroke> parse_path_data(std::string_view text) { return Parser(text).parse(); }

std::string path_data_of(const std::vector<Stroke>& strokes) {
  std::string text;
  for (const Stroke& stroke : strokes) {
    for (const Place& corner : stroke) {
      text += &corner == stroke.data() ? 'M' : 'L';
      text += fraction_text(corner.x) + ',' + fraction_text(corner.y);
    }
  }
  return text;
}

std::string without_spaces(std::string_view path_data) {
  const auto parts_numbers = [](char letter) { return letter == ',' || is_command(letter); };
  std::string word;
  for (Scanner scanner(path_data); !scanner.is_at_end();) {
    const char letter = scanner.peek();
    const bool is_after_space = !word.empty() && path_data[scanner.place() - 1] <= ' ';
    if (is_after_space && !parts_numbers(letter) && !parts_numbers(word.back())) word += ',';
    word += letter;
    scanner.take(letter);
  }
  return word;
}

}  // namespace veneer
