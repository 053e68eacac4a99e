#include "batch/staging_folder.h"

#include <fcntl.h>
#include <glib/gstdio.h>

#ifndef G_OS_WIN32
#include <sys/file.h>
#endif

#include <cerrno>
#include <fstream>

#include "messages/text.h"
#include "system/disk.h"

namespace veneer {
namespace {

constexpr const char* kPrefix = ".veneer-unfinished-";

// The system lets go of it when the process ends, however that happens. Returns -1 if another
// process holds it.
int take_lock(const fs::path& staging, int flags) {
  const std::string name = to_name(staging / "lock");
#ifdef G_OS_WIN32
  // A file that is open cannot be removed there.
  if (flags == 0 && g_remove(name.c_str()) != 0) return -1;
  return g_open(name.c_str(), O_RDWR | O_CREAT, 0600);
#else
  const int lock = g_open(name.c_str(), O_RDWR | O_CLOEXEC | flags, 0600);
  if (lock < 0 || flock(lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) return lock;
  g_close(lock, nullptr);
  return -1;
#endif
}

void clear_away(const fs::path& staging, int lock) {
  std::error_code ignored;
  g_close(lock, nullptr);
  fs::remove_all(staging, ignored);
}

// Among the results, unless GIMP could not write there.
fs::path new_path_for(const fs::path& folder) {
  const std::string name = formatted("%s%08x", kPrefix, g_random_int());
  const bool is_too_deep = disk::is_too_long(folder / name / "room for a file's name");
  return (is_too_deep ? to_path(g_get_tmp_dir()) : folder) / name;
}

}  // namespace

StagingFolder::StagingFolder(const fs::path& folder) : path_(new_path_for(folder)) {
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(path_.parent_path(), error)) {
    if (!to_name(entry.path().filename()).starts_with(kPrefix)) continue;
    if (const int lock = take_lock(entry.path(), 0); lock >= 0) clear_away(entry.path(), lock);
  }
  fs::create_directories(path_, error);
  if (!error) lock_ = take_lock(path_, O_CREAT);
  if (lock_ >= 0) return;
  const std::string cause = error ? error.message() : g_strerror(errno);
  fs::remove(path_, error);
  throw UserError(formatted(_("Nothing can be written in \"%s\" (%s). Give another output folder."),
                            shown(folder).c_str(), cause.c_str()));
}

StagingFolder::~StagingFolder() { clear_away(path_, lock_); }

bool StagingFolder::has_room() const {
  const fs::path probe = path_ / "room";
  std::ofstream file(probe, std::ios::binary);
  file << std::string(1 << 16, '.');
  file.close();
  std::error_code ignored;
  fs::remove(probe, ignored);
  return !file.fail();
}

}  // namespace veneer
