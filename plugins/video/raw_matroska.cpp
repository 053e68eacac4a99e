#include "video/raw_matroska.h"

namespace veneer {
namespace ebml {
namespace {

enum Id : uint32_t {
  kHeader = 0x1a45dfa3,
  kDocType = 0x4282,
  kSegment = 0x18538067,
  kInfo = 0x1549a966,
  kTimestampScale = 0x2ad7b1,
  kTracks = 0x1654ae6b,
  kTrackEntry = 0xae,
  kTrackNumber = 0xd7,
  kTrackType = 0x83,
  kCodecId = 0x86,
  kDefaultDuration = 0x23e383,
  kVideo = 0xe0,
  kPixelWidth = 0xb0,
  kPixelHeight = 0xba,
  kFourCc = 0x2eb524,
  kCluster = 0x1f43b675,
  kTimestamp = 0xe7,
  kSimpleBlock = 0xa3,
};

constexpr uint64_t kOpenSize = (uint64_t{1} << 56) - 1;

std::string number(uint64_t value) {
  std::string bytes;
  for (int shift = 56; shift >= 0; shift -= 8) bytes += static_cast<char>(value >> shift & 0xff);
  return bytes;
}

// `more` bytes of its contents are written after it.
std::string element(Id id, const std::string& contents, uint64_t more = 0) {
  const std::string name = number(id);
  return name.substr(name.find_first_not_of('\0')) +
         number(uint64_t{1} << 56 | (contents.size() + more)) + contents;
}

std::string start(Size size, const char* four_cc, int64_t period) {
  const std::string picture = element(kPixelWidth, number(size.width)) +
                              element(kPixelHeight, number(size.height)) +
                              element(kFourCc, four_cc);
  const std::string track = element(kTrackNumber, number(1)) + element(kTrackType, number(1)) +
                            element(kCodecId, "V_UNCOMPRESSED") +
                            element(kDefaultDuration, number(period)) + element(kVideo, picture);
  return element(kHeader, element(kDocType, "matroska")) + element(kSegment, "", kOpenSize) +
         element(kInfo, element(kTimestampScale, number(1))) +
         element(kTracks, element(kTrackEntry, track));
}

std::string frame_start(std::size_t bytes, int64_t time) {
  const std::string key_frame_of_track_1("\x81\0\0\x80", 4);
  return element(
      kCluster,
      element(kTimestamp, number(time)) + element(kSimpleBlock, key_frame_of_track_1, bytes),
      bytes);
}

}  // namespace
}  // namespace ebml

std::string matroska_start(Size size, const char* four_cc, int64_t period) {
  return ebml::start(size, four_cc, period);
}

std::string matroska_frame_start(std::size_t bytes, int64_t time) {
  return ebml::frame_start(bytes, time);
}

}  // namespace veneer
