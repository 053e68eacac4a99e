// One start of GIMP, with a request for the plug-in. batch/command.cpp is the other half.
#pragma once

#include "command/answers.h"
#include "command/find_gimp.h"

namespace veneer::command {

// `request` has name=value entries. Returns GIMP's last complaints.
std::string ask(const Gimp& gimp, std::vector<std::string> request, Answers& answers);

}  // namespace veneer::command
