#include "batch/batch.h"

#include <algorithm>

#include "batch/conversion.h"
#include "batch/workshop.h"
#include "shared/text.h"

namespace veneer {
namespace {

Outcome left_out(const Task& task) {
  return {task.fails ? Outcome::kFailed : Outcome::kSkipped, task.input, {}, {task.reason}};
}

Outcome carry_out(const Task& task, const Order& order, const Workshop& workshop,
                  const Progress& progress) {
  Outcome outcome{Outcome::kDone, task.input, task.output, {}};
  std::error_code error;
  if (!order.overwrites && fs::exists(task.output, error)) {
    outcome.kind = Outcome::kSkipped;
    outcome.remarks = {
        printed(_("\"%s\" is already there. Remove it, or allow overwriting (--overwrite)."),
                shown(task.output).c_str())};
    return outcome;
  }
  const Format& format = *find_format(extension_of(task.output));
  const fs::path unfinished = workshop.path() / ("result." + format.name());
  fs::remove(unfinished, error);
  progress.report(0);
  try {
    const auto convert = format.has(Format::kVideo)    ? convert_video
                         : format.has(Format::kVector) ? convert_to_vectors
                                                       : convert_picture;
    outcome.remarks =
        convert({task.input, unfinished, format, order.settings, order.quality, progress});
  } catch (const Cancelled&) {
    throw;
  } catch (...) {
    outcome = {Outcome::kFailed, task.input, {}, {explain_current_error()}};
  }
  if (!workshop.has_room()) {
    throw UserError(printed(_("The disk was full at \"%s\". Make room and start again; finished "
                              "results are kept."),
                            shown(task.input).c_str()));
  }
  if (outcome.kind == Outcome::kFailed) return outcome;
  fs::create_directories(task.output.parent_path(), error);
  if (!error) fs::rename(unfinished, task.output, error);
  if (!error) return outcome;
  return {Outcome::kFailed,
          task.input,
          {},
          {printed(_("Nothing can be written in \"%s\" (%s). Give another output folder."),
                   shown(task.output).c_str(), error.message().c_str())}};
}

}  // namespace

void run_batch(const Order& order, BatchListener& listener) {
  const Tasks tasks = list_tasks(order);
  const auto count = static_cast<int>(std::count_if(
      tasks.all.begin(), tasks.all.end(), [](const Task& task) { return !task.output.empty(); }));
  std::optional<Workshop> workshop;
  if (count > 0) listener.working_in(workshop.emplace(tasks.folder).path());
  int number = 0;
  int tried = 0;
  int failures = 0;
  for (const Task& task : tasks.all) {
    const Progress progress([&](double share) {
      listener.advanced(task.input, number, count, (number - 1 + share) / count);
    });
    number += task.output.empty() ? 0 : 1;
    const Outcome outcome = workshop && !task.output.empty()
                                ? carry_out(task, order, *workshop, progress)
                                : left_out(task);
    tried += task.output.empty() && !task.fails ? 0 : 1;
    failures += outcome.kind == Outcome::kFailed ? 1 : 0;
    listener.finished(outcome);
  }
  if (failures > 0) {
    throw UserError(
        printed(_("Files that failed: %d of %d. The reasons are listed above."), failures, tried));
  }
  if (count == 0) {
    throw UserError(printed(_("No pictures were found in \"%s\". Give a folder that holds some."),
                            shown(order.inputs[0]).c_str()));
  }
}

}  // namespace veneer
