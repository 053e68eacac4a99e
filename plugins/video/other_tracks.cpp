#include "video/other_tracks.h"

#include "messages/text.h"
#include "video/abilities.h"

namespace veneer {
namespace {

bool is_among(const std::string& word, const std::string& words) {
  return (" " + words + " ").find(" " + word + " ") != std::string::npos;
}

// The sound that every ffmpeg from 4.4 on writes in that container. From another container, MP4 and
// MOV take only what all their players know.
std::string copied_sound(const std::string& container, bool is_same_container) {
  const std::string common = "aac mp3 mp2 ac3 eac3 alac dts ";
  const std::string pcm = "pcm_u8 pcm_s16le pcm_s16be pcm_s24le pcm_s24be pcm_s32le pcm_s32be ";
  if (container == "webm") return "opus vorbis";
  if (container == "mkv") return common + pcm + "pcm_f32le pcm_f64le opus vorbis flac truehd";
  if (!is_same_container) return "aac";
  if (container == "mp4") return common + "opus";
  return common + pcm + "pcm_f32le pcm_f32be pcm_alaw pcm_mulaw adpcm_ima_qt amr_nb";
}

class TrackPlanner {
 public:
  TrackPlanner(const std::string& container, bool is_same_container)
      : container_(container), is_same_container_(is_same_container) {}

  void add(const VideoTrack& track) {
    if (track.kind == VideoTrack::kSound) return add_sound(track);
    if (track.kind == VideoTrack::kSubtitles) return add_subtitles(track);
    if (track.kind == VideoTrack::kAttachment && container_ == "mkv") return take(track, "copy");
    // ffmpeg writes the tracks of the timecode and the chapters anew.
    if (track.kind == VideoTrack::kData && is_among(track.tag, "tmcd text")) return;
    leave_out(track);
  }

  const TrackPlan& plan() const { return plan_; }

 private:
  static const char* name_of(const VideoTrack& track) {
    const bool tag_says_more = track.codec.empty() || track.codec == "bin_data";
    return !tag_says_more ? track.codec.c_str() : track.tag.empty() ? "?" : track.tag.c_str();
  }

  void take(const VideoTrack& track, const std::string& encoder) {
    ++last_output_;
    plan_.arguments.insert(plan_.arguments.end(), {"-map", formatted("1:%d", track.index)});
    set("c", encoder);
  }

  // For the track that was taken last.
  void set(const char* option, const std::string& value) {
    plan_.arguments.insert(plan_.arguments.end(),
                           {formatted("-%s:%d", option, last_output_), value});
  }

  void leave_out(const VideoTrack& track) {
    plan_.losses.push_back(
        formatted(_("Track %d (%s) was left out, since the result cannot hold it. "
                    "Keep the original if you need it."),
                  track.index + 1, name_of(track)));
  }

  void add_sound(const VideoTrack& track) {
    if (is_among(track.codec, copied_sound(container_, is_same_container_)))
      return take(track, "copy");
    if (can_decode(track.codec)) return encode_sound(track);
    plan_.losses.push_back(formatted(_("The sound of track %d (%s) was left out, since this ffmpeg "
                                       "cannot read it. A newer ffmpeg may."),
                                     track.index + 1, name_of(track)));
  }

  void encode_sound(const VideoTrack& track) {
    constexpr int kMostChannels = 8;
    const bool is_opus = container_ == "webm";
    const char* encoder = is_opus ? "libopus" : "aac";
    require_encoder(encoder);
    take(track, encoder);
    const bool has_too_many = track.channels > kMostChannels;
    // Other layouts, such as 5.1(side), are refused by libopus and are unknown to players of AAC.
    set("filter", has_too_many ? "pan=stereo|c0=c0|c1=c1"
                               : formatted("aformat=channel_layouts=mono|stereo|3.0|%s|5.0|5.1|7.1",
                                           is_opus ? "quad" : "4.0"));
    set("b", formatted("%dk", 96 * (has_too_many ? 2 : std::max(track.channels, 2))));
    plan_.losses.push_back(formatted(_("The sound of track %d (%s) was encoded anew as %s. The "
                                       "format MKV keeps most kinds of sound as they are."),
                                     track.index + 1, name_of(track), is_opus ? "Opus" : "AAC"));
    if (!has_too_many) return;
    plan_.losses.push_back(formatted(_("Of the %d channels of track %d, only the first two were "
                                       "kept. The format MKV keeps them all."),
                                     track.channels, track.index + 1));
  }

  void add_subtitles(const VideoTrack& track) {
    const bool is_mkv = container_ == "mkv";
    const std::string own = is_mkv ? "subrip" : container_ == "webm" ? "webvtt" : "mov_text";
    const char* also_in_mkv = "ass webvtt dvd_subtitle dvb_subtitle hdmv_pgs_subtitle";
    if (track.codec == own || (is_mkv && is_among(track.codec, also_in_mkv)))
      return take(track, "copy");
    if (is_among(track.codec, "subrip ass webvtt mov_text") && has_encoder(own))
      return take(track, own);
    leave_out(track);
  }

  const std::string& container_;
  bool is_same_container_;
  // The picture is the first.
  int last_output_ = 0;
  TrackPlan plan_;
};

}  // namespace

TrackPlan plan_other_tracks(const Video& video, const std::string& container,
                            bool is_same_container) {
  std::vector<VideoTrack> tracks = video.other_tracks;
  // Matroska takes no track after an attachment.
  std::stable_partition(tracks.begin(), tracks.end(), [](const VideoTrack& track) {
    return track.kind != VideoTrack::kAttachment;
  });
  TrackPlanner planner(container, is_same_container);
  for (const VideoTrack& track : tracks) planner.add(track);
  return planner.plan();
}

}  // namespace veneer
