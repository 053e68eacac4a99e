#include <fstream>

#include "convert/loading.h"
#include "convert/picture_file.h"
#include "convert/plates.h"
#include "gimp/picture.h"
#include "messages/text.h"
#include "vectors/svg.h"

namespace veneer {
namespace {

void write_text(const std::filesystem::path& path, const std::string& text) {
  std::ofstream file(path, std::ios::binary);
  file << text;
  file.close();
  if (file.fail()) throw UserError(g_strerror(errno));
}

}  // namespace

Losses convert_to_vectors(const Conversion& conversion) {
  const PictureFile picture(conversion.input, read_header(conversion.input), conversion.format,
                            conversion.options.scaling);
  const Document image = picture.image();
  Losses losses = picture.losses_in_loading();

  const Settings settings = picture.suited(conversion.settings);
  const Picture photo = open_pixels(merged(image));
  const Progress& progress = conversion.progress;
  const Drawing drawing =
      grow_drawing({settings, photo->bounds()}, {*photo}, progress.part(0.2, 0.35));
  const Tracing tracing =
      trace(drawing, *photo, nullptr, Traced::kInkAndPaper, progress.part(0.35, 1));
  const Page page{inks_of(drawing, settings), resolutions_of(image), conversion.title};
  write_text(conversion.output, as_print(tracing, page));
  for (int ink = 0; conversion.options.separates && ink < std::ssize(tracing.inks); ++ink) {
    write_text(conversion.companion(plate_name(ink, page.colors.inks[ink], "svg")),
               as_plate(tracing, page, ink));
  }
  if (conversion.blends() || settings[kAmount] < 1) {
    losses.emplace_back(
        _("An SVG holds only ink and paper. Choose png to let the photo show through."));
  }
  return losses;
}

}  // namespace veneer
