#pragma once

#include <future>

#include "video/frame_queue.h"
#include "video/program.h"
#include "video/video.h"

namespace veneer {

struct Encoding {
  // The other tracks, the chapters and the tags come from this file, if there is one.
  fs::path input;
  fs::path output;
  // The output's: mp4, mov, mkv or webm.
  std::string container;
  // From plan_other_tracks.
  Program::Arguments other_tracks;
  // From 1 to 100, or 0 for the usual.
  int quality;
  bool keeps_metadata;
};

// Writes frames of RGB bytes with the times of `video`, which must outlive it. A thread hands them
// to ffmpeg.
class Encoder {
 public:
  Encoder(const Encoding& encoding, const Video& video);
  ~Encoder();

  // These throw UserError. `frame` is left with a spare buffer.
  void put(Pixels& frame);
  void finish();

 private:
  // These return false if ffmpeg has stopped listening.
  bool write_frames(const Video& video);
  bool write_frame(std::span<const std::byte> bytes, int64_t time);

  Program ffmpeg_;
  FrameQueue queue_;
  std::future<bool> writer_;
};

}  // namespace veneer
