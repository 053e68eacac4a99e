// The plug-in for GIMP 2.10: registers the procedures and hands their calls to the shared code.
#include <array>
#include <deque>

#include "batch/procedures.h"
#include "dialog/dialog.h"
#include "dialog/folder_dialog.h"
#include "gimp/apply.h"
#include "gimp/places.h"
#include "gimp/registration.h"
#include "messages/catalogues.h"
#include "settings/typed_values.h"
#include "system/handles.h"

namespace veneer {
namespace {

using Params = std::span<const GimpParam>;

// Run mode, image and drawable.
constexpr std::size_t kFirstSetting = 3;

// An effect's arguments after those; null stands for `preset`.
std::vector<const Parameter*> argument_order(const Effect& effect) {
  std::vector<const Parameter*> order(kCommonParameters.begin(), kCommonParameters.end());
  order.push_back(nullptr);
  for (const Parameter* parameter : effect.gimp2_parameters()) order.push_back(parameter);
  return order;
}

std::string string_of(const GimpParam& argument) {
  return argument.data.d_string != nullptr ? argument.data.d_string : "";
}

Settings read_arguments(const Call& call, const Effect& effect, Params arguments) {
  Settings settings(effect);
  std::string preset;
  const std::vector<const Parameter*> order = argument_order(effect);
  for (std::size_t i = 0; i < order.size() && kFirstSetting + i < arguments.size(); ++i) {
    const GimpParam& argument = arguments[kFirstSetting + i];
    const Parameter* parameter = order[i];
    if (parameter == nullptr) {
      preset = string_of(argument);
    } else if (parameter->kind == Kind::kChoice) {
      settings.set(*parameter, choice_named(*parameter, string_of(argument)));
    } else {
      settings.set(*parameter,
                   parameter->kind == Kind::kReal ? argument.data.d_float : argument.data.d_int32);
    }
  }
  return settings_of_call(call, settings, preset);
}

// GIMP keeps these until it quits.
Settings last_values(const Effect& effect, const Call& call) {
  const std::string key = procedure_name(effect);
  std::string words(gimp_get_data_size(key.c_str()), ' ');
  if (!words.empty()) gimp_get_data(key.c_str(), words.data());
  const bool has_none = words.find('=') == std::string::npos;
  return has_none && call.mode == GIMP_RUN_INTERACTIVE ? first_settings(call, effect)
                                                       : parse_settings(effect, words);
}

void keep_last_values(const Settings& settings) {
  const std::string words = write_settings(settings);
  gimp_set_data(procedure_name(settings.effect()).c_str(), words.data(), words.size());
}

// Returns what it wrote, or nothing if the user cancelled.
std::vector<Item> run_effect(const Effect& effect, Params arguments) {
  if (arguments.size() < kFirstSetting) refuse_empty_call();
  Call call{arguments[1].data.d_image, {}, static_cast<GimpRunMode>(arguments[0].data.d_int32)};
  if (const Item drawable = arguments[2].data.d_drawable; drawable.exists())
    call.drawables.push_back(drawable);
  Settings settings = call.mode == GIMP_RUN_NONINTERACTIVE ? read_arguments(call, effect, arguments)
                                                           : last_values(effect, call);
  if (call.mode == GIMP_RUN_WITH_LAST_VALS) settings = with_places_of(call, settings);
  if (call.mode == GIMP_RUN_INTERACTIVE) {
    const std::optional<Settings> chosen = run_dialog(call, settings, keep_last_values);
    if (!chosen) return {};
    settings = *chosen;
  }
  return apply(call, settings);
}

void run_on_files(const char* name, Params arguments) {
  const TextProcedure* procedure = find_text_procedure(name);
  if (procedure == nullptr) {
    return run_folder_dialog(static_cast<GimpRunMode>(arguments[0].data.d_int32),
                             [](const Effect& effect) {
                               return last_values(effect, {{}, {}, GIMP_RUN_INTERACTIVE});
                             });
  }
  std::vector<std::string> texts(procedure->arguments.size());
  for (std::size_t i = 0; i < texts.size() && i + 1 < arguments.size(); ++i)
    texts[i] = string_of(arguments[i + 1]);
  procedure->run(texts);
}

const std::string& locale_folder() {
  static const std::string folder = take_string(g_build_filename(
      take_string(g_path_get_dirname(gimp_get_progname())).c_str(), "locale", nullptr));
  return folder;
}

void run(const gchar* name, gint count, const GimpParam* values, gint* result_count,
         GimpParam** results) {
  // libgimp sends these after this function has returned.
  static std::array<GimpParam, 4> returned;
  static std::vector<gint32> written;
  static std::string message;
  *results = returned.data();
  *result_count = 1;
  returned[0] = {GIMP_PDB_STATUS, {.d_status = GIMP_PDB_SUCCESS}};
  try {
    bind_catalogues(locale_folder());
    gimp_plugin_enable_precision();
    gimp_plugin_set_pdb_error_handler(GIMP_PDB_ERROR_HANDLER_PLUGIN);
    start_engine();
    const Params arguments(values, count);
    const Effect* effect = effect_of_procedure(name);
    if (effect == nullptr) return run_on_files(name, arguments);
    for (const Item drawable : run_effect(*effect, arguments)) written.push_back(drawable);
    if (written.empty()) {
      returned[0].data.d_status = GIMP_PDB_CANCEL;
      return;
    }
    returned[1] = {GIMP_PDB_DRAWABLE, {.d_drawable = written[0]}};
    returned[2] = {GIMP_PDB_INT32, {.d_int32 = static_cast<gint32>(written.size())}};
    returned[3] = {GIMP_PDB_INT32ARRAY, {.d_int32array = written.data()}};
    *result_count = 4;
  } catch (...) {
    message = explain_current_error();
    returned[0].data.d_status = GIMP_PDB_EXECUTION_ERROR;
    returned[1] = {GIMP_PDB_STRING, {.d_string = message.data()}};
    *result_count = 2;
  }
}

// libgimp wants writable strings that outlive the call.
class Signature {
 public:
  void add(GimpPDBArgType type, const char* name, std::string help) {
    definitions_.push_back(
        {type, texts_.emplace_back(name).data(), texts_.emplace_back(std::move(help)).data()});
  }
  gint size() const { return static_cast<gint>(definitions_.size()); }
  const GimpParamDef* data() const { return definitions_.empty() ? nullptr : definitions_.data(); }

