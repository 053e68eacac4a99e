#include "batch/procedures.h"

#include <iostream>

#include "batch/batch.h"
#include "messages/text.h"
#include "settings/settings_text.h"

namespace veneer {
namespace {

class Printer : public BatchListener {
  void advanced(const fs::path&, int, int, double) override {}
  void finished(const Outcome& outcome) override {
    if (outcome.kind == Outcome::kDone) std::cout << shown(outcome.output) << '\n' << std::flush;
    for (const std::string& remark : outcome.remarks)
      std::cerr << shown(outcome.input) << ": " << remark << '\n';
  }
};

void run_folder(const std::vector<std::string>& arguments) {
  enum { kEffect, kWords, kFrom, kTo, kFormat, kExisting };
  const auto path = [&](int index) { return seen_from(fs::current_path(), arguments[index]); };
  const std::string& existing = arguments[kExisting];
  if (!existing.empty() && existing != "keep" && existing != "overwrite")
    refuse_name("existing", existing, "keep, overwrite");
  for (const int index : {kFrom, kTo}) {
    if (arguments[index].empty())
      throw UserError(_("Choose a folder of pictures and a folder for the results."));
  }
  const auto [settings, remark] =
      batch_settings(effect_named(arguments[kEffect]), arguments[kWords]);
  if (!remark.empty()) std::cerr << remark << '\n';
  Printer printer;
  run_batch({.settings = settings,
             .inputs = {path(kFrom)},
             .output = path(kTo),
             .format = plain_extension(arguments[kFormat]),
             .overwrites = existing == "overwrite"},
            printer);
}

}  // namespace

const std::vector<TextProcedure>& text_procedures() {
  static const std::vector<TextProcedure> procedures{
      {"plug-in-veneer-batch",
       "Apply a Veneer effect to every picture in a folder",
       "Goes on after a file that fails, and then ends with an error. Inputs are never changed.",
       {{"effect", "The effect's id, as in its procedure's name"},
        {"settings", "Words such as \"preset=paper amount=0.5\"; empty for the defaults"},
        {"input-folder", "The folder of pictures"},
        {"output-folder", "Where the results go; made if it is missing"},
        {"format", "The results' file extension; empty to keep each picture's own"},
        {"existing",
         "What to do about a result that is already there: \"keep\" (or empty), or \"overwrite\""}},
       run_folder},
      {"plug-in-veneer-command",
       "The inner part of the veneer-batch command",
       "Not for other scripts, which have plug-in-veneer-batch.",
       {{"request", "The file that the command has written"}},
       [](const std::vector<std::string>& arguments) { run_command(arguments[0]); }},
  };
  return procedures;
}

const TextProcedure* find_text_procedure(std::string_view name) {
  for (const TextProcedure& procedure : text_procedures()) {
    if (procedure.name == name) return &procedure;
  }
  return nullptr;
}

}  // namespace veneer
