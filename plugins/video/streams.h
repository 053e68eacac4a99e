// A video's frames as upright RGB bytes, from one ffmpeg and to another.
#pragma once

#include "batch/conversion.h"
#include "image/pixels.h"
#include "video/probe.h"

namespace veneer {

class Decoder {
 public:
  Decoder(const fs::path& path, const Video& video, const fs::path& log);

  // These throw UserError unless the frames are exactly those that were probed.
  Pixels next();
  void finish();

 private:
  Size size_;
  Program ffmpeg_;
};

// Takes the sound, subtitles and chapters from the conversion's input.
class Encoder {
 public:
  Encoder(const Conversion& conversion, const Video& video, bool keeps_metadata,
          const fs::path& log);

  // These throw UserError.
  void put(const Pixels& frame, int64_t time);
  void finish();

 private:
  void send(std::span<const std::byte> bytes);
  [[noreturn]] void refuse();

  Program ffmpeg_;
};

}  // namespace veneer
