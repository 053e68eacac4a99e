#include "gimp/record.h"

#include <utility>

#include "gimp/call.h"
#include "gimp/parasites.h"
#include "gimp/selection.h"
#include "image/strips.h"
#include "messages/text.h"

namespace veneer {
namespace {

constexpr const char* kResultParasite = "veneer/result";
constexpr const char* kPartParasite = "veneer/part";
constexpr const char* kSelectionParasite = "veneer/selection";
constexpr const char* kSourceParasite = "veneer/source";

[[noreturn]] void refuse_record(Item result) {
  refuse_item(_("The settings of \"%s\" are damaged, or come from a later Veneer. "
                "Update Veneer, or apply the effect anew."),
              result);
}

// Top first, and a group before its layers.
void list_layers(const std::vector<Item>& stack, std::vector<Item>& all) {
  for (const Item layer : stack) {
    all.push_back(layer);
    list_layers(parts_of(layer), all);
  }
}

std::string digest_of_pixels(Item layer) {
  const Picture picture = open_pixels(layer);
  const std::unique_ptr<GChecksum, void (*)(GChecksum*)> sum(g_checksum_new(G_CHECKSUM_MD5),
                                                             g_checksum_free);
  for_each_strip(*picture, picture->bounds(), [&](const Pixels& strip) {
    g_checksum_update(sum.get(), reinterpret_cast<const guchar*>(strip.data()),
                      strip.stride() * strip.rect().height);
  });
  return g_checksum_get_string(sum.get());
}

}  // namespace

bool has_record(Item layer) { return read_parasite(layer, kResultParasite).has_value(); }

std::optional<Record> read_record(Item layer, const Effect& effect) {
  try {
    return parse_record(read_parasite(layer, kResultParasite).value_or(""), effect);
  } catch (const DamagedRecord&) {
    refuse_record(layer);
  }
}

void write_record(Item result, const Record& record) {
  write_parasite(result, kResultParasite, record_text(record));
}

void note_source(Item source, Record& record) {
  record.source_id = read_parasite(source, kSourceParasite).value_or("");
  if (g_uuid_string_is_valid(record.source_id.c_str()) == FALSE)
    record.source_id = take_string(g_uuid_string_random());
  write_parasite(source, kSourceParasite, record.source_id);
  record.source_tattoo = gimp_item_get_tattoo(source);
}

// A duplicate of the image has new tattoos. There it is the nearest with the identifier, going
// down.
Item find_source(const Record& record, Item result, Document image) {
  std::vector<Item> layers;
  list_layers(api::layers_of(image), layers);
  std::rotate(
      layers.begin(),
      std::find_if(layers.begin(), layers.end(), [&](Item layer) { return layer.is(result); }),
      layers.end());
  Item nearest;
  for (const Item layer : layers) {
    if (layer.is(result) || read_parasite(layer, kSourceParasite) != record.source_id) continue;
    if (std::cmp_equal(gimp_item_get_tattoo(layer), record.source_tattoo)) return layer;
    if (!nearest.exists()) nearest = layer;
  }
  return nearest;
}

void store_selection(Item result, const Source& selection, Rect corner, Record& record) {
  gboolean is_any = FALSE;
  Rect rect;
  gimp_selection_bounds(gimp_item_get_image(result), &is_any, &rect.x, &rect.y, &rect.width,
                        &rect.height);
  // GIMP gives the far corner.
  rect = {rect.x, rect.y, rect.width - rect.x, rect.height - rect.y};
  write_parasite(result, kSelectionParasite, packed(selection, rect));
  record.selected = rect.moved(-corner.x, -corner.y);
  record.selection_sample = selection.format().sample;
}

Picture stored_selection(Item result, const Record& record, Rect corner) {
  if (record.selected.empty()) return nullptr;
  Picture selection = unpacked(read_parasite(result, kSelectionParasite).value_or(""),
                               record.selected.moved(corner.x, corner.y), record.selection_sample);
  if (!selection) refuse_record(result);
  return selection;
}

std::optional<PartRecord> read_part_record(Item layer) {
  const std::optional<std::string> text = read_parasite(layer, kPartParasite);
  if (!text || gimp_item_is_group(layer) != FALSE) return std::nullopt;
  return parse_part_record(*text);
}

void write_part_record(Item layer, int index, const std::string& label) {
  write_parasite(layer, kPartParasite,
                 record_text(PartRecord{index, label, digest_of_pixels(layer)}));
}

bool is_retouched(Item layer, const PartRecord& record) {
  return digest_of_pixels(layer) != record.digest;
}

}  // namespace veneer
