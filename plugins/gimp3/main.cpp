// The plug-in for GIMP 3: registers the procedures and hands their calls to the shared code.
#include "batch/procedures.h"
#include "dialog/dialog.h"
#include "dialog/folder_dialog.h"
#include "gimp/apply.h"
#include "gimp/places.h"
#include "gimp/registration.h"
#include "gimp3/stored_settings.h"
#include "settings/properties.h"
#include "system/handles.h"

namespace veneer {
namespace {

constexpr auto kFlags = G_PARAM_READWRITE;

// GIMP has filled the configuration with the last values, and stores it again after a success.
std::optional<Settings> ask_user(GimpProcedureConfig* config, const Call& call,
                                 const Settings& last) {
  const Effect& effect = last.effect();
  const bool is_first = last == Settings(effect) && !has_last_values(config);
  const auto keep = [&](const Settings& settings) {
    write_properties(settings, G_OBJECT(config));
    g_object_set(config, "preset", "", nullptr);
    store_last_values(config, call.image);
  };
  return run_dialog(call, is_first ? first_settings(call, effect) : last, keep,
                    saved_settings(config, effect));
}

std::string string_property(GimpProcedureConfig* config, const char* name) {
  gchar* text = nullptr;
  g_object_get(config, name, &text, nullptr);
  return take_string(text);
}

// `body` returns the results.
template <class Body>
GimpValueArray* run_guarded(GimpProcedure* procedure, const Body& body) {
  try {
    gimp_plug_in_set_pdb_error_handler(gimp_procedure_get_plug_in(procedure),
                                       GIMP_PDB_ERROR_HANDLER_PLUGIN);
    start_engine();
    return body();
  } catch (...) {
    GError* error = g_error_new_literal(GIMP_PLUG_IN_ERROR, 0, explain_current_error().c_str());
    return gimp_procedure_new_return_values(procedure, GIMP_PDB_EXECUTION_ERROR, error);
  }
}

GimpValueArray* run_effect(GimpProcedure* procedure, GimpRunMode mode, GimpImage* image,
                           GimpDrawable** drawables, GimpProcedureConfig* config, gpointer effect) {
  return run_guarded(procedure, [&] {
    Call call{image, {}, mode};
    for (; drawables != nullptr && *drawables != nullptr; ++drawables)
      call.drawables.emplace_back(*drawables);
    Settings settings(*static_cast<const Effect*>(effect));
    read_properties(G_OBJECT(config), settings);
    settings = settings_of_call(call, settings, string_property(config, "preset"));
    if (mode == GIMP_RUN_WITH_LAST_VALS) settings = with_places_of(call, settings);
    if (mode == GIMP_RUN_INTERACTIVE) {
      const std::optional<Settings> chosen = ask_user(config, call, settings);
      if (!chosen) return gimp_procedure_new_return_values(procedure, GIMP_PDB_CANCEL, nullptr);
      settings = *chosen;
    }
    std::vector<GimpDrawable*> written;
    for (const Item drawable : apply(call, settings)) written.push_back(drawable);
    written.push_back(nullptr);
    GimpValueArray* results =
        gimp_procedure_new_return_values(procedure, GIMP_PDB_SUCCESS, nullptr);
    g_value_set_boxed(gimp_value_array_index(results, 1), static_cast<const void*>(written.data()));
    return results;
  });
}

GimpValueArray* run_on_files(GimpProcedure* procedure, GimpProcedureConfig* config, gpointer) {
  return run_guarded(procedure, [&] {
    if (const TextProcedure* own = find_text_procedure(gimp_procedure_get_name(procedure))) {
      std::vector<std::string> texts(own->arguments.size());
      for (std::size_t i = 0; i < texts.size(); ++i)
        texts[i] = string_property(config, own->arguments[i].name);
      own->run(texts);
    } else {
      GimpRunMode mode = GIMP_RUN_INTERACTIVE;
      g_object_get(config, "run-mode", &mode, nullptr);
      run_folder_dialog(mode, last_values);
    }
    return gimp_procedure_new_return_values(procedure, GIMP_PDB_SUCCESS, nullptr);
  });
}

void add_argument(GimpProcedure* procedure, const Parameter& parameter) {
  const char* name = parameter.name;
  const char* label = _(parameter.label);
  const char* help = _(parameter.help);
  const auto [low, high] = parameter.range;
  const auto initial = static_cast<int>(parameter.initial);
  if (parameter.kind == Kind::kReal) {
    gimp_procedure_add_double_argument(procedure, name, label, help, low, high, parameter.initial,
                                       kFlags);
  } else if (parameter.kind == Kind::kBoolean) {
    gimp_procedure_add_boolean_argument(procedure, name, label, help, initial, kFlags);
  } else if (holds_text(parameter)) {
    gimp_procedure_add_string_argument(procedure, name, label, help, "", kFlags);
  } else if (parameter.kind == Kind::kColor) {
    // Script-Fu would pass black for a colour argument that a call leaves out.
    gimp_procedure_add_string_argument(procedure, name, label,
                                       formatted("%s (#rrggbb)", help).c_str(),
                                       value_text(parameter, initial).c_str(), kFlags);
  } else if (parameter.kind == Kind::kChoice) {
    GimpChoice* choices = gimp_choice_new();
    int number = 0;
    for (const Choice& choice : parameter.choices)
      gimp_choice_add(choices, choice.name, number++, _(choice.label), nullptr);
    gimp_procedure_add_choice_argument(procedure, name, label, help, choices,
                                       parameter.choices[initial].name, kFlags);
  } else {
    gimp_procedure_add_int_argument(procedure, name, label, help, static_cast<int>(low),
                                    static_cast<int>(high), initial, kFlags);
  }
}

GimpProcedure* effect_procedure(GimpPlugIn* plug_in, const Effect& effect) {
  GimpProcedure* procedure =
      gimp_image_procedure_new(plug_in, procedure_name(effect).c_str(), GIMP_PDB_PROC_TYPE_PLUGIN,
                               run_effect, const_cast<Effect*>(&effect), nullptr);
  gimp_procedure_set_image_types(procedure, kImageTypes);
  gimp_procedure_set_sensitivity_mask(
      procedure, GIMP_PROCEDURE_SENSITIVE_DRAWABLE | GIMP_PROCEDURE_SENSITIVE_DRAWABLES);
  gimp_procedure_set_menu_label(procedure, _(effect.menu_label));
  gimp_procedure_add_menu_path(procedure, kMenuPath);
  gimp_procedure_set_documentation(procedure, _(effect.tooltip), procedure_help(effect).c_str(),
                                   nullptr);
  for (const Parameter* parameter : kCommonParameters) add_argument(procedure, *parameter);
  gimp_procedure_add_string_argument(procedure, "preset", "Preset", preset_help(effect).c_str(), "",
                                     kFlags);
  for (const Parameter* parameter : effect.parameters) add_argument(procedure, *parameter);
  gimp_procedure_add_core_object_array_return_value(procedure, "results", "Results", results_help(),
                                                    GIMP_TYPE_DRAWABLE, kFlags);
  return procedure;
}

GimpProcedure* files_procedure(GimpPlugIn* plug_in, const char* name) {
  GimpProcedure* procedure =
      gimp_procedure_new(plug_in, name, GIMP_PDB_PROC_TYPE_PLUGIN, run_on_files, nullptr, nullptr);
  gimp_procedure_add_enum_argument(procedure, "run-mode", "Run mode", "The run mode",
                                   GIMP_TYPE_RUN_MODE, GIMP_RUN_NONINTERACTIVE, kFlags);
  if (const TextProcedure* own = find_text_procedure(name)) {
    gimp_procedure_set_documentation(procedure, own->blurb, own->help, nullptr);
    for (const auto& [argument, help] : own->arguments)
      gimp_procedure_add_string_argument(procedure, argument, argument, help, "", kFlags);
  } else {
    gimp_procedure_set_documentation(procedure, _(kFolderTooltip), kFolderHelp, nullptr);
    gimp_procedure_set_sensitivity_mask(procedure, GIMP_PROCEDURE_SENSITIVE_ALWAYS);
    gimp_procedure_set_menu_label(procedure, _(kFolderLabel));
    gimp_procedure_add_menu_path(procedure, kMenuPath);
  }
  return procedure;
}

GList* query_procedures(GimpPlugIn*) {
  GList* names = g_list_append(nullptr, g_strdup_printf("%s", kFolderProcedure));
  for (const TextProcedure& procedure : text_procedures())
    names = g_list_append(names, g_strdup_printf("%s", procedure.name));
  for (const Effect* effect : all_effects())
    names = g_list_append(names, g_strdup_printf("%s", procedure_name(*effect).c_str()));
  return names;
}

GimpProcedure* create_procedure(GimpPlugIn* plug_in, const gchar* name) {
  const Effect* effect = effect_of_procedure(name);
  GimpProcedure* procedure =
      effect != nullptr ? effect_procedure(plug_in, *effect) : files_procedure(plug_in, name);
  gimp_procedure_set_attribution(procedure, kAuthors, kLicense, kYear);
  return procedure;
}

GType plug_in_type() {
  const auto init_class = [](gpointer type_class, gpointer) {
    GIMP_PLUG_IN_CLASS(type_class)->query_procedures = query_procedures;
    GIMP_PLUG_IN_CLASS(type_class)->create_procedure = create_procedure;
  };
  return g_type_register_static_simple(GIMP_TYPE_PLUG_IN, "VeneerPlugIn", sizeof(GimpPlugInClass),
                                       init_class, sizeof(GimpPlugIn), nullptr, GTypeFlags{});
}

}  // namespace
}  // namespace veneer

GIMP_MAIN(veneer::plug_in_type())
