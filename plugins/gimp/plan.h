// The rules about layers: what a call will read and write, settled before anything changes.
#pragma once

#include <string>
#include <vector>

#include "gimp/earlier.h"

namespace veneer {

struct Target {
  // None for new layers made from everything visible.
  Item drawable;
  // Never `update`: that has the earlier result's own.
  Output output;
  // Normal for `replace`, and for a new layer that stands in for it.
  BlendMode mode;
  // Null if nothing is selected.
  Picture selection;
  // The result that is changed, or null. `drawable` is then its source.
  std::shared_ptr<const Reopened> earlier = nullptr;
  // A frame of an optimised animation. A whole one on a new layer takes its place.
  bool is_partial_frame = false;

  // The live filter that is changed, or null.
  const api::StoredFilter* earlier_filter() const {
    if (!earlier) return nullptr;
    const std::optional<api::StoredFilter>& filter = earlier->filter;
    return filter ? &*filter : nullptr;
  }
  bool makes_layers() const { return output == Output::kNewLayer || output == Output::kLayers; }
};

struct Plan {
  // For an animation these are the frames, first to last.
  std::vector<Target> targets;
  bool converts_to_rgb = false;
  // What the user should know before agreeing.
  std::vector<std::string> notices = {};
  // Whether one of them tells of work that would be lost.
  bool is_risky = false;
};

// Throws UserError for a call that cannot be carried out in full. For output `update`, a caller
// may have reopened the result already.
Plan make_plan(const Call& call, const Settings& settings,
               std::shared_ptr<const Reopened> earlier = nullptr);

// The part of the drawable that the selection's bounds cover, in the image's coordinates.
Rect selected_part(Item drawable);

}  // namespace veneer
