// What is known of a video file. Names of codecs and colours are ffmpeg's, and are empty where the
// file does not tell.
#pragma once

#include <string>
#include <vector>

#include "image/rect.h"

namespace veneer {

// For conversions of colour that are left to ffmpeg. Without the last, colours slip sideways at an
// odd width.
inline constexpr const char* kExactScaling =
    "flags=bicubic+accurate_rnd+full_chroma_int+full_chroma_inp";

inline constexpr int kMostVideoMegapixels = 80;
inline constexpr int kLongestVideoSide = 16000;
inline constexpr int kMostVideoFrames = 5'000'000;

struct VideoTrack {
  enum Kind { kPicture, kSound, kSubtitles, kAttachment, kData };

  int index = 0;
  Kind kind = kData;
  std::string codec;
  // The container's four letters for the codec.
  std::string tag;
  int channels = 0;
};

struct VideoMargins {
  int left = 0;
  int top = 0;
  int right = 0;
  int bottom = 0;

  bool operator==(const VideoMargins&) const = default;
};

struct Video {
  enum class Scan { kUntold, kProgressive, kInterlaced };

  // The first picture track that is no cover.
  VideoTrack picture;
  std::vector<VideoTrack> other_tracks;

  // Upright, and cropped as the file asks.
  Size size;
  // Upright too: what ffmpeg leaves for us to cut off.
  VideoMargins margins;
  // The shape of a pixel, as "4/3".
  std::string aspect = "1";
  Scan scan = Scan::kUntold;
  std::string pixel_format;
  std::string matrix;
  std::string primaries;
  std::string curve;
  int depth = 8;
  bool has_alpha = false;

  // How many frames the header announces; 0 if it does not.
  int64_t announced_frames = 0;
  // When each frame shows, in nanoseconds from 0 up, and strictly rising.
  std::vector<int64_t> times;
  // The usual time from one frame to the next, which is positive, and when the last one ends.
  int64_t period = 40'000'000;
  int64_t end = 0;
  // The file's own unit of time in seconds, as "1/90000".
  std::string time_base = "1/1000";

  std::string timecode;
  // Such as com.apple.quicktime.make, for which MP4 and MOV have no field of their own.
  bool has_free_tags = false;

  bool is_high_range() const { return curve == "smpte2084" || curve == "arib-std-b67"; }
  bool has_odd_side() const { return size.width % 2 != 0 || size.height % 2 != 0; }
  // Whether a frame that shows for so long stands for two or more.
  bool is_pause(int64_t length) const { return length > period + period / 2; }
};

}  // namespace veneer
