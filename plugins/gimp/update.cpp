#include "gimp/update.h"

#include <algorithm>

#include "gimp/checks.h"
#include "gimp/seen.h"
#include "gimp/selection.h"
#include "messages/text.h"

namespace veneer {
namespace {

// A filter under others is changed on a copy of its layer, and GIMP's copy of a group can spoil the
// filters in it.
void check_filter_update(const Target& target, const api::StoredFilter& filter,
                         const Settings& settings) {
  check_target(target, settings);
  const std::vector<Item> children = parts_of(target.drawable);
  if (!filter.is_topmost && std::any_of(children.begin(), children.end(), is_filtered)) {
    refuse_item(
        _("The live filter of \"%s\" lies under other filters, and the group holds filters too, "
          "so the change could not be undone. Move it to the top of the group's filters first."),
        target.drawable);
  }
}

}  // namespace

Plan plan_update(const Call& call, const Settings& settings,
                 const std::shared_ptr<const Reopened>& earlier) {
  const bool from_visible = settings[kSource] == SourceKind::kVisible && !earlier->filter;
  Plan plan{{{from_visible ? Item() : earlier->source, earlier->record.settings[kOutput],
              settings[kBlendMode], earlier->selection, earlier}}};
  if (const api::StoredFilter* filter = plan.targets[0].earlier_filter())
    check_filter_update(plan.targets[0], *filter, settings);
  for (const Earlier::Part& part : earlier->parts) require_unlocked(part.layer);
  if (from_visible ? !has_visible_below(earlier->result, call.image) : !earlier->source.exists()) {
    refuse_item(
        _("The picture that \"%s\" was made from is no longer in the image, so it cannot be "
          "changed. Bring that picture back, or apply the effect anew."),
        earlier->result);
  }
  if (!earlier->is_retouched) return plan;
  const std::string why =
      formatted(_("\"%s\" has been painted on or transformed since it was made."),
                name_of(earlier->result).c_str()) +
      " ";
  if (call.mode != GIMP_RUN_INTERACTIVE)
    throw UserError(why + _("Changing it would lose that. Apply the effect to its source anew."));
  plan.notices.push_back(
      why +
      _("OK makes it again, without those changes. To keep them, cancel and duplicate it first."));
  plan.is_risky = true;
  return plan;
}

// GIMP cannot undo a change to a filter, but it can undo removing one and adding another on top. A
// filter under others is changed on a copy of its layer, which takes that layer's place.
Item update_live_filter(Document image, const Target& target, const api::StoredFilter& filter,
                        const Settings& settings) {
  const Item layer = target.drawable;
  if (gimp_image_undo_is_enabled(image) == FALSE) {
    api::change_live_filter(layer, filter, settings);
    return layer;
  }
  const TemporarySelection selection(image, filter.is_topmost ? target.selection.get() : nullptr);
  if (filter.is_topmost) {
    api::replace_live_filter(layer, filter, settings);
    return layer;
  }
  const std::string name = name_of(layer);
  const auto tattoo = gimp_item_get_tattoo(layer);
  const Item copy = gimp_layer_copy(layer);
  require(gimp_image_insert_layer(image, copy, Item(gimp_item_get_parent(layer)),
                                  gimp_image_get_item_position(image, layer)));
  api::show_filters_as(layer, copy);
  api::change_live_filter(copy, filter, settings);
  require(gimp_image_remove_layer(image, layer));
  gimp_item_set_name(copy, name.c_str());
  gimp_item_set_tattoo(copy, tattoo);
  return copy;
}

}  // namespace veneer
