#include "gimp/batch.h"

#include <algorithm>
#include <filesystem>
#include <iostream>
#include <set>

#include "gimp/apply.h"
#include "gimp/picture.h"
#include "shared/text.h"

namespace veneer {
namespace {

namespace fs = std::filesystem;

constexpr std::array kExtensions{"avif", "bmp", "exr",  "gif",  "heic", "heif", "jpeg",
                                 "jpg",  "jxl", "pgm",  "png",  "pnm",  "ppm",  "psd",
                                 "tga",  "tif", "tiff", "webp", "xcf"};

// GLib's file names are UTF-8 on Windows, and the system's own bytes elsewhere; so is u8string.
fs::path to_path(const std::string& name) { return std::u8string(name.begin(), name.end()); }

std::string to_name(const fs::path& path) {
  const std::u8string name = path.u8string();
  return {name.begin(), name.end()};
}

std::string shown(const fs::path& path) {
  return take_string(g_filename_display_name(to_name(path).c_str()));
}

std::string plain_extension(const std::string& text) {
  return take_string(g_ascii_strdown(text.c_str() + (text.starts_with('.') ? 1 : 0), -1));
}

std::string extension_of(const fs::path& path) {
  return plain_extension(to_name(path.extension()));
}

bool is_known(const std::string& extension) {
  return std::find(kExtensions.begin(), kExtensions.end(), extension) != kExtensions.end();
}

std::set<fs::path> list_pictures(const fs::path& folder) {
  std::set<fs::path> pictures;
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    const bool hidden = to_name(entry.path().filename()).starts_with('.');
    if (!hidden && !entry.is_directory(error) && is_known(extension_of(entry.path())))
      pictures.insert(entry.path());
  }
  if (pictures.empty()) {
    throw UserError(printed(_("No pictures were found in \"%s\". Give a folder that holds some."),
                            shown(folder).c_str()));
  }
  return pictures;
}

class Batch {
 public:
  Batch(Settings settings, const fs::path& from, fs::path to, std::string format, bool overwrites)
      : settings_(std::move(settings)),
        inputs_(list_pictures(from)),
        folder_(std::move(to)),
        format_(std::move(format)),
        overwrites_(overwrites) {
    std::error_code error;
    if (fs::equivalent(from, folder_, error)) {
      throw UserError(_("The results would overwrite the pictures. Give another output folder."));
    }
    fs::create_directories(folder_, error);
    if (!fs::is_directory(folder_, error)) {
      throw UserError(printed(_("The folder \"%s\" cannot be made. Give another output folder."),
                              shown(folder_).c_str()));
    }
  }

  void run() const {
    int failures = 0;
    for (const fs::path& input : inputs_) {
      try {
        const fs::path output = output_for(input);
        convert(input, output);
        std::cout << shown(output) << std::endl;
      } catch (...) {
        std::cerr << shown(input) << ": " << explain_current_error() << std::endl;
        ++failures;
      }
    }
    if (failures > 0) {
      throw UserError(printed(_("Files that failed: %d of %d. The reasons are listed above."),
                              failures, static_cast<int>(inputs_.size())));
    }
  }

 private:
  fs::path output_for(const fs::path& input) const {
    fs::path output = folder_ / input.filename();
    if (!format_.empty()) {
      // a.jpg and a.tif must not both become a.png.
      const auto namesakes =
          std::count_if(inputs_.begin(), inputs_.end(), [&](const fs::path& other) {
            return other.stem() == input.stem() || other.filename() == input.stem();
          });
      if (namesakes == 1) output.replace_extension();
      output += "." + format_;
    }
    if (!fs::exists(output)) return output;
    std::error_code error;
    if (std::any_of(inputs_.begin(), inputs_.end(),
                    [&](const fs::path& other) { return fs::equivalent(other, output, error); })) {
      throw UserError(_("The results would overwrite the pictures. Give another output folder."));
    }
    if (!overwrites_) {
      throw UserError(
          printed(_("\"%s\" is already there. Remove it, or allow overwriting (--overwrite)."),
                  shown(output).c_str()));
    }
    return output;
  }

  void convert(const fs::path& input, const fs::path& output) const {
    const ScratchImage loaded(api::load_file(to_name(input)));
    const Document image = loaded.get();
    if (!exists(image)) throw UserError(api::last_error());
    gimp_image_undo_disable(image);
    gimp_selection_none(image);
    if (api::is_indexed(image)) gimp_image_convert_rgb(image);
    const std::vector<Item> layers = api::layers_of(image);
    if (layers.size() > 1 && (extension_of(input) == "gif" || extension_of(input) == "webp")) {
      throw UserError(
          _("This is an animation. Open it in GIMP and use the animation settings (frames)."));
    }
    apply({image, {merged(image)}, GIMP_RUN_NONINTERACTIVE}, settings_);
    if (extension_of(output) != "xcf") merged(image);

    // Written under a hidden name first, so that a failure leaves no half of a file.
    const fs::path unfinished =
        folder_ / printed(".veneer-%08x.%s", g_random_int(), extension_of(output).c_str());
    std::error_code error;
    const bool saved = api::save_file(image, to_name(unfinished), extension_of(output));
    const std::string reason = api::last_error();
    if (saved) fs::rename(unfinished, output, error);
    if (saved && !error) return;
    const std::string message = saved ? error.message() : reason;
    fs::remove(unfinished, error);
    throw UserError(message);
  }

  // The picture as one ordinary layer.
  static Item merged(Document image) {
    const std::vector<Item> layers = api::layers_of(image);
    if (layers.size() == 1 && is_plain(layers[0], image)) return layers[0];
    const Item layer = gimp_layer_new_from_visible(image, image, _("Visible"));
    gimp_image_insert_layer(image, layer, Item(), 0);
    for (const Item old : layers) gimp_image_remove_layer(image, old);
    return layer;
  }

  static bool is_plain(Item layer, Document image) {
    return gimp_item_is_group(layer) == FALSE && !api::is_generated(layer) &&
           !api::has_live_filters(layer) && gimp_item_get_lock_content(layer) == FALSE &&
           !Item(gimp_layer_get_mask(layer)).exists() &&
           api::bounds_of(layer) == api::canvas_of(image);
  }

  Settings settings_;
  std::set<fs::path> inputs_;
  fs::path folder_;
  std::string format_;
  bool overwrites_;
};

}  // namespace

void run_batch(const std::array<std::string, kBatchArguments.size()>& arguments) {
  const auto& [effect, words, from, to, format, existing] = arguments;
  Settings settings = parse_settings(effect_named(effect), words);
  if (!format.empty() && !is_known(plain_extension(format))) {
    refuse_name("format", format, list_names(kExtensions, std::identity()));
  }
  if (!existing.empty() && existing != "keep" && existing != "overwrite")
    refuse_name("existing", existing, "keep, overwrite");
  Batch(std::move(settings), fs::absolute(to_path(from)), fs::absolute(to_path(to)),
        plain_extension(format), existing == "overwrite")
      .run();
}

}  // namespace veneer
