#pragma once

#include <deque>
#include <map>

#include "animation/clip_plan.h"
#include "animation/scene_cut.h"
#include "animation/scenes.h"
#include "engine/phases.h"
#include "people/tracker.h"

namespace veneer {

using FrameSource = std::shared_ptr<const Source>;

struct ClipFrame {
  int number;
  // In the colours of `original`.
  Drawing drawing;
  FrameSource original;
  // What to draw it over: a CalmedPhoto, or the original itself.
  FrameSource photo;
};

// The frames of an animation, each ready to draw. They are made as they are asked for, so a caller
// stops by asking no more. It holds only a window of frames.
class Clip : ColorSpace {
 public:
  // It is asked for the frames in order, from 0; a loop's go round. Null ends the clip before the
  // plan's count.
  using Reader = std::function<FrameSource(int number)>;

  // `selection` is null if nothing is selected.
  Clip(ClipPlan plan, Reader read, const Source* selection = nullptr, Progress progress = {});
  Clip(const Clip&) = delete;
  Clip& operator=(const Clip&) = delete;

  // Nothing after the last frame.
  std::optional<ClipFrame> next();

 private:
  // The space is that of the frame that was read last.
  Color from_srgb(Color color) const override;
  Color to_srgb(Color levels) const override;
  std::optional<Layer> read_next();
  std::optional<FramePattern> grow_next();
  void close_loop(int number, Pattern& pattern);

  ClipPlan plan_;
  Reader read_;
  const Source* selection_;
  Progress progress_;
  PeopleTracker tracker_;
  CutDetector cuts_;
  std::map<int, FrameSource> held_;
  // Of the frames that have been read and not yet given.
  std::deque<std::shared_ptr<const Image>> mendings_;
  // The last of a loop's lead-in.
  std::deque<Pattern> closing_;
  int taken_ = 0;
  int given_ = 0;
  bool has_ended_ = false;
  std::unique_ptr<ClipGrower> grower_;
};

}  // namespace veneer
