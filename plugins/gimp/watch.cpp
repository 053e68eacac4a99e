#include "gimp/watch.h"

#include "gimp/seen.h"
#include "messages/text.h"

namespace veneer {
namespace {

std::string text_of(Rect rect) {
  return formatted("%d %d %d %d;", rect.x, rect.y, rect.width, rect.height);
}

std::string thumbnail_bytes(Document image, Item drawable) {
  return api::thumbnail(image, drawable).bytes;
}

}  // namespace

ImageWatch::ImageWatch(Call call) : call_(std::move(call)) {
  for (const Item drawable : call_.drawables) names_.push_back(name_of(drawable));
  layout_ = layout();
  if (!layout_.empty()) contents_ = contents();
}

void ImageWatch::include_all_visible() {
  if (!visible_) visible_ = thumbnail_bytes(call_.image, {});
}

bool ImageWatch::has_changed() const {
  if (!is_safe_to_read()) return true;
  if (layout_.empty()) return false;
  return contents() != contents_ || (visible_ && visible_ != thumbnail_bytes(call_.image, {}));
}

std::string ImageWatch::loss() const {
  if (gimp_image_is_valid(call_.image) == FALSE) {
    return _(
        "The image has been closed or reverted. Your settings are kept: close this dialog, and "
        "open it again on the image you want.");
  }
  for (std::size_t i = 0; i < names_.size(); ++i) {
    if (is_in_image(call_.drawables[i], call_.image)) continue;
    return formatted(_("\"%s\" has been deleted. Your settings are kept: undo that, or close this "
                       "dialog and open it again on another layer."),
                     names_[i].c_str());
  }
  return "";
}

std::string ImageWatch::layout() const {
  if (!loss().empty()) return "";
  std::string text =
      text_of(api::canvas_of(call_.image)) + std::to_string(gimp_image_get_precision(call_.image));
  for (const Item layer : api::layers_of(call_.image)) text += formatted(" %d", layer.id());
  for (const Item drawable : call_.drawables)
    text += formatted(" %d ", gimp_drawable_type(drawable)) + text_of(api::bounds_of(drawable));
  return text;
}

std::string ImageWatch::contents() const {
  std::string bytes = number_text(resolution_of(call_.image));
  if (gimp_selection_is_empty(call_.image) == FALSE)
    bytes += thumbnail_bytes(call_.image, gimp_image_get_selection(call_.image));
  for (const Item drawable : call_.drawables) {
    const int mode = gimp_item_is_layer(drawable) != FALSE ? gimp_layer_get_mode(drawable) : 0;
    bytes += thumbnail_bytes(call_.image, drawable) + text_of(selected_part(drawable)) +
             formatted("%d %d %d", gimp_item_get_lock_content(drawable), mode,
                       static_cast<int>(is_filtered(drawable)));
  }
  return bytes;
}

}  // namespace veneer
