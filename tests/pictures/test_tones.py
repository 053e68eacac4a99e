"""The artist's say in the tones, and in what is spared."""
import numpy as np
import pytest
from PIL import Image

from support import core
from support.declarations import materials, photo_materials
from support.pictures import FACE, band, gap, likeness, luma, photo, read, resized

each_material = pytest.mark.parametrize("effect, preset", photo_materials())
ON_THE_FACE = dict(spare="spot", spot_x=0.44, spot_y=0.24, spot_size=0.3)


def as_gray(picture):
    return np.array(Image.fromarray(picture).convert("L").convert("RGB"))


def features_kept(result, picture, face=FACE):
    return likeness(band(result, 1, 12)[face], band(picture, 1, 12)[face])


@each_material
def test_without_auto_tone_a_margin_changes_nothing_inside(effect, preset):
    picture = 0.55 * as_gray(photo("coffee", (600, 260)))

    def difference(**settings):
        bars = (120, 120), (0, 0), (0, 0)
        padded = (np.pad(picture, bars, constant_values=level) for level in (0, 255))
        means = [core.apply(effect, p, preset=preset, **settings)[150:350].mean() for p in padded]
        return np.ptp(means)

    assert difference(auto_tone=0) < 3
    assert difference() > 8


@pytest.mark.parametrize("effect, preset", [("lines", "tapestry"), ("sand", "dune")])
def test_without_auto_tone_a_dark_face_stays_dark(effect, preset):
    portrait = 0.4 * photo("astronaut")
    own = luma(portrait)[FACE].mean()
    kept, opened = (
        luma(core.apply(effect, portrait, preset=preset, auto_tone=n))[FACE].mean() for n in (0, 1)
    )
    # Neither wool nor sand is ever quite black.
    assert abs(kept - own) < 25 and opened > kept + 20


@pytest.mark.parametrize("effect, preset", materials())
def test_brightness_and_contrast_work_both_ways(effect, preset):
    def broad_tones(**settings):
        result = core.apply(effect, photo("coffee"), preset=preset, auto_tone=0, **settings)
        return luma(resized(result, (60, 40), Image.BOX))[4:-4, 4:-4]

    usual = broad_tones()
    assert broad_tones(brightness=-0.5).mean() + 15 < usual.mean()
    assert broad_tones(brightness=0.5).mean() - 15 > usual.mean()
    assert 1.15 * broad_tones(contrast=-0.5).std() < usual.std()
    assert broad_tones(contrast=0.5).std() > 1.15 * usual.std()


def test_a_spot_spares_a_black_and_white_face_as_the_guess_spares_a_coloured_one():
    colour, gray = photo("astronaut"), as_gray(photo("astronaut"))

    def kept(picture, **settings):
        return features_kept(core.apply("stone", picture, preset="polished", **settings), picture)

    assert kept(gray, **ON_THE_FACE) > kept(colour) - 0.02 > kept(gray) + 0.03
    assert kept(colour, spare="nothing") < kept(colour) - 0.03


def test_it_does_so_in_an_outside_portrait(shared):
    colour = resized(read(shared / "samples/judging/portrait-dark-skin.jpg"), (800, 1205))
    face = np.s_[440:700, 200:420]
    spot = dict(spare="spot", spot_x=0.39, spot_y=0.47, spot_size=0.45)
    guessed = core.apply("stone", colour, preset="polished")
    told = core.apply("stone", as_gray(colour), preset="polished", **spot)
    assert features_kept(told, colour, face) > features_kept(guessed, colour, face) - 0.02


@pytest.mark.parametrize("effect, preset", [m for m in photo_materials() if m[1] != "trading-card"])
def test_a_spot_changes_what_is_in_it_and_nothing_far_from_it(effect, preset):
    picture = as_gray(photo("astronaut", (1024, 1024)))[::-1]
    spot = {**ON_THE_FACE, "spot_y": 0.76}
    changed = gap(*(core.apply(effect, picture, preset=preset, **s) for s in (spot, {})))
    assert changed[680:880, 350:550].mean() > 0.1
    assert changed[:480].max() < 0.01


def test_etched_rings_are_centred_on_the_spot():
    gray = np.full((400, 600, 3), 150)
    spot = dict(spare="spot", spot_x=0.2, spot_y=0.75, spot_size=0.1)
    card = core.apply("hologram", gray, preset="trading-card", **spot)
    down, right = np.gradient(band(card, 0, 3))
    y, x = np.mgrid[-300:100, -120:480]
    outwards = (right * x + down * y) / (np.hypot(x, y) + 1e-9)
    assert (outwards**2).sum() > 0.95 * (right**2 + down**2).sum()
