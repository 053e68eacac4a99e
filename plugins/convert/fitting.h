#pragma once

#include "convert/conversion.h"
#include "convert/files.h"
#include "gimp/api.h"
#include "headers/header.h"

namespace veneer {

// An image with one empty layer of bytes or words, and the model's resolution. The caller deletes
// it.
Document new_image(Document model, Size size, PixelFormat format);

// Bits in each of the image's samples.
int depth_of(Document image);

// Adds a loss if a file has kept fewer bits in each sample than were made.
void note_lost_depth(int made, int kept, Losses& losses);

// Makes the image one that the format's exporter takes as it is. GIMP 2.10 does none of this for a
// script, and GIMP 3 does it without telling.
void fit_to_format(Document image, const Header& source, const Format& format, Losses& losses);

// A laser's program may drop the alpha, and burns any gray. So a print's clear pixels get the
// paper's colour, and grays in a stencil are told of.
void fit_to_machines(Document image, const Settings& settings, const Export& options,
                     Losses& losses);

}  // namespace veneer
