#include "batch/order.h"

#include <map>
#include <set>

#include "messages/text.h"
#include "settings/settings_text.h"
#include "system/disk.h"
#include "video/ffmpeg_place.h"

namespace veneer {
namespace {

using disk::comparable;
using disk::is_folder;
using disk::true_path;

[[noreturn]] void refuse_overwriting() {
  throw UserError(_("The results would overwrite the pictures. Give another output folder."));
}

// A picture becomes a video only by a sweep.
bool can_become(const Format& input, const Format& output, const Order& order) {
  return input.has(Format::kVideo) == output.has(Format::kVideo) ||
         (output.has(Format::kVideo) && sweep_length(order.settings) > 1);
}

class Lister {
 public:
  explicit Lister(const Order& order) : order_(order), visited_{true_path(order.output)} {}

  void add_folder(const fs::path& folder, const fs::path& to) {
    visited_.insert(true_path(folder));
    std::error_code error;
    const std::set<fs::path> entries = disk::entries_of(folder, error);
    if (error) tasks.push_back({folder, {}, error.message(), true});

    std::vector<fs::path> files;
    std::vector<fs::path> folders;
    for (const fs::path& entry : entries) {
      const std::string name = to_name(entry.filename());
      if (!name.starts_with('.')) {
        (is_folder(entry) ? folders : files).push_back(entry);
      } else if (!name.starts_with("._") && find_input_format(extension_of(entry)) != nullptr) {
        tasks.push_back({entry, {}, _("It is hidden. Name the file itself to have it done.")});
      }
    }
    add_files(files, to, false);
    for (const fs::path& inner : folders) {
      if (visited_.contains(true_path(inner))) continue;
      if (order_.recurses) {
        add_folder(inner, to / inner.filename());
      } else {
        tasks.push_back(
            {inner, {}, _("It is a folder. Include subfolders (--recursive) to have it done.")});
      }
    }
  }

  // `are_named` if the user asked for these very files.
  void add_files(const std::vector<fs::path>& files, const fs::path& to, bool are_named) {
    std::map<fs::path, int> namesakes;
    for (const fs::path& file : files) {
      if (new_ending(file).empty()) continue;
      ++namesakes[comparable(file.stem())];
      ++namesakes[comparable(file.filename())];
    }
    for (const fs::path& file : files) {
      if (std::string reason = reason_to_leave(file); !reason.empty()) {
        tasks.push_back({file, {}, std::move(reason), are_named});
        continue;
      }
      fs::path output = to / file.filename();
      if (const std::string ending = new_ending(file); !ending.empty()) {
        // a.jpg and a.tif must not both become a.png.
        if (namesakes[comparable(file.stem())] == 1) output.replace_extension();
        output += "." + ending;
      }
      if (outputs_.insert(comparable(output)).second) {
        tasks.push_back({file, output});
      } else {
        tasks.push_back(
            {file, {}, _("Another input has the same name. Do it in a run of its own."), true});
      }
    }
  }

  std::vector<Task> tasks;

 private:
  // Empty if the file keeps its own.
  std::string new_ending(const fs::path& file) const {
    const Format* own = find_input_format(extension_of(file));
    if (own == nullptr) return "";
    if (const Format* asked = find_format(order_.format))
      return can_become(*own, *asked, order_) ? order_.format : "";
    if (own->has(Format::kVideo) || own->has(Format::kFrames)) return "";
    if (sweep_length(order_.settings) > 1) return "webp";
    // Numbers need all their bits.
    return is_data(order_.settings.in_force(kMap)) && !own->is("tif") ? "png" : "";
  }

  static std::string reason_to_leave(const fs::path& file) {
    if (find_input_format(extension_of(file)) == nullptr ||
        disk::kind_of(file) == disk::Kind::kOther) {
      return _(
          "Veneer does not take this kind of file. If it is a picture, save it as TIFF first.");
    }
    if (find_format(extension_of(file))->has(Format::kVideo) && find_ffmpeg().empty())
      return advice_on_ffmpeg();
    return "";
  }

