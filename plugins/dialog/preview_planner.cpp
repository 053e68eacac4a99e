#include "dialog/preview_planner.h"

#include "gimp/frames.h"
#include "messages/text.h"

namespace veneer {

PreviewPlanner::PreviewPlanner(Call call)
    : call_(std::move(call)),
      watch_(call_),
      loss_(watch_.loss()),
      inputs_(call_.image),
      selection_(loss_.empty() ? open_selection(call_.image) : nullptr) {}

const PreviewPlan& PreviewPlanner::plan_for(const Settings& settings) {
  Needs needs = settings.needs();
  // The spot may be anywhere, and changes no plan.
  needs.hint = {};
  const std::tuple key{
      settings[kSource], settings[kOutput], settings[kBlendMode], settings[kFrames], needs,
      settings.gives()};
  if (!known_.contains(key)) known_[key] = make_preview_plan(settings);
  return known_[key];
}

PreviewPlan PreviewPlanner::make_preview_plan(const Settings& settings) {
  if (!loss_.empty()) return {{}, loss_};
  PreviewPlan planned;
  try {
    Plan plan = make_plan(call_, settings);
    if (!settings[kFrames] && plan.targets.size() > 1) {
      plan.notices.push_back(
          formatted(_("The preview shows \"%s\". OK applies the effect to every selected layer."),
                    name_of(plan.targets[0].drawable).c_str()));
      plan.targets.resize(1);
    }
    if (settings[kFrames] || settings[kSource] == SourceKind::kVisible ||
        is_filtered(plan.targets[0].drawable))
      watch_.include_all_visible();
    planned.sources.output = planned.output = plan.targets[0].output;
    for (const Target& target : plan.targets) {
      const Inputs inputs = inputs_.open(target, settings);
      // The same photo keeps its pattern while the paper's opacity changes.
      planned.sources.only_adds_alpha = inputs.without_alpha && plan.targets.size() == 1;
      planned.sources.photos.push_back(planned.sources.only_adds_alpha ? inputs.without_alpha.get()
                                                                       : inputs.photo.get());
      planned.sources.canvases.push_back(inputs.canvas.get());
      if (settings[kFrames]) {
        // Browsers too slow down a frame that would hardly show.
        const int time = milliseconds_in(name_of(target.drawable)).value_or(0);
        planned.times.push_back(time > 10 ? time : 100);
      }
      if (!inputs.stands_in) continue;
      planned.sources.output = Output::kReplace;
      if (target.is_partial_frame) {
        planned.output = Output::kReplace;
        continue;
      }
      plan.notices.push_back(formatted(
          settings.gives().outline
              ? _("\"%s\" will be hidden, so that it does not show at the material's edges.")
              : _("\"%s\" will be hidden, so that its shadow or glow does not show twice."),
          name_of(target.drawable).c_str()));
    }
    planned.sources.selection = selection_.get();
    if (selection_ && planned.output == Output::kLive) {
      // GIMP cuts a filter's selection to the layer, without what other filters add around it.
      planned.sources.selection = &cut_selections_.emplace_back(
          selection_->cut_to(api::bounds_of(plan.targets[0].drawable)));
    }
    planned.sources.mode = plan.targets[0].mode;
    for (const std::string& notice : plan.notices)
      planned.message += (planned.message.empty() ? "" : "\n") + notice;
  } catch (const UserError& error) {
    return {{}, error.what()};
  }
  return planned;
}

void require_some_use(const Call& call, const Effect& effect) {
  try {
    make_plan(call, Settings(effect).set(kOutput, Output::kNewLayer));
  } catch (const UserError&) {
    make_plan(call, Settings(effect));
  }
}

}  // namespace veneer
