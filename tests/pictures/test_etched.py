"""Etched foil."""
import numpy as np
import pytest
from scipy.ndimage import gaussian_filter

from support import core
from support.pictures import band, flat, gap, likeness, luma, photo, read, resized

CARDS = ["trading-card", "gold-card", "steel-plate"]


def lit(picture, angle):
    card = core.apply("hologram", picture, preset=CARDS[0], light_angle=angle)
    return gaussian_filter(luma(card), 2)


def subject_likeness(picture, preset):
    result = core.apply("hologram", picture, preset=preset)
    return likeness(band(result, 1.5, 6), band(picture, 1.5, 6))


@pytest.mark.parametrize("preset", CARDS)
@pytest.mark.parametrize("name", ["astronaut", "camera", "chelsea", "coffee"])
def test_the_subject_stays_whole(preset, name):
    assert subject_likeness(photo(name), preset) > 0.8


@pytest.mark.slow
def test_it_stays_whole_in_outside_photos_too(shared):
    for path in sorted((shared / "samples/judging").iterdir()):
        picture = read(path)
        size = np.array(picture.shape[1::-1])
        picture = resized(picture, np.int_(size * 512 / np.sqrt(size.prod())))
        assert subject_likeness(picture, "trading-card") > 0.8, path.name


def test_spokes_lie_along_the_light_with_dark_steel_between():
    y, x = np.mgrid[-300:300, -300:300]
    ring = abs(np.hypot(x, y) - 240) < 40
    for angle in (0, 30, 60):
        foil = lit(flat(170, (600, 600)), angle)
        off = (np.degrees(np.arctan2(-y, x)) - angle + 90) % 180 - 90
        spoke, steel = (foil[ring & (abs(abs(off) - away) < 6)].mean() for away in (0, 62))
        assert spoke > 1.7 * steel


def test_the_rings_are_centred_on_a_face():
    picture = flat(150, (900, 600))
    picture[100:340, 560:760] = resized(photo("astronaut")[60:190, 170:280], (200, 240))
    grooves = band(core.apply("hologram", picture, preset=CARDS[0]), 0, 3)
    down, right = np.gradient(grooves)
    y, x = np.mgrid[-220:380, -660:240]
    outwards = (right * x + down * y) / (np.hypot(x, y) + 1e-9)
    assert (outwards**2)[:, :400].sum() > 0.95 * (right**2 + down**2)[:, :400].sum()


def test_it_flashes_as_the_light_turns_and_never_jumps():
    assert np.quantile(gap(lit(photo(), 125), lit(photo(), 170)), 0.9) > 30
    assert gap(lit(photo(), 359), lit(photo(), 1)).mean() < 4