 private:
  std::deque<std::string> texts_;
  std::vector<GimpParamDef> definitions_;
};

constexpr const char* kRunModes = "The run mode { RUN-INTERACTIVE (0), RUN-NONINTERACTIVE (1) }";

void add_argument(Signature& signature, const Parameter& parameter) {
  const GimpPDBArgType number = parameter.kind == Kind::kReal ? GIMP_PDB_FLOAT : GIMP_PDB_INT32;
  signature.add(parameter.kind == Kind::kChoice ? GIMP_PDB_STRING : number, parameter.name,
                formatted("%s (%s; default %s)", _(parameter.help), values_text(parameter).c_str(),
                          value_text(parameter, parameter.initial).c_str()));
}

void install(const Effect& effect) {
  Signature arguments;
  arguments.add(GIMP_PDB_INT32, "run-mode", kRunModes);
  arguments.add(GIMP_PDB_IMAGE, "image", "The image");
  arguments.add(GIMP_PDB_DRAWABLE, "drawable", "The layer, mask or channel");
  for (const Parameter* parameter : argument_order(effect)) {
    if (parameter != nullptr) add_argument(arguments, *parameter);
    if (parameter == nullptr) arguments.add(GIMP_PDB_STRING, "preset", preset_help(effect));
  }
  Signature results;
  // Not the count first: an error's message takes that place, and GIMP would read it as the length.
  results.add(GIMP_PDB_DRAWABLE, "result", "The first of the results");
  results.add(GIMP_PDB_INT32, "num-results", "The number of results");
  results.add(GIMP_PDB_INT32ARRAY, "results", results_help());
  const std::string name = procedure_name(effect);
  gimp_install_procedure(name.c_str(), _(effect.tooltip), procedure_help(effect).c_str(), kAuthors,
                         kLicense, kYear, _(effect.menu_label), kImageTypes, GIMP_PLUGIN,
                         arguments.size(), results.size(), arguments.data(), results.data());
  gimp_plugin_menu_register(name.c_str(), kMenuPath);
}

void install(const TextProcedure& procedure, const char* label = nullptr) {
  Signature arguments;
  arguments.add(GIMP_PDB_INT32, "run-mode", kRunModes);
  for (const auto& [name, help] : procedure.arguments) arguments.add(GIMP_PDB_STRING, name, help);
  gimp_install_procedure(procedure.name, procedure.blurb, procedure.help, kAuthors, kLicense, kYear,
                         label, nullptr, GIMP_PLUGIN, arguments.size(), 0, arguments.data(),
                         nullptr);
}

// GIMP 2.10 keeps what is registered here whatever its language later is, and translates the menu
// itself. So the catalogue is not bound now, only named.
void query() {
  gimp_plugin_domain_register(GETTEXT_PACKAGE, locale_folder().c_str());
  for (const Effect* effect : all_effects()) install(*effect);
  for (const TextProcedure& procedure : text_procedures()) install(procedure);
  install({kFolderProcedure, kFolderTooltip, kFolderHelp, {}, nullptr}, kFolderLabel);
  gimp_plugin_menu_register(kFolderProcedure, kMenuPath);
}

}  // namespace
}  // namespace veneer

// NOLINTNEXTLINE(readability-identifier-naming): libgimp's MAIN needs this name.
const GimpPlugInInfo PLUG_IN_INFO{nullptr, nullptr, veneer::query, veneer::run};

MAIN()
