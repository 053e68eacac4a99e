#pragma once

#include <optional>

#include "gimp/plan.h"

namespace veneer {

// Notices when an image is no longer what it was. GIMP lets the user go on working while a dialog
// is open, and sends no word of it.
class ImageWatch {
 public:
  explicit ImageWatch(Call call);

  // From now on, a change in any layer counts, not only in the call's.
  void include_all_visible();

  // This check is quick. Reading a layer that has been deleted or cropped makes GIMP kill the
  // plug-in.
  bool is_safe_to_read() const { return layout() == layout_; }
  // Pixels are compared by thumbnails, so a change of very few can go unnoticed.
  bool has_changed() const;
  // Why the call can no longer be carried out, or nothing.
  std::string loss() const;

 private:
  // Empty once the image or a layer of the call has gone.
  std::string layout() const;
  std::string contents() const;

  Call call_;
  std::vector<std::string> names_;
  std::string layout_;
  std::string contents_;
  std::optional<std::string> visible_;
};

}  // namespace veneer
