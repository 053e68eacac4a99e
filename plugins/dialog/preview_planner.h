#pragma once

#include <deque>
#include <map>

#include "engine/controls.h"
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

  // Whether the message tells of work that would be lost.
  bool is_risky = false;
  Circumstances circumstances = {};

  bool is_possible() const { return !sources.photos.empty(); }
};

// Owns every picture that the preview may read. Planning talks to GIMP, so each case is planned
// once.
class PreviewPlanner {
 public:
  PreviewPlanner(Call call, const Effect& effect);

  // Once this has changed, the pictures are out of date.
  const ImageWatch& watch() const { return watch_; }
  const PreviewPlan& plan_for(const Settings& settings);

 private:
  using Case = std::tuple<SourceKind, Output, BlendMode, bool, Needs, Gives, Map, int>;

  PreviewPlan make_preview_plan(Settings settings);
  void add_target(const Target& target, const Settings& settings, Plan& plan, PreviewPlan& planned);
  Circumstances circumstances_of(const Target& target, const Settings& settings);

  Call call_;
  ImageWatch watch_;
  // If the image or a layer had gone before anything was opened, the reason.
  std::string loss_;
  InputCache inputs_;
  std::shared_ptr<const Reopened> earlier_;
  // One object for all plans, so that the preview keeps what it has read of it.
  Picture selection_;
  std::map<const Source*, bool> is_soft_;
  std::optional<bool> is_empty_;
  std::deque<BufferSource> cut_selections_;
  std::deque<std::pair<Case, PreviewPlan>> known_;
};

// Throws the refusal if no choice in the dialog could get around it.
void require_some_use(const Call& call, const Effect& effect);

}  // namespace veneer
