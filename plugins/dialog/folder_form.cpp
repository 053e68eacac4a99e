#include "dialog/folder_form.h"

#include "dialog/prompts.h"
#include "settings/user_presets.h"
#include "video/ffmpeg_place.h"

namespace veneer {
namespace {

using KeyFile = std::unique_ptr<GKeyFile, void (*)(GKeyFile*)>;

constexpr const char* kGroup = "folder";

std::string memory_file() { return to_name(to_path(gimp_directory()) / "veneer-folder.ini"); }

int chosen(GtkWidget* list) { return std::max(gtk_combo_box_get_active(GTK_COMBO_BOX(list)), 0); }
void choose(GtkWidget* list, std::size_t position) {
  gtk_combo_box_set_active(GTK_COMBO_BOX(list), static_cast<int>(position));
}
void append(GtkWidget* list, const std::string& text) {
  gtk_combo_box_text_append_text(GTK_COMBO_BOX_TEXT(list), text.c_str());
}

fs::path folder_in(GtkWidget* entry) {
  const char* text = gtk_entry_get_text(GTK_ENTRY(entry));
  if (*text == '\0') return {};
  std::string name = take_string(g_filename_from_utf8(text, -1, nullptr, nullptr, nullptr));
  // As Windows' "Copy as path" gives it.
  if (name.size() > 2 && name.starts_with('"') && name.ends_with('"'))
    name = name.substr(1, name.size() - 2);
  return seen_from(to_path(g_get_home_dir()), name.substr(name.starts_with("~/") ? 2 : 0));
}

}  // namespace

FolderForm::FolderForm(LastValues last_values)
    : last_values_(std::move(last_values)),
      root_(toolkit::box(GTK_ORIENTATION_VERTICAL, 6)),
      labels_(gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL)) {
  add_row(_("_Effect"), effect_ = gtk_combo_box_text_new());
  add_row(_("_Preset"), look_ = gtk_combo_box_text_new());
  from_ = add_folder(_("P_ictures in"), _("Folder of Pictures"));
  to_ = add_folder(_("Results _to"), _("Folder for the Results"));
  add_row(_("_Format"), format_ = gtk_combo_box_text_new());
  size_ =
      with_tip(gtk_entry_new(), _("Scale each picture first, so that its longer side is this long: "
                                  "120mm or 2000px, say. Leave it empty to keep their sizes"));
  GtkWidget* row = add_row(_("Si_ze"), findable(size_, "size"));
  pack(row, gtk_label_new("(120mm, 2000px)"));
  resolution_ =
      with_tip(gtk_entry_new(), _("Pixels to the inch. If it is empty, a size on paper gets 300"));
  gtk_entry_set_width_chars(GTK_ENTRY(resolution_), 6);
  pack(row, gtk_label_new(_("Resolution (ppi)")));
  pack(row, findable(resolution_, "resolution"));
  separates_ = pack(
      root_, findable(gtk_check_button_new_with_mnemonic(_("Add a file for each in_k of a print")),
                      "separate"));
  recurses_ = pack(root_, gtk_check_button_new_with_mnemonic(_("Include s_ubfolders")));
  overwrites_ = pack(root_, gtk_check_button_new_with_mnemonic(_("Over_write earlier results")));
  if (const std::string own = chosen_ffmpeg_folder(); !own.empty() || find_ffmpeg().empty()) {
    ffmpeg_ =
        with_tip(add_folder(_("ffmpe_g for videos"), _("Folder of ffmpeg")), advice_on_ffmpeg());
    gtk_entry_set_text(GTK_ENTRY(findable(ffmpeg_, "ffmpeg")), shown(to_path(own)).c_str());
  }

  for (const Effect* each : all_effects()) append(effect_, _(each->title));
  append(format_, _("Each file's own"));
  for (const Format& format : all_formats()) append(format_, formats_.emplace_back(format.name()));
  on_signal(effect_, "changed", [this] { list_looks(); });
  recall();
}

GtkWidget* FolderForm::add_row(const char* label, GtkWidget* control) {
  GtkWidget* row = pack(root_, toolkit::box(GTK_ORIENTATION_HORIZONTAL, 8));
  GtkWidget* name = pack(row, gtk_label_new_with_mnemonic(label));
  toolkit::align_left(name);
  gtk_size_group_add_widget(labels_.get(), name);
  gtk_label_set_mnemonic_widget(GTK_LABEL(name), pack(row, control, true));
  return row;
}

GtkWidget* FolderForm::add_folder(const char* label, const char* title) {
  GtkWidget* entry = gtk_entry_new();
  pack(add_row(label, entry), button(_("Choose..."), title, [entry, title] {
         if (const auto folder = prompts::ask_folder(entry, title, to_name(folder_in(entry))))
           gtk_entry_set_text(GTK_ENTRY(entry), shown(to_path(*folder)).c_str());
       }));
  return entry;
}

