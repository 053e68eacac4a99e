// veneer-batch: starts GIMP 2.10 or 3 once with a request, and prints the plug-in's answers.
#include "command/arguments.h"
#include "command/check.h"
#include "command/launch.h"
#include "command/request.h"
#include "command/terminal.h"

namespace veneer::command {
namespace {

constexpr int kFailed = 1;
constexpr int kNotStarted = 2;

int run_request(const std::vector<std::string>& request) {
  const std::vector<Gimp> gimps = find_gimps(1);
  if (gimps.empty())
    throw UsageError("GIMP was not found; install it, or set VENEER_GIMP. --check tells more");
  Answers answers;
  const std::string complaints = ask(gimps[0], request, answers);
  if (interruption() != 0) return interruption();
  if (answers.status) return *answers.status;
  print_problem(complaints);
  if (!answers.has_started)
    throw UsageError(
        "this GIMP has no Veneer, or an older one; install Veneer for it. --check tells more");
  print_problem("veneer-batch: GIMP stopped early; the same command resumes");
  return kFailed;
}

int obey(const Command& command) {
  if (command.kind == Command::kHelp || command.kind == Command::kVersion) {
    print_result(command.kind == Command::kHelp ? usage() : "veneer-batch " VENEER_VERSION);
    return 0;
  }
  catch_interruptions();
  prepare_environment();
  if (command.kind == Command::kRun) return run_request(command.request);
  const bool works = check_installation();
  return interruption() != 0 ? interruption() : works ? 0 : kFailed;
}

}  // namespace

int run_command(const std::vector<std::string>& arguments) {
  try {
    return obey(read_arguments(arguments));
  } catch (const std::exception& error) {
    const std::string cause = error.what();
    print_problem(cause.empty() ? usage() : "veneer-batch: " + cause);
    return kNotStarted;
  }
}

}  // namespace veneer::command
