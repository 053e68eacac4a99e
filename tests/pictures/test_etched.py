"""Etched foil."""
import numpy as np
import pytest
from scipy.ndimage import gaussian_filter

from support import core
from support.pictures import band, flat, gap, likeness, luma, photo, read, resized

CARDS = ["trading-card", "gold-card", "steel-plate"]


def subject_likeness(picture, preset):
    result = core.apply("hologram", picture, preset=preset)
    return likeness(band(result, 1.5, 6), band(picture, 1.5, 6))


@pytest.mark.parametrize("preset", CARDS)
@pytest.mark.parametrize("name", ["astronaut", "camera", "chelsea", "coffee"])
def test_the_subject_stays_whole(preset, name):
    assert subject_likeness(photo(name), preset) > 0.8


def test_it_stays_whole_in_outside_photos_too(shared):
    for path in sorted((shared / "samples/judging").iterdir()):
        picture = read(path)
        height, width = picture.shape[:2]
        picture = resized(picture, np.int_(np.array([width, height]) * 512 / np.sqrt(width * height)))
        assert subject_likeness(picture, "trading-card") > 0.8, path.name


def test_spokes_lie_along_the_light_with_dark_steel_between():
    y, x = np.mgrid[-300:300, -300:300]
    ring = abs(np.hypot(x, y) - 240) < 40
    for angle in (0, 30, 60):
        foil = luma(core.apply("hologram", flat(170, (600, 600)), preset=CARDS[0], light_angle=angle))
        off = (np.degrees(np.arctan2(-y, x)) - angle + 90) % 180 - 90
        assert foil[ring & (abs(off) < 6)].mean() > 1.7 * foil[ring & (abs(abs(off) - 62) < 6)].mean()


def test_the_rings_are_centred_on_a_face():
    picture = flat(150, (900, 600))
    picture[100:340, 560:760] = resized(photo("astronaut")[60:190, 170:280], (200, 240))
    grooves = band(core.apply("hologram", picture, preset=CARDS[0]), 0, 3)
    down, right = np.gradient(grooves)
    y, x = np.mgrid[-220:380, -660:240]
    outwards = (right * x + down * y) / (np.hypot(x, y) + 1e-9)
    assert (outwards**2)[:, :400].sum() > 0.95 * (right**2 + down**2)[:, :400].sum()


def test_it_flashes_as_the_light_turns_and_never_jumps():
    def lit(angle):
        return gaussian_filter(luma(core.apply("hologram", photo(), preset=CARDS[0], light_angle=angle)), 2)

    assert np.quantile(gap(lit(125), lit(170)), 0.9) > 30
    assert gap(lit(359), lit(1)).mean() < 4
