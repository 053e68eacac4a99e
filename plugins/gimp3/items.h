// Handles that pass for whatever libgimp 3 asks for, so that shared code can call it directly.
#pragma once

#include <libgimp/gimp.h>

#include <type_traits>

namespace veneer {

class Item {
 public:
  Item() = default;
  template <class T>
  requires std::is_class_v<T> Item(T* item) : item_(reinterpret_cast<GimpItem*>(item)) {}

  template <class T>
  operator T*() const {
    return reinterpret_cast<T*>(item_);
  }

  int id() const { return gimp_item_get_id(item_); }
  bool exists() const { return item_ != nullptr; }
  bool is(Item other) const { return item_ == other.item_; }

 private:
  GimpItem* item_ = nullptr;
};

using Document = GimpImage*;

inline bool exists(Document image) { return image != nullptr; }

}  // namespace veneer
