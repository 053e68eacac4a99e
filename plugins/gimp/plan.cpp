#include "gimp/plan.h"

#include <algorithm>

#include "gimp/frames.h"
#include "gimp/picture.h"
#include "messages/text.h"

namespace veneer {
namespace {

bool is_layer(Item item) { return gimp_item_is_layer(item) != FALSE; }

[[noreturn]] void refuse(const char* format, Item item) {
  throw UserError(formatted(format, name_of(item).c_str()));
}

// An item's own lock reads as open even when a group around it is locked.
void require_unlocked(Item item) {
  while (item.exists()) {
    if (gimp_item_get_lock_content(item) != FALSE) {
      refuse(_("The pixels of \"%s\" are locked. Unlock them and try again."), item);
    }
    item = gimp_item_is_layer_mask(item) != FALSE ? Item(gimp_layer_from_mask(item))
                                                  : Item(gimp_item_get_parent(item));
  }
}

bool passes_through(Item layer) {
  return gimp_layer_get_mode(layer) == GIMP_LAYER_MODE_PASS_THROUGH;
}

[[noreturn]] void refuse_pass_through(Item group) {
  refuse(_("\"%s\" is in Pass through mode, so the picture below is part of it. Set its mode to "
           "Normal, or choose everything visible as source."),
         group);
}

// Why the layer's own pixels should stay, or null. Each text takes the layer's name.
const char* reason_to_spare(Item layer) {
  if (!is_layer(layer)) return nullptr;
  if (gimp_item_is_group(layer) != FALSE)
    return _("\"%s\" is a group, which has no pixels of its own.");
  if (api::is_generated(layer))
    return _("\"%s\" is a text, vector or link layer, and would no longer be editable.");
  return api::has_live_filters(layer)
             ? _("\"%s\" has live filters, which would act on the result a second time.")
             : nullptr;
}

Output choose_output(const Call& call, Item drawable, const Settings& settings, Plan& plan) {
  const char* reason = settings[kOutput] == Output::kReplace ? reason_to_spare(drawable) : nullptr;
  if (reason == nullptr) return settings[kOutput];
  const std::string why = formatted(reason, name_of(drawable).c_str()) + " ";
  if (settings[kFrames])
    throw UserError(why + _("Merge it into an ordinary layer to use it as a frame."));
  const bool only_filtered = gimp_item_is_group(drawable) == FALSE && !api::is_generated(drawable);
  if (call.mode == GIMP_RUN_NONINTERACTIVE && !only_filtered) {
    throw UserError(why + _("Put the result on a new layer (output new-layer) instead."));
  }
  plan.notices.push_back(why + _("The result will go on a new layer."));
  return Output::kNewLayer;
}

void check_target(const Target& target, const Settings& settings) {
  const Item drawable = target.drawable;
  if (target.output != Output::kReplace) {
    if (!is_layer(drawable))
      refuse(_("\"%s\" is a mask or channel, so it can only be changed in place (output replace)."),
             drawable);
    if (gimp_layer_is_floating_sel(drawable) != FALSE) {
      refuse(_("\"%s\" is floating. Anchor it or make it a layer, or change it in place (output "
               "replace)."),
             drawable);
    }
  }
  require_unlocked(target.output == Output::kNewLayer ? Item(gimp_item_get_parent(drawable))
                                                      : drawable);
  if (settings.needs().alpha && target.output != Output::kNewLayer && is_layer(drawable) &&
      gimp_layer_get_lock_alpha(drawable) != FALSE) {
    refuse(_("The alpha channel of \"%s\" is locked, so its paper cannot be made clear. Unlock it, "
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
  }
}

bool has_any_byte(const Source& selection, Rect rect, bool (*is_wanted)(std::byte)) {
  Pixels strip;
  for (int y = rect.y; y < rect.bottom(); y += 64) {
    selection.read(intersect({rect.x, y, rect.width, 64}, rect), strip);
    const std::byte* end = strip.data() + strip.stride() * strip.rect().height;
    if (std::any_of<const std::byte*>(strip.data(), end, is_wanted)) return true;
  }
  return false;
}

// GIMP 3.0 and 3.2 save a filter's mask as linear and, in an 8-bit image, load it as perceptual.
void require_lasting_selection(Item layer, const Picture& selection) {
  if (!selection || open_pixels(layer)->format().sample != Sample::kByte) return;
  const auto is_partial = [](std::byte level) {
    return level != std::byte{0} && level != std::byte{255};
  };
  if (has_any_byte(*selection, intersect(selected_part(layer), selection->bounds()), is_partial)) {
    throw UserError(
        _("In an 8-bit image, GIMP changes the soft edge of a live filter's selection when the "
          "file is opened again. Use Select > Sharpen, a 16-bit image, or another output."));
  }
}

void check_selection(const Call& call, const Plan& plan, const Picture& selection,
                     const Settings& settings) {
  const auto is_missed = [&](const Target& target) {
    const Rect part = selected_part(target.drawable);
    const Rect on_canvas = intersect(part, api::canvas_of(call.image));
    // The selection's bounds can cover a layer that lies in a hole in it.
    if (selection)
      return !has_any_byte(*selection, on_canvas,
                           [](std::byte bits) { return bits != std::byte{0}; });
    return (settings[kSource] == SourceKind::kVisible ? on_canvas : part).empty();
  };
  const std::vector<Target>& targets = plan.targets;
  // A selection may well miss some frames of an animation.
  if (settings[kFrames] && !std::all_of(targets.begin(), targets.end(), is_missed)) return;
  const auto missed = std::find_if(targets.begin(), targets.end(), is_missed);
  if (missed == targets.end()) return;
  refuse(
      gimp_selection_is_empty(call.image) != FALSE
          ? _("\"%s\" lies outside the canvas, where nothing is visible. Choose the layer as "
              "source.")
          : _("The selection misses \"%s\". Move the selection, or remove it with Select > None."),
      missed->drawable);
}

std::vector<Item> chosen_drawables(const Call& call) {
  std::vector<Item> drawables;
  for (const Item drawable : call.drawables) {
    if (!is_in_image(drawable, call.image))
      throw UserError(
          _("A layer that was given is not part of the image. Pass one of the image's own."));
    if (std::none_of(drawables.begin(), drawables.end(),
                     [&](Item other) { return other.is(drawable); }))
      drawables.push_back(drawable);
  }
  if (drawables.empty()) refuse_empty_call();
  return drawables;
}

}  // namespace

void require_self_contained(Item layer) {
  if (!passes_through(layer)) return;
  for (const Item child : api::children_of(layer)) {
    require_self_contained(child);
    const GimpLayerMode mode = gimp_layer_get_mode(child);
    if (mode != GIMP_LAYER_MODE_NORMAL && !passes_through(child)) refuse_pass_through(layer);
  }
}

bool is_in_image(Item drawable, Document image) {
  if (!drawable.exists() || gimp_item_is_valid(drawable) == FALSE ||
      gimp_item_get_image(drawable) != image)
    return false;
  if (gimp_item_is_layer_mask(drawable) != FALSE) {
    const Item layer = gimp_layer_from_mask(drawable);
    return is_in_image(layer, image) && drawable.is(gimp_layer_get_mask(layer));
  }
  if (gimp_item_is_selection(drawable) != FALSE) return true;
  return is_layer(drawable) ? !path_to(drawable, image).empty()
                            : gimp_image_get_item_position(image, drawable) >= 0;
}

void refuse_empty_call() {
  throw UserError(_("There is nothing to work on. Select a layer first."));
}

std::string name_of(Item item) { return take_string(gimp_item_get_name(item)); }

Rect selected_part(Item drawable) {
  Rect part;
  if (gimp_drawable_mask_intersect(drawable, &part.x, &part.y, &part.width, &part.height) == FALSE)
    return {};
  const Rect bounds = api::bounds_of(drawable);
  return part.moved(bounds.x, bounds.y);
}

Plan make_plan(const Call& call, const Settings& settings) {
  if (!exists(call.image)) refuse_empty_call();
  Plan plan;
  const bool from_visible = settings[kSource] == SourceKind::kVisible;
  const std::vector<Item> drawables =
      settings[kFrames] ? frames_of(call.image, settings) : chosen_drawables(call);
  const BlendMode mode =
      settings[kOutput] == Output::kReplace ? BlendMode::kNormal : settings[kBlendMode];
  if (from_visible && settings[kOutput] == Output::kNewLayer) {
    plan.targets.push_back({Item(), Output::kNewLayer, mode});
  } else {
    const Picture selection = open_selection(call.image);
    for (const Item drawable : drawables) {
      plan.targets.push_back({drawable, choose_output(call, drawable, settings, plan), mode});
      check_target(plan.targets.back(), settings);
      if (settings[kOutput] == Output::kLive) require_lasting_selection(drawable, selection);
    }
    check_selection(call, plan, selection, settings);
  }
  if (settings[kFrames] && is_optimised(call.image, drawables)) {
    for (Target& target : plan.targets) {
      target = {target.drawable, Output::kNewLayer, mode, true};
      check_target(target, settings);
    }
  }

  plan.converts_to_rgb =
      api::is_indexed(call.image) &&
      std::any_of(plan.targets.begin(), plan.targets.end(), [](const Target& target) {
        return !target.drawable.exists() || is_layer(target.drawable);
      });
  if (plan.converts_to_rgb) {
    if (call.mode != GIMP_RUN_INTERACTIVE) {
      throw UserError(
          _("The image is indexed, and the effect needs colors beyond its palette. Convert it "
            "first with Image > Mode > RGB (gimp-image-convert-rgb)."));
    }
    plan.notices.emplace_back(
        _("The image is indexed. OK converts it to RGB first; one Undo takes back both."));
  }
  return plan;
}

}  // namespace veneer
