#pragma once

#include <deque>
#include <optional>

#include "buffers/painting.h"
#include "gimp/result_layers.h"

namespace veneer {

// What Veneer itself must apply of the target's selection and mask. GIMP applies the rest.
Masking masking_for(const Target& target, const Inputs& inputs, const Settings& settings);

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

  // Whether the image must have none while it is delivered, since GIMP would apply it again.
  bool needs_no_selection() const {
    return target_.earlier || (!target_.makes_layers() && masking_.selection != nullptr);
  }
  // Changes the image, and returns the drawable or group written; none if the selection misses it.
  Item deliver();

 private:
  // The pixels of one drawable.
  struct Sheet {
    std::optional<LooseLayer> layer;
    // An indexed image has nowhere to hold RGB until it is converted, nor a layer the alpha or the
    // size that it lacks.
    AlignedBytes waiting_memory;
    Ref<GeglBuffer> waiting;
  };

  bool adds_alpha() const;
  void make_room(Sheet& sheet) const;
  Ref<GeglBuffer> open_output(Sheet& sheet) const;
  void copy_waiting(const Sheet& sheet, GeglBuffer* out) const;
  Item replace_pixels();
  // It is not yet in the image.
  Item finished_layer(Sheet& sheet) const;
  void overwrite(Item layer, const Sheet& sheet) const;
  Item insert_layers();
  Item update_layers();

  Document image_;
  Target target_;
  Inputs inputs_;
  const Settings& settings_;
  Masking masking_;
  Rect bounds_;
  Rect painted_;
  bool waits_in_memory_;
  // From the bottom. They are known once it is painted.
  std::vector<PartName> names_;
  std::deque<Sheet> sheets_;
};

}  // namespace veneer
