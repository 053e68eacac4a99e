#pragma once

#include <vector>

#include "image/pixels.h"

namespace veneer {

// A run of frames, both ends included.
struct FrameSpan {
  int first = 0;
  int last = 0;
};

// A frame's full-size photo with its sensor noise averaged out, since that noise shows through an
// enlarged pattern. Each pixel takes only from the frames that agree with it there, and looks at no
// other pixel, so any rectangle comes out as it does in the whole.
class CalmedPhoto : public Source {
 public:
  // frame(number) gives a source that outlives this one.
  template <class Frame>
  CalmedPhoto(const Frame& frame, int number, FrameSpan around) : own_(frame(number)) {
    for (int other = around.first; other <= around.last; ++other) {
      if (other != number) neighbours_.push_back(&frame(other));
    }
  }

  PixelFormat format() const override { return own_.format(); }
  Rect bounds() const override { return own_.bounds(); }
  void read(Rect rect, Pixels& out) const override;

 private:
  const Source& own_;
  std::vector<const Source*> neighbours_;
};

}  // namespace veneer
