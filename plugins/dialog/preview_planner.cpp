#include "dialog/preview_planner.h"

#include "gimp/frames.h"
#include "gimp/result.h"
#include "gimp/shaped_layer.h"
#include "gimp/sweep.h"
#include "image/shares.h"
#include "messages/text.h"

namespace veneer {
namespace {

// With all that a preview may read for it: an earlier result's source, and masks that may steer.
Call widened(Call call, const Effect& effect) {
  const auto add = [&](Item other) {
    if (other.exists()) call.drawables.push_back(other);
  };
  const std::optional<Earlier> earlier = readable_earlier(call, effect);
  const Item first = earlier ? earlier->result : call.first();
  if (earlier) add(earlier->source);
  if (first.exists() && gimp_item_is_layer(first) != FALSE) add(gimp_layer_get_mask(first));
  return call;
}

bool could_be_frames(Document image) {
  const std::vector<Item> layers = api::layers_of(image);
  const auto is_frame = [](Item layer) {
    return gimp_item_is_group(layer) == FALSE && !api::is_generated(layer) && !has_record(layer);
  };
  return layers.size() > 1 && std::all_of(layers.begin(), layers.end(), is_frame);
}

const char* why_hidden(const Target& target, const Settings& settings) {
  if (target.output == Output::kLayers || settings.needs().hidden_source || thins_out(settings))
    return _("\"%s\" will be hidden, since the result takes its place.");
  return settings.gives().outline
             ? _("\"%s\" will be hidden, so that it does not show at the material's edges.")
             : _("\"%s\" will be hidden, so that its shadow or glow does not show twice.");
}

}  // namespace

PreviewPlanner::PreviewPlanner(Call call, const Effect& effect)
    : call_(std::move(call)),
      watch_(widened(call_, effect)),
      loss_(watch_.loss()),
      inputs_(call_.image),
      selection_(loss_.empty() ? open_selection(call_.image) : nullptr) {}

const PreviewPlan& PreviewPlanner::plan_for(const Settings& settings) {
  Needs needs = settings.needs();
  // The spot may be anywhere, and changes no plan.
  needs.hint = {};
  const Case key{
      settings[kSource], settings[kOutput],       settings[kBlendMode],  settings[kFrames], needs,
      settings.gives(),  settings.in_force(kMap), sweep_length(settings)};
  for (const auto& [known, planned] : known_) {
    if (known == key) return planned;
  }
  return known_.emplace_back(key, make_preview_plan(settings)).second;
}

PreviewPlan PreviewPlanner::make_preview_plan(Settings settings) {
  if (!loss_.empty()) return {{}, loss_};
  PreviewPlan planned;
  try {
    const int sweep = sweep_length(settings);
    if (sweep > 1) {
      if (call_.drawables.size() != 1) throw UserError(_(kSweepTakesOneLayer));
      planned.times.assign(sweep, sweep_milliseconds(settings));
      settings = settings_for_frames(settings, api::canvas_of(call_.image).size());
    }
    if (settings[kOutput] == Output::kUpdate && !earlier_)
      earlier_ = reopen(call_, settings.effect());
    Plan plan = make_plan(call_, settings, earlier_);
    if (!settings[kFrames] && plan.targets.size() > 1) {
      plan.notices.push_back(
          formatted(_("The preview shows \"%s\". OK applies the effect to every selected layer."),
                    name_of(plan.targets[0].drawable).c_str()));
      plan.targets.resize(1);
    }
    for (Target& target : plan.targets) {
      if (!target.earlier) target.selection = selection_;
    }
    const Target& first = plan.targets[0];
    if (settings[kFrames] || settings[kSource] == SourceKind::kVisible ||
        is_filtered(first.drawable))
      watch_.include_all_visible();
    planned.output = first.is_partial_frame ? Output::kReplace : first.output;
    planned.is_risky = plan.is_risky;
    planned.circumstances = circumstances_of(first, settings);
    planned.sources.mode = first.mode;
    planned.sources.selection = first.selection.get();
    if (first.selection && first.output == Output::kLive) {
      // GIMP cuts a filter's selection to the layer, without what other filters add around it.
      planned.sources.selection =
          &cut_selections_.emplace_back(first.selection->cut_to(api::bounds_of(first.drawable)));
    }
    for (const Target& target : plan.targets) add_target(target, settings, plan, planned);
    if (sweep > 1)
      plan.notices = {
          _("OK opens the frames as a new image. Export that as a GIF or WebP animation.")};
    if (planned.circumstances.is_empty && !settings.needs().clear_parts)
      plan.notices.emplace_back(_(
          "The layer is empty. Only the bare material of a preset for photos can be drawn on it."));
    for (const std::string& notice : plan.notices)
      planned.message += (planned.message.empty() ? "" : "\n") + notice;
  } catch (const UserError& error) {
    return {{}, error.what()};
  }
  return planned;
}

void PreviewPlanner::add_target(const Target& target, const Settings& settings, Plan& plan,
                                PreviewPlan& planned) {
  const Inputs inputs = inputs_.open(target, settings);
  PreviewSources& sources = planned.sources;
  // The same photo keeps its pattern while the paper's opacity changes.
  sources.only_adds_alpha = inputs.without_alpha && plan.targets.size() == 1;
  sources.photos.push_back(sources.only_adds_alpha ? inputs.without_alpha.get()
                                                   : inputs.photo.get());
  sources.canvases.push_back(inputs.canvas.get());
  sources.mask = inputs.mask.get();
  sources.paints_selection =
      thins_out(settings) && masking_for(target, inputs, settings).selection != nullptr;
  sources.output = inputs.stands_in        ? Output::kReplace
                   : target.makes_layers() ? Output::kNewLayer
                                           : target.output;
  if (settings[kFrames]) {
    // Browsers too slow down a frame that would hardly show.
    const int time = milliseconds_in(name_of(target.drawable)).value_or(0);
    planned.times.push_back(time > 10 ? time : 100);
  }
  const bool is_hidden_already = target.earlier && target.earlier->record.stands_in;
  if (inputs.stands_in && !target.is_partial_frame && !is_hidden_already)
    plan.notices.push_back(
        formatted(why_hidden(target, settings), name_of(target.drawable).c_str()));
}

Circumstances PreviewPlanner::circumstances_of(const Target& target, const Settings& settings) {
  const Source* selection = target.selection.get();
  if (selection != nullptr && !is_soft_.contains(selection))
    is_soft_[selection] = is_soft(*selection, selection->bounds());
  const std::vector<Item> layers = api::layers_of(call_.image);
  const Item drawable = target.drawable.exists() ? target.drawable : call_.drawables[0];
  if (!is_empty_) is_empty_ = is_empty(drawable, call_.image);
  return {.has_soft_edge = (selection != nullptr && is_soft_[selection]) ||
                           steering_mask(target).exists() || inputs_.is_half_clear(drawable),
          .has_other_layers = layers.size() != 1 || !layers[0].is(drawable),
          .may_be_animation = !target.earlier && could_be_frames(call_.image),
          .is_empty = *is_empty_ && target.drawable.exists() && !settings[kFrames] &&
                      settings[kSource] == SourceKind::kLayer};
}

void require_some_use(const Call& call, const Effect& effect) {
  try {
    make_plan(call, Settings(effect).set(kOutput, Output::kNewLayer));
  } catch (const UserError&) {
    make_plan(call, Settings(effect));
  }
}

}  // namespace veneer
