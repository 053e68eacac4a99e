#include "engine/controls.h"

namespace veneer {
namespace {

// A control that has been set stays in sight, since it may still change a few pixels.
bool suits_layer(const Parameter& parameter, const Settings& settings, const Circumstances& layer) {
  if (&parameter == &kSoftEdge) return layer.has_soft_edge || !settings.is_default(parameter);
  if (&parameter == &kSource) return layer.has_other_layers || !settings.is_default(parameter);
  if (&parameter == &kFrames) return layer.may_be_animation || !settings.is_default(parameter);
  const std::vector<const Parameter*>& idle = layer.findings.idle;
  return (layer.has_color || !parameter.needs_color) &&
         std::find(idle.begin(), idle.end(), &parameter) == idle.end();
}

// A portrait finds its faces in any case, and a print takes no notice of skin.
Spare offered_protection(Spare choice, const Finish& finish) {
  if (finish.purpose == Purpose::kPortraits) return choice == Spare::kSpot ? choice : Spare::kFaces;
  const bool is_print = (finish.inner != nullptr ? *finish.inner : finish).print != nullptr;
  return is_print && choice == Spare::kSkin ? Spare::kNothing : choice;
}

}  // namespace

bool is_offered(const Parameter& parameter, const Settings& settings,
                const Circumstances& circumstances) {
  const bool sets_size =
      parameter.kind == Kind::kSpacing || &parameter == settings.finish().marks.other_control;
  return settings.uses(parameter) && !sets_size &&
         (parameter.matters == nullptr || parameter.matters(settings)) &&
         suits_layer(parameter, settings, circumstances);
}

int offered_choice(const Parameter& parameter, int choice, const Settings& settings) {
  if (&parameter == &kSpare)
    return static_cast<int>(offered_protection(static_cast<Spare>(choice), settings.finish()));
  const bool has_no_parts = &parameter == &kOutput && settings.gives().parts == nullptr;
  return has_no_parts && choice == static_cast<int>(Output::kLayers)
             ? static_cast<int>(Output::kNewLayer)
             : choice;
}

}  // namespace veneer
