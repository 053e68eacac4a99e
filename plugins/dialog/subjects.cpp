#include "dialog/subjects.h"

#include "shared/text.h"

namespace veneer {

const Outlook& Subjects::outlook(const Settings& settings) {
  const std::tuple key{settings[kSource], settings[kOutput], settings[kBlendMode],
                       settings[kFrames]};
  if (!known_.contains(key)) known_[key] = look(settings);
  return known_[key];
}

Outlook Subjects::look(const Settings& settings) {
  Outlook outlook;
  try {
    Plan plan = make_plan(call_, settings);
    if (!settings[kFrames] && plan.targets.size() > 1) {
      plan.notices.push_back(
          printed(_("The preview shows \"%s\". OK applies the effect to every selected layer."),
                  name_of(plan.targets[0].drawable).c_str()));
      plan.targets.resize(1);
    }
    for (const Target& target : plan.targets) {
      const Inputs inputs = inputs_.open(target, settings);
      outlook.subject.photos.push_back(inputs.photo.get());
      outlook.subject.canvases.push_back(inputs.canvas.get());
    }
    outlook.subject.selection = selection_.get();
    outlook.subject.output = plan.targets[0].output;
    outlook.subject.mode = plan.targets[0].mode;
    for (const std::string& notice : plan.notices)
      outlook.message += (outlook.message.empty() ? "" : "\n") + notice;
  } catch (const UserError& error) {
    return {{}, error.what()};
  }
  return outlook;
}

void require_some_use(const Call& call, const Effect& effect) {
  try {
    make_plan(call, Settings(effect).set(kOutput, Output::kNewLayer));
  } catch (const UserError&) {
    make_plan(call, Settings(effect));
  }
}

}  // namespace veneer
