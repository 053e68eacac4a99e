"""Patterns that follow the motion, by the measure of docs/animation.md."""
import numpy as np
import pytest

from support import core, motion
from support.pictures import gap, noisy_clip, small, steps

TRAVELLING = [("stripes", ""), ("stripes", "engraving"), ("stone", ""), ("stone", "polished")]
SURFACES = [("sand", "dune"), ("lines", "tapestry")]


def look(preset):
    return {"preset": preset} if preset else {}


def follow(effect, preset, frames):
    return core.apply_to_clip(effect, frames, follow_motion=True, **look(preset))


def contrast_against_a_still(effect, preset, frames, results):
    still = core.apply(effect, frames[-1], **look(preset))
    return motion.contrast(results[-1]) / motion.contrast(still)


@pytest.fixture(scope="module", params=motion.MOVES)
def clip(request):
    return motion.generated_clip(8, **motion.MOVES[request.param])


@pytest.mark.parametrize("effect, preset", TRAVELLING)
def test_stripes_and_stone_stick_to_things(clip, effect, preset):
    frames, flows = clip
    results = follow(effect, preset, frames)
    assert motion.steadiness(results, flows) >= 0.85
    assert contrast_against_a_still(effect, preset, frames, results) == pytest.approx(1, abs=0.1)


@pytest.mark.parametrize("effect, preset", SURFACES)
def test_grains_and_cloth_stay_put(clip, effect, preset):
    assert motion.steadiness(follow(effect, preset, clip[0])) >= 0.6


@pytest.fixture(scope="module")
def long_zoom():
    return motion.generated_clip(200, shift=(0.4, 0), growth=1.004, size=(112, 80))[0]


@pytest.mark.parametrize("effect, preset", TRAVELLING)
def test_a_pattern_neither_fades_nor_stretches(long_zoom, effect, preset):
    """The picture grows to more than twice its size."""
    results = follow(effect, preset, long_zoom)
    stills = [core.apply(effect, frame, **look(preset)) for frame in long_zoom[-40::10]]

    def measures(pictures):
        textures = np.array([motion.texture(picture) for picture in pictures])
        return [textures.std(), (steps(textures, 1) + steps(textures, 2)) / textures.std()]

    assert measures(results[-40::10]) == pytest.approx(measures(stills), rel=0.2)


@pytest.mark.parametrize("effect, preset", TRAVELLING + SURFACES + [("hologram", "prism")])
def test_a_cut_starts_afresh(effect, preset):
    first, second = noisy_clip([small("coffee")] * 3), noisy_clip([small("astronaut")] * 2)
    together = follow(effect, preset, np.concatenate([first, second]))
    assert np.array_equal(together[3:], follow(effect, preset, second))


def test_tones_do_not_pump_when_something_dark_comes_and_goes():
    frames = np.array([small("chelsea") // 2 + 70] * 8)
    frames[1::2, :14, :24] = 0

    def pumping(**settings):
        results = core.apply_to_clip("stripes", frames, preset="engraving", **settings)
        return steps(results[:, 50:, 60:].mean((1, 2, 3)), 0)

    assert pumping(follow_motion=True) < pumping(frame_radius=0) / 5


@pytest.fixture(scope="module")
def hand_held(shared):
    frames = motion.video_frames(shared / "samples/bikes.mp4", 196, 10)
    return frames, motion.flows_of(frames)


@pytest.mark.parametrize("effect, preset", TRAVELLING)
def test_they_stick_in_a_real_clip_by_opencvs_flow(hand_held, effect, preset):
    frames, flows = hand_held
    results = follow(effect, preset, frames)
    assert motion.steadiness(results, flows) >= 0.85
    assert gap(results[0], core.apply(effect, frames[0], **look(preset))).mean() < 0.5
