// An effect's earlier result, which a call may change.
#pragma once

#include "gimp/call.h"
#include "gimp/record.h"

namespace veneer {

struct Earlier {
  struct Part {
    Item layer;
    PartRecord record;
  };

  // A layer or a group that the effect made, or a layer that has its live filter.
  Item result;
  // None if it is gone, or was everything visible.
  Item source;
  // Its settings' output says which kind it is. For a live filter, only they are set.
  Record record;
  std::optional<api::StoredFilter> filter = std::nullopt;
  // The layers that hold its pixels, as far as they are still there.
  std::vector<Part> parts = {};

  // Null if there is none.
  const Part* part(int index) const;
};

// That of the call's only drawable, which may also be one of its parts, or its mask. This is quick.
// Throws UserError if its settings cannot be read.
std::optional<Earlier> find_earlier(const Call& call, const Effect& effect);

// None, too, if they cannot.
std::optional<Earlier> readable_earlier(const Call& call, const Effect& effect);

// All that changing it needs.
struct Reopened : Earlier {
  // The one that it was made with, or null.
  Picture selection;
  // Whether any of its pixels are no longer those that the effect made.
  bool is_retouched;
};

// Throws UserError if there is none.
std::shared_ptr<const Reopened> reopen(const Call& call, const Effect& effect);

// What a call that does not open a dialog asks for. With output `update`, its preset, its words and
// the arguments that are not at their defaults change the stored settings.
Settings settings_of_call(const Call& call, Settings arguments, const std::string& words);

}  // namespace veneer
