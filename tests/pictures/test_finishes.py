"""What the materials must look like, as far as numbers can tell."""
import itertools

import numpy as np
import pytest
from scipy.ndimage import label

from support import core
from support.declarations import declaration_of, effect_ids, materials, photo_materials
from support.declarations import presets_for, presets_of
from support.lettering import word
from support.pictures import FACE, band, flat, gap, likeness, luma, noisy_clip, photo, small

each_material = pytest.mark.parametrize("effect, preset", materials())
# They are meant to have hard edges, bare white and solid black: see test_prints.py.
STENCILS = [("stripes", "laser"), ("stripes", "laser-portrait")]
# These leave white bare too, and their lines cannot swell: see test_pens.py.
PENS = [("stripes", "pen"), ("stripes", "pen-portrait")]


def engraved(picture, **settings):
    return core.apply("stripes", picture, preset="engraving", **settings)


@each_material
def test_a_face_keeps_its_features(effect, preset):
    portrait = photo("astronaut")
    # Lines of whole pixels need more of them.
    times = 3 if (effect, preset) in STENCILS + PENS else 1
    result = core.apply(effect, photo("astronaut", (512 * times,) * 2), preset=preset)
    result = result.reshape(512, times, 512, times, 3).mean((1, 3))
    assert likeness(band(result, 1.5, 6)[FACE], band(portrait, 1.5, 6)[FACE]) > 0.8


@pytest.mark.parametrize(
    "effect, preset", [m for m in photo_materials() if m not in STENCILS + PENS]
)
@pytest.mark.parametrize("level", [0, 128, 255])
def test_flat_areas_show_the_material_and_keep_their_place_among_the_tones(effect, preset, level):
    result = luma(core.apply(effect, flat(level, (900, 600)), preset=preset, pattern_size=3))
    assert result.std() > 4
    assert abs(result.mean() - level) < 75


@each_material
def test_every_argument_of_the_method_shows(effect, preset):
    # Light enough for match-colors to choose the negative.
    picture = 255 * (photo("astronaut", (384, 384)) / 255) ** 0.65
    picture[:90, 250:] = 128
    settings = presets_of(effect)[preset]
    usual = core.apply(effect, picture, **settings)
    declared = declaration_of(effect)
    for parameter in declared["parameters"]:
        name, values = parameter["name"], parameter["values"]
        if name == "finish":
            break
        others = [
            v for v in (values[0], values[-1]) if v != settings.get(name, parameter["default"])
        ]
        results = (core.apply(effect, picture, **{**settings, name: v}) for v in others)
        assert any(np.quantile(gap(result, usual), 0.99) > 6 for result in results), name


@pytest.mark.parametrize("effect", effect_ids())
def test_the_materials_presets_are_clearly_different(effect):
    pictures = dict(photos=photo("coffee"), shapes=word(), portraits=photo("astronaut"))
    for purpose, picture in pictures.items():
        presets = [name for own, name in presets_for(purpose) if own == effect]
        shown = picture[..., -1] > 0
        results = [core.apply(effect, picture, preset=name)[shown, :3] for name in presets]
        assert min(gap(a, b).mean() for a, b in itertools.combinations(results, 2)) > 12


@pytest.mark.parametrize("effect, preset", [m for m in materials() if m not in STENCILS])
def test_edges_are_anti_aliased(effect, preset):
    """A hard edge would jump by its whole contrast in one step, however large the pattern is."""
    result = luma(core.apply(effect, flat(128, (900, 600)), preset=preset, pattern_size=8))
    steps = abs(np.diff(result, axis=1))
    sharpest = steps[:, 1:-1] >= np.quantile(steps, 0.998)
    beside = (steps[:, :-2] + steps[:, 2:])[sharpest] / steps[:, 1:-1][sharpest]
    assert np.median(beside) > 0.1


@pytest.mark.parametrize("size", [3, 8, 24])
def test_ink_has_crisp_edges_at_any_size(size):
    result = luma(engraved(flat(128, (700, 500)), pattern_size=size))
    between = (result > 60) & (result < 215)
    crossings = (abs(np.diff(np.int8(result > 170), axis=0)) > 0).sum()
    assert 0.4 < between.sum() / crossings < 1.8


def test_light_lines_do_not_break_into_dashes():
    inked = luma(engraved(flat(215, (900, 600)), pattern_size=4)) < 228
    pieces, _ = label(inked, np.ones((3, 3)))
    sizes = np.bincount(pieces[inked])
    assert sizes[sizes > 200].sum() > 0.95 * inked.sum() > 0


def test_tinted_ink_leaves_white_as_the_paper():
    result = core.apply("stripes", flat(255, (400, 300)), preset="woodblock", pattern_size=4)
    assert gap(np.median(result, (0, 1)), [0xFF, 0xFD, 0xF6]).max() < 3


@pytest.mark.parametrize("preset", ["prism", "sticker", "cracked-ice", "trading-card"])
def test_skin_never_turns_green(preset):
    for angle in range(0, 360, 45):
        skin = core.apply("hologram", photo("astronaut"), preset=preset, light_angle=angle)[FACE]
        assert np.quantile(skin[..., 1] - skin[..., 0], 0.995) < 4


def test_following_the_contours_turns_plain_stripes_along_them():
    y, x = np.mgrid[-150:150, -150:150]
    cone = np.dstack([np.clip(200 - 0.5 * np.hypot(x, y), 0, 255)] * 3)
    cone += np.random.default_rng(1).normal(0, 2, x.shape)[..., None]

    def share_across_rings(follow):
        down, right = np.gradient(band(core.apply("stripes", cone, follow_contours=follow), 1, 4))
        outwards = (right * x + down * y) / (np.hypot(x, y) + 1e-9)
        return (outwards**2).sum() / (right**2 + down**2).sum()

    assert share_across_rings(1) > max(0.9, share_across_rings(0) + 0.1)


@each_material
def test_a_still_scene_does_not_boil(effect, preset):
    frames = noisy_clip(np.array([small()] * 8))
    flicker = [
        abs(
            np.diff(core.apply_to_clip(effect, frames, preset=preset, frame_radius=r), axis=0)
        ).mean()
        for r in (0, 3)
    ]
    assert flicker[1] < max(0.35 * flicker[0], 1)
