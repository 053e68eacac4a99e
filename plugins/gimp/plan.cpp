#include "gimp/plan.h"

#include <algorithm>

#include "gimp/checks.h"
#include "gimp/frames.h"
#include "gimp/update.h"
#include "image/shares.h"
#include "messages/text.h"

namespace veneer {
namespace {

bool is_layer(Item item) { return gimp_item_is_layer(item) != FALSE; }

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

void check_selection(const Call& call, const Plan& plan, const Picture& selection,
                     const Settings& settings) {
  const auto is_missed = [&](const Target& target) {
    const Rect part = selected_part(target.drawable);
    const Rect on_canvas = intersect(part, api::canvas_of(call.image));
    // The selection's bounds can cover a layer that lies in a hole in it.
    if (selection) return !has_share(*selection, on_canvas, [](float share) { return share > 0; });
    return (settings[kSource] == SourceKind::kVisible ? on_canvas : part).empty();
  };
  const std::vector<Target>& targets = plan.targets;
  // A selection may well miss some frames of an animation.
  if (settings[kFrames] && !std::all_of(targets.begin(), targets.end(), is_missed)) return;
  const auto missed = std::find_if(targets.begin(), targets.end(), is_missed);
  if (missed == targets.end()) return;
  refuse_item(
      gimp_selection_is_empty(call.image) != FALSE
          ? _("\"%s\" lies outside the canvas, where nothing is visible. Choose the layer as "
              "source.")
          : _("The selection misses \"%s\". Move the selection, or remove it with Select > None."),
      missed->drawable);
}

std::vector<Item> chosen_drawables(const Call& call) {
  std::vector<Item> drawables;
  for (const Item drawable : call.drawables) {
    require_in_image(drawable, call.image);
    if (std::none_of(drawables.begin(), drawables.end(),
                     [&](Item other) { return other.is(drawable); }))
      drawables.push_back(drawable);
  }
  if (drawables.empty()) refuse_empty_call();
  return drawables;
}

Plan plan_anew(const Call& call, const Settings& settings) {
  Plan plan;
  const std::vector<Item> drawables =
      settings[kFrames] ? frames_of(call.image, settings) : chosen_drawables(call);
  const BlendMode mode =
      settings[kOutput] == Output::kReplace ? BlendMode::kNormal : settings[kBlendMode];
  const Picture selection = open_selection(call.image);
  if (const Target all{Item(), settings[kOutput], mode, selection};
      settings[kSource] == SourceKind::kVisible && all.makes_layers())
    return {{all}};
  for (const Item drawable : drawables) {
    const Target& target = plan.targets.emplace_back(
        Target{drawable, choose_output(call, drawable, settings, plan), mode, selection});
    check_target(target, settings);
  }
  check_selection(call, plan, selection, settings);
  if (settings[kFrames] && is_optimised(call.image, drawables)) {
    for (Target& target : plan.targets) {
      target.output = Output::kNewLayer;
      target.is_partial_frame = true;
      check_target(target, settings);
    }
  }
  return plan;
}

void check_maps(const Call& call, const Plan& plan, const Settings& settings) {
  const Map map = settings.in_force(kMap);
  if (map != Map::kNormal && map != Map::kAll) return;
  for (const Target& target : plan.targets) {
    const Item drawable =
        target.drawable.exists() ? target.drawable : api::layers_of(call.image).at(0);
    if (gimp_drawable_is_gray(drawable) != FALSE) {
      refuse_item(_("\"%s\" is gray, and a map of normals needs three colors. Use a layer of an "
                    "RGB image (Image > Mode > RGB)."),
                  drawable);
    }
    if (map == Map::kAll && target.output != Output::kLayers)
      throw UserError(
          _("All maps together need a new group of layers. Choose a single map, or apply the "
            "effect anew with separate layers (output layers)."));
  }
}

}  // namespace

Rect selected_part(Item drawable) {
  Rect part;
  if (gimp_drawable_mask_intersect(drawable, &part.x, &part.y, &part.width, &part.height) == FALSE)
    return {};
  const Rect bounds = api::bounds_of(drawable);
  return part.moved(bounds.x, bounds.y);
}

Plan make_plan(const Call& call, const Settings& settings,
               std::shared_ptr<const Reopened> earlier) {
  if (!exists(call.image)) refuse_empty_call();
  const bool updates = settings[kOutput] == Output::kUpdate && !settings[kFrames];
  if (updates && !earlier) earlier = reopen(call, settings.effect());
  Plan plan = updates ? plan_update(call, settings, earlier) : plan_anew(call, settings);
  check_maps(call, plan, settings);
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
