// Selections other than the image's own.
#pragma once

#include "gimp/picture.h"

namespace veneer {

// From gray pixels without alpha.
Picture as_selection(Pixels levels);

// A selection's pixels within `rect`, compressed; and back. Unpacking gives null for bytes that do
// not hold so many.
std::string packed(const Source& selection, Rect rect);
Picture unpacked(const std::string& bytes, Rect rect, Sample sample);

// Gives the image another selection for a while, or with null none. GIMP applies the selection to
// every change. For use within an undo group.
class TemporarySelection {
 public:
  TemporarySelection(Document image, const BufferSource* selection);
  TemporarySelection(const TemporarySelection&) = delete;
  TemporarySelection& operator=(const TemporarySelection&) = delete;
  ~TemporarySelection();

 private:
  Document image_;
  Picture own_;
};

}  // namespace veneer