  const Order& order_;
  std::set<fs::path> visited_;
  std::set<fs::path> outputs_;
};

bool names_the_result(const Order& order) {
  return order.inputs.size() == 1 && !is_folder(order.inputs[0]) && !is_folder(order.output) &&
         find_format(extension_of(order.output)) != nullptr;
}

void name_the_result(const Order& order, Task& task) {
  const Format* format = find_format(extension_of(order.output));
  if (task.output.empty()) return;
  if ((!order.format.empty() && find_format(order.format) != format) ||
      !can_become(*find_format(extension_of(task.input)), *format, order)) {
    throw UserError(formatted(_("\"%s\" does not suit the input or the format. Change its ending."),
                              shown(order.output.filename()).c_str()));
  }
  task.output = order.output;
}

void require_inputs_spared(const std::vector<Task>& tasks) {
  std::set<fs::path> inputs;
  for (const Task& task : tasks) inputs.insert(true_path(task.input));
  for (const Task& task : tasks) {
    std::error_code ignored;
    if (task.output.empty()) continue;
    // The second test is for file systems that ignore the letter case.
    if (inputs.contains(true_path(task.output)) || fs::equivalent(task.input, task.output, ignored))
      refuse_overwriting();
  }
}

void require_inks(const Order& order, const std::vector<Task>& tasks) {
  const auto is_traced = [](const Task& task) {
    return !task.output.empty() && task.format().has(Format::kVector);
  };
  if (order.settings.gives().ink ||
      (!order.options.separates && std::none_of(tasks.begin(), tasks.end(), is_traced)))
    return;
  throw UserError(_(
      "Only a print in plain inks can be saved as SVG, or with a file for each ink. Choose Flowing "
      "Stripes (stripes) with a preset such as engraving, laser, screenprint or pen."));
}

void require_frames(const Order& order, const std::vector<Task>& tasks) {
  if (sweep_length(order.settings) == 1) return;
  for (const Task& task : tasks) {
    if (task.output.empty()) continue;
    const Format& format = task.format();
    if (format.has(Format::kVideo) && find_ffmpeg().empty()) throw UserError(advice_on_ffmpeg());
    if (format.has(Format::kFrames) || format.has(Format::kVideo)) continue;
    throw UserError(formatted(_("Moving light does not fit into %s. Choose gif, webp or mp4."),
                              format.name().c_str()));
  }
}

}  // namespace

BatchSettings batch_settings(const Effect& effect, const std::string& words) {
  Settings settings = Settings(effect).set(kFollowMotion, 1);
  const Mentioned mentioned = apply_words(settings, words);
  return {settings, remark_on_ignored(settings, mentioned.parameters)};
}

void require_writable_name(const Order& order) {
  const std::string name = shown(order.output);
  const std::string ending = extension_of(order.output);
  if (!order.output_is_file) {
    if (!is_foreign_format(ending) || is_folder(order.output)) return;
    throw UserError(formatted(_("Veneer cannot write \"%s\". End the name in one of %s; or in a "
                                "slash, if it is meant as a folder."),
                              name.c_str(), format_names().c_str()));
  }
  if (is_folder(order.output))
    throw UserError(formatted(_("\"%s\" is a folder. Give --output a file's name."), name.c_str()));
  if (!names_the_result(order)) {
    throw UserError(formatted(_("Veneer cannot write \"%s\". End the name in one of %s."),
                              name.c_str(), format_names().c_str()));
  }
}

Tasks list_tasks(const Order& order) {
  if (!order.format.empty() && find_format(order.format) == nullptr)
    refuse_name("format", order.format, format_names());
  Lister lister(order);
  if (order.inputs.size() == 1 && disk::kind_of(order.inputs[0]) != disk::Kind::kFile) {
    if (true_path(order.inputs[0]) == true_path(order.output)) refuse_overwriting();
    lister.add_folder(order.inputs[0], order.output);
  } else {
    lister.add_files(order.inputs, order.output, true);
  }
  Tasks tasks{std::move(lister.tasks), order.output};
  if (names_the_result(order)) {
    name_the_result(order, tasks.all[0]);
    tasks.folder = order.output.parent_path();
  }
  require_inputs_spared(tasks.all);
  require_inks(order, tasks.all);
  require_frames(order, tasks.all);
  return tasks;
}

}  // namespace veneer
