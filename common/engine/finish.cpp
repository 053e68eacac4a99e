#include "engine/finish.h"

#include "engine/common_parameters.h"
#include "engine/tone_parameters.h"

namespace veneer {

Finish material(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  controls.push_back(&kSoftEdge);
  return {.choice = choice,
          .purpose = Purpose::kPhotos,
          .controls = with_tones(std::move(controls)),
          .gives = {.antialiasing = true, .light = true},
          .lay_over = draw};
}

Finishes::Finishes(std::vector<const Finish*> all) : all_(std::move(all)) {
  for (const Finish* finish : all_) choices_.push_back(finish->choice);
  key_ = {{
      .name = "finish",
      .since = Release::k1_1,
      .label = N_("Finish"),
      .help = N_("The material that the pattern is drawn as"),
      .kind = Kind::kChoice,
      .choices = choices_,
      .section = Section::kFinishChoice,
  }};
}

std::pair<const Parameter*, double> Finishes::choosing(const Finish& finish) const {
  return {&key_, std::find(all_.begin(), all_.end(), &finish) - all_.begin()};
}

bool Finishes::has_control(const Parameter& parameter) const {
  return std::any_of(all_.begin(), all_.end(), [&](const Finish* finish) {
    return std::count(finish->controls.begin(), finish->controls.end(), &parameter) > 0;
  });
}

}  // namespace veneer
