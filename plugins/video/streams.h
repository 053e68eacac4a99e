// A video's frames as upright RGB bytes, from one ffmpeg and to another.
#pragma once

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

struct Encoding {
  // The sound, subtitles and chapters come from this file.
  fs::path input;
  fs::path output;
  // The output's: mp4, mov, mkv or webm.
  std::string container;
  bool is_same_container;
  // From 1 to 100, or 0 for the usual.
  int quality;
  bool keeps_metadata;
};

class Encoder {
 public:
  Encoder(const Encoding& encoding, const Video& video, const fs::path& log);

  // These throw UserError.
  void put(const Pixels& frame, int64_t time);
  void finish();

 private:
  void send(std::span<const std::byte> bytes);
  [[noreturn]] void refuse();

  Program ffmpeg_;
};

}  // namespace veneer
