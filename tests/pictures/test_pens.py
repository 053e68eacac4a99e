"""Drawings in lines of one width. test_vectors.py has their strokes."""
import numpy as np
import pytest

from support import core
from support.lines import spacing_of_lines
from support.pictures import flat, luma

BLACK = dict(ink_color="#000000", auto_tone=0)


def ink_of(level, **words):
    result = core.apply("stripes", flat(level, (800, 600)), preset="pen", **BLACK, **words)
    return 1 - (luma(result) / 255) ** 2


def test_darker_tones_take_more_lines_from_none_to_most_of_the_paper():
    shares = [ink_of(level, pattern_size=3).mean() for level in (255, 200, 150, 110, 70, 20)]
    assert shares[0] < 0.001 and shares[-1] > 0.75
    assert np.diff(shares).min() > 0.08


@pytest.mark.parametrize("level", [200, 150])
@pytest.mark.parametrize(
    "words, pixels",
    [
        (dict(pen_width="3px"), 3),
        (dict(pen_width="0.5mm", resolution=254), 5),
        (dict(pen_width="2px", line_spacing="14px"), 2),
    ],
)
def test_every_line_has_the_pens_width(level, words, pixels):
    ink = ink_of(level, **words)
    edges = np.hypot(*np.gradient(ink)).sum()
    assert 2 * ink.sum() / edges == pytest.approx(pixels, rel=0.1)


@pytest.mark.parametrize("spacing", [5, 9, 20])
def test_the_line_spacing_is_met_in_the_middle_tones(spacing):
    result = core.apply(
        "stripes", flat(145, (1200, 900)), preset="pen", line_spacing=f"{spacing}px", **BLACK
    )
    assert spacing_of_lines(result) == pytest.approx(spacing, rel=0.1)
