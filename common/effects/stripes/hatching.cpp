// Each line is a level line of a plane, so it depends only on what is near it, and holds still in
// a clip. It has a rank, and is drawn where the share of its set that is needed is above that.
#include "effects/stripes/hatching.h"

#include "effects/stripes/face_plate.h"
#include "engine/printing.h"
#include "paths/level_lines.h"
#include "planes/flow.h"
#include "planes/gaussian.h"

namespace veneer::stripes {
namespace {

using Strokes = std::vector<Stroke>;

// Smooth, and with only the corners that lay on every other row or column. Unlike simplifying,
// that moves no corner for the sake of a far one. Lengths are in pattern pixels.
Stroke finished(const Stroke& line, int rounds) {
  const Stroke smooth = smoothed(line, rounds);
  const auto is_even = [](double at) { return at == 2 * std::floor(at / 2) + 0.5; };
  Stroke kept;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (i == 0 || i + 1 == line.size() || is_even(line[i].x) || is_even(line[i].y))
      kept.push_back(smooth[i]);
  }
  return kept;
}

// Appends the parts of a line where more than its rank is needed. A short one would look like a
// scratch, so it is drawn only where the tone is much darker than that, as in an eye.
void shade(const Stroke& line, const FloatPlane& needed, float rank, Strokes& out) {
  constexpr double kBridged = 2.2;
  constexpr double kShortest = 1.5;
  constexpr std::size_t kCornersOfLong = 18;
  constexpr float kMuchDarker = 0.24F;
  const auto above = [&](float least) {
    return [&needed, least](Place place) { return value_at(needed, place) > least; };
  };
  Strokes runs;
  add_runs(line, above(rank), kBridged, kShortest, runs);
  for (const Stroke& run : runs) {
    if (run.size() >= kCornersOfLong ||
        std::any_of(run.begin(), run.end(), above(rank + kMuchDarker)))
      out.push_back(finished(run, 6));
  }
}

float rising(float from, float to, float value) {
  return std::clamp((value - from) / (to - from), 0.0F, 1.0F);
}

// The share of each set's lines that a tone needs. A whole set has twice as many as the line
// spacing says. Only what is darker than black, as a pupil is once it is firmed, needs all three:
// so much ink over a whole area would soak the paper.
struct Needed {
  explicit Needed(const FloatPlane& tones)
      : main(combine(
            [](float t) { return 0.5F * (rising(0.97F, 0.55F, t) + rising(0.4F, 0.17F, t)); },
            tones)),
        crossing(combine(
            [](float t) { return 0.5F * (rising(0.52F, 0.32F, t) + rising(0.24F, 0.06F, t)); },
            tones)),
        third(combine([](float t) { return rising(0.03F, -0.15F, t); }, tones)) {}

