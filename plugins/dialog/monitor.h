#pragma once

#include <map>

#include "buffers/codec.h"
#include "dialog/toolkit.h"
#include "system/handles.h"

namespace veneer {

// Shows an image's pixels as GIMP's canvas would: at the image's precision, and colour-managed.
class Monitor {
 public:
  Monitor(GtkWidget* widget, Document image) : widget_(widget), image_(image) {}

  Ref<GdkPixbuf> show(const Pixels& pixels, const Codec& codec);

 private:
  GtkWidget* widget_;
  Document image_;
  std::map<const Babl*, Ref<GimpColorTransform>> transforms_;
};

}  // namespace veneer
