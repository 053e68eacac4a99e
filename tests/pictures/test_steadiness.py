"""Animations, with a ball that crosses a noisy, still photo."""
import functools

import numpy as np
import pytest

from support import core
from support.declarations import effect_ids
from support.pictures import busyness, gap, noisy_clip, photo, steps

BACKDROP = photo("coffee", (300, 200))
COUNT = 16
BOILING = ("sand", "lines", "stone")
STILL = np.s_[:, 110:]


def ball(frame):
    y, x = np.mgrid[:200, :300]
    return np.hypot(x - 30 - 16 * frame, y - 40) < 18


@functools.cache
def result(effect, radius, size=1):
    frames = [np.where(ball(i)[..., None], (40, 90, 230), BACKDROP) for i in range(COUNT)]
    return core.apply_to_clip(
        effect, noisy_clip(np.array(frames)), frame_radius=radius, pattern_size=size
    )


@pytest.mark.parametrize("size", (1, 1.6, 4))
@pytest.mark.parametrize("effect", effect_ids())
def test_still_areas_flicker_a_third_as_much(effect, size):
    steady, alone = (steps(result(effect, radius, size)[STILL], 0) for radius in (3, 0))
    assert steady <= alone / 3


@pytest.mark.parametrize("effect", effect_ids())
@pytest.mark.slow
def test_frames_keep_the_effects_character(effect):
    steady, alone = result(effect, 3)[-1], result(effect, 0)[-1]
    assert steady.mean() == pytest.approx(alone.mean(), abs=6)
    if effect != "hologram":
        assert busyness(steady) == pytest.approx(busyness(alone), rel=0.2)
        assert busyness(steady[20:60]) == pytest.approx(busyness(alone[20:60]), rel=0.25)


@pytest.mark.parametrize("size", (1, 1.6))
@pytest.mark.parametrize("effect", effect_ids())
def test_moving_things_leave_no_ghosts(effect, size):
    def contrast_of_ball(radius, ago):
        """How the place where the ball was differs from the empty scene, over many frames."""
        return np.mean(
            [
                (result(effect, radius, size)[i] - BACKDROP)[ball(i - ago)].mean(0)
                for i in range(5, COUNT)
            ],
            0,
        )

    present = gap(contrast_of_ball(0, 0), contrast_of_ball(0, 4)).max()
    assert gap(contrast_of_ball(3, 0), contrast_of_ball(0, 0)).max() < 0.2 * present + 3
    for ago in (3, 4):
        assert gap(contrast_of_ball(3, ago), contrast_of_ball(0, ago)).max() < 0.2 * present + 3


@pytest.mark.parametrize("effect", BOILING)
def test_a_held_pattern_follows_a_slow_fade(effect):
    frames = np.array([photo("coffee", (120, 80)) * (1 - i / 60) for i in range(30)])
    steady = core.apply_to_clip(effect, frames)[-1]
    assert steady.mean() == pytest.approx(core.apply(effect, frames[-1]).mean(), abs=6)


def test_hologram_does_not_pump():
    brightness = result("hologram", 3)[STILL].mean((1, 2, 3))
    assert abs(np.diff(brightness)).max() < 0.2


@pytest.mark.parametrize("size", (1, 2))
@pytest.mark.parametrize("effect", effect_ids())
def test_a_cut_between_real_photos_parts_the_scenes(effect, size):
    def apply(frames):
        return core.apply_to_clip(effect, frames, pattern_size=size)

    first, second = (
        noisy_clip(np.array([photo(name, (120, 80))] * 4)) for name in ("coffee", "chelsea")
    )
    both = apply(np.concatenate([first, second]))
    assert np.array_equal(both[:4], apply(first))
    assert np.array_equal(both[4:], apply(second))
