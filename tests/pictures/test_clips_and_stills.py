"""A clip agrees with its still, for every preset."""
import numpy as np
import pytest

from support import core
from support.declarations import effect_ids, presets_of
from support.lines import spacing_of_lines
from support.pictures import band, busyness, flat, gap, likeness, photo

PRESETS = [(effect, preset) for effect in effect_ids() for preset in presets_of(effect)]
SCENE = photo("coffee", (480, 320))
# Twice the disc's coordinates are far from it too.
FROM_DISC = np.hypot(*(np.indices(SCENE.shape[:2]) - [[[100]], [[130]]]))
WITH_DISC = np.where((FROM_DISC < 14)[..., None], (200, 30, 30), SCENE)


@pytest.mark.parametrize("effect, preset", PRESETS)
def test_identical_frames_look_like_the_still(effect, preset):
    still = core.apply(effect, SCENE, preset=preset)
    frames = core.apply_to_clip(effect, [SCENE] * 3, preset=preset)
    assert gap(frames, [still] * 3).max() < 0.1
    # A surface that stays put is made from no frame, so its grains, threads and rings are others.
    last = core.apply_to_clip(effect, [SCENE] * 3, preset=preset, follow_motion=True)[-1]
    assert gap(last.mean((0, 1)), still.mean((0, 1))).max() < 5
    assert busyness(last) == pytest.approx(busyness(still), rel=0.05)
    assert likeness(band(last, 3, 24), band(still, 3, 24)) > 0.9


@pytest.mark.parametrize("follows", (False, True))
@pytest.mark.parametrize("effect, preset", PRESETS)
def test_a_change_leaves_far_places_alone(effect, preset, follows):
    frames = [SCENE] * 2 + [WITH_DISC] * 2
    first, *_, last = core.apply_to_clip(effect, frames, preset=preset, follow_motion=follows)
    changed = gap(first, last).max(2) > 3
    assert changed[FROM_DISC < 14].mean() > 0.1
    assert changed[FROM_DISC > 130].mean() < 0.002


@pytest.mark.parametrize("follows", (False, True))
@pytest.mark.parametrize(
    "preset, spacing", [("laser", "0.5mm"), ("laser", None), ("engraving", "1.5mm")]
)
def test_lines_are_as_far_apart_as_in_the_still(preset, spacing, follows):
    gray = flat(128, (1200, 900))
    words = {"preset": preset} | ({"line_spacing": spacing} if spacing else {})
    last = core.apply_to_clip("stripes", [gray] * 2, follow_motion=follows, **words)[-1]
    still = core.apply("stripes", gray, **words)
    assert spacing_of_lines(last) == pytest.approx(spacing_of_lines(still), rel=0.05)
