"""Engravings that are meant for a printer."""
import numpy as np
import pytest
from scipy.ndimage import gaussian_filter

from support import core
from support.pictures import band, flat, gap, likeness, luma, photo

BLACK_ON_WHITE = dict(ink_color="#000000", paper_color="#ffffff")


def ball():
    y, x = np.mgrid[-200:200, -300:300] / 140
    lit = np.where(np.hypot(x, y) < 1, 210 - 110 * np.hypot(x + 0.4, y + 0.4), 255)
    return np.dstack([lit] * 3)


def engraved(picture, preset="engraving", **settings):
    return core.apply("stripes", picture, preset=preset, **settings)


@pytest.mark.parametrize("preset", ["engraving", "linocut", "woodblock"])
def test_white_paper_can_be_bare(preset):
    usual, bare = (engraved(ball(), preset, bare_paper=n, **BLACK_ON_WHITE) for n in (0, 0.2))
    assert usual[:, :100].min() < 250
    assert bare[:, :100].min() > 254.9
    assert gap(usual, bare)[200:300, 300:380].max() < 1e-3


def test_scratchboard_is_a_positive_and_light_ink_alone_still_a_negative():
    def likeness_of(result):
        return likeness(gaussian_filter(luma(result), 4), gaussian_filter(luma(ball()), 4))

    assert likeness_of(engraved(ball(), "scratchboard")) > 0.9
    assert likeness_of(engraved(ball(), ink_color="#ffffff", paper_color="#000000")) < -0.9


@pytest.mark.parametrize("angle", [0, 45, 90, 150])
def test_lines_take_the_angle_where_the_picture_gives_none(angle):
    down, right = np.gradient(band(engraved(flat(200, (600, 400)), line_angle=angle), 0.7, 4))
    across = np.degrees(np.angle(((right - 1j * down) ** 2).sum())) / 2
    assert abs((across - angle) % 180 - 90) < 10


def test_fine_detail_decides_how_much_texture_breaks_the_lines():
    fur = photo("chelsea", (900, 600)) + np.random.default_rng(1).normal(0, 14, (600, 900, 1))

    def texture_shown(detail):
        result = engraved(fur.clip(0, 255), pattern_size=3, fine_detail=detail)
        return likeness(band(result, 0, 0.8), band(fur, 0, 0.8))

    assert texture_shown(0) < 0.5 * texture_shown(0.5) < 0.4 * texture_shown(1)
