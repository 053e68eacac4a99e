// What the installed ffmpeg can do, which differs by version and by who built it. Each list is
// asked for once.
#pragma once

#include "video/program.h"

namespace veneer {

bool can_decode(const std::string& codec);
bool has_encoder(const std::string& name);

// These throw a UserError that names what is missing.
void require_decoder(const std::string& codec);
void require_encoder(const std::string& name);
void require_filter(const std::string& name);

// The option that neither drops nor repeats frames.
Program::Arguments keeping_every_frame();

}  // namespace veneer
