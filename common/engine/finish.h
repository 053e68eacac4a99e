// A finish is one way to show an effect's pattern: bare, or drawn as a material.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "engine/row.h"
#include "engine/settings.h"
#include "image/layer.h"
#include "motion/history.h"
#include "people/people.h"
#include "runtime/progress.h"

namespace veneer {

class Drawing;
struct Overlay;
struct Print;

inline const ColorSpace kSrgb;

struct Job {
  const Settings& settings;
  // Image pixels for each pattern pixel: exactly 1 if the pattern will not be enlarged.
  float scale = 1;
  Progress progress = {};
  // That of the canvas.
  const ColorSpace* space = &kSrgb;
  // In a clip, the scene's palette; empty until it has been chosen.
  std::vector<Swatch>* palette = nullptr;
  // Null unless the pattern follows the motion of a clip.
  History* history = nullptr;
  // In a clip, the pattern of the finish's `inner`, already steadied. It may be moved from.
  Pattern* inner = nullptr;
  // In a clip that follows the motion, for how many frames one run of a slow method may serve.
  int frames_per_growth = 1;
  // The layer has these margins, and so must the pattern's planes.
  Tiling tiling = {};

  bool enlarges() const { return scale > 1; }
};

// In a clip that follows the motion, each plane's texture finer than `radius` carries on from the
// frame before. The planes are levels.
inline Pattern held(Pattern pattern, const Job& job, int radius) {
  enum class Held { kPlane };
  for (std::size_t i = 0; job.history != nullptr && i < pattern.planes.size(); ++i)
    job.history->hold({Held::kPlane, i}, pattern.planes[i].values, radius);
  return pattern;
}

// What a host must provide for a finish with given settings.
struct Needs {
  // The layer's opacity and the selection, in phase one.
  bool shape = false;
  // An alpha channel in the result, even if the layer has none.
  bool alpha = false;
  // That the layer does not show beneath a result on a new one.
  bool hidden_source = false;
  // The picture's pixels for each inch.
  bool resolution = false;
  // The people in the picture, in phase one. The engine finds them itself.
  bool people = false;
  // That a soft edge counts as part of the shape or the cut-out, since it will thin out.
  bool whole_edge = false;
  FaceHint hint = {};
  // That what is clear in the layer is drawn on too, and becomes opaque.
  bool clear_parts = false;

  // The part on which reading the layer depends.
  Needs of_layer() const {
    return {.shape = shape,
            .people = people,
            .whole_edge = whole_edge,
            .hint = hint,
            .clear_parts = clear_parts};
  }
  bool operator==(const Needs&) const = default;
};

// The layers into which a picture can be taken apart. Their names are marked for translation. With
// a palette, a print has an upper one for each ink.
struct Parts {
  const char* lower;
  const char* upper;
  // The share of a pixel that the upper one covers.
  Channel cover;
};

inline constexpr Parts kPaperAndInk{N_("Paper"), N_("Ink"), Channel::kInk};
inline constexpr Parts kGroundAndSubject{N_("Ground"), N_("Subject"), Channel::kSubjectMarks};

// What a host may count on in a finish's result.
struct Gives {
  // It is right at any zoom, so a preview may draw it on a reduced photo.
  bool antialiasing = false;
  // It draws the layer's outline anew, so the layer would show beneath it there.
  bool outline = false;
  // Channel::kInk for each of its inks, which with the colours of inks_of is the whole picture.
  bool ink = false;
  // At full size, each pixel is all ink or all paper.
  bool two_levels = false;
  // Its ink is a pen's strokes. See Finish::plot.
  bool strokes = false;
  // Channel::kSubject.
  bool subject = false;
  // It is lit, and follows Settings::tilt.
  bool light = false;
  // Null if it is all of a piece.
  const Parts* parts = nullptr;

  bool operator==(const Gives&) const = default;
};

// What a dialog can learn only from a pattern that has grown.
struct Findings {
  // What the user should know, marked for translation; or null.
  const char* remark = nullptr;
  // The controls that change nothing in this picture.
  std::vector<const Parameter*> idle;
  // In image pixels, if the finish has suited it to the picture; otherwise 0. See Marks.
  double spacing = 0;
  // The colours in use, in sRGB.
  std::vector<Color> palette;

