// Which controls a dialog shows: those that do something, for this finish and this layer.
#pragma once

#include "engine/effect.h"

namespace veneer {

// What a host knows of the layer. The defaults hide nothing.
struct Circumstances {
  bool has_color = true;
  // A feathered selection, soft alpha or a mask.
  bool has_soft_edge = true;
  // Whether everything visible is another picture than the layer.
  bool has_other_layers = true;
  bool may_be_animation = true;
  bool is_empty = true;
};

// The pattern's size stands for all arguments that set it. See mark_spacing.h.
bool is_offered(const Parameter& parameter, const Settings& settings,
                const Circumstances& circumstances, const Findings& findings);

// The choice that is offered in place of this one, which may be itself. Both give the same picture.
int offered_choice(const Parameter& parameter, int choice, const Settings& settings);

}  // namespace veneer
