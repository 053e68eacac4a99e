// What starting GIMP from a command line takes on each system.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace veneer::command {

// Each system's `main` hands over its words. Returns the exit status.
int run_command(const std::vector<std::string>& arguments);

// The files that a word such as *.jpg means, where the prompt leaves that to the program.
std::vector<std::string> matches_of(const std::string& word);
std::string whole_path(const std::string& word);
// A new folder of this user's own.
std::filesystem::path make_scratch_folder();

// For GIMP, which inherits it.
void prepare_environment();
// If not, the plug-in must answer in a file.
bool plug_in_keeps_output();

// From now on, Ctrl+C and its like only set the status that `interruption` gives; before it is 0.
void catch_interruptions();
int interruption();

}  // namespace veneer::command
