#include "command/check.h"

#include <limits>
#include <sstream>

#include "command/launch.h"
#include "command/request.h"
#include "command/terminal.h"

namespace veneer::command {
namespace {

// Such as a library that the plug-in misses. Script-Fu's own complaint would tell nothing new.
void print_complaints_of_veneer(const std::string& complaints) {
  std::istringstream lines(complaints);
  for (std::string line; std::getline(lines, line);) {
    if (line.find("veneer") != std::string::npos &&
        line.find("plug-in-veneer") == std::string::npos)
      print_result("  GIMP says: " + line);
  }
}

bool check_gimp(const Gimp& gimp) {
  std::string name = "GIMP:";
  for (const std::string& word : gimp.command) name += " " + word;
  print_result(name);
  Answers answers;
  answers.on_result = [](const std::string& line) { print_result("  " + line); };
  // An older plug-in takes the request for a batch, and finds fault with that.
  answers.on_problem = [](const std::string&) {};
  const std::string complaints = ask(gimp, {"check=yes"}, answers);
  if (answers.status == 0 || interruption() != 0) return answers.status == 0;
  print_result(
      answers.has_started
          ? "  Plug-in: older than this command. Close GIMP, and install Veneer again."
          : "  Plug-in: missing. Close GIMP, and install Veneer again. Each series of GIMP, "
            "such as 3.0 or 3.2, needs that once after its first start.");
  print_complaints_of_veneer(complaints);
  return false;
}

}  // namespace

bool check_installation() {
  const std::vector<Gimp> gimps = find_gimps(std::numeric_limits<std::size_t>::max());
  if (gimps.empty()) {
    print_result(
        "GIMP: missing. Install it from gimp.org. If you have it, set VENEER_GIMP to its "
        "gimp-console program, or to its AppImage.");
  }
  const bool works = !gimps.empty() && check_gimp(gimps[0]);
  for (std::size_t i = 1; i < gimps.size() && interruption() == 0; ++i) check_gimp(gimps[i]);
  if (gimps.size() > 1)
    print_result("Batches run in the first. Set VENEER_GIMP to choose another.");
  if (const std::string remark = unfitting_gimp(); !remark.empty()) print_result(remark);
  return works;
}

}  // namespace veneer::command
