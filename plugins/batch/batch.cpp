#include "batch/batch.h"

#include <algorithm>
#include <set>

#include "batch/numbered.h"
#include "batch/short_copies.h"
#include "batch/staging_folder.h"
#include "convert/frame_files.h"
#include "messages/text.h"
#include "system/disk.h"

namespace veneer {
namespace {

// No later file could succeed either.
struct DiskFull : UserError {
  using UserError::UserError;
};

bool is_done(const Task& task, const Order& order) {
  return !order.overwrites && disk::kind_of(task.output) != disk::Kind::kNothing;
}

std::string already_there(const fs::path& path) {
  return formatted(_("\"%s\" is already there. Remove it, or allow overwriting (--overwrite)."),
                   shown(path).c_str());
}

void require_unlocked(const fs::path& path, disk::Use use) {
  if (!disk::is_locked(path, use)) return;
  throw UserError(
      formatted(_("\"%s\" is open in another program. Close it there, and start again."),
                shown(path).c_str()));
}

Losses convert_alone(Conversion conversion) {
  ShortCopies copies(conversion.output.parent_path());
  conversion.input = copies.of(conversion.input);
  if (sweep_length(conversion.settings) > 1) return convert_to_sweep(conversion);
  if (conversion.format.has(Format::kVideo)) {
    if (conversion.has_companions() || conversion.options.scaling.is_asked())
      throw UserError(
          _("A video cannot be scaled, or have a file for each ink or map. Do it in a run without "
            "those."));
    return convert_video(conversion);
  }
  if (conversion.format.has(Format::kVector)) return convert_to_vectors(conversion);
  return convert_picture(conversion);
}

Outcome left_out(const Task& task) {
  return {task.fails ? Outcome::kFailed : Outcome::kSkipped, task.input, {}, {task.reason}};
}

// See Conversion::companion.
std::vector<fs::path> companions_of(const fs::path& unfinished) {
  std::error_code ignored;
  std::vector<fs::path> companions;
  for (const fs::path& entry : disk::entries_of(unfinished.parent_path(), ignored)) {
    const std::string name = to_name(entry.filename());
    const std::string stem = to_name(unfinished.stem());
    if (name.starts_with(stem + "-") || name.starts_with(stem + "_")) companions.push_back(entry);
  }
  return companions;
}

fs::path name_beside(const Task& task, const fs::path& companion) {
  const std::string name = to_name(companion.filename());
  return task.output.parent_path() /
         to_path(to_name(task.output.stem()) + name.substr(name.find_first_of("-_")));
}

// `taken` are the batch's own inputs and results.
void require_free(const fs::path& path, const Order& order, const std::set<fs::path>& taken) {
  if (taken.contains(disk::true_path(path)))
    throw UserError(_("The results would overwrite the pictures. Give another output folder."));
  if (!order.overwrites && disk::kind_of(path) != disk::Kind::kNothing)
    throw UserError(already_there(path));
  require_unlocked(path, disk::Use::kReplacing);
}

Outcome carry_out(const Task& task, const Order& order, const std::set<fs::path>& taken,
                  const StagingFolder& staging, const Converter& convert,
                  const Progress& progress) {
  Outcome outcome{Outcome::kDone, task.input, task.output, {}};
  std::error_code error;
  if (is_done(task, order)) {
    outcome.kind = Outcome::kSkipped;
    outcome.remarks = {already_there(task.output)};
    return outcome;
  }
  const Format& format = task.format();
  const fs::path unfinished = staging.path() / ("result." + format.name());
  fs::remove(unfinished, error);
  for (const fs::path& old : companions_of(unfinished)) fs::remove(old, error);
  std::vector<fs::path> companions;
  progress.report(0);
  try {
    require_unlocked(task.input, disk::Use::kReading);
    require_unlocked(task.output, disk::Use::kReplacing);
    outcome.remarks = convert({task.input, shown(task.input.stem()), unfinished, format,
                               order.settings, order.options, progress});
    companions = companions_of(unfinished);
    for (const fs::path& companion : companions)
      require_free(outcome.companions.emplace_back(name_beside(task, companion)), order, taken);
  } catch (const Cancelled&) {
    throw;
  } catch (...) {
    outcome = {Outcome::kFailed, task.input, {}, {explain_current_error()}};
  }
  if (!staging.has_room()) {
    throw DiskFull(formatted(_("The disk was full at \"%s\". Make room and start again; finished "
                               "results are kept."),
                             shown(task.input).c_str()));
  }
  if (outcome.kind == Outcome::kFailed) return outcome;
  error.clear();
  // The result goes last, since a run that resumes takes it as the sign that all is done.
  for (const fs::path& companion : companions) {
    if (!error) disk::move_into_place(companion, name_beside(task, companion), error);
  }
  if (!error) disk::move_into_place(unfinished, task.output, error);
  if (!error) return outcome;
  return {Outcome::kFailed,
          task.input,
          {},
          {formatted(_("Nothing can be written in \"%s\" (%s). Give another output folder."),
                     shown(task.output).c_str(), error.message().c_str())}};
}

class BatchRun {
 public:
  BatchRun(const Order& order, const Tasks& tasks, BatchListener& listener)
      : order_(order),
        listener_(listener),
        count_(static_cast<int>(
            std::count_if(tasks.all.begin(), tasks.all.end(),
                          [](const Task& task) { return !task.output.empty(); }))) {
    for (const Task& task : tasks.all) {
      if (has_companion_files(order.settings, order.options) && !task.output.empty())
        taken_.insert({disk::true_path(task.input), disk::true_path(task.output)});
    }
    if (count_ > 0) listener.working_in(staging_.emplace(tasks.folder).path());
  }

