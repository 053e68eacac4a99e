#include <fstream>

#include "convert/loading.h"
#include "convert/picture_file.h"
#include "gimp/picture.h"
#include "messages/text.h"
#include "vectors/svg.h"

namespace veneer {

Losses convert_to_vectors(const Conversion& conversion) {
  const PictureFile picture(conversion.input, read_header(conversion.input), conversion.format);
  const Document image = picture.image();
  Losses losses = picture.losses_in_loading();

  Settings settings = conversion.settings;
  settings.set_resolution(resolution_of(image));
  const Picture photo = open_pixels(merged(image));
  const Progress& progress = conversion.progress;
  const Drawing drawing =
      grow_drawing({settings, photo->bounds()}, {*photo}, progress.part(0.2, 0.35));
  const Tracing tracing =
      trace(drawing, *photo, nullptr, Traced::kInkAndPaper, progress.part(0.35, 1));
  std::ofstream file(conversion.output, std::ios::binary);
  file << as_print(tracing, settings, resolutions_of(image), conversion.title);
  file.close();
  if (file.fail()) throw UserError(g_strerror(errno));
  if (conversion.blends() || settings[kAmount] < 1) {
    losses.emplace_back(
        _("An SVG holds only ink and paper. Choose png to let the photo show through."));
  }
  return losses;
}

}  // namespace veneer
