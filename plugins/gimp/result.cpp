#include "gimp/result.h"

#include "gimp/frames.h"
#include "messages/text.h"

namespace veneer {
namespace {

constexpr int64_t kMostBytesWaiting = 256 << 20;

void cut_to_selection(Item layer) {
  require(gimp_layer_add_mask(layer, gimp_layer_create_mask(layer, GIMP_ADD_MASK_SELECTION)));
  require(gimp_layer_remove_mask(layer, GIMP_MASK_APPLY));
}

// The origin of `out` lies at (left, top). Unlike gegl_buffer_copy, this asks GIMP for no tile that
// it is about to overwrite.
void copy_in_strips(const BufferSource& source, Rect rect, GeglBuffer* out, int left, int top) {
  Pixels scratch;
  const int height = strip_height(rect.width);
  for (int y = rect.y; y < rect.bottom(); y += height) {
    source.edit(
        intersect({rect.x, y, rect.width, height}, rect), [](Pixels&) {}, out, left, top, scratch);
    gegl_buffer_flush(out);
  }
}

}  // namespace

GimpLayerMode layer_mode(BlendMode mode) {
  constexpr std::array<GimpLayerMode, kBlendModeChoices.size()> kModes{
      GIMP_LAYER_MODE_NORMAL,    GIMP_LAYER_MODE_MULTIPLY,  GIMP_LAYER_MODE_SCREEN,
      GIMP_LAYER_MODE_OVERLAY,   GIMP_LAYER_MODE_SOFTLIGHT, GIMP_LAYER_MODE_HARDLIGHT,
      GIMP_LAYER_MODE_LUMINANCE, GIMP_LAYER_MODE_LCH_COLOR};
  return kModes.at(static_cast<std::size_t>(mode));
}

std::string name_of_result(const Target& target, const Settings& settings) {
  const bool from_visible = settings[kSource] == SourceKind::kVisible;
  return formatted("%s (%s)", _(settings.effect().title),
                   from_visible ? _("Visible") : name_of(target.drawable).c_str());
}

Result::Result(Document image, const Target& target, Inputs inputs, const Settings& settings,
               bool converts_to_rgb)
    : image_(image),
      target_(target),
      inputs_(std::move(inputs)),
      settings_(settings),
      bounds_(inputs_.canvas->bounds()),
      painted_(target.output == Output::kReplace ? selected_part(target.drawable) : bounds_) {
  if (!converts_to_rgb && !adds_alpha()) return;
  const GeglRectangle extent = to_gegl(Rect::of(bounds_.size()));
  const Babl* format = inputs_.canvas->codec().native();
  // Tiles go to disk, which a long animation needs and a photo has no time for.
  if (settings[kFrames] || inputs_.canvas->native_bytes() > kMostBytesWaiting) {
    waiting_.reset(gegl_buffer_new(&extent, format));
    return;
  }
  waiting_memory_ = AlignedBytes(inputs_.canvas->native_bytes(), Contents::kAny);
  waiting_.reset(gegl_buffer_linear_new_from_data(waiting_memory_.data(), format, &extent,
                                                  GEGL_AUTO_ROWSTRIDE, nullptr, nullptr));
}

bool Result::adds_alpha() const {
  return target_.output == Output::kReplace && inputs_.canvas->format().has_alpha &&
         gimp_drawable_has_alpha(target_.drawable) == FALSE;
}

bool Result::merges_selection() const {
  return inputs_.stands_in && gimp_selection_is_empty(image_) == FALSE;
}

Ref<GeglBuffer> Result::open_output() {
  if (target_.output == Output::kReplace)
    return Ref<GeglBuffer>(gimp_drawable_get_shadow_buffer(target_.drawable));
  const PixelFormat format = inputs_.canvas->format();
  const GimpImageType gray = format.has_alpha ? GIMP_GRAYA_IMAGE : GIMP_GRAY_IMAGE;
  const GimpImageType rgb = format.has_alpha ? GIMP_RGBA_IMAGE : GIMP_RGB_IMAGE;
  const std::string name = name_of_result(target_, settings_);
  const bool takes_mode =
      inputs_.stands_in && gimp_layer_get_mode(target_.drawable) != GIMP_LAYER_MODE_PASS_THROUGH;
  layer_.emplace(gimp_layer_new(
      image_, name.c_str(), bounds_.width, bounds_.height, format.colors == 1 ? gray : rgb,
      target_.drawable.exists() ? gimp_layer_get_opacity(target_.drawable) : 100,
      takes_mode ? gimp_layer_get_mode(target_.drawable) : layer_mode(target_.mode)));
  Ref<GeglBuffer> buffer(gimp_drawable_get_buffer(layer_->get()));
  if (!merges_selection()) return buffer;
  copy_in_strips(*inputs_.canvas, bounds_, buffer.get(), bounds_.x, bounds_.y);
  return Ref<GeglBuffer>(gimp_drawable_get_shadow_buffer(layer_->get()));
}

void Result::paint(const Drawing& drawing, const Source& photo, const BufferSource& canvas,
                   const Progress& progress) {
  if (painted_.empty()) return;
  const Ref<GeglBuffer> out = waiting_ ? share(waiting_.get()) : open_output();
  paint_buffer(drawing, photo, canvas, {out.get(), painted_, bounds_.x, bounds_.y, !waiting_},
               progress);
}

Item Result::deliver() {
  if (painted_.empty()) return {};
  const Rect part = painted_.moved(-bounds_.x, -bounds_.y);
  if (adds_alpha()) require(gimp_layer_add_alpha(target_.drawable));
  if (waiting_) {
    const Ref<GeglBuffer> out = open_output();
    const Codec& codec = inputs_.canvas->codec();
    copy_in_strips({codec, Rect::of(bounds_.size()), fetch_from(waiting_.get())}, part, out.get(),
                   0, 0);
  }
  if (layer_) return insert_layer(*layer_);
  require(gimp_drawable_merge_shadow(target_.drawable, TRUE));
  gimp_drawable_free_shadow(target_.drawable);
  gimp_drawable_update(target_.drawable, part.x, part.y, part.width, part.height);
  return target_.drawable;
}

Item Result::insert_layer(LooseLayer& loose) const {
  const Item source = target_.drawable;
  gimp_layer_set_offsets(loose.get(), bounds_.x, bounds_.y);
  gimp_layer_add_alpha(loose.get());
  require(gimp_image_insert_layer(
      image_, loose.get(), source.exists() ? Item(gimp_item_get_parent(source)) : Item(),
      source.exists() ? gimp_image_get_item_position(image_, source) : 0));
  const Item layer = loose.release();
  if (merges_selection()) {
    require(gimp_drawable_merge_shadow(layer, TRUE));
    gimp_drawable_free_shadow(layer);
  } else if (gimp_selection_is_empty(image_) == FALSE) {
    cut_to_selection(layer);
  }
  if (inputs_.stands_in) {
    gimp_item_set_visible(layer, gimp_item_get_visible(source));
    gimp_item_set_visible(source, FALSE);
  }
  if (source.exists()) copy_mask(source, layer);
  if (target_.is_partial_frame) {
    const std::string name = name_of_whole_frame(name_of(source));
    require(gimp_image_remove_layer(image_, source));
    gimp_item_set_name(layer, name.c_str());
  }
  return layer;
}

}  // namespace veneer
