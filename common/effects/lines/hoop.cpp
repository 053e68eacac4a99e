#include "effects/lines/hoop.h"

#include "effects/lines/arguments.h"
#include "effects/lines/stitching.h"
#include "planes/gaussian.h"
#include "planes/nearby.h"

namespace veneer::lines {
namespace {

constexpr float kBoldestStitch = 4.6F;

Pattern embroider(const Sitter& sitter, const Job& job) {
  constexpr float kFinest = 1.9F;
  FloatPlane shades = thread_shades(job);
  Pattern pattern = with_planes(kHoopPlanes);
  pattern.palette = dyes_for(sitter, job);
  put_courses(lay_courses({Piece::kStitch, grain_of(sitter), piece_colors(sitter),
                           piece_widths(sitter, kFinest, kBoldestStitch), shades},
                          job.settings[kSeed]),
              pattern);
  FloatPlane height = gaussian(low_relief(sitter, 0.5F), 2);
  Slopes padding = slopes_of(height);
  keep_relief(std::move(height), sitter, kPaddingHeight, pattern);
  pattern[kPaddingX] = smooth(halved(padding.x));
  pattern[kPaddingY] = smooth(halved(padding.y));
  pattern[kLinenShades] = as_sheet(std::move(shades));
  return pattern;
}

}  // namespace

Finish in_hoop(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  Finish finish = with_palette(kPalette, as_portrait(material(choice, std::move(controls), draw)));
  finish.grow = [](Layer layer, const Job& job) {
    return grow_portrait(std::move(layer), 0.55F, embroider, job);
  };
  finish.marks = {N_("Thread spacing"),
                  [](const Settings&, double scale) { return kBoldestStitch * scale; }};
  finish.reviews.push_back([](const Drawing& drawing, Findings& findings) {
    findings.idle_unless(shows_ground(drawing) ||
                             (drawing.pattern().palette.empty() && drawing.settings()[kDye] < 1),
                         {&kYarnColor});
  });
  finish.following = Following::kRests;
  finish.reach = [](const Settings&) { return 3; };
  return finish;
}

}  // namespace veneer::lines
