#pragma once

#include <memory>
#include <vector>

#include "image/pixels.h"

namespace veneer {

// A frame's full-size photo with its sensor noise averaged out, since that noise shows through an
// enlarged pattern. Each pixel takes only from the frames that agree with it there, and looks at no
// other pixel, so any rectangle comes out as it does in the whole.
class CalmedPhoto : public Source {
 public:
  using Frame = std::shared_ptr<const Source>;

  CalmedPhoto(Frame own, std::vector<Frame> neighbours)
      : own_(std::move(own)), neighbours_(std::move(neighbours)) {}

  PixelFormat format() const override { return own_->format(); }
  Rect bounds() const override { return own_->bounds(); }
  void read(Rect rect, Pixels& out) const override;

 private:
  Frame own_;
  std::vector<Frame> neighbours_;
};

}  // namespace veneer
