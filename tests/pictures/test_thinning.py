"""`soft-edge=thin`: a material gives out mark by mark."""
import numpy as np
import pytest

from support import core
from support.declarations import bare_around, materials
from support.pictures import photo

PICTURE = photo("coffee", (900, 600))
RAMP = np.tile(np.clip(np.linspace(-50, 350, 900), 0, 255), (600, 1))
FADING = np.dstack([PICTURE, RAMP])
# At which a mark has several pixels, and the picture many marks.
SIZES = {"tapestry": 10, "trading-card": 10, "cracked-ice": 2, "polished": 2, "inlay": 1}


@pytest.mark.parametrize("effect, preset", bare_around(materials()))
def test_marks_stay_opaque_and_as_many_as_the_alpha_says(effect, preset):
    size = SIZES.get(preset, 4)
    alpha = core.apply(effect, FADING, preset=preset, soft_edge="thin", pattern_size=size)[..., 3]
    soft = (RAMP > 50) & (RAMP < 205)
    assert ((alpha < 50) | (alpha > 205))[soft].mean() > 0.6
    assert alpha[soft].mean() == pytest.approx(RAMP[soft].mean(), abs=45)
    assert alpha[:, 150:300].mean() < 0.6 * alpha[:, 500:650].mean()
    assert alpha[RAMP == 0].max() == 0


@pytest.mark.parametrize("effect, preset", materials())
def test_without_a_soft_edge_it_changes_nothing(effect, preset):
    faded, thinned = (
        core.apply(effect, PICTURE[::4, ::4], preset=preset, soft_edge=way)
        for way in ("fade", "thin")
    )
    assert np.array_equal(faded, thinned)


def test_ink_alone_tapers_evenly_also_in_light_tones():
    light = np.dstack([np.full_like(PICTURE, 190), RAMP])
    words = dict(preset="engraving", paper_opacity=0, auto_tone=0, pattern_size=3)
    ink = core.apply("stripes", light, soft_edge="thin", **words)[..., 3]
    assert ink[:, 380:420].mean() == pytest.approx(0.55 * ink[:, 800:].mean(), rel=0.3)
