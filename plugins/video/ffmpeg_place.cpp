#include "video/ffmpeg_place.h"

#include <libgimp/gimp.h>

#include "messages/text.h"
#include "system/paths.h"
#include "system/search_path.h"

namespace veneer {
namespace {

#ifdef G_OS_WIN32
// A batch file of that name would read the names of the user's files as commands.
constexpr const char* kProgramEnding = ".exe";
#else
constexpr const char* kProgramEnding = "";
#endif

fs::path ffmpeg_choice_file() {
  return to_path(g_get_user_config_dir()) / "veneer" / "ffmpeg-folder";
}

std::string program_in(const fs::path& folder, const std::string& program) {
  const auto find = [&](const std::string& name) {
    return take_string(g_find_program_in_path(to_name(folder / (name + kProgramEnding)).c_str()));
  };
  return find("ffmpeg").empty() || find("ffprobe").empty() ? "" : find(program);
}

// Downloads for Windows have the programs in "bin".
std::string program_under(const std::string& folder, const std::string& program) {
  if (folder.empty()) return "";
  const std::string own = program_in(to_path(folder), program);
  return own.empty() ? program_in(to_path(folder) / "bin", program) : own;
}

}  // namespace

std::string find_ffmpeg(const std::string& program) {
  for (const std::string& folder :
       {take_string(g_strdup(g_getenv("VENEER_FFMPEG"))), chosen_ffmpeg_folder(),
        take_string(g_path_get_dirname(gimp_get_progname()))}) {
    if (std::string found = program_under(folder, program); !found.empty()) return found;
  }
  for (const std::string& folder : folders_in(search_path(), G_SEARCHPATH_SEPARATOR)) {
    if (std::string found = program_in(to_path(folder), program); !found.empty()) return found;
  }
  return "";
}

const char* advice_on_ffmpeg() {
#ifdef G_OS_WIN32
  return _(
      "Videos need ffmpeg. Get it from ffmpeg.org, unpack it, and choose its folder in Apply to "
      "Folder.");
#else
  return _(
      "Videos need ffmpeg. Install the package ffmpeg, or get it from ffmpeg.org and choose its "
      "folder in Apply to Folder.");
#endif
}

std::string chosen_ffmpeg_folder() {
  gchar* text = nullptr;
  g_file_get_contents(to_name(ffmpeg_choice_file()).c_str(), &text, nullptr, nullptr);
  return take_string(text);
}

void choose_ffmpeg_folder(const std::string& folder) {
  if (folder == chosen_ffmpeg_folder()) return;
  if (!folder.empty() && program_under(folder, "ffmpeg").empty()) {
    throw UserError(
        formatted(_("ffmpeg and ffprobe are not in \"%s\". Choose the folder that holds "
                    "them, or leave the field empty."),
                  shown(to_path(folder)).c_str()));
  }
  const fs::path file = ffmpeg_choice_file();
  g_mkdir_with_parents(to_name(file.parent_path()).c_str(), 0700);
  GError* error = nullptr;
  if (g_file_set_contents(to_name(file).c_str(), folder.c_str(), -1, &error) == FALSE)
    throw UserError(take_message(error));
}

}  // namespace veneer
