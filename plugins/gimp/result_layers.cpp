#include "gimp/result_layers.h"

#include "buffers/painting.h"
#include "gimp/frames.h"
#include "gimp/layer_modes.h"
#include "messages/text.h"
#include "parsing/palette.h"

namespace veneer {
namespace {

// How it was made, without what that call did only once, such as adding a path.
Settings to_be_kept(const Settings& settings, const Target& target) {
  return with_output_of(Settings(settings.effect()), settings)
      .set(kSource, settings[kSource])
      .set(kOutput, target.output)
      .set(kBlendMode, target.mode);
}

}  // namespace

std::string name_of_result(const Target& target, const Settings& settings) {
  const bool from_visible = settings[kSource] == SourceKind::kVisible;
  return formatted("%s (%s)", _(settings.effect().title),
                   from_visible ? _("Visible") : name_of(target.drawable).c_str());
}

// GIMP would take "#123456" at the end of a name for a count, and raise it.
std::string PartName::shown() const {
  return color.empty() ? _(label) : formatted("%s (%s)", _(label), color.c_str());
}

std::vector<PartName> part_names(const Target& target, const Drawing& drawing) {
  if (drawing.map() == Map::kAll) {
    std::vector<PartName> maps;
    for (const Map map : kEveryMap)
      maps.insert(maps.begin(),
                  {kMapChoices[static_cast<int>(map)].label, "", map != Map::kPicture});
    return maps;
  }
  const Parts* parts = drawing.parts();
  if (target.output != Output::kLayers || parts == nullptr)
    return {{drawing.settings().finish().choice.label}};
  std::vector<PartName> names(drawing.part_count(), {parts->upper});
  names[0] = {parts->lower};
  const std::vector<Swatch>& inks = drawing.pattern().palette;
  for (std::size_t i = 0; drawing.gives().ink && i < inks.size(); ++i)
    names[i + 1].color = color_text(inks[i].srgb);
  return names;
}

void ResultLayers::name_part(Item layer, std::size_t index) const {
  gimp_item_set_name(layer, names_[index].shown().c_str());
  if (names_[index].is_hidden) gimp_item_set_visible(layer, FALSE);
}

void ResultLayers::add_part(Item group, Item layer, std::size_t index) const {
  name_part(layer, index);
  const int position = index == 0 ? static_cast<int>(api::children_of(group).size()) : 0;
  require(gimp_image_insert_layer(image_, layer, group, position));
}

Item ResultLayers::insert(const std::vector<Item>& layers) const {
  const Item source = target_.drawable;
  const std::string name = name_of_result(target_, settings_);
  const bool is_group = target_.output == Output::kLayers;
  const Item result = is_group ? api::new_group(image_, name) : layers[0];
  gimp_item_set_name(result, name.c_str());
  gimp_layer_set_mode(result, layer_mode(target_.mode));
  require(gimp_image_insert_layer(
      image_, result, source.exists() ? Item(gimp_item_get_parent(source)) : Item(),
      source.exists() ? gimp_image_get_item_position(image_, source) : 0));
  for (std::size_t i = 0; is_group && i < layers.size(); ++i) add_part(result, layers[i], i);
  if (source.exists()) take_over_from_source(result);
  if (target_.is_partial_frame) {
    const std::string frame = name_of_whole_frame(name_of(source));
    require(gimp_image_remove_layer(image_, source));
    gimp_item_set_name(result, frame.c_str());
    return result;
  }
  Record record{settings_};
  if (target_.selection)
    store_selection(result, *target_.selection,
                    api::bounds_of(source.exists() ? source : layers[0]), record);
  keep_record(result, layers, record);
  return result;
}

void ResultLayers::take_over_from_source(Item result) const {
  const Item source = target_.drawable;
  gimp_layer_set_opacity(result, gimp_layer_get_opacity(source));
  copy_mask(source, result);
  if (!inputs_.stands_in) return;
  if (const GimpLayerMode mode = gimp_layer_get_mode(source); mode != GIMP_LAYER_MODE_PASS_THROUGH)
    gimp_layer_set_mode(result, mode);
  gimp_item_set_visible(result, gimp_item_get_visible(source));
  gimp_item_set_visible(source, FALSE);
}

Item ResultLayers::update(const std::vector<Item>& layers) const {
  const Reopened& earlier = *target_.earlier;
  const Item result = earlier.result;
  const bool had_maps = earlier.record.settings.in_force(kMap) == Map::kAll;
  for (std::size_t i = 0; target_.output == Output::kLayers && i < layers.size(); ++i) {
    const Earlier::Part* part = earlier.part(static_cast<int>(i));
    if (part == nullptr && layers[i].exists()) add_part(result, layers[i], i);
    if (part == nullptr || part->record.label == names_[i].stored()) continue;
    if (had_maps) gimp_item_set_visible(layers[i], TRUE);
    name_part(layers[i], i);
  }
  for (const Earlier::Part& part : earlier.parts) {
    if (part.record.index >= std::ssize(layers) && !part.layer.is(result))
      gimp_image_remove_layer(image_, part.layer);
  }
  if (target_.mode != earlier.record.settings[kBlendMode])
    gimp_layer_set_mode(result, layer_mode(target_.mode));
  if (earlier.source.exists() && inputs_.stands_in != earlier.record.stands_in)
    gimp_item_set_visible(earlier.source, static_cast<gboolean>(!inputs_.stands_in));
  keep_record(result, layers, earlier.record);
  return result;
}

// A mask that has steered the marks is in the pixels already. It stays, to be painted again.
void ResultLayers::keep_record(Item result, const std::vector<Item>& layers, Record record) const {
  const bool is_steered = inputs_.mask != nullptr;
  if ((is_steered || record.is_steered) && Item(gimp_layer_get_mask(result)).exists())
    gimp_layer_set_apply_mask(result, static_cast<gboolean>(!is_steered));
  record.settings = to_be_kept(settings_, target_);
  record.part_count = static_cast<int>(layers.size());
  record.stands_in = inputs_.stands_in;
  record.is_steered = is_steered;
  if (target_.drawable.exists()) note_source(target_.drawable, record);
  write_record(result, record);
  for (std::size_t i = 0; i < layers.size(); ++i) {
    if (layers[i].exists()) write_part_record(layers[i], static_cast<int>(i), names_[i].stored());
  }
}

}  // namespace veneer
