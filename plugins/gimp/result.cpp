#include "gimp/result.h"

#include "messages/text.h"

namespace veneer {
namespace {

constexpr int64_t kMostBytesWaiting = 256 << 20;

void require_room(const Earlier& earlier, Size size) {
  for (const Earlier::Part& part : earlier.parts) {
    if (api::bounds_of(part.layer).size() == size ||
        gimp_item_get_lock_position(part.layer) == FALSE)
      continue;
    refuse_item(_("The position and size of \"%s\" are locked, but its source has "
                  "another size now. Unlock them and try again."),
                part.layer);
  }
}

}  // namespace

Masking masking_for(const Target& target, const Inputs& inputs, const Settings& settings) {
  if (target.makes_layers()) return {target.selection.get(), inputs.mask.get(), !inputs.stands_in};
  const bool thins = target.output == Output::kReplace && thins_out(settings) &&
                     gimp_item_is_selection(target.drawable) == FALSE;
  return {thins ? target.selection.get() : nullptr};
}

Result::Result(Document image, const Target& target, Inputs inputs, const Settings& settings,
               bool converts_to_rgb)
    : image_(image),
      target_(target),
      inputs_(std::move(inputs)),
      settings_(settings),
      masking_(masking_for(target, inputs_, settings)),
      bounds_(inputs_.canvas->bounds()),
      painted_(target.makes_layers() || masking_.selection != nullptr
                   ? bounds_
                   : selected_part(target.drawable)),
      waits_in_memory_(converts_to_rgb || adds_alpha() || target.earlier) {
  if (target.earlier) require_room(*target.earlier, bounds_.size());
}

void Result::make_room(Sheet& sheet) const {
  const GeglRectangle extent = to_gegl(Rect::of(bounds_.size()));
  const Babl* format = inputs_.canvas->codec().native();
  // Tiles go to disk, which a long animation needs and a photo has no time for.
  if (settings_[kFrames] || inputs_.canvas->native_bytes() > kMostBytesWaiting) {
    sheet.waiting.reset(gegl_buffer_new(&extent, format));
    return;
  }
  sheet.waiting_memory = AlignedBytes(inputs_.canvas->native_bytes(), Contents::kAny);
  sheet.waiting.reset(gegl_buffer_linear_new_from_data(sheet.waiting_memory.data(), format, &extent,
                                                       GEGL_AUTO_ROWSTRIDE, nullptr, nullptr));
}

bool Result::adds_alpha() const {
  return target_.output == Output::kReplace && inputs_.canvas->format().has_alpha &&
         gimp_drawable_has_alpha(target_.drawable) == FALSE;
}

Ref<GeglBuffer> Result::open_output(Sheet& sheet) const {
  if (target_.output == Output::kReplace)
    return Ref<GeglBuffer>(gimp_drawable_get_shadow_buffer(target_.drawable));
  const LooseLayer& layer = sheet.layer.emplace(
      gimp_layer_new(image_, "", bounds_.width, bounds_.height,
                     layer_type_for(inputs_.canvas->format()), 100, GIMP_LAYER_MODE_NORMAL));
  return Ref<GeglBuffer>(gimp_drawable_get_buffer(layer.get()));
}

void Result::paint(const Drawing& drawing, const Source& photo, const BufferSource& canvas,
                   const Progress& progress) {
  if (painted_.empty()) return;
  names_ = part_names(target_, drawing);
  std::vector<Ref<GeglBuffer>> outs;
  while (sheets_.size() < names_.size()) {
    Sheet& sheet = sheets_.emplace_back();
    if (waits_in_memory_) make_room(sheet);
    outs.push_back(sheet.waiting ? share(sheet.waiting.get()) : open_output(sheet));
  }
  Destination destination{outs.back().get(), painted_, bounds_.x, bounds_.y,
                          !waits_in_memory_, {},       masking_};
  for (auto out = outs.rbegin() + 1; out != outs.rend(); ++out)
    destination.lower_parts.push_back(out->get());
  paint_buffer(drawing, photo, canvas, destination, progress);
}

void Result::copy_waiting(const Sheet& sheet, GeglBuffer* out) const {
  copy_in_strips(
      {inputs_.canvas->codec(), Rect::of(bounds_.size()), fetch_from(sheet.waiting.get())},
      painted_.moved(-bounds_.x, -bounds_.y), out);
}

Item Result::deliver() {
  if (painted_.empty()) return {};
  if (!target_.makes_layers()) return replace_pixels();
  return target_.earlier ? update_layers() : insert_layers();
}

Item Result::replace_pixels() {
  if (adds_alpha()) require(gimp_layer_add_alpha(target_.drawable));
  if (sheets_[0].waiting) copy_waiting(sheets_[0], open_output(sheets_[0]).get());
  merge_shadow(target_.drawable, painted_.moved(-bounds_.x, -bounds_.y));
  return target_.drawable;
}

Item Result::finished_layer(Sheet& sheet) const {
  if (sheet.waiting) copy_waiting(sheet, open_output(sheet).get());
  const Item layer = sheet.layer ? sheet.layer->release() : Item();
  gimp_layer_set_offsets(layer, bounds_.x, bounds_.y);
  gimp_layer_add_alpha(layer);
  return layer;
}

// It stays where the user has moved it, unless its source has another size now.
void Result::overwrite(Item layer, const Sheet& sheet) const {
  if (api::bounds_of(layer).size() != bounds_.size()) {
    require(gimp_layer_resize(layer, bounds_.width, bounds_.height, 0, 0));
    gimp_layer_set_offsets(layer, bounds_.x, bounds_.y);
  }
  if (gimp_drawable_has_alpha(layer) == FALSE) gimp_layer_add_alpha(layer);
  const gboolean locks_alpha = gimp_layer_get_lock_alpha(layer);
  gimp_layer_set_lock_alpha(layer, FALSE);
  copy_waiting(sheet, Ref<GeglBuffer>(gimp_drawable_get_shadow_buffer(layer)).get());
  merge_shadow(layer, Rect::of(bounds_.size()));
  gimp_layer_set_lock_alpha(layer, locks_alpha);
}

Item Result::insert_layers() {
  std::vector<Item> layers;
  layers.reserve(sheets_.size());
  for (Sheet& sheet : sheets_) layers.push_back(finished_layer(sheet));
  return ResultLayers(image_, target_, inputs_, settings_, names_).insert(layers);
}

Item Result::update_layers() {
  const Reopened& earlier = *target_.earlier;
  std::vector<Item> layers;
  for (Sheet& sheet : sheets_) {
    const int index = static_cast<int>(layers.size());
    const Earlier::Part* part = earlier.part(index);
    if (part != nullptr) overwrite(part->layer, sheet);
    // A part that the user has deleted does not come back.
    const bool is_new =
        index >= earlier.record.part_count || earlier.parts.empty() || sheets_.size() == 1;
    layers.push_back(part != nullptr ? part->layer : is_new ? finished_layer(sheet) : Item());
  }
  return ResultLayers(image_, target_, inputs_, settings_, names_).update(layers);
}

}  // namespace veneer