  FloatPlane main;
  FloatPlane crossing;
  FloatPlane third;
};

// `across` is the way across the lines, times their number for each pixel; `bend` pushes them
// aside.
FloatPlane ruled_phase(Place across, const FloatPlane& bend, double bulge, Place origin = {}) {
  FloatPlane phase = unfilled_plane(bend.size());
  const double push = bulge * across.length();
  parallel_rows(phase.height(), [&](int y) {
    for (int x = 0; x < phase.width(); ++x)
      phase[y][x] =
          static_cast<float>((Place{x + 0.5, y + 0.5} - origin).dot(across) + push * bend[y][x]);
  });
  return phase;
}

// Lines at the whole and half turns of `phase`. Their ranks keep those that are drawn evenly
// apart, and chance keeps them from ending together.
// In a tile a line has another number beyond the seam, so there chance has no say.
void rule(const FloatPlane& phase, const FloatPlane& needed, Strokes& out, Tiling tiling = {}) {
  constexpr std::array<float, 4> kRanks{0.16F, 0.72F, 0.36F, 0.72F};
  constexpr float kByChance = 0.1F;
  // Each pass finds every fourth line, so that no two of its lines share a pixel.
  const FloatPlane slow = combine([](float own) { return own / 2; }, phase);
  for (int pass = 0; pass < 4; ++pass) {
    for (const Stroke& line : phase_lines(slow, static_cast<float>(pass) / 4)) {
      const auto number =
          static_cast<unsigned>(std::lround(4 * value_at(slow, line[line.size() / 2])));
      const float chance = static_cast<float>(number * 2654435761U >> 24) / 256 - 0.5F;
      shade(line, needed, kRanks[pass] + (tiling.wraps() ? 0 : kByChance) * chance, out);
    }
  }
}

// Lines along the stripes, with `count` to a stripe in the middle tones.
void follow_stripes(const Pattern& pattern, int count, const FloatPlane& needed, Strokes& out) {
  constexpr float kByChance = 0.3F;
  const FloatPlane& wave = pattern[kWave].values;
  const Slopes rise{clone(pattern[kRiseX].values), clone(pattern[kRiseY].values)};
  // It differs from line to line and hardly along one, so that neighbours do not end together.
  const Flow flow = crest_flow(rise, 3);
  FloatPlane chance = hills(wave.size(), 3, 77, {}, pattern.tiling);
  for (const float step : {12.0F, 6.0F, 3.0F}) chance = comb(chance, flow, step);
  const FloatPlane need = combine(
      [](float own, float luck) {
        return own + kByChance * luck * std::min(4 * own, 1.0F) * std::min(4 * (1 - own), 1.0F);
      },
      needed, chance);
  const auto draw_above = [&](float rank, const Strokes& lines) {
    for (const Stroke& line : lines) shade(line, need, rank, out);
  };
  // Crests come before troughs. At a fork one goes on as the other.
  const float first = count == 2 ? 0.125F : 0.063F;
  const FloatPlane need_of_crests = combine(
      [first](float own, float height) { return height > 0 ? own : own - 2 * first; }, need, wave);
  for (const Stroke& line : crest_lines(rise)) shade(line, need_of_crests, first, out);
  draw_above(count == 2 ? 0.75F : 0.375F, level_lines(wave, 0));
  if (count == 2) return;
  const FloatPlane eighths =
      combine([](float own, float steep) { return std::abs(own) - steep; }, wave, steepness(rise));
  draw_above(0.75F, level_lines(eighths, 0));
}

// Along the middle of each firm edge.
void outline(const FloatPlane& edges, const FloatPlane& firmness, Strokes& out) {
  constexpr float kFaintest = 0.016F;
  constexpr double kBridged = 3;
  constexpr double kShortest = 10;
  constexpr double kLeastReach = 13;
  const FloatPlane soft = gaussian(edges, 1.2F);
  const FloatPlane strength =
      gaussian(combine(std::multiplies<>(), steepness(slopes_of(soft)), firmness), 1.5F);
  const auto is_firm = [&](Place place) { return value_at(strength, place) > kFaintest; };
  Strokes runs;
  // A little on the dark side, so that a white beside it stays whole.
  for (const Stroke& line : level_lines(soft, 0.012F))
    add_runs(line, is_firm, kBridged, kShortest, runs);
  for (const Stroke& run : runs) {
    // A little loop around a freckle looks like a tick.
    const auto is_far = [&](Place place) { return (place - run[0]).length() > kLeastReach; };
    if (std::any_of(run.begin(), run.end(), is_far)) out.push_back(finished(run, 7));
  }
}

class Plotter {
 public:
  Plotter(const Pattern& pattern, const PlateFacts& plate, const Settings& settings, float scale)
      : pattern_(pattern), plate_(plate), spacing_(present_spacing(settings, scale) / scale) {
    // A pen that is wider than the spacing would add nothing but time.
    const double asked = asked_pen_width(settings) / scale;
    width_ = asked > 0 ? std::min(asked, spacing_) : kPenWidthInSpacing * spacing_;
  }

  double rate() const { return 1 / spacing_; }

