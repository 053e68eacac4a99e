#include "settings/result_record.h"

#include <algorithm>

#include "messages/text.h"
#include "settings/settings_text.h"
#include "system/handles.h"

namespace veneer {
namespace {

// Several times what the longest guides and outlines take together.
constexpr std::size_t kLongestRecord = 4 << 20;
constexpr int kRecordVersion = 1;

// Keys and values. One that is missing or spoilt reads as empty, or as 0.
class KeyFile {
 public:
  explicit KeyFile(const std::string& text = "") : file_(g_key_file_new(), g_key_file_unref) {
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
  KeyFile& set(const char* key, const std::string& text) {
    g_key_file_set_string(file_.get(), kGroup, key, text.c_str());
    return *this;
  }
  KeyFile& set(const char* key, int number) { return set(key, std::to_string(number)); }
  std::string all() const { return take_string(g_key_file_to_data(file_.get(), nullptr, nullptr)); }

 private:
  static constexpr const char* kGroup = "veneer";

  std::unique_ptr<GKeyFile, void (*)(GKeyFile*)> file_;
};

}  // namespace

std::optional<Record> parse_record(const std::string& text, const Effect& effect) {
  if (text.size() > kLongestRecord) throw DamagedRecord();
  const KeyFile entries(text);
  if (entries.text("effect") != effect.id) return std::nullopt;
  const int sample = entries.number("sample");
  if (entries.number("version") != kRecordVersion || (sample != 1 && sample != 2 && sample != 4))
    throw DamagedRecord();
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
    throw DamagedRecord();
  }
  return record;
}

std::string record_text(const Record& record) {
  KeyFile entries;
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
  return entries.all();
}

PartRecord parse_part_record(const std::string& text) {
  const KeyFile entries(text);
  return {entries.number("index"), entries.text("label"), entries.text("digest")};
}

std::string record_text(const PartRecord& record) {
  return KeyFile()
      .set("index", record.index)
      .set("label", record.label)
      .set("digest", record.digest)
      .all();
}

}  // namespace veneer
