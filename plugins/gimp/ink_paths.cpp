#include "gimp/ink_paths.h"

#include "engine/printing.h"
#include "gimp/result_layers.h"
#include "vectors/svg.h"

namespace veneer {

bool InkPaths::are_wanted() const { return adds_path(settings_); }

void InkPaths::trace(const Target& target, const Drawing& drawing, const Source& photo,
                     const Progress& progress) {
  if (!are_wanted()) return;
  const Tracing tracing = veneer::trace(drawing, photo, selection_, Traced::kInk, progress);
  if (!tracing.ink.empty())
    paths_.push_back({name_of_result(target, settings_), as_outlines(tracing)});
}

void InkPaths::deliver() const {
  for (const auto& [name, svg] : paths_) {
    const Item path = api::import_path(image_, svg);
    require(static_cast<gboolean>(path.exists()));
    gimp_item_set_name(path, name.c_str());
  }
}

}  // namespace veneer
