"""Seamless tiles."""
import numpy as np
import pytest
from scipy.ndimage import gaussian_filter, uniform_filter1d

from support import core
from support.declarations import effect_ids, flagships, photo_materials, presets_for
from support.pictures import flat, gap, likeness, photo, wrapping

PLAIN = [(effect, "paper") for effect in effect_ids()] + [("stone", "agate"), ("lines", "weave")]


def steps_along(tile, axis):
    """From each row or column to the next. The last is across the seam."""
    return gap(np.roll(tile, -1, axis), tile).mean((1 - axis, 2))


def check_seam(tile, axis):
    steps = steps_along(tile, axis)
    # A line of the pattern's own may lie on the seam, as on any other row.
    assert steps[-1] <= max(1.2 * steps[:-1].mean(), steps[:-1].max())


@pytest.mark.parametrize("effect, preset", presets_for("photos") + PLAIN)
def test_a_tile_has_no_seam(effect, preset):
    for size in [(400, 400), (803, 517)]:
        tile = core.apply(effect, wrapping(size), preset=preset, seamless="both")
        check_seam(tile, 0)
        check_seam(tile, 1)


@pytest.mark.parametrize("effect, preset", [("hologram", "prism"), ("stone", "polished")])
def test_the_same_result_without_it_has_one(effect, preset):
    steps = steps_along(core.apply(effect, wrapping((803, 517)), preset=preset), 1)
    assert steps[-1] > 2 * steps[:-1].max()


@pytest.mark.parametrize(
    "effect, preset",
    [("stripes", "engraving"), ("sand", "dune"), ("sand", "ash"), ("lines", "tapestry")],
)
def test_the_pattern_is_no_calmer_near_the_seam(effect, preset):
    """Two pictures that are blended lose a third of their contrast."""
    tile = core.apply(effect, flat(150, (900, 700)), preset=preset, seamless="both")
    contrast = (tile - gaussian_filter(tile, (3, 3, 0), mode="wrap")).std((0, 2))
    near = uniform_filter1d(contrast, 16, mode="wrap")
    assert near[0] == pytest.approx(near.mean(), rel=0.12)


@pytest.mark.parametrize("effect, preset", [("stripes", "laser"), ("hologram", "steel-plate")])
def test_lines_run_through_the_seam(effect, preset):
    tile = core.apply(effect, wrapping((900, 900)), preset=preset, seamless="across")
    fine = tile - gaussian_filter(tile, (4, 0, 0))
    inside = [likeness(fine[:, x], fine[:, x + 1]) for x in range(899)]
    assert likeness(fine[:, -1], fine[:, 0]) > max(np.quantile(inside, 0.02), 0.1)


@pytest.mark.parametrize("effect, preset", photo_materials())
def test_the_maps_wrap_too(effect, preset):
    for name in ("unlit", "height", "normal", "roughness"):
        tile = core.apply(effect, wrapping((500, 410)), preset=preset, seamless="both", map=name)
        check_seam(tile, 0)
        check_seam(tile, 1)


def test_a_photo_is_tinted_until_its_edges_meet_and_keeps_its_middle():
    picture = photo("coffee")
    usual = core.apply("hologram", picture, preset="chrome", map="unlit")
    tile = core.apply("hologram", picture, preset="chrome", map="unlit", seamless="across")
    assert steps_along(usual, 1)[-1] > 3 * steps_along(usual, 1).mean()
    check_seam(tile, 1)
    assert steps_along(tile, 0)[-1] > 3 * steps_along(tile, 0).mean(), "it wraps one way only"
    assert likeness(tile[:, 150:-150], usual[:, 150:-150]) > 0.98


def test_a_spot_stays_where_it_was_put():
    words = dict(preset="dune", spare="spot", spot_x=0.25, spot_y=0.3, ripples=1, map="height")
    tile = core.apply("sand", flat(150, (800, 800)), seamless="both", **words)[..., 0]
    ripples = gaussian_filter(abs(gaussian_filter(tile, 2) - gaussian_filter(tile, 6)), 20)
    assert ripples[240, 200] < 0.35 * np.median(ripples)


@pytest.mark.parametrize("effect, preset", list(flagships().items()))
def test_an_empty_layer_can_become_the_bare_material(effect, preset):
    empty = np.zeros((200, 300, 4))
    assert core.apply(effect, empty, preset=preset).max() == 0
    bare = core.apply(effect, empty, preset=preset, cover_clear=1)
    assert bare[..., 3].min() == 255
    assert gap(bare[..., :3], core.apply(effect, flat(150, (300, 200)), preset=preset)).mean() < 1
