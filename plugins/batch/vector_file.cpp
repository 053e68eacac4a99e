#include <fstream>

#include "batch/files.h"
#include "batch/loading.h"
#include "gimp/picture.h"
#include "shared/paths.h"
#include "shared/text.h"
#include "vectors/svg.h"

namespace veneer {

Losses convert_to_vectors(const Conversion& conversion) {
  const Header source = read_header(conversion.input);
  require_convertible(source, conversion.format);
  const ScratchImage loaded(api::load_file(to_name(conversion.input)));
  const Document image = loaded.get();
  if (!exists(image)) throw UserError(api::last_error());
  gimp_image_undo_disable(image);
  Losses losses;
  settle_layers(image, source, losses);

  Settings settings = conversion.settings;
  settings.set_resolution(resolution_of(image));
  const Tracing tracing =
      trace(*open_pixels(merged(image)), nullptr, settings, conversion.progress.part(0.2, 1));
  std::ofstream file(conversion.output, std::ios::binary);
  file << as_print(tracing, settings, resolutions_of(image), shown(conversion.input.stem()));
  file.close();
  if (file.fail()) throw UserError(g_strerror(errno));
  if (conversion.blends() || settings[kAmount] < 1) {
    losses.emplace_back(
        _("An SVG holds only ink and paper. Choose png to let the photo show through."));
  }
  return losses;
}

}  // namespace veneer
