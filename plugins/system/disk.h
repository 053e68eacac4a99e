// Files and folders, where Windows differs: it ignores letter case, locks what is open, and takes
// a path of more than 259 letters only in a form that neither GIMP nor the C++ library uses.
#pragma once

#include <filesystem>
#include <set>

namespace veneer::disk {

using Path = std::filesystem::path;

enum class Kind { kNothing, kFile, kFolder, kOther };
Kind kind_of(const Path& path);
inline bool is_folder(const Path& path) { return kind_of(path) == Kind::kFolder; }

// Without the system's own files.
std::set<Path> entries_of(const Path& folder, std::error_code& error);

// These are only for comparing. The first is the same for names that the system takes as one, and
// the second for every way to a file.
Path comparable(const Path& name);
Path true_path(const Path& path);

// Whether another program has it open, and forbids that.
enum class Use { kReading, kReplacing };
bool is_locked(const Path& path, Use use);

// Whether GIMP could not open a file there.
bool is_too_long(const Path& path);

// The copy can always be removed.
void copy(const Path& from, const Path& to, std::error_code& error);
// Makes the folders on the way, and replaces what is there.
void move_into_place(const Path& from, const Path& to, std::error_code& error);

}  // namespace veneer::disk
