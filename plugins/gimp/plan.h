// The rules about layers: what a call will read and write, settled before anything changes.
#pragma once

#include <string>
#include <vector>

#include "engine/effect.h"
#include "gimp/api.h"

namespace veneer {

struct Call {
  Document image;
  std::vector<Item> drawables;
  // A person at the menu is helped where a script is refused, since they see what happens.
  GimpRunMode mode;
};

struct Target {
  // None for a new layer made from everything visible.
  Item drawable;
  Output output;
  // Normal for `replace`, and for a new layer that stands in for it.
  BlendMode mode;
  // A frame of an optimised animation. A whole one on a new layer takes its place.
  bool is_partial_frame = false;
};

struct Plan {
  // For an animation these are the frames, first to last.
  std::vector<Target> targets;
  bool converts_to_rgb = false;
  // What the user should know before agreeing.
  std::vector<std::string> notices;
};

// Throws UserError for a call that cannot be carried out in full.
Plan make_plan(const Call& call, const Settings& settings);

// Throws UserError for a pass-through group whose layers blend with what lies below it, since no
// one layer can take its place.
void require_self_contained(Item layer);

[[noreturn]] void refuse_empty_call();

// False once it has been deleted.
bool is_in_image(Item drawable, Document image);
std::string name_of(Item item);
// The part of the drawable that the selection's bounds cover, in the image's coordinates.
Rect selected_part(Item drawable);

}  // namespace veneer