  void hatch(const Needed& needed) {
    constexpr double kBulge = 22;
    jobs_.emplace_back([&, this](Strokes& out) {
      follow_stripes(pattern_, plate_.lines_per_stripe, needed.main, out);
    });
    // Of the two crossing sets, the one more athwart the stripes comes first, or they would beat.
    for (const int set : {0, 1}) {
      jobs_.emplace_back([&needed, set, this](Strokes& out) {
        const FloatPlane need =
            combine([set](float slant, float first,
                          float second) { return (slant > 0) == (set == 0) ? first : second; },
                    gaussian(pattern_[kSlant].values, 5), needed.crossing, needed.third);
        const Place across = Place{kCrossings[set].x, kCrossings[set].y} * (0.93 * rate());
        rule_across(across, pattern_[kForm].values, kBulge, need, out);
      });
    }
  }

  void add(std::function<void(Strokes&)> job) { jobs_.push_back(std::move(job)); }

  // The tints, and then the key with all that was added.
  std::vector<Plot> plots() {
    const Size size = pattern_[kTone].values.size();
    const int tints = std::max(static_cast<int>(pattern_.palette.size()) - 1, 0);
    std::vector<Strokes> drawn(tints + jobs_.size());
    parallel_for(static_cast<int>(drawn.size()), [&](int i) {
      if (i >= tints) return jobs_[i - tints](drawn[i]);
      rule_tint(i, drawn[i]);
    });
    for (std::size_t i = tints + 1; i < drawn.size(); ++i)
      std::move(drawn[i].begin(), drawn[i].end(), std::back_inserter(drawn[tints]));
    std::vector<Plot> all;
    for (int i = 0; i <= tints; ++i)
      all.emplace_back(std::move(drawn[i]), width_, size, pattern_.tiling);
    return all;
  }

 private:
  // The lines' ranks repeat after two turns.
  void rule_across(Place across, const FloatPlane& bend, double bulge, const FloatPlane& needed,
                   Strokes& out) const {
    const Tiling tiling = pattern_.tiling;
    if (tiling.wraps()) {
      const Shift half = tiling.fitted(
          bend.size(), {static_cast<float>(across.x / 2), static_cast<float>(across.y / 2)});
      across = Place{half.x, half.y} * 2;
    }
    rule(ruled_phase(across, bend, bulge), needed, out, tiling);
  }

  // Where one set of lines is not enough, a second crosses it.
  void rule_tint(int tint, Strokes& out) const {
    const FloatPlane& share = pattern_[kTintShare + tint].values;
    const FloatPlane& bend = pattern_[kTintBend + tint].values;
    Place across{plate_.tint_rates[tint].x, plate_.tint_rates[tint].y};
    across = across * (rate() / across.length());
    rule_across(across, bend, 1, combine([](float own) { return 1.3F * own; }, share), out);
    rule_across(across * 0.4 + Place{-across.y, across.x} * 0.9, bend, 1,
                combine([](float own) { return rising(0.65F, 1.1F, own); }, share), out);
  }

  const Pattern& pattern_;
  const PlateFacts& plate_;
  double spacing_;
  double width_;
  std::vector<std::function<void(Strokes&)>> jobs_;
};

// Deeper beside an edge, and harder unless the tones are to be kept.
FloatPlane tones_to_draw(const Pattern& pattern, const Settings& settings) {
  return combine(
      [keep = settings[kKeepTones]](float tone, float edge) {
        const float firm = tone - 0.9F * edge;
        return keep * firm + (1 - keep) * smoothstep(0.1F, 0.9F, firm);
      },
      pattern[kTone].values, pattern[kEdge].values);
}

// Light areas have few lines to show their form, so fainter edges are drawn there. Among the many
// lines of a shadow an outline is only clutter.
FloatPlane firmness_in(const FloatPlane& tones) {
  return combine(
      [](float tone) { return 0.6F + 0.5F * tone + 2.2F * smoothstep(0.7F, 0.95F, tone); },
      gaussian(tones, 3));
}

// Pupils, brows and lips are drawn harder, and teeth stay clean. Away from the face even white
// keeps its lightest lines, or the head would float above a shirt.
FloatPlane sitters_tones(const Pattern& pattern, const FloatPlane& features,
                         const Settings& settings) {
  constexpr float kLightestCloth = 0.8F;
  const auto& facts = pattern.facts_as<PortraitFacts>();
  FloatPlane tones = combine(
      [](float tone, float share) {
        return tone + 0.6F * share * (smoothstep(0.14F, 1.06F, tone) - tone);
      },
      tones_to_draw(pattern, settings), features);
  if (!facts.has_subject || !pattern.palette.empty()) return tones;
  parallel_rows(tones.height(), [&](int y) {
    for (int x = 0; x < tones.width(); ++x) {
      const auto below =
          static_cast<float>((Place{x + 0.5, y + 0.5} - facts.centre).dot(facts.down));
      const float spared = smoothstep(0.8F, 0.5F, below / facts.head) + features[y][x];
      tones[y][x] = std::min(tones[y][x], kLightestCloth + spared);
    }
  });
  return tones;
}

Needed within(const FloatPlane& part, Needed needed) {
  for (FloatPlane* plane : {&needed.main, &needed.crossing, &needed.third})
    assign(*plane, std::multiplies<>(), *plane, part);
  return needed;
}

}  // namespace

