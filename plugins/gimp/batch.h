// The procedure that applies an effect to a folder of files.
#pragma once

#include <array>
#include <string>

namespace veneer {

struct BatchArgument {
  const char* name;
  const char* help;
};

inline constexpr const char* kBatchProcedure = "plug-in-veneer-batch";
inline constexpr const char* kBatchBlurb = "Apply a Veneer effect to every picture in a folder";
inline constexpr const char* kBatchHelp =
    "Goes on after a file that fails, and then ends with an error. Inputs are never changed.";

// All are strings.
inline constexpr std::array<BatchArgument, 6> kBatchArguments{{
    {"effect", "The effect's id, as in its procedure's name"},
    {"settings", "Words such as \"preset=paper amount=0.5\"; empty for the defaults"},
    {"input-folder", "The folder of pictures"},
    {"output-folder", "Where the results go; made if it is missing"},
    {"format", "The results' file extension; empty to keep each picture's own"},
    {"existing",
     "What to do about a result that is already there: \"keep\" (or empty), or \"overwrite\""},
}};

// Reports each file on standard output or error, and throws UserError if any failed.
void run_batch(const std::array<std::string, kBatchArguments.size()>& arguments);

}  // namespace veneer
