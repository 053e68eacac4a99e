// A drawing for a pen plotter. Its strokes are in hatching.cpp; this only lays them on the paper.
#include "effects/stripes/face_plate.h"
#include "effects/stripes/finishes.h"
#include "effects/stripes/hatching.h"
#include "effects/stripes/prints.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/stripes/pen.cpp"
#include <hwy/foreach_target.h>

#include "effects/stripes/print-inl.h"
#include "portrait/portrait-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stripes::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

void draw_pen(const OverlayRow& row, const Settings& settings) {
  const Printer print(settings);
  shade(row,
        [&](const Fragment& fragment) HWY_ATTR { return print(fragment, Printer::key(fragment)); });
}

void draw_face_pen(const OverlayRow& row, const Settings& settings) {
  const Printer print(settings);
  const auto outline = [](const Fragment& fragment, bool has_ground)
                           HWY_ATTR { return outline_alone(fragment, has_ground, fragment.pixel); };
  shade_portrait(row, settings, outline,
                 [&](const Fragment& fragment, const Sitting& sitting) HWY_ATTR {
                   const Real inked = sitting.has_subject ? Printer::key(fragment) : 0;
                   return Coat{print(fragment, inked), max(sitting.share, inked)};
                 });
}

}  // namespace veneer::stripes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::stripes {

HWY_EXPORT(draw_pen);
HWY_EXPORT(draw_face_pen);

const Finish& pen() {
  static const Finish declaration = [] {
    Finish finish = on_plate({"pen", N_("Pen")}, Inks::kPlain, {},
                             [](const OverlayRow& row, const Settings& settings) {
                               HWY_DYNAMIC_DISPATCH(draw_pen)(row, settings);
                             });
    finish.grow = engrave_for_pen;
    finish.plot = plot_plate;
    return for_pen(std::move(finish));
  }();
  return declaration;
}

const Finish& face_pen() {
  static const Finish declaration = [] {
    Finish finish = on_face_plate({"portrait-pen", N_("Portrait in pen")}, {},
                                  [](const OverlayRow& row, const Settings& settings) {
                                    HWY_DYNAMIC_DISPATCH(draw_face_pen)(row, settings);
                                  });
    finish.plot = plot_face_plate;
    return for_pen(std::move(finish));
  }();
  return declaration;
}

}  // namespace veneer::stripes
#endif
