#pragma once

#include <deque>
#include <map>

#include "gimp/inputs.h"
#include "gimp/watch.h"
#include "preview/request.h"

namespace veneer {

// What a run with given settings would do, by the same rules as the run itself.
struct PreviewPlan {
  // Empty if the run would be refused.
  PreviewSources sources;
  // The refusal, or else the plan's notices.
  std::string message;

  // Where the result goes; the preview treats a layer that takes its source's place as a
  // replacement.
  Output output = Output::kReplace;

  // For an animation, how many milliseconds each frame shows.
  std::vector<int> times = {};

  bool is_possible() const { return !sources.photos.empty(); }
};

// Owns every picture that the preview may read. Planning talks to GIMP, so each case is planned
// once.
class PreviewPlanner {
 public:
  explicit PreviewPlanner(Call call);

  // Once this has changed, the pictures are out of date.
  const ImageWatch& watch() const { return watch_; }
  const PreviewPlan& plan_for(const Settings& settings);

 private:
  PreviewPlan make_preview_plan(const Settings& settings);

  Call call_;
  ImageWatch watch_;
  // If the image or a layer had gone before anything was opened, the reason.
  std::string loss_;
  InputCache inputs_;
  Picture selection_;
  std::deque<BufferSource> cut_selections_;
  std::map<std::tuple<SourceKind, Output, BlendMode, bool, Needs, Gives>, PreviewPlan> known_;
};

// Throws the refusal if no choice in the dialog could get around it.
void require_some_use(const Call& call, const Effect& effect);

}  // namespace veneer
