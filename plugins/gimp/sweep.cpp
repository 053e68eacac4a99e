#include "gimp/sweep.h"

#include <deque>

#include "engine/phases.h"
#include "gimp/apply.h"
#include "gimp/duplicate.h"
#include "gimp/inputs.h"
#include "gimp/selection.h"
#include "messages/text.h"

namespace veneer {
namespace {

// The layers that it returns belong to `to`, and are not yet in it.
std::deque<LooseLayer> make_frames(const Call& call, Document to, const Settings& asked,
                                   const Progress& progress) {
  const int count = sweep_length(asked);
  Settings settings = settings_for_frames(asked, api::canvas_of(call.image).size());
  settings.set_resolution(resolution_of(call.image));
  const Target target = make_plan(call, settings).targets[0];
  InputCache cache(call.image);
  const Inputs inputs = cache.open(target, settings);
  const BufferSource photo = inputs.photo->held(progress.part(0, 0.05));
  const Drawing drawing =
      grow_drawing({settings, photo.bounds()}, {photo, target.selection.get(), *inputs.canvas},
                   progress.part(0.05, 0.1));
  const Item source = call.drawables[0];
  std::deque<LooseLayer> frames;
  for (int frame = 0; frame < count; ++frame) {
    gimp_item_set_visible(source, TRUE);
    const Item result =
        apply_drawing(
            call, settings,
            drawing.restyled(Settings(settings).set_tilt(at_sweep_frame(asked, frame).tilt()),
                             *inputs.canvas),
            photo, progress.part(0.1, 1).step(frame, count))
            .at(0);
    const std::string name = formatted(_("Frame %d"), frame + 1) +
                             formatted(" (%dms) (replace)", sweep_milliseconds(asked));
    frames.emplace_back(gimp_layer_new_from_visible(call.image, to, name.c_str()));
    require(gimp_image_remove_layer(call.image, result));
  }
  return frames;
}

std::vector<Item> insert_frames(std::deque<LooseLayer> frames, Document image) {
  std::vector<Item> layers;
  for (LooseLayer& frame : frames) {
    require(gimp_image_insert_layer(image, frame.get(), Item(), 0));
    layers.push_back(frame.release());
  }
  return layers;
}

// With the model's size, depth, colours and resolution.
Document empty_image_like(Document model) {
  const bool is_gray = gimp_drawable_is_gray(api::layers_of(model).at(0)) != FALSE;
  const Document image =
      empty_image(model, api::canvas_of(model).size(), is_gray, gimp_image_get_precision(model));
  if (const Ref<GimpColorProfile> profile{gimp_image_get_color_profile(model)})
    gimp_image_set_color_profile(image, profile.get());
  return image;
}

}  // namespace

Settings settings_for_frames(Settings settings, Size canvas) {
  const int64_t megapixels = canvas.area() * sweep_length(settings) / 1'000'000;
  if (megapixels > kMostSweepMegapixels) {
    throw UserError(
        formatted(_("The frames of the moving light would have %d megapixels together, and the "
                    "limit is %d. Scale the picture down, or ask for fewer frames."),
                  static_cast<int>(megapixels), kMostSweepMegapixels));
  }
  if (settings[kOutput] == Output::kReplace) settings.set(kBlendMode, BlendMode::kNormal);
  return settings.set(kSweep, 0).set(kOutput, Output::kNewLayer);
}

std::vector<Item> turn_into_sweep(Document image, Item layer, const Settings& settings,
                                  const Progress& progress) {
  std::deque<LooseLayer> frames =
      make_frames({image, {layer}, GIMP_RUN_NONINTERACTIVE}, image, settings, progress);
  for (const Item old : api::layers_of(image)) require(gimp_image_remove_layer(image, old));
  return insert_frames(std::move(frames), image);
}

std::vector<Item> sweep_in_new_image(const Call& call, const Settings& settings,
                                     const Progress& progress) {
  if (!exists(call.image)) refuse_empty_call();
  const Plan plan =
      make_plan(call, settings_for_frames(settings, api::canvas_of(call.image).size()));
  if (call.drawables.size() != 1) throw UserError(_(kSweepTakesOneLayer));
  const Duplicate copy(call.drawables[0], call.image);
  if (plan.converts_to_rgb) gimp_image_convert_rgb(copy.image());
  const TemporarySelection selection(copy.image(), plan.targets[0].selection.get());
  ScratchImage image(empty_image_like(copy.image()));
  std::vector<Item> frames =
      insert_frames(make_frames({copy.image(), {copy.twin()}, GIMP_RUN_NONINTERACTIVE}, image.get(),
                                settings, progress),
                    image.get());
  gimp_image_undo_enable(image.get());
  const Document made = image.release();
  if (call.mode != GIMP_RUN_NONINTERACTIVE) gimp_display_new(made);
  return frames;
}

}  // namespace veneer
