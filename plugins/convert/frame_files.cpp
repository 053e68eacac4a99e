// Frames stream through the core, and only those that it looks at together are open in GIMP.
#include "convert/frame_files.h"

#include <deque>

#include "animation/clip.h"
#include "convert/loading.h"
#include "convert/picture_file.h"
#include "messages/text.h"
#include "system/paths.h"

namespace veneer {
namespace {

struct OpenFrame {
  OpenFrame(const FrameFiles& files, std::size_t index, Header source)
      : index(index),
        file(files.inputs[index], std::move(source), files.format, files.scaling),
        settings(file.suited(files.settings)),
        photo(open_pixels(merged(file.image()))->held({})),
        // GIMP holds the frame a second time.
        plan(plan_clip(settings, photo.bounds(), static_cast<int>(files.inputs.size() - index),
                       2 * photo.native_bytes())) {}

  // Whether one pattern can serve both.
  bool goes_with(const OpenFrame& other) const {
    return photo.bounds() == other.photo.bounds() &&
           photo.format().colors == other.photo.format().colors &&
           photo.format().has_alpha == other.photo.format().has_alpha &&
           settings.same_pattern_as(other.settings);
  }

  std::size_t index;
  PictureFile file;
  Settings settings;
  // A copy, since the frames after it still need it once the layer is painted.
  BufferSource photo;
  // For a clip that begins with this frame.
  ClipPlan plan;
};

class FrameStream {
 public:
  explicit FrameStream(const FrameFiles& files) : files_(files) {}

  void run() {
    while (look_ahead() && ahead_->index < files_.wanted) draw_run();
  }

 private:
  // Opens the next frame, unless one is waiting. Files that are no frames are delivered on the way.
  bool look_ahead() {
    while (!ahead_ && next_ < files_.inputs.size()) {
      const std::size_t index = next_++;
      files_.progress.report(0);
      Converter alone = convert_picture;
      try {
        Header source = read_header(files_.inputs[index]);
        if (!source.is_animated && source.pages() == 1)
          ahead_ = std::make_shared<OpenFrame>(files_, index, std::move(source));
      } catch (...) {
        alone = failing_with(explain_current_error());
      }
      if (!ahead_) files_.deliver(index, alone);
    }
    return ahead_ != nullptr;
  }

  // The waiting frame, and those after it that go with it.
  void draw_run() {
    std::deque<std::shared_ptr<OpenFrame>> undelivered;
    std::shared_ptr<OpenFrame> last;
    const auto read = [&](int) -> FrameSource {
      if (!look_ahead() || (last && !ahead_->goes_with(*last))) return nullptr;
      last = undelivered.emplace_back(std::move(ahead_));
      return {last, &last->photo};
    };
    Clip clip(ahead_->plan, read, nullptr, files_.progress);
    while (const std::optional<ClipFrame> drawn = clip.next()) {
      const std::shared_ptr<OpenFrame> frame = std::move(undelivered.front());
      undelivered.pop_front();
      deliver(*frame, *drawn);
      if (frame->index + 1 >= files_.wanted) return;
    }
  }

  void deliver(const OpenFrame& frame, const ClipFrame& drawn) const {
    files_.deliver(frame.index, [&](const Conversion& conversion) {
      return frame.file.save_with(drawn.drawing, *drawn.photo, conversion);
    });
  }

  const FrameFiles& files_;
  std::size_t next_ = 0;
  std::shared_ptr<OpenFrame> ahead_;
};

}  // namespace

Converter failing_with(const std::string& reason) {
  return [reason](const Conversion&) -> Losses { throw UserError(reason); };
}

void convert_frames(const FrameFiles& files) {
  if (files.wanted > 0) FrameStream(files).run();
}

}  // namespace veneer
