// Frames stream through the core, and only those that it looks at together are open in GIMP.
#include "convert/frame_files.h"

#include <map>

#include "animation/clip.h"
#include "convert/loading.h"
#include "convert/picture_file.h"
#include "gimp/apply.h"
#include "messages/text.h"
#include "settings/limits.h"
#include "system/paths.h"

namespace veneer {
namespace {

Settings settings_for_frame(Settings settings, Document image) {
  settings.set(kFrames, 0).set(kSource, SourceKind::kLayer).set_resolution(resolution_of(image));
  // A live filter would grow a pattern of its own.
  if (settings[kOutput] == Output::kLive) settings.set(kOutput, Output::kNewLayer);
  return settings;
}

struct OpenFrame {
  OpenFrame(const FrameFiles& files, std::size_t index, Header source)
      : index(index),
        file(files.inputs[index], std::move(source), files.format),
        settings(settings_for_frame(files.settings, file.image())),
        layer(merged(file.image())),
        photo(open_pixels(layer)->held({})) {}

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
  Item layer;
  // A copy, since the frames after it still need it once the layer is painted.
  BufferSource photo;
};

class FrameStream {
 public:
  explicit FrameStream(const FrameFiles& files) : files_(files) {}

  void run() {
    while (look_ahead() && ahead_->index < files_.wanted) grow_run();
  }

 private:
  // The core must be told a clip's length, which is known only once every frame has been loaded.
  // So it is told the most there can be, given the last frame again, and stopped with this.
  struct RunIsOver {};

  // Opens the next frame, unless one is waiting. Files that are no frames are delivered on the way.
  bool look_ahead() {
    while (!ahead_ && next_ < files_.inputs.size()) {
      const std::size_t index = next_++;
      files_.progress.report(0);
      Converter alone = convert_picture;
      try {
        Header source = read_header(files_.inputs[index]);
        if (!source.is_animated && source.pages() == 1) ahead_ = open(index, std::move(source));
      } catch (...) {
        alone = failing_with(explain_current_error());
      }
      if (!ahead_) files_.deliver(index, alone);
    }
    return ahead_ != nullptr;
  }

  std::unique_ptr<OpenFrame> open(std::size_t index, Header source) const {
    auto frame = std::make_unique<OpenFrame>(files_, index, std::move(source));
    check_limits(frame->settings, Geometry(frame->settings, frame->photo.bounds()),
                 static_cast<int>(files_.inputs.size() - index));
    return frame;
  }

  // The waiting frame, and those after it that go with it.
  void grow_run() {
    const Settings settings = ahead_->settings;
    const Geometry geometry(settings, ahead_->photo.bounds());
    std::map<int, std::unique_ptr<OpenFrame>> held;
    const auto last = [&]() -> const OpenFrame& { return *held.rbegin()->second; };
    const auto goes_on = [&] {
      return look_ahead() && (held.empty() || ahead_->goes_with(last()));
    };
    const auto photo = [&](int number) -> const Source& { return held.at(number)->photo; };
    const auto read = [&](int number) {
      if (goes_on()) held.emplace(number, std::move(ahead_));
      return read_working(last().photo, nullptr, geometry, settings.finish());
    };
    const auto write = [&](int number, const FramePattern& grown) {
      held.erase(held.begin(), held.lower_bound(grown.around.first));
      const OpenFrame& frame = *held.at(number);
      const CalmedPhoto calmed(
          photo, number, {grown.around.first, std::min(grown.around.last, held.rbegin()->first)});
      deliver(frame, {grown.pattern, geometry, grown.calms() ? calmed : photo(number)});
      if (frame.index + 1 >= files_.wanted || (&frame == &last() && !goes_on())) throw RunIsOver();
    };
    try {
      grow_clip(static_cast<int>(files_.inputs.size() - ahead_->index), read, write,
                {settings, geometry.scale, files_.progress});
    } catch (const RunIsOver&) {
      return;
    }
  }

  void deliver(const OpenFrame& frame, const GrownPattern& grown) const {
    files_.deliver(frame.index, [&](const Conversion& conversion) {
      const Document image = frame.file.image();
      apply_grown({image, {frame.layer}, GIMP_RUN_NONINTERACTIVE}, frame.settings, grown,
                  conversion.progress.part(0, 0.5));
      if (!conversion.format.is("xcf")) merged(image);
      return frame.file.save(conversion);
    });
  }

  const FrameFiles& files_;
  std::size_t next_ = 0;
  std::unique_ptr<OpenFrame> ahead_;
};

}  // namespace

Converter failing_with(const std::string& reason) {
  return [reason](const Conversion&) -> Losses { throw UserError(reason); };
}

void convert_frames(const FrameFiles& files) {
  if (files.wanted > 0) FrameStream(files).run();
}

}  // namespace veneer
