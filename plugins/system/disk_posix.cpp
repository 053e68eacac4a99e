#include "system/disk.h"

namespace veneer::disk {

namespace fs = std::filesystem;

Kind kind_of(const Path& path) {
  std::error_code ignored;
  const fs::file_status status = fs::status(path, ignored);
  if (!fs::exists(status)) return Kind::kNothing;
  if (fs::is_directory(status)) return Kind::kFolder;
  return fs::is_regular_file(status) ? Kind::kFile : Kind::kOther;
}

std::set<Path> entries_of(const Path& folder, std::error_code& error) {
  std::set<Path> entries;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error))
    entries.insert(entry->path());
  return entries;
}

Path comparable(const Path& name) { return name; }

Path true_path(const Path& path) {
  std::error_code ignored;
  const Path whole = fs::weakly_canonical(path, ignored);
  return whole.has_filename() ? whole : whole.parent_path();
}

bool is_locked(const Path&, Use) { return false; }

bool is_too_long(const Path&) { return false; }

void copy(const Path& from, const Path& to, std::error_code& error) {
  fs::copy_file(from, to, error);
}

void move_into_place(const Path& from, const Path& to, std::error_code& error) {
  fs::create_directories(to.parent_path(), error);
  if (!error) fs::rename(from, to, error);
}

}  // namespace veneer::disk
