#pragma once

namespace veneer::command {

// Prints what each GIMP has of Veneer, and what to do about the rest. Returns whether the one that
// batches run in loads the plug-in.
bool check_installation();

}  // namespace veneer::command