std::vector<Plot> plot_plate(const Pattern& pattern, const Settings& settings, float scale) {
  Plotter plotter(pattern, pattern.facts_as<PlateFacts>(), settings, scale);
  const Needed needed(tones_to_draw(pattern, settings));
  plotter.hatch(needed);
  plotter.add([&](Strokes& out) {
    outline(pattern[kEdge].values, firmness_in(pattern[kTone].values), out);
  });
  return plotter.plots();
}

std::vector<Plot> plot_face_plate(const Pattern& pattern, const Settings& settings, float scale) {
  const auto& facts = pattern.facts_as<PortraitFacts>();
  Plotter plotter(pattern, std::any_cast<const FacePlateFacts&>(facts.own).plate, settings, scale);
  constexpr int kSitter = kFacePlatePlanes;
  const FloatPlane& away = pattern[kSitter + kAway].values;
  const FloatPlane& features = pattern[kSitter + kFeatures].values;
  const FloatPlane& ruled = pattern[kRuled].values;
  const FloatPlane inside = combine([](float own) { return own < 0 ? 1.0F : 0.0F; }, away);
  const FloatPlane skin = combine(
      [](float own, float is_inside) { return own > 0.22F ? is_inside : 0; }, ruled, inside);
  const FloatPlane tones = sitters_tones(pattern, features, settings);
  const Needed elsewhere = within(combine(std::minus<>(), inside, skin), Needed(tones));
  plotter.hatch(elsewhere);
  const Needed on_skin = within(skin, Needed(tones));
  const auto rule_skin = [&](Place way, double rate, const FloatPlane& needed) {
    const Place across = facts.down * way.x + Place{-facts.down.y, facts.down.x} * way.y;
    plotter.add([&pattern, &facts, &needed, across = across * rate](Strokes& out) {
      rule(ruled_phase(across, pattern[kBend].values, -kBendOfRuled, facts.centre), needed, out);
    });
  };
  rule_skin(kAcrossRuled, plotter.rate(), on_skin.main);
  rule_skin(kAcrossCrossing, 0.93 * plotter.rate(), on_skin.crossing);
  rule_skin({0.35, 0.94}, 0.93 * plotter.rate(), on_skin.third);
  plotter.add([&](Strokes& out) {
    // Wrinkles and teeth are not outlined, and an eyelid is.
    const FloatPlane firmness = combine(
        [](float usual, float is_inside, float is_skin, float feature, float tone) {
          const float is_tooth = feature * smoothstep(0.62F, 0.8F, tone);
          return is_inside * ((is_skin > 0 ? 0.65F : usual) + 1.1F * feature) * (1 - is_tooth);
        },
        firmness_in(tones), inside, skin, features, gaussian(tones, 1.5F));
    outline(pattern[kEdge].values, firmness, out);
    for (const Stroke& line : level_lines(away, -0.5F)) out.push_back(finished(line, 12));
  });
  return plotter.plots();
}

}  // namespace veneer::stripes