  void do_file(const Task& task, const Converter& convert = convert_alone) {
    const Outcome outcome =
        staging_ && !task.output.empty()
            ? carry_out(task, order_, taken_, *staging_, convert, progress_of(task))
            : left_out(task);
    finished_ += task.output.empty() ? 0 : 1;
    tried_ += task.output.empty() && !task.fails ? 0 : 1;
    failures_ += outcome.kind == Outcome::kFailed ? 1 : 0;
    listener_.finished(outcome);
  }

  void do_clip(const std::vector<Task>& frames) {
    std::vector<fs::path> inputs;
    std::set<std::size_t> left;
    std::size_t wanted = 0;
    for (const Task& frame : frames) {
      left.insert(inputs.size());
      inputs.push_back(frame.input);
      if (!is_done(frame, order_)) wanted = inputs.size();
    }
    const auto deliver = [&](std::size_t index, const Converter& convert) {
      do_file(frames[index], convert);
      left.erase(index);
    };
    const Progress progress(
        [&](double) { progress_of(frames[left.empty() ? 0 : *left.begin()]).report(0); });
    Converter for_the_rest = convert_alone;
    try {
      ShortCopies copies(staging_ ? staging_->path() : fs::path());
      for (fs::path& input : inputs) input = copies.of(input);
      convert_frames({inputs, wanted, frames[0].format(), order_.settings, order_.options.scaling,
                      progress, deliver});
    } catch (const Cancelled&) {
      throw;
    } catch (const DiskFull&) {
      throw;
    } catch (...) {
      for_the_rest = failing_with(explain_current_error());
    }
    for (const std::size_t index : left) do_file(frames[index], for_the_rest);
  }

  void require_success() const {
    if (failures_ > 0) {
      throw UserError(formatted(_("Files that failed: %d of %d. The reasons are listed above."),
                                failures_, tried_));
    }
    if (count_ == 0) {
      throw UserError(
          formatted(_("No pictures were found in \"%s\". Give a folder that holds some."),
                    shown(order_.inputs[0]).c_str()));
    }
  }

 private:
  Progress progress_of(const Task& task) const {
    return Progress([this, &task](double share) {
      listener_.advanced(task.input, finished_ + 1, count_, (finished_ + share) / count_);
    });
  }

  const Order& order_;
  BatchListener& listener_;
  int count_;
  std::set<fs::path> taken_;
  std::optional<StagingFolder> staging_;
  int finished_ = 0;
  int tried_ = 0;
  int failures_ = 0;
};

}  // namespace

void run_batch(const Order& order, BatchListener& listener) {
  const Tasks tasks = list_tasks(order);
  BatchRun run(order, tasks, listener);
  if (order.settings[kFrames]) {
    for (const std::vector<Task>& clip : in_clips(tasks.all))
      clip.size() > 1 ? run.do_clip(clip) : run.do_file(clip[0]);
  } else {
    for (const Task& task : tasks.all) run.do_file(task);
  }
  run.require_success();
}

}  // namespace veneer
