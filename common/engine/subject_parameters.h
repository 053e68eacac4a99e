// The arguments that every portrait has: what counts as its subject, and what lies around that.
#pragma once

#include <array>

#include "engine/settings.h"

namespace veneer {

enum class Backdrop { kMaterial, kPhoto, kClear };

inline constexpr std::array<Choice, 3> kBackdropChoices{{
    {"material", N_("The material")},
    {"photo", N_("The photo")},
    {"clear", N_("Transparent")},
}};

inline constexpr Key<Backdrop> kGround{{
    .name = "ground",
    .since = Release::k1_3,
    .scope = Scope::kPicture,
    .label = N_("Ground"),
    .help = N_("What lies around the subject"),
    .kind = Kind::kChoice,
    .choices = kBackdropChoices,
    .section = Section::kSubject,
    .shapes_pattern = false,
}};

constexpr Key<std::string> lasso_parameter(const char* name, const char* label, const char* help) {
  return {{
      .name = name,
      .since = Release::k1_3,
      .scope = Scope::kPlaces,
      .label = label,
      .help = help,
      .kind = Kind::kOutlines,
      .section = Section::kSubject,
  }};
}

inline constexpr Key<std::string> kSubjectAdd = lasso_parameter(
    "subject-add", N_("Add to Subject"),
    N_("Outlines around what belongs to the subject, as SVG path data in fractions of the layer"));

inline constexpr Key<std::string> kSubjectRemove = lasso_parameter(
    "subject-remove", N_("Cut from Subject"),
    N_("Outlines around what belongs to the ground, as SVG path data in fractions of the layer"));

inline constexpr std::array<const Parameter*, 3> kSubjectParameters{&kGround, &kSubjectAdd,
                                                                    &kSubjectRemove};

}  // namespace veneer