const Effect& FolderForm::effect() const { return *all_effects()[chosen(effect_)]; }

void FolderForm::list_looks() {
  gtk_list_store_clear(GTK_LIST_STORE(gtk_combo_box_get_model(GTK_COMBO_BOX(look_))));
  looks_.clear();
  look_names_.clear();
  const auto add = [&](const std::string& name, const std::string& label, const Settings& look) {
    append(look_, label);
    look_names_.push_back(name);
    // Settings that were not made for an animation say nothing about motion.
    looks_.push_back(look[kFrames] ? look : Settings(look).set(kFollowMotion, 1));
    // `frames` was set for an image's layers, and here it would make a clip of a camera's numbered
    // photos.
    looks_.back().set(kFrames, 0);
    // A file has no use for the layer that the dialog added, unless that was blended.
    if (look[kBlendMode] == BlendMode::kNormal) looks_.back().set(kOutput, Output::kReplace);
  };
  add("", _("Last used settings"), without_places(last_values_(effect())));
  const UserPresets own(effect());
  for (const UserPreset& preset : own.all()) add(preset.name, preset.name, preset.settings);
  for (const Preset* preset : effect().presets_as_shown())
    add(preset->name, _(preset->label), Settings(effect()).fill_from(*preset));
  choose(look_, 1 + own.all().size());
}

void FolderForm::recall() {
  const KeyFile file(g_key_file_new(), g_key_file_unref);
  g_key_file_load_from_file(file.get(), memory_file().c_str(), G_KEY_FILE_NONE, nullptr);
  const auto text = [&](const char* key) {
    return take_string(g_key_file_get_string(file.get(), kGroup, key, nullptr));
  };
  const auto choose_among = [](GtkWidget* list, const auto& all, const auto& wanted) {
    const auto found = std::find(all.begin(), all.end(), wanted);
    if (found != all.end()) choose(list, found - all.begin());
  };
  choose(effect_, 0);
  choose(format_, 0);
  if (text("effect").empty()) return;
  choose_among(effect_, all_effects(), find_effect(text("effect")));
  choose_among(look_, look_names_, text("preset"));
  choose_among(format_, formats_, text("format"));
  gtk_entry_set_text(GTK_ENTRY(from_), text("from").c_str());
  gtk_entry_set_text(GTK_ENTRY(to_), text("to").c_str());
  gtk_entry_set_text(GTK_ENTRY(size_), text("size").c_str());
  gtk_entry_set_text(GTK_ENTRY(resolution_), text("resolution").c_str());
  switch_to(separates_, text("separate") == "yes");
  switch_to(recurses_, text("subfolders") == "yes");
}

// Overwriting is left out: it must be asked for each time.
void FolderForm::remember() const {
  const KeyFile file(g_key_file_new(), g_key_file_unref);
  for (const auto& [key, text] : std::initializer_list<std::pair<const char*, const char*>>{
           {"effect", effect().id},
           {"preset", look_names_[chosen(look_)].c_str()},
           {"format", formats_[chosen(format_)].c_str()},
           {"from", gtk_entry_get_text(GTK_ENTRY(from_))},
           {"to", gtk_entry_get_text(GTK_ENTRY(to_))},
           {"size", gtk_entry_get_text(GTK_ENTRY(size_))},
           {"resolution", gtk_entry_get_text(GTK_ENTRY(resolution_))},
           {"separate", is_on(separates_) ? "yes" : "no"},
           {"subfolders", is_on(recurses_) ? "yes" : "no"}})
    g_key_file_set_string(file.get(), kGroup, key, text);
  g_key_file_save_to_file(file.get(), memory_file().c_str(), nullptr);
  if (ffmpeg_ != nullptr) choose_ffmpeg_folder(to_name(folder_in(ffmpeg_)));
}

Order FolderForm::order() const {
  if (folder_in(from_).empty() || folder_in(to_).empty())
    throw UserError(_("Choose a folder of pictures and a folder for the results."));
  return {.settings = looks_[chosen(look_)],
          .inputs = {folder_in(from_)},
          .output = folder_in(to_),
          .format = formats_[chosen(format_)],
          .options = {.scaling = parse_scaling(gtk_entry_get_text(GTK_ENTRY(size_)),
                                               gtk_entry_get_text(GTK_ENTRY(resolution_))),
                      .separates = is_on(separates_)},
          .overwrites = is_on(overwrites_),
          .recurses = is_on(recurses_)};
}

}  // namespace veneer
