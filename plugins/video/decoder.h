#pragma once

#include <future>

#include "video/frame_queue.h"
#include "video/program.h"
#include "video/video.h"

namespace veneer {

// A video's frames as upright RGB bytes. A thread reads a few ahead. `video` must outlive it.
class Decoder {
 public:
  Decoder(const fs::path& path, const Video& video);
  ~Decoder();

  // These throw UserError unless the frames are exactly those that were probed. The buffer that
  // was in `frame` is used again.
  void next(Pixels& frame);
  void finish();

 private:
  void read_frames(const Video& video);
  void await_ffmpeg();

  Program ffmpeg_;
  FrameQueue queue_;
  std::future<void> reader_;
};

}  // namespace veneer
