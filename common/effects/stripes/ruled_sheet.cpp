#include "effects/stripes/ruled_sheet.h"

#include "effects/stripes/finishes.h"
#include "effects/stripes/plate.h"
#include "engine/surface_parameters.h"

namespace veneer::stripes {
namespace {

// The stripes follow the contours of a zigzag of ramps. They do not depend on the shape, so letters
// keep their lines while more are typed. The sheet is long enough that only the finest lettering
// reaches its end, where it is mirrored.
void rule_sheet(const Shape& shape, const Job& job, Pattern& pattern) {
  constexpr int kWidth = 32;
  constexpr int kRamp = 128;
  constexpr int kLongest = 4096;
  const Size layer = shape.depth.size();
  const int length = round_up(3 * (layer.height + layer.width / 4) / 2 + 1, 2 * kRamp);
  FloatPlane ramp = unfilled_plane({kWidth, std::min(length, kLongest)});
  for (int y = 0; y < ramp.height(); ++y)
    std::fill_n(ramp[y], kWidth,
                static_cast<float>(std::abs(y % (2 * kRamp) - kRamp)) * 255 / kRamp);
  Pattern plate = with_planes(kPlatePlanes);
  cut_lines(ramp, job, plate);
  pattern[kRuledCosine] = as_sheet(std::move(plate[kWave].values));
  pattern[kRuledSine] = as_sheet(std::move(plate[kRiseY].values));
  pattern[kRuledFrequency] = as_sheet(std::move(plate[kFrequency].values));
}

}  // namespace

Finish on_ruled_sheet(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  Finish finish = on_shape<kRuledPlanes, rule_sheet>(choice, std::move(controls), ink(), draw);
  finish.marks.other_control = &kWidth;
  finish.reviews.push_back([](const Drawing& drawing, Findings& findings) {
    const ShapeFacts& shape = shape_of(drawing);
    findings.idle_unless(shape.photo != nullptr, {&kKeepTones});
    findings.idle_unless(boldest_gauge(drawing) > kThinStroke, {&kLightAngle});
    findings.idle_unless(shape.photo == nullptr, {&kRelief});
  });
  return finish;
}

}  // namespace veneer::stripes