  void idle_unless(bool are_in_use, std::span<const Parameter* const> controls) {
    if (!are_in_use) idle.insert(idle.end(), controls.begin(), controls.end());
  }
  void idle_unless(bool are_in_use, std::initializer_list<const Parameter*> controls) {
    idle_unless(are_in_use, std::span(controls.begin(), controls.size()));
  }
  bool operator==(const Findings&) const = default;
};

// The lines, bands, threads or grains by whose distance a dialog tells the pattern's size.
struct Marks {
  const char* label = N_("_Pattern size");
  // In image pixels. It grows with the scale.
  double (*spacing)(const Settings& settings, double scale) = [](const Settings&, double scale) {
    return scale;
  };
  // Another argument that changes the distance. A dialog leaves it to presets.
  const Parameter* other_control = nullptr;
};

// What a finish is made for. A dialog groups the presets by it.
enum class Purpose { kPhotos, kShapes, kPortraits, kPlainPattern };

// Gives a scene's frames in order, and then nothing.
using LayerReader = std::function<std::optional<Layer>()>;

// The patterns of one scene. It reads only as many frames as the next one needs.
class SceneGrower {
 public:
  virtual ~SceneGrower() = default;
  virtual std::optional<Pattern> next() = 0;
};

// What a way of steadying a clip holds at the most.
struct ClipWindow {
  // The frames that it reads beyond the one whose pattern it gives.
  int frames_ahead = 0;
  // For each pattern pixel, beyond what a still holds.
  int bytes_per_pixel = 0;
};

// Draws the rows of one tile.
using DrawRow = std::function<void(const PixelRow&)>;

struct Finish {
  using LayOver = void (*)(const OverlayRow& row, const Settings& settings);

  // The method's pattern as it is, which is every effect's first finish.
  Choice choice = {"plain", N_("Plain pattern")};
  Purpose purpose = Purpose::kPlainPattern;
  // Those of the effect's parameters that not every finish has.
  std::vector<const Parameter*> controls = {};
  // Null if it needs nothing but the photo's colours.
  Needs (*needs)(const Settings& settings) = nullptr;
  Gives gives = {};
  // Automatic size gives the pattern about this many pixels squared, but is never less than
  // `least_size`, below which a grain or a thread has too few pixels to show.
  int automatic_side = 512;
  double least_size = 1;
  // The most that `grow` holds for each pattern pixel.
  int bytes_per_pixel = 44;

  // Phase one: the pattern, from the whole layer at working size.
  Pattern (*grow)(Layer layer, const Job& job) = nullptr;
  // For a pen: each ink's strokes, from the pattern once a clip has steadied it.
  std::vector<Plot> (*plot)(const Pattern& pattern, const Settings& settings,
                            float scale) = nullptr;
  // Phase two: a row of the result, from the pattern and the full-size photo.
  LayOver lay_over = nullptr;
  // For a finish that draws in several passes. What it returns calls `lay_over` for the last.
  DrawRow (*start_tile)(const Overlay& overlay, Rect tile) = nullptr;

  // Where it thins out. If not, its shader gives Channel::kKept everywhere.
  bool flakes_off = false;

  Marks marks = {};
  // Each adds what it knows.
  std::vector<void (*)(const Drawing& drawing, Findings& findings)> reviews = {};

  // Another finish of the same effect, which draws a part of the picture at its own size.
  const Finish* inner = nullptr;
  // For a finish that prints lines on paper. See printing.h.
  const Print* print = nullptr;
  // For one that can be limited to a few colours. See palette.h.
  const Key<std::string>* palette = nullptr;

  // With follow-motion.
  Following following = Following::kStays;

  // The rest is for clips without follow-motion.
  // For a pattern that boils in an animation, and is therefore held where nothing moves: how many
  // pattern pixels from a moving thing its shape can still be seen.
  int (*reach)(const Settings& settings) = nullptr;
  // For a method with its own way to steady a scene. It reads at least frame-radius frames ahead.
  std::unique_ptr<SceneGrower> (*steady_scene)(LayerReader read, const Job& job) = nullptr;
  ClipWindow (*window)(const Settings& settings, int frame_count) = nullptr;

  bool is_material() const { return purpose != Purpose::kPlainPattern; }
};

// What every material for photos has. `draw` runs its shader.
Finish material(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

// An effect's finishes, and the parameter that chooses among them. Files store a finish by its
// position, so new ones go last.
class Finishes {
 public:
  explicit Finishes(std::vector<const Finish*> all);
  Finishes(const Finishes&) = delete;
  Finishes& operator=(const Finishes&) = delete;

  const std::vector<const Finish*>& all() const { return all_; }
  const Key<int>& key() const { return key_; }
  // For a preset's list of values.
  std::pair<const Parameter*, double> choosing(const Finish& finish) const;
  // Whether the parameter is a control of some finishes only.
  bool has_control(const Parameter& parameter) const;

 private:
  std::vector<const Finish*> all_;
  std::vector<Choice> choices_;
  Key<int> key_;
};

}  // namespace veneer
