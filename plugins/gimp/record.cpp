#include "gimp/record.h"

#include <utility>

#include "gimp/call.h"
#include "gimp/parasites.h"
#include "gimp/selection.h"
#include "messages/text.h"

namespace veneer {
namespace {

constexpr const char* kResultParasite = "veneer/result";
constexpr const char* kPartParasite = "veneer/part";
constexpr const char* kSelectionParasite = "veneer/selection";
constexpr const char* kSourceParasite = "veneer/source";
constexpr int kRecordVersion = 1;

// Keys and values. One that is missing or spoilt reads as empty, or as 0.
class Entries {
 public:
  explicit Entries(const std::string& text = "") : file_(g_key_file_new(), g_key_file_unref) {
    g_key_file_load_from_data(file_.get(), text.data(), text.size(), G_KEY_FILE_NONE, nullptr);
  }

  std::string text(const char* key) const {
    return take_string(g_key_file_get_string(file_.get(), kGroup, key, nullptr));
  }
  // No number that is stored comes near the limit, within which sums of them cannot overflow.
  int number(const char* key) const {
    constexpr int kLimit = 1 << 29;
    return std::clamp(g_key_file_get_integer(file_.get(), kGroup, key, nullptr), -kLimit, kLimit);
  }
  Entries& set(const char* key, const std::string& text) {
    g_key_file_set_string(file_.get(), kGroup, key, text.c_str());
    return *this;
  }
  Entries& set(const char* key, int number) { return set(key, std::to_string(number)); }
  std::string all() const { return take_string(g_key_file_to_data(file_.get(), nullptr, nullptr)); }

 private:
  static constexpr const char* kGroup = "veneer";

  std::unique_ptr<GKeyFile, void (*)(GKeyFile*)> file_;
};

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
  const Entries entries(read_parasite(layer, kResultParasite).value_or(""));
  if (entries.text("effect") != effect.id) return std::nullopt;
  const int sample = entries.number("sample");
  if (entries.number("version") != kRecordVersion || (sample != 1 && sample != 2 && sample != 4))
    refuse_record(layer);
  Record record{
      Settings(effect),
      entries.text("source"),
      static_cast<guint>(entries.number("tattoo")),
      entries.number("parts"),
      entries.number("stands-in") != 0,
      entries.number("steered") != 0,
      {entries.number("x"), entries.number("y"), entries.number("width"), entries.number("height")},
      static_cast<Sample>(sample)};
  try {
    apply_words(record.settings, entries.text("settings"));
  } catch (const std::exception&) {
    refuse_record(layer);
  }
  return record;
}

void write_record(Item result, const Record& record) {
  Entries entries;
  entries.set("version", kRecordVersion)
      .set("effect", record.settings.effect().id)
      .set("settings", write_settings(record.settings))
      .set("source", record.source_id)
      .set("tattoo", static_cast<int>(record.source_tattoo))
      .set("parts", record.part_count)
      .set("stands-in", static_cast<int>(record.stands_in))
      .set("steered", static_cast<int>(record.is_steered))
      .set("x", record.selected.x)
      .set("y", record.selected.y)
      .set("width", record.selected.width)
      .set("height", record.selected.height)
      .set("sample", static_cast<int>(record.selection_sample));
  write_parasite(result, kResultParasite, entries.all());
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
  const Entries entries(*text);
  return PartRecord{entries.number("index"), entries.text("label"), entries.text("digest")};
}

void write_part_record(Item layer, int index, const std::string& label) {
  write_parasite(layer, kPartParasite,
                 Entries()
                     .set("index", index)
                     .set("label", label)
                     .set("digest", digest_of_pixels(layer))
                     .all());
}

bool is_retouched(Item layer, const PartRecord& record) {
  return digest_of_pixels(layer) != record.digest;
}

}  // namespace veneer
