#include "engine/controls.h"

namespace veneer {
namespace {

// A control that has been set stays in sight, since it may still change a few pixels.
bool suits_layer(const Parameter& parameter, const Settings& settings, const Circumstances& layer) {
  const bool is_set = !settings.is_default(parameter);
  switch (parameter.occasion) {
    case Occasion::kColor:
      return layer.has_color;
    case Occasion::kSoftEdge:
      return layer.has_soft_edge || is_set;
    case Occasion::kOtherLayers:
      return layer.has_other_layers || is_set;
    case Occasion::kEmptyLayer:
      return layer.is_empty || is_set;
    case Occasion::kAnimation:
      return layer.may_be_animation || is_set;
    default:
      return true;
  }
}

}  // namespace

// A portrait finds its faces in any case, and a print takes no notice of skin.
int offered_protection(int choice, const Settings& settings) {
  const Finish& finish = settings.finish();
  const auto asked = static_cast<Spare>(choice);
  if (finish.purpose == Purpose::kPortraits)
    return asked == Spare::kSpot ? choice : static_cast<int>(Spare::kFaces);
  const bool is_print = (finish.inner != nullptr ? *finish.inner : finish).print != nullptr;
  return is_print && asked == Spare::kSkin ? static_cast<int>(Spare::kNothing) : choice;
}

int offered_output(int choice, const Settings& settings) {
  const auto asked = static_cast<Output>(choice);
  if (settings.in_force(kMap) == Map::kAll && asked != Output::kUpdate)
    return static_cast<int>(Output::kLayers);
  const bool lacks_parts = asked == Output::kLayers &&
                           (settings.gives().parts == nullptr || is_data(settings.in_force(kMap)));
  return lacks_parts ? static_cast<int>(Output::kNewLayer) : choice;
}

bool is_offered(const Parameter& parameter, const Settings& settings,
                const Circumstances& circumstances, const Findings& findings) {
  const bool sets_size =
      parameter.kind == Kind::kSpacing || &parameter == settings.finish().marks.other_control;
  const std::vector<const Parameter*>& idle = findings.idle;
  // A sweep goes to an image of its own.
  if (&parameter == &kOutput && sweep_length(settings) > 1) return false;
  return settings.heeds(parameter) && !sets_size &&
         suits_layer(parameter, settings, circumstances) &&
         std::find(idle.begin(), idle.end(), &parameter) == idle.end();
}

int offered_choice(const Parameter& parameter, int choice, const Settings& settings) {
  return parameter.offered_choice != nullptr ? parameter.offered_choice(choice, settings) : choice;
}

}  // namespace veneer
