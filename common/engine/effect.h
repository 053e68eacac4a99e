// An effect's single declaration, and the list of all effects.
#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "engine/common_parameters.h"
#include "engine/finish.h"
#include "engine/subject_parameters.h"
#include "engine/surface_parameters.h"
#include "engine/tone_parameters.h"

namespace veneer {

struct Preset {
  const char* name;
  const char* label;
  // Whatever is not listed has its default.
  std::vector<std::pair<const Parameter*, Value>> values;
};

// Every effect has a preset of this name: its method as it was published.
inline constexpr std::string_view kPapersPreset = "paper";

struct Effect {
  const char* id = nullptr;
  const char* title = nullptr;
  // The title with a mnemonic, what people would search for, and "...".
  const char* menu_label = nullptr;
  const char* blurb = nullptr;
  // For the menu. It names Veneer, since GIMP's search looks only there and at the label.
  const char* tooltip = nullptr;
  const char* citation = nullptr;
  const Finishes& finishes;
  // Those after kCommonParameters, from in_release_order.
  std::vector<const Parameter*> parameters = {};
  // A live filter's `preset` takes them by their position, so new ones go last.
  std::vector<Preset> presets = {};
  // No preset of a user's has the name of one of the first so many. Later names were free once, so
  // there the user's wins.
  std::size_t reserved_preset_count = presets.size();
  // The names of the presets on which a dialog opens, one for each Purpose that has materials.
  std::vector<const char*> flagships = {};

  // The common parameters, then its own.
  std::vector<const Parameter*> all_parameters() const;
  // The same, in the order of a dialog's controls.
  std::vector<const Parameter*> parameters_as_shown() const;
  // GIMP 2.10's scripts break if the number of arguments changes. So it takes only those of the
  // first release by position, and the later ones as words in `preset`.
  std::span<const Parameter* const> gimp2_parameters() const;
  std::span<const Parameter* const> later_parameters() const {
    return std::span(parameters).subspan(gimp2_parameters().size());
  }
  // These return null if there is none.
  const Parameter* find_parameter(std::string_view name) const;
  const Preset* find_preset(std::string_view name) const;
  const Preset* find_reserved_preset(std::string_view name) const;
  const Preset* first_preset_of(const Finish& finish) const;
  const Finish& finish_of(const Preset& preset) const;
  // The materials that suit the layer, then the others, each led by its flagship; then the plain
  // ones, led by the paper's.
  std::vector<const Preset*> presets_as_shown(Purpose suited = Purpose::kPhotos) const;
};

// The later arguments that every effect has.
inline std::vector<const Parameter*> shared_parameters() {
  std::vector<const Parameter*> all = with_tones({&kFollowMotion});
  all.insert(all.end(), kSubjectParameters.begin(), kSubjectParameters.end());
  all.push_back(&kSoftEdge);
  return all;
}

// And those that came after each effect's own.
inline std::vector<const Parameter*> surface_parameters() {
  return {kSurfaceParameters.begin(), kSurfaceParameters.end()};
}

// The order of a procedure's arguments: by release, and within one as they are given.
std::vector<const Parameter*> in_release_order(
    std::initializer_list<std::vector<const Parameter*>> groups);

// effects/list.cpp defines it, so that nothing here names an effect.
const std::vector<const Effect*>& all_effects();
const Effect* find_effect(std::string_view id);

// `settings` with the preset's look. Those of any other scope stay as they are.
Settings with_preset(const Settings& settings, const Preset& preset);

// `settings`, with the result going where the other's does.
Settings with_output_of(const Settings& other, Settings settings);

// `settings` without what was marked on one picture: guides, outlines and the spot.
Settings without_places(Settings settings);

// What a dialog with no last values opens on.
inline Settings flagship(const Effect& effect, Purpose suited = Purpose::kPhotos) {
  return Settings(effect).fill_from(*effect.presets_as_shown(suited).front());
}

}  // namespace veneer
