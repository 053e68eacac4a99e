// What a batch is asked to do, and the files that this comes to.
#pragma once

#include "convert/conversion.h"
#include "system/paths.h"

namespace veneer {

struct Order {
  Settings settings;
  // One folder, or any number of files. All paths are absolute.
  std::vector<fs::path> inputs;
  // A folder; or for a single file, the result's own name.
  fs::path output;
  // An extension for the pictures' results, or for the videos'. Empty keeps each file's.
  std::string format = {};
  FileOptions options = {};
  bool overwrites = false;
  bool recurses = false;
  // Whether `output` is the result's own name, whatever it looks like.
  bool output_is_file = false;
};

struct BatchSettings {
  Settings settings;
  // See remark_on_ignored.
  std::string remark;
};

// As parse_settings, but animations and videos follow the motion unless the words forbid it.
BatchSettings batch_settings(const Effect& effect, const std::string& words);

struct Task {
  fs::path input;
  // Empty if the input is left out, and then `reason` tells why.
  fs::path output;
  std::string reason = {};
  // Whether leaving it out is a failure, and not what the user would expect.
  bool fails = false;

  // Only for a task that has an output.
  const Format& format() const { return *find_format(extension_of(output)); }
};

struct Tasks {
  // In the order of their names.
  std::vector<Task> all;
  // Holds every result.
  fs::path folder;
};

// Throws UserError if `output` was meant as a file, or looks so, and no such file can be written.
void require_writable_name(const Order& order);

// Throws UserError for an order that makes no sense, or would overwrite its own inputs.
Tasks list_tasks(const Order& order);

}  // namespace veneer
