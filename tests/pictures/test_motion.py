"""Patterns that follow the motion, by the measure of docs/performance.md."""
import numpy as np
import pytest
from scipy.ndimage import gaussian_filter

from support import core, motion
from support.declarations import flagships
from support.lines import directions_of_lines, spacing_of_lines
from support.pictures import gap, luma, noisy_clip, photo, small, steps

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
@pytest.mark.slow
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
@pytest.mark.slow
def test_they_stick_in_a_real_clip_by_opencvs_flow(hand_held, effect, preset):
    frames, flows = hand_held
    results = follow(effect, preset, frames)
    assert motion.steadiness(results, flows) >= 0.85
    assert gap(results[0], core.apply(effect, frames[0], **look(preset))).mean() < 0.5


def flicker(frames):
    return steps(np.round(luma(frames)), 0)


@pytest.mark.parametrize("effect, preset", flagships().items())
@pytest.mark.parametrize("is_plain_wall", [False, True])
def test_from_a_tripod_a_still_scene_stays_still(effect, preset, is_plain_wall):
    scene = photo("coffee", (300, 200))
    if is_plain_wall:
        scene = np.pad(scene[::3, ::3], ((66, 67), (100, 100), (0, 0)), constant_values=170)
    assert flicker(follow(effect, preset, [scene] * 5)) < 0.5
    noisy = noisy_clip([scene] * 10)
    assert flicker(follow(effect, preset, noisy)) <= flicker(noisy)


def test_lines_rest_behind_a_subject_and_travel_on_it():
    frames = np.array([photo("coffee", (360, 240))] * 10)
    for number, frame in enumerate(frames):
        frame[80:160, 20 + 3 * number : 120 + 3 * number] = small("chelsea")[10:90, 25:125]
    results = follow("stripes", "engraving", noisy_clip(frames, 1))
    assert flicker(results[:, :, 220:]) < 1.2
    subject = [result[95:145, 35 + 3 * n : 105 + 3 * n] for n, result in enumerate(results)]
    assert motion.steadiness(subject) > 0.85


@pytest.mark.parametrize("effect, preset", [("stripes", "engraving"), ("stone", "polished")])
@pytest.mark.parametrize("length", [12, 50])
def test_a_second_after_a_dissolve_the_old_shots_lines_are_gone(effect, preset, length):
    old, new = (np.float64(photo(name, (240, 160))) for name in ("chelsea", "coffee"))
    shares = np.clip(np.arange(length + 26) / length, 0, 1)
    results = follow(effect, preset, [old + share * (new - old) for share in shares])
    first, last, alone = (
        directions_of_lines(picture)
        for picture in (results[0], results[-1], core.apply(effect, new, preset=preset))
    )
    assert np.mean((last * alone.conj()).real) > 0.7
    assert np.mean((last * first.conj()).real) < np.mean((alone * first.conj()).real) + 0.1


def test_a_video_has_a_stills_spacing_and_tones_and_sticks_to_things():
    wide = 70 + 0.45 * photo("chelsea", (1290, 720))
    frames = [wide[:, 3 * number : 1280 + 3 * number] for number in range(3)]
    video, layers = (
        core.apply_to_clip("stripes", frames, as_video, preset="engraving", follow_motion=True)
        for as_video in (True, False)
    )
    assert gap(video, layers).mean() > 10, "it has a pattern of its own"
    assert spacing_of_lines(video[2]) == pytest.approx(spacing_of_lines(layers[2]), rel=0.1)
    tones = (gaussian_filter(luma(clip[2]) ** 2, 8) ** 0.5 for clip in (video, layers))
    assert gap(*tones).mean() < 5
    assert motion.steadiness([video[1][:, 3:], video[2][:, :-3]]) > 0.85
