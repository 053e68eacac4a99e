#include "gimp/ink_paths.h"

#include "engine/printing.h"
#include "gimp/inputs.h"
#include "gimp/result.h"
#include "vectors/svg.h"

namespace veneer {

InkPaths::InkPaths(Document image, const Plan& plan, const Settings& settings) : image_(image) {
  if (!adds_path(settings)) return;
  InputCache inputs(image);
  const Picture selection = open_selection(image);
  for (const Target& target : plan.targets) {
    const Tracing tracing = trace(*inputs.open(target, settings).photo, selection.get(), settings);
    if (!tracing.ink.empty())
      paths_.push_back({name_of_result(target, settings), as_outlines(tracing)});
  }
}

void InkPaths::deliver() const {
  for (const auto& [name, svg] : paths_) {
    const Item path = api::import_path(image_, svg);
    require(static_cast<gboolean>(path.exists()));
    gimp_item_set_name(path, name.c_str());
  }
}

}  // namespace veneer
