// The description of one argument. Hosts make procedure arguments, dialog controls, GEGL
// properties, range checks and the reference page from it.
#pragma once

#include <span>
#include <string>

#include "image/color.h"
#include "runtime/i18n.h"

namespace veneer {

class Settings;

// From kSpacing on they are texts, and kOutlines is a path whose strokes are closed: see parsing/
// and paths/path_data.h.
enum class Kind {
  kInteger,
  kReal,
  kBoolean,
  kChoice,
  kSeed,
  kColor,
  kSpacing,
  kLength,
  kPalette,
  kPath,
  kOutlines
};

// A parameter's value: a text for the kinds that are one, and otherwise a number.
struct Value {
  Value(double number) : number(number) {}
  explicit Value(std::string text) : text(std::move(text)) {}

  bool operator==(const Value&) const = default;

  double number = 0;
  std::string text;
};

// Scripts pass arguments by position, so a later release's come after all earlier ones.
enum class Release { k1_0, k1_1, k1_2, k1_3 };

// What a setting is about. A built-in preset sets only the look. A user's also holds what suits a
// kind of picture, and the places that were marked on one, but never where the result goes. Last
// values leave those places with their picture.
enum class Scope { kLook, kPicture, kPlaces, kOutput };

// Where a dialog puts the control, and nothing more.
enum class Section {
  kFinishChoice,
  // Above the controls that it hides, so that it stays under the pointer.
  kPalette,
  kFinish,
  kShape,
  kSubject,
  kMain,
  kGuides,
  kTones,
  kPrinting,
  kSurface,
  kFineTuning,
  kOutput,
  kAnimation
};

// What the layer must have for a control to be of use.
enum class Occasion { kAlways, kColor, kSoftEdge, kOtherLayers, kEmptyLayer, kAnimation };

struct Interval {
  double low = 0;
  double high = 1;
};

// A choice is stored in files by its position, so new ones go last.
struct Choice {
  const char* name;
  const char* label;
};

struct Parameter {
  const char* name = nullptr;
  Release since = Release::k1_0;
  Scope scope = Scope::kLook;
  // With a mnemonic, and the unit in brackets.
  const char* label = nullptr;
  const char* help = nullptr;
  Kind kind = Kind::kReal;
  double initial = 0;
  Interval range = {};
  // The useful part of the range; all of it if left out. For a length it is in millimetres, and a
  // dialog starts at its low end.
  Interval slider = range;
  int digits = 2;
  std::span<const Choice> choices = {};
  Section section = Section::kFineTuning;
  // False if the pattern stays the same and is only laid over the photo differently.
  bool shapes_pattern = true;
  // For such a one: whether it shapes the pattern after all, with these settings.
  bool (*shapes_pattern_with)(const Settings&) = nullptr;
  Occasion occasion = Occasion::kAlways;
  // Whether the argument makes a difference, given the others; always if left out.
  bool (*matters)(const Settings&) = nullptr;
  // Whether it is ignored where it does not matter. Others are only hidden, and can still act, as
  // those for frames do on a video.
  bool acts_only_if_it_matters = false;
  // Where some of its choices give the same picture: the one of them that a dialog offers.
  int (*offered_choice)(int choice, const Settings&) = nullptr;
};

constexpr bool holds_path(const Parameter& parameter) {
  return parameter.kind == Kind::kPath || parameter.kind == Kind::kOutlines;
}

// Such a parameter is empty by default.
constexpr bool holds_text(const Parameter& parameter) { return parameter.kind >= Kind::kSpacing; }

// A parameter that also knows its C++ type: settings[kRadius] is an int.
template <class T>
struct Key : Parameter {};

constexpr Key<int> seed_parameter(bool (*matters)(const Settings&) = nullptr) {
  return {{
      .name = "seed",
      .scope = Scope::kPicture,
      .label = N_("Seed"),
      .help = N_("Each seed gives another pattern of the same kind"),
      .kind = Kind::kSeed,
      .range = {0, 2147483647},
      .section = Section::kMain,
      .matters = matters,
  }};
}

// A finish's control that only changes how the pattern is drawn, and so shows at once.
constexpr Key<float> finish_slider(Release since, const char* name, const char* label,
                                   const char* help, double initial, Interval range = {}) {
  return {{
      .name = name,
      .since = since,
      .label = label,
      .help = help,
      .initial = initial,
      .range = range,
      .digits = range.high > 10 ? 0 : 2,
      .section = Section::kFinish,
      .shapes_pattern = false,
  }};
}

// The same for a colour, in sRGB. Its number is Color::packed.
constexpr Key<Color> finish_color(Release since, const char* name, const char* label,
                                  const char* help, int initial) {
  return {{
      .name = name,
      .since = since,
      .label = label,
      .help = help,
      .kind = Kind::kColor,
      .initial = 1.0 * initial,
      .range = {0, 0xffffff},
      .section = Section::kFinish,
      .shapes_pattern = false,
  }};
}

// The same control, shown only where `matters` holds.
template <class T>
constexpr Key<T> only_if(bool (*matters)(const Settings&), Key<T> key) {
  key.matters = matters;
  return key;
}

constexpr Key<float> light_angle_parameter(Release since) {
  return finish_slider(since, "light-angle", N_("Light angle (degrees)"),
                       N_("Where the light comes from: 0 is the right, and 90 the top"), 125,
                       {0, 360});
}

}  // namespace veneer
