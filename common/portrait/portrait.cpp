#include "portrait/portrait.h"

#include "engine/palette.h"
#include "engine/printing.h"
#include "engine/tone_parameters.h"
#include "people/models.h"
#include "planes/nearby.h"
#include "shapes/levels.h"

namespace veneer {
namespace {

enum class Steadied { kCentre, kDown };

// The ground and the lines are laid out from these, and must not swing with every nod.
Place eased(Place place, Steadied name, History* history) {
  if (history == nullptr) return place;
  return {history->ease({name, 0}, static_cast<float>(place.x)),
          history->ease({name, 1}, static_cast<float>(place.y))};
}

Needs needs_of_portrait(const Settings& settings) {
  Needs needs = settings.finish().print != nullptr ? needs_of_print(settings) : Needs();
  needs.hidden_source = settings[kGround] == Backdrop::kClear;
  needs.alpha |= needs.hidden_source;
  needs.people = true;
  if (has_spot(settings)) needs.hint = {settings[kSpotX], settings[kSpotY], settings[kSpotSize]};
  return needs;
}

void review_portrait(const Drawing& drawing, Findings& findings) {
  const bool has_subject = drawing.pattern().facts_as<PortraitFacts>().has_subject;
  findings.idle_unless(has_subject, {&kGround});
  if (has_subject) return;
  findings.remark = can_find_people()
                        ? N_("No face was found, so the whole picture is drawn. To mark a "
                             "subject, press Add to Subject and draw around it.")
                        : N_("This Veneer was built without the models that find people. To "
                             "mark a subject, press Add to Subject and draw around it.");
}

}  // namespace

Pattern grow_portrait(Layer layer, float lift, DrawSitter draw, const Job& job) {
  Job part = job;
  part.progress = job.progress.part(0, 0.5);
  Sitter sitter = study_sitter(std::move(layer), lift, part);
  sitter.centre = eased(sitter.centre, Steadied::kCentre, job.history);
  sitter.down = eased(sitter.down, Steadied::kDown, job.history);
  part.progress = job.progress.part(0.5, 1);
  Pattern pattern = draw(sitter, part);
  pattern.facts = PortraitFacts{
      sitter.exposure.curve, sitter.matte.has_subject, sitter.unit(), sitter.head, sitter.centre,
      sitter.down,           std::move(pattern.facts)};
  for (FloatPlane& term : sitter.matte.fit.terms) pattern.planes.push_back(smooth(std::move(term)));
  for (const FloatPlane& color : sitter.colors)
    pattern.planes.emplace_back(halved(color), PlaneUse{.is_enlarged = false});
  FloatPlane soft = soft_tones(sitter);
  for (FloatPlane* plane : {&sitter.exposure.map.gain, &sitter.exposure.map.offset, &soft,
                            &sitter.skin, &sitter.maps.features, &sitter.away})
    pattern.planes.push_back(smooth(std::move(*plane)));
  job.progress.report(1);
  return pattern;
}

void keep_relief(FloatPlane height, const Sitter& sitter, int plane, Pattern& pattern) {
  constexpr float kPlinth = 14;
  constexpr float kRoomForMarks = 6;
  assign(
      height,
      [plinth = kPlinth * sitter.unit()](float own) {
        // What would sink below the ground flattens out above it.
        const float raised = own + plinth;
        return (raised + std::sqrt(raised * raised + 0.25F * plinth * plinth)) / 2;
      },
      height);
  pattern.relief = range_of(height).high + kRoomForMarks;
  pattern[plane] = for_maps(std::move(height));
}

Image levels_of(const Sitter& sitter) {
  Image levels;
  for (const FloatPlane& plane : sitter.colors)
    levels.push_back(combine([](float share) { return 255 * share; }, plane));
  return levels;
}

FloatPlane importance_of(const Sitter& sitter) {
  return combine([](float share, float skin,
                    float features) { return share * (1 + 5 * skin + 12 * features); },
                 sitter.matte.share, sitter.skin, sitter.maps.features);
}

std::vector<Swatch> dyes_for(const Sitter& sitter, const Job& job) {
  if (!has_palette(job.settings)) return {};
  return dyes_for(levels_of(sitter), combine([](float tone) { return 255 * tone; }, sitter.tones),
                  importance_of(sitter), job);
}

bool shows_ground(const Drawing& drawing) {
  return drawing.pattern().facts_as<PortraitFacts>().has_subject &&
         drawing.settings()[kGround] == Backdrop::kMaterial;
}

Finish as_portrait(Finish finish) {
  finish.purpose = Purpose::kPortraits;
  finish.controls.insert(finish.controls.end(), kSubjectParameters.begin(),
                         kSubjectParameters.end());
  finish.needs = needs_of_portrait;
  finish.gives.subject = true;
  finish.gives.parts = &kGroundAndSubject;
  finish.reviews.push_back(review_portrait);
  finish.automatic_side = 900;
  finish.bytes_per_pixel = 164;
  return finish;
}

}  // namespace veneer
