#include "gimp/ink_paths.h"

#include "engine/printing.h"
#include "gimp/result_layers.h"
#include "messages/text.h"
#include "parsing/palette.h"
#include "vectors/svg.h"

namespace veneer {

bool InkPaths::are_wanted() const {
  return adds_path(settings_) || (!settings_[kFrames] && cut_distance(settings_));
}

void InkPaths::trace(const Target& target, const Drawing& drawing, const Source& photo,
                     const Progress& progress) {
  if (!are_wanted()) return;
  const Tracing tracing = veneer::trace(
      drawing, photo, selection_, adds_path(settings_) ? Traced::kInk : Traced::kNothing, progress);
  const auto add = [&](const std::string& name, const Paths& paths) {
    if (!paths.empty()) paths_.push_back({name, as_outlines(tracing, paths)});
  };
  const std::vector<Swatch>& palette = drawing.pattern().palette;
  for (std::size_t i = 0; i < tracing.inks.size(); ++i) {
    add(palette.empty() ? name_of_result(target, settings_)
                        : PartName{kPaperAndInk.upper, color_text(palette[i].srgb)}.shown(),
        tracing.inks[i]);
  }
  add(_("Cut line"), tracing.cut_line);
}

void InkPaths::deliver() const {
  for (const auto& [name, svg] : paths_) {
    const Item path = api::import_path(image_, svg);
    require(static_cast<gboolean>(path.exists()));
    gimp_item_set_name(path, name.c_str());
  }
}

}  // namespace veneer
