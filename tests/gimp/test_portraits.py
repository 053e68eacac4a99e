"""Portraits in the real GIMP. tests/pictures judges how they look."""
import numpy as np
import pytest

from support import core
from support.declarations import portrait_materials
from support.pictures import gap, photo
from support.profile import IS_GIMP3

LASSO = "M0.7,0.05L0.95,0.05L0.95,0.5L0.7,0.5Z"


def sitter():
    return photo("astronaut", (300, 300))


@pytest.mark.parametrize("effect, preset", portrait_materials())
def test_a_call_gives_the_cores_portrait(gimp, effect, preset):
    image, layer = gimp.new_image(sitter())
    gimp.apply(effect, image, layer, preset=f"{preset} subject-add={LASSO}")
    expected = core.apply(effect, sitter(), preset=preset, subject_add=LASSO)
    assert gap(gimp.pixels(layer), expected).max() <= 0.501


def test_a_clear_ground_gives_the_layer_alpha(gimp):
    image, layer = gimp.new_image(sitter())
    gimp.apply("sand", image, layer, preset="beachside ground=clear")
    alpha = gimp.pixels(layer)[..., 3]
    assert (alpha[20, 20], alpha[70, 130]) == (0, 255)


@pytest.mark.skipif(not IS_GIMP3, reason="GIMP 2.10 has no live filters")
@pytest.mark.parametrize("effect, preset", portrait_materials())
def test_a_live_portrait_is_the_same_after_reopening(gimp, tmp_path, effect, preset):
    image, layer = gimp.new_image(sitter())
    gimp.apply(effect, image, layer, preset=f"{preset} subject-add={LASSO}", output="live")
    gimp.save(image, tmp_path / "portrait.xcf")
    reopened = gimp.visible(gimp.load(tmp_path / "portrait.xcf"))[..., :3]
    image, layer = gimp.new_image(sitter())
    gimp.apply(effect, image, layer, preset=f"{preset} subject-add={LASSO}")
    assert np.array_equal(reopened, gimp.pixels(layer))
