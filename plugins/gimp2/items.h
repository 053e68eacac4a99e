// Handles that pass for the numbers libgimp 2 asks for, so that shared code can call it directly.
#pragma once

#include <libgimp/gimp.h>

namespace veneer {

class Item {
 public:
  Item() = default;
  Item(gint32 id) : id_(id) {}

  operator gint32() const { return id_; }

  int id() const { return id_; }
  bool exists() const { return id_ > 0; }
  bool is(Item other) const { return id_ == other.id_; }

 private:
  gint32 id_ = -1;
};

using Document = gint32;

inline bool exists(Document image) { return image > 0; }

}  // namespace veneer
