"""Lines that follow an engraver's guides."""
import numpy as np
import pytest

from support import core
from support.lines import angle_of_lines
from support.pictures import flat, gap, photo

SIZE = (900, 600)


def around(result, x, y):
    left, top = round(x * SIZE[0]), round(y * SIZE[1])
    return result[top - 16 : top + 16, left - 16 : left + 16]


@pytest.mark.parametrize("preset", ["engraving", "laser", "woodblock", "ripples"])
@pytest.mark.parametrize("picture", [flat(170, SIZE), 100 + 0.4 * photo("chelsea", SIZE)])
def test_lines_run_along_a_guide_whatever_the_layers_shape(preset, picture):
    if preset == "ripples":
        picture = picture + np.random.default_rng(1).normal(0, 3, (600, 900, 1))
    result = core.apply("stripes", picture, preset=preset, guides="M0.1,0.1L0.9,0.9")
    angle = -np.degrees(np.arctan2(600, 900))
    for along in (0.2, 0.5, 0.8):
        assert abs(angle_of_lines(around(result, along, along), angle)) < 14


def test_lines_bend_with_a_curve():
    circle = "M0.3,0.5a0.2,0.3,0,1,0,0.4,0a0.2,0.3,0,1,0,-0.4,0"
    result = core.apply("stripes", flat(190, SIZE), preset="engraving", guides=circle)
    for degrees in range(0, 360, 40):
        x, y = 0.5 + 0.2 * np.cos(np.radians(degrees)), 0.5 - 0.3 * np.sin(np.radians(degrees))
        assert abs(angle_of_lines(around(result, x, y), degrees + 90)) < 14


def test_beyond_its_reach_the_picture_keeps_its_own_lines():
    picture = photo("coffee", SIZE)
    own, near, far = (
        core.apply("stripes", picture, preset="engraving", **guides)
        for guides in ({}, dict(guides="M0.1,0V1"), dict(guides="M0.1,0V1", guide_reach=0.7))
    )
    assert gap(own, near)[:, 60:120].mean() > 20
    assert gap(own, near)[:, 260:].mean() < 2 < 20 < gap(own, far)[:, 260:320].mean()


def test_lines_turn_gradually_into_the_pictures_own_flow():
    result = core.apply(
        "stripes", flat(190, SIZE), preset="engraving", guides="M0.2,0V1", guide_reach=0.6
    )
    angles = [angle_of_lines(result[:, x : x + 30], 50) + 50 for x in range(165, 600, 30)]
    assert angles[0] > 82 and angles[-1] < 32
    assert abs(np.diff(angles)).max() < 25
