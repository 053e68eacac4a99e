#include "gimp/checks.h"

#include "image/shares.h"
#include "messages/text.h"

namespace veneer {
namespace {

bool passes_through(Item layer) {
  return gimp_layer_get_mode(layer) == GIMP_LAYER_MODE_PASS_THROUGH;
}

[[noreturn]] void refuse_pass_through(Item group) {
  refuse_item(
      _("\"%s\" is in Pass through mode, so the picture below is part of it. Set its mode to "
        "Normal, or choose everything visible as source."),
      group);
}

void check_filters_selection(const Target& target, const Settings& settings) {
  // GIMP 3.0 and 3.2 save a filter's mask as linear and, in an 8-bit image, load it as perceptual.
  const bool would_change =
      !target.earlier && open_pixels(target.drawable)->format().sample == Sample::kByte;
  if (!target.selection || !(would_change || thins_out(settings)) ||
      !is_soft(*target.selection, api::bounds_of(target.drawable)))
    return;
  throw UserError(
      thins_out(settings)
          ? _("GIMP itself fades a live filter under a soft selection, so the material cannot thin "
              "out there. Put the result on a new layer (output new-layer) instead.")
          : _("In an 8-bit image, GIMP changes the soft edge of a live filter's selection when the "
              "file is opened again. Use Select > Sharpen, a 16-bit image, or another output."));
}

}  // namespace

// An item's own lock reads as open even when a group around it is locked.
void require_unlocked(Item item) {
  while (item.exists()) {
    if (gimp_item_get_lock_content(item) != FALSE) {
      refuse_item(_("The pixels of \"%s\" are locked. Unlock them and try again."), item);
    }
    item = gimp_item_is_layer_mask(item) != FALSE ? Item(gimp_layer_from_mask(item))
                                                  : Item(gimp_item_get_parent(item));
  }
}

void require_self_contained(Item layer) {
  if (!passes_through(layer)) return;
  for (const Item child : api::children_of(layer)) {
    require_self_contained(child);
    const GimpLayerMode mode = gimp_layer_get_mode(child);
    if (mode != GIMP_LAYER_MODE_NORMAL && !passes_through(child)) refuse_pass_through(layer);
  }
}

void check_target(const Target& target, const Settings& settings) {
  const Item drawable = target.drawable;
  if (target.output != Output::kReplace) {
    if (gimp_item_is_layer(drawable) == FALSE)
      refuse_item(
          _("\"%s\" is a mask or channel, so it can only be changed in place (output replace)."),
          drawable);
    if (gimp_layer_is_floating_sel(drawable) != FALSE) {
      refuse_item(
          _("\"%s\" is floating. Anchor it or make it a layer, or change it in place (output "
            "replace)."),
          drawable);
    }
  }
  require_unlocked(target.makes_layers() ? Item(gimp_item_get_parent(drawable)) : drawable);
  if (settings.needs().alpha && !target.makes_layers() && gimp_item_is_layer(drawable) != FALSE &&
      gimp_layer_get_lock_alpha(drawable) != FALSE) {
    refuse_item(
        _("The alpha channel of \"%s\" is locked, so its paper cannot be made clear. Unlock it, "
          "or put the result on a new layer (output new-layer)."),
        drawable);
  }
  if (target.output == Output::kLive) {
    api::require_live_filter(drawable, settings.effect());
    if (passes_through(drawable)) refuse_pass_through(drawable);
    if (settings[kSource] == SourceKind::kVisible) {
      throw UserError(
          _("A live filter can read only its own layer. Choose the layer as source, or another "
            "output."));
    }
    check_filters_selection(target, settings);
  }
}

}  // namespace veneer
