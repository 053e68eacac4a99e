// What the dialog asks of the preview, and what it gets back.
#pragma once

#include <memory>
#include <vector>

#include "buffers/buffer_source.h"
#include "paths/strokes.h"

namespace veneer {

// What a run would read and write. The dialog keeps the pictures alive.
struct PreviewSources {
  // One photo, or an animation's frames.
  std::vector<const BufferSource*> photos;
  // One for each photo.
  std::vector<const BufferSource*> canvases;
  const BufferSource* selection = nullptr;
  // For a material that thins out: the mask that steers it, and whether it applies the selection
  // itself.
  const BufferSource* mask = nullptr;
  bool paints_selection = false;
  Output output = Output::kReplace;
  BlendMode mode = BlendMode::kNormal;
  // Whether each canvas is its photo, with an alpha channel added.
  bool only_adds_alpha = false;

  Rect area() const {
    Rect all;
    for (const BufferSource* photo : photos) all = unite(all, photo->bounds());
    return all;
  }
  bool operator==(const PreviewSources&) const = default;
};

struct View {
  // The part of the image that is on screen.
  Rect rect;
  // Screen pixels for each of the image's.
  double zoom = 1;

  bool operator==(const View&) const = default;
};

struct Request {
  Settings settings;
  PreviewSources sources;
  int frame = 0;
  View view;
  // What there should be thumbnails of.
  std::vector<Settings> looks = {};
  bool shows_subject = false;

  // The frames of a sweep all come from one photo.
  int frame_count() const {
    return std::max(static_cast<int>(sources.photos.size()), sweep_length(settings));
  }
  int photo() const { return sources.photos.size() > 1 ? frame : 0; }

  // The selection, if the pattern depends on it.
  const BufferSource* shaping_selection() const {
    return settings.needs().shape ? sources.selection : nullptr;
  }
  bool same_pattern_as(const Request& other) const {
    return sources.photos == other.sources.photos && photo() == other.photo() &&
           shaping_selection() == other.shaping_selection() &&
           settings.same_pattern_as(other.settings);
  }
  bool differs_only_in_frame(const Request& other) const {
    return settings == other.settings && sources == other.sources && view == other.view &&
           shows_subject == other.shows_subject;
  }
  bool operator==(const Request&) const = default;
};

// Pixels in the core format of `codec`.
struct Rendering {
  const Codec* codec = nullptr;
  // The part of the image they show.
  Rect rect;
  Pixels before;
  Pixels after;
  // If it was asked for: the subject's outlines, in fractions of `rect`.
  std::vector<Stroke> subject = {};
  Findings findings = {};
};

}  // namespace veneer
