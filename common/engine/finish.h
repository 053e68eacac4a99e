// A finish is one way to show an effect's pattern: bare, or drawn as a material.
#pragma once

#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "engine/pattern.h"
#include "engine/settings.h"
#include "motion/history.h"
#include "runtime/progress.h"

namespace veneer {

struct Job {
  const Settings& settings;
  // Image pixels for each pattern pixel: exactly 1 if the pattern will not be enlarged.
  float scale = 1;
  Progress progress = {};
  // Null unless the pattern follows the motion of a clip.
  History* history = nullptr;
  // False in a clip, where a shaped finish is given that pattern steadied.
  bool grows_photo_within = true;
  // In a clip that follows the motion, for how many frames one run of a slow method may serve.
  int frames_per_growth = 1;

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

// Returns a scene's frames at working size, then nothing.
using FrameReader = std::function<std::optional<Image>()>;
using PatternWriter = std::function<void(Pattern)>;

// The method's pattern as it is: every effect's first finish.
inline constexpr Choice kPlain{"plain", N_("Plain pattern")};

// What hosts may ask of a finish that prints lines on paper. See printing.h.
struct Print {
  const Key<std::string>& spacing;
  const Key<Color>& ink;
  const Key<Color>& paper;
  const Key<float>& paper_opacity;
  // Null unless the print is nothing but those two colours, so that its ink can be traced.
  const Key<bool>* adds_path;
  // In pattern pixels, from one of the method's stripes to the next.
  double (*stripe_period)(const Settings& settings);
};

struct Finish {
  using LayOver = void (*)(const OverlayRow& row, const Settings& settings);

  Choice choice = kPlain;
  // Those of the effect's parameters that not every finish has.
  std::vector<const Parameter*> controls = {};
  // Automatic size gives the pattern about this many pixels squared, but is never less than
  // `least_size`, below which a grain or a thread has too few pixels to show.
  int automatic_side = 512;
  double least_size = 1;
  // The most that `grow` holds for each pattern pixel.
  int bytes_per_pixel = 44;

  // Phase one: the pattern, from the whole photo at working size.
  Pattern (*grow)(Image photo, const Job& job) = nullptr;
  // Phase two: a row of the result, from the pattern and the full-size photo.
  LayOver lay_over = nullptr;

  // For a stencil, which has no gray: before `lay_over`, this writes the inked share of each pixel
  // as the row's first colour. It must not read the photo.
  LayOver cut = nullptr;
  const Print* print = nullptr;

  // A finish that takes the layer's shape names the one that draws a photograph inside its rim. Its
  // `grow` is given two more planes: see working.h.
  const Finish* for_photos = nullptr;

  // With follow-motion: whether the pattern moves with things, or is a surface that stays put.
  bool travels = false;

  // The rest is for clips without follow-motion.
  // For a pattern that boils in an animation, and is therefore held where nothing moves: how many
  // pattern pixels from a moving thing its shape can still be seen.
  int (*reach)(const Settings& settings) = nullptr;
  // For a method with its own way to steady a scene, and what that holds for each pattern pixel.
  // It must read frame-radius frames ahead of what it writes.
  void (*animate)(const FrameReader& read, const PatternWriter& write, const Job& job) = nullptr;
  int (*window_bytes)(const Settings& settings, int frame_count) = nullptr;

  // A material is drawn by a shader, which anti-aliases at any size.
  bool is_material() const { return std::string_view(choice.name) != kPlain.name; }
  bool takes_shape() const { return for_photos != nullptr; }
};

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
