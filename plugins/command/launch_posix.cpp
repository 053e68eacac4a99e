#include <glib.h>
#include <langinfo.h>

#include <atomic>
#include <clocale>
#include <csignal>

#include "command/launch.h"
#include "system/handles.h"

namespace veneer::command {
namespace {

std::atomic<int> interrupted_with{0};

}  // namespace

std::vector<std::string> matches_of(const std::string& word) { return {word}; }

std::string whole_path(const std::string& word) {
  return word.starts_with('/') ? word : take_string(g_get_current_dir()) + "/" + word;
}

std::filesystem::path make_scratch_folder() {
  GError* error = nullptr;
  if (gchar* made = g_dir_make_tmp("veneer-batch-XXXXXX", &error)) return take_string(made);
  throw std::runtime_error(take_message(error));
}

void prepare_environment() {
  // Under the plain C locale GIMP would refuse every name with a letter beyond ASCII.
  std::setlocale(LC_CTYPE, "");
  if (std::string_view(nl_langinfo(CODESET)) != "UTF-8") g_setenv("LC_ALL", "C.UTF-8", TRUE);
  // Threads that wait for one another must not spin while ffmpeg needs the cores.
  g_setenv("GOMP_SPINCOUNT", "500", FALSE);
}

// A pipe also tells the plug-in when the command has been killed.
bool plug_in_keeps_output() { return true; }

void catch_interruptions() {
  constexpr int kKilledBySignal = 128;
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
    const auto before = std::signal(number, [](int caught) {
      interrupted_with = kKilledBySignal + (caught == SIGHUP ? SIGTERM : caught);
    });
    // As under nohup.
    if (before == SIG_IGN) std::signal(number, SIG_IGN);
  }
}

int interruption() { return interrupted_with; }

}  // namespace veneer::command

int main(int count, char** words) {
  return veneer::command::run_command({words + 1, words + count});
}
