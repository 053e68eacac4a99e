#pragma once

#include "convert/conversion.h"
#include "engine/phases.h"
#include "gimp/picture.h"
#include "headers/header.h"

namespace veneer {

// A picture's file while GIMP has it open. The constructor and `save` throw UserError.
class PictureFile {
 public:
  // `format` is the one that it will be saved in.
  PictureFile(const std::filesystem::path& input, Header source, const Format& format,
              const Scaling& scaling);

  Document image() const { return loaded_.get(); }
  const Header& source() const { return source_; }
  const Losses& losses_in_loading() const { return losses_; }

  // Once its layers have been made frames.
  void mark_as_loop();

  // Writes the image as it is now, with all that the format can keep of the input.
  Losses save(const Conversion& conversion) const;

  // For a single picture whose pattern the caller grows: the settings to grow it with, and then all
  // the rest. `photo` is the picture as it was loaded.
  Settings suited(Settings settings) const;
  Losses save_with(const Drawing& drawing, const Source& photo, const Conversion& conversion) const;

 private:
  Header source_;
  ScratchImage loaded_;
  int loaded_depth_ = 0;
  Losses losses_;
};

}  // namespace veneer
