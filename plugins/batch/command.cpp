// The plug-in's side of veneer-batch. The request is a file of name=value entries, each
// ended by a zero byte, so that a file's name never passes through Scheme. The answers are marked
// lines on standard output, which the command picks out from among GIMP's own. On Windows
// they go to the file that the request names, since libgimp may send standard output to a console.
#include <fstream>
#include <iostream>
#include <map>

#include "batch/batch.h"
#include "batch/procedures.h"
#include "gimp/duplicate.h"
#include "messages/text.h"
#include "settings/settings_text.h"
#include "settings/user_presets.h"
#include "video/ffmpeg_place.h"

namespace veneer {
namespace {

using CommandRequest = std::map<std::string, std::vector<std::string>>;

CommandRequest read_request(const std::string& path) {
  CommandRequest request;
  std::ifstream file(to_path(path), std::ios::binary);
  for (std::string entry; std::getline(file, entry, '\0');) {
    const std::size_t equals = entry.find('=');
    request[entry.substr(0, equals)].push_back(entry.substr(equals + 1));
  }
  return request;
}

std::ofstream answer_file;

std::ostream& answers() { return answer_file.is_open() ? answer_file : std::cout; }

void answer(const char* kind, const std::string& text) {
  std::string line = std::string("\nveneer-batch:") + kind + ":";
  for (const char letter : text)
    line += letter == '\n' ? "\\n" : letter == '\\' ? "\\\\" : std::string(1, letter);
  answers() << line + "\n" << std::flush;
}

class Answerer : public BatchListener {
  void working_in(const fs::path& folder) override { answer("unfinished", to_name(folder)); }

  void advanced(const fs::path& input, int number, int count, double share) override {
    const gint64 now = g_get_monotonic_time();
    if (number == number_ && now < next_) return;
    number_ = number;
    next_ = now + 200'000;
    answer("progress", formatted("%3d%%  %d/%d  %s", static_cast<int>(100 * share), number, count,
                                 shown(input.filename()).c_str()));
    // The command has gone.
    if (!answers()) throw Cancelled();
  }

  void finished(const Outcome& outcome) override {
    if (outcome.kind == Outcome::kDone) answer("result", to_name(outcome.output));
    for (const fs::path& companion : outcome.companions) answer("result", to_name(companion));
    for (const std::string& remark : outcome.remarks)
      answer("problem", shown(outcome.input) + ": " + remark);
  }

  int number_ = 0;
  gint64 next_ = 0;
};

void describe(const Effect& effect) {
  answer("result", formatted("%s: %s", effect.id, _(effect.blurb)));
  answer("result", "  preset: " + preset_names(effect));
  if (const UserPresets own(effect); !own.all().empty())
    answer("result", "  preset: " + list_names(own.all(), &UserPreset::name));
  const Settings defaults = batch_settings(effect, "").settings;
  for (const Parameter* parameter : effect.parameters_as_shown()) {
    const char* help =
        parameter == &kFrames
            ? _("Take numbered pictures as the frames of one clip, and keep it steady")
            : _(parameter->help);
    answer("result", formatted("  %s=%s (%s): %s", parameter->name,
                               value_text(*parameter, defaults.value(*parameter)).c_str(),
                               values_text(*parameter).c_str(), help));
  }
  answer("result", "");
}

// For veneer-batch --check.
void tell_of_installation() {
  const auto tell = [](const std::string& what, const std::string& state) {
    answer("result", what + ": " + state);
  };
  tell("Plug-in", "Veneer " VENEER_VERSION ", " + shown(to_path(gimp_get_progname())));
  try {
    const ScratchImage image(gimp_image_new(1, 1, GIMP_RGB));
    const Item layer =
        gimp_layer_new(image.get(), "", 1, 1, GIMP_RGB_IMAGE, 100, GIMP_LAYER_MODE_NORMAL);
    require(gimp_image_insert_layer(image.get(), layer, Item(), 0));
    for (const Effect* effect : all_effects()) api::require_live_filter(layer, *effect);
    tell("Live filters", "loaded");
  } catch (const UserError& error) {
    tell("Live filters", std::string("missing. ") + error.what());
  }
  const std::string ffmpeg = find_ffmpeg();
  tell("ffmpeg",
       ffmpeg.empty() ? std::string("missing. ") + advice_on_ffmpeg() : shown(to_path(ffmpeg)));
}

void obey(CommandRequest request) {
  const auto value = [&](const char* name) {
    return request[name].empty() ? std::string() : request[name].back();
  };
  if (!value("check").empty()) return tell_of_installation();
  if (!value("list").empty()) {
    if (!value("effect").empty()) return describe(effect_named(value("effect")));
    for (const Effect* effect : all_effects()) describe(*effect);
    return answer("result", "--format: " + format_names());
  }
  const auto [settings, remark] = batch_settings(effect_named(value("effect")), value("settings"));
  if (!remark.empty()) answer("problem", remark);
  Order order{
      .settings = settings,
      .inputs = {},
      .output = to_path(value("output")),
      .format = plain_extension(value("format")),
      .options = {static_cast<int>(g_ascii_strtoll(value("quality").c_str(), nullptr, 10)),
                  parse_scaling(value("size"), value("resolution")), !value("separate").empty()},
      .overwrites = !value("overwrite").empty(),
      .recurses = !value("recursive").empty(),
      .output_is_file = !value("output-is-file").empty()};
  for (const std::string& input : request["input"]) order.inputs.push_back(to_path(input));
  require_writable_name(order);
  Answerer answerer;
  run_batch(order, answerer);
}

}  // namespace

void run_command(const std::string& request_file) {
  try {
    CommandRequest request = read_request(request_file);
    for (const std::string& name : request["answers"])
      answer_file.open(to_path(name), std::ios::binary | std::ios::app);
    answer("started", "");
    obey(std::move(request));
    answer("exit", "0");
  } catch (...) {
    answer("problem", explain_current_error());
    answer("exit", "1");
  }
}

}  // namespace veneer
