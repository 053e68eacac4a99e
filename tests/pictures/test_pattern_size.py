"""A large result has the character of the small one, and is crisp."""
import numpy as np
import pytest
from PIL import Image

from support import core
from support.declarations import effect_ids
from support.pictures import busyness, flat, gap, photo, resized


@pytest.mark.parametrize("effect", effect_ids())
def test_fitted_it_has_the_character_of_the_small_result(effect):
    large = photo("astronaut", (1536, 1536))
    fitted = resized(core.apply(effect, large, pattern_size=6), (256, 256), Image.BOX)
    small = core.apply(effect, resized(large, (256, 256), Image.BOX), pattern_size=1)
    assert gap(*(resized(values, (8, 8), Image.BOX) for values in (fitted, small))).mean() < 7
    assert 0.6 < busyness(fitted) / busyness(small) < 1.3


@pytest.mark.parametrize("effect", effect_ids())
def test_the_photos_edges_stay_one_pixel_sharp(effect):
    picture = flat((60, 70, 130), (800, 800))
    picture[:, 403:] = (210, 170, 120)
    changes = abs(np.diff(core.apply(effect, picture, pattern_size=10).mean(0), axis=0)).sum(1)
    assert changes[402] > 40
    assert changes[402] > 5 * max(changes[401], changes[403])


def test_stripes_grow_no_halo_at_an_edge():
    picture = flat(100, (800, 800))
    picture[:, 403:] = 150
    result = core.apply("stripes", picture, pattern_size=10, keep_tones=0).mean((0, 2))
    assert result[403] - result[402] == pytest.approx(50 / (1 - 0.4), abs=8)


def test_lines_are_crisp_and_evenly_wide_at_an_odd_size():
    picture = photo("coffee", (1100, 1100))
    added = (core.apply("lines", picture, pattern_size=11, radius_y=0) - picture).mean((0, 2))
    changes = abs(np.diff(added))
    assert changes[10::11].sum() > 0.75 * changes.sum()
