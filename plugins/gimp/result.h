#pragma once

#include <optional>

#include "gimp/inputs.h"

namespace veneer {

GimpLayerMode layer_mode(BlendMode mode);
std::string name_of_result(const Target& target, const Settings& settings);

// One target's result. It waits where neither the image nor its undo history sees it, because
// cancelling kills the plug-in and leaves no chance to tidy up.
class Result {
 public:
  Result(Document image, const Target& target, Inputs inputs, const Settings& settings,
         bool converts_to_rgb);

  const Target& target() const { return target_; }
  const Inputs& inputs() const { return inputs_; }

  void paint(const Drawing& drawing, const Source& photo, const BufferSource& canvas,
             const Progress& progress);

  // Changes the image, and returns the drawable written; none if the selection misses it.
  Item deliver();

 private:
  // Whether the new layer starts as its source, and takes the effect where that is selected.
  bool merges_selection() const;
  bool adds_alpha() const;
  Ref<GeglBuffer> open_output();
  Item insert_layer(LooseLayer& loose) const;

  Document image_;
  Target target_;
  Inputs inputs_;
  const Settings& settings_;
  Rect bounds_;
  Rect painted_;
  std::optional<LooseLayer> layer_;
  // An indexed image has nowhere to hold RGB until it is converted, nor a layer the alpha it lacks.
  AlignedBytes waiting_memory_;
  Ref<GeglBuffer> waiting_;
};

}  // namespace veneer
