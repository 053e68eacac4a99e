// A mosaic. Small polished stones run round the face and along the hair, and the ground is a slab
// of agate that was cut up and set around the sitter.
#include "effects/stone/arguments.h"
#include "effects/stone/finishes.h"
#include "effects/stone/tesserae.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/stone/mosaic.cpp"
#include <hwy/foreach_target.h>

#include "effects/stone/bands-inl.h"
#include "portrait/courses-inl.h"
#include "portrait/portrait-inl.h"
#include "shading/light-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stone::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

struct Mosaic {
  HWY_INLINE Mosaic(const Settings& settings, const PortraitFacts& facts)
      : stone(rgb(settings[kStoneColor])),
        light(heading(light_turns(settings, kLightAngle))),
        rate(settings[kLayers] / (520 * facts.unit)),
        polish(settings[kPolish]),
        photo_colors(settings[kPhotoColors]),
        unit(facts.unit) {}

  HWY_INLINE Rgb shade_of_stone(Real level) const {
    constexpr Tint kMarble{0.97, 0.94, 0.86};
    return ramp(stone * stone * 0.25, stone, gray(1) * kMarble, saturate(level));
  }

  // It is palest beside the sitter, so that dark hair stands out.
  HWY_INLINE Rgb in_ground(const Fragment& fragment, Point middle, Random random) const {
    const Real depth = between_cells(fragment.row.pattern[kTesseraDepth].values, middle);
    const Band band = bands_at(depth * rate + 40, 0.1, 61);
    const Real halo = smoothstep(170, 0, depth / unit);
    return shade_of_stone(mix(0.38, 0.6, halo) + 0.17 * band.shade + 0.2 * band.milk +
                          0.13 * (random.first() - 0.5));
  }

  // An eye is too small for its stones, so the picture shows through them there.
  HWY_INLINE Rgb in_sitter(const Fragment& fragment, const Sitting& sitting, const LaidPiece& tile,
                           Real shown) const {
    constexpr Tint kEarth{1, 0.975, 0.92};
    constexpr double kBlackStone = 0.035;
    const Real own = shown * (1 - 0.15 * sitting.features);
    const Rgb color =
        saturate(worked_color(fragment, tile, sitting.color_at(sitting.tone, 1), own));
    return mix(shade_of_stone(luma(color)), color * kEarth * (1 - kBlackStone) + kBlackStone,
               photo_colors);
  }

  HWY_INLINE Coat operator()(const Fragment& fragment, const Sitting& sitting) const {
    const TopPiece top = top_piece(fragment, Piece::kTile);
    const LaidPiece& tile = top.piece;
    const Point middle = tile.cell + unpacked_offset(fragment, kPieceMiddle, tile.cell);
    const Random random = random_at({tile.rank * kPackingBase, 0}, 62);
    const Real shown = resolved(0.25 * fragment.pixel / tile.radius);
    const Real cover = sitting.has_subject ? coverage(-sitting.away, fragment.pixel) : 0;
    const Coat bare = on_ground(
        sitting, cover, [&]() HWY_ATTR { return in_sitter(fragment, sitting, tile, shown); },
        [&]() HWY_ATTR { return in_ground(fragment, middle, random); });

    // In pattern pixels, from the nearest joint.
    const Real inside =
        min(tile.radius * min(0.5 * (tile.height - top.beneath), tile.height + 0.75),
            0.8 * abs(sitting.away));
    const Real joint = min(0.05 * tile.radius + 0.12, 0.27);
    const Real on_stone = max(mix(0.85, coverage(inside - joint, fragment.pixel), shown),
                              0.5 * cover * sitting.whites());
    if (fragment.thins()) {
      constexpr uint32_t kSalt = 64;
      fragment.give(Channel::kKept,
                    fragment.kept_whole(rehash(random, kSalt).first(), on_stone, shown));
    }
    const Real boldness = 1 - cover * (mix(0.1, 0.5, sitting.skin) + 0.12 * sitting.features);

    // Each stone has its own veins, leans its own way, and has rounded edges.
    const Point slant{random.second() - 0.5, random.third() - 0.5};
    const Real veins = noise(3.2 * dot(tile.within, slant) + 90 * tile.rank, 63);
    const Point outwards = turned_to(tile.within, {tile.way.x, -tile.way.y});
    const Real bevel = smoothstep(0.45, 0.05, tile.height) * dot(outwards, light);
    const Real lit =
        shown * boldness * (0.07 * veins + 0.2 * bevel + 0.12 * (random.fourth() - 0.5));
    const Real gloss =
        polish * shown * boldness * 0.2 * highlight(slant + outwards * 0.12, light, 0.42, 0.17);
    const Rgb face = screen(saturate(bare.color * (1.06 + lit)), gray(gloss + 0.12 * max(lit, 0)));

    constexpr Tint kMortar{0.3, 0.27, 0.23};
    const Rgb tinted = mix(stone * 0.7, sitting.color_at(sitting.tone, 1), cover);
    const Rgb mortar = mix(tinted * 0.86, tinted * 0.25 + gray(0.6) * kMortar, boldness);
    if (fragment.shows_map()) {
      constexpr double kJointDepth = 0.7;
      constexpr double kLean = 0.35;
      const Real top_face = 1 - shown * smoothstep(1, 0, (inside - joint) / (0.25 * tile.radius));
      const Surface stone_face{bare.color * (1.06 + 0.07 * veins * shown * boldness),
                               mix(-kJointDepth, kLean * dot(slant, tile.within), top_face),
                               stone_roughness(polish)};
      return {mix(fragment.mapped({mortar, stone_face.height, 1}), fragment.mapped(stone_face),
                  on_stone),
              bare.cover};
    }
    return {mix(mortar, face, on_stone), bare.cover};
  }

  Rgb stone;
  Point light;
  Real rate;
  Real polish;
  Real photo_colors;
  Real unit;
};

void draw_mosaic(const OverlayRow& row, const Settings& settings) {
  shade_portrait(row, settings, Mosaic(settings, row.pattern.facts_as<PortraitFacts>()));
}

}  // namespace veneer::stone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::stone {

HWY_EXPORT(draw_mosaic);

const Finish& mosaic() {
  static const Finish declaration = in_tesserae(
      {"mosaic", N_("Portrait in mosaic")}, {&kLayers, &kStoneColor, &kPolish, &kLightAngle},
      [](const OverlayRow& row, const Settings& settings) {
        HWY_DYNAMIC_DISPATCH(draw_mosaic)(row, settings);
      });
  return declaration;
}

}  // namespace veneer::stone
#endif
