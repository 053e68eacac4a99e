"""`soft-edge=thin` with GIMP's selections and masks."""
import numpy as np
import pytest

from support.gimp import precision
from support.pictures import flat, gap, photo
from support.profile import IS_GIMP3
from support.server import GimpError

SIZE = (360, 240)
RAMP = np.tile(np.uint8(np.clip(np.linspace(-60, 315, SIZE[0]), 0, 255)), (SIZE[1], 1))[..., None]
RED = np.tile(np.uint8([200, 30, 30]), (*SIZE[::-1], 1))
LASER = "laser soft-edge=thin"


def colors_in(pixels):
    return set(map(tuple, pixels.reshape(-1, pixels.shape[-1])[:, :3]))


@pytest.mark.parametrize("output", ["replace", "new-layer", "layers"])
def test_under_a_feathered_selection_laser_keeps_its_two_levels(gimp, output):
    image, layer = gimp.new_image(RED)
    gimp.select(image, 150, -200, 600, 800, feather=120)
    selected = gimp.pixels(gimp.image_get_selection(image))
    gimp.apply("stripes", image, layer, output=output, preset=LASER)
    shown = gimp.visible(image)[..., :3]
    assert colors_in(shown) == {(0, 0, 0), (255, 255, 255), (200, 30, 30)}
    assert np.array_equal(gimp.pixels(gimp.image_get_selection(image)), selected)
    drawn = (shown != RED).any(2)
    for columns in np.split(np.arange(SIZE[0]), 9):
        assert drawn[:, columns].mean() == pytest.approx(
            selected[:, columns].mean() / 255, abs=0.15
        )


@pytest.mark.slow
def test_a_painted_mask_steers_a_new_layer_and_can_be_painted_again(gimp):
    image, layer = gimp.new_image(RED)
    [result] = gimp.apply("stripes", image, layer, output="new-layer", preset="laser")
    whole = gimp.pixels(result)
    mask = gimp.add_mask(result, RAMP)
    faded = gimp.visible(image)
    for ramp in (RAMP, RAMP[:, ::-1], RAMP):
        gimp.set_pixels(mask, ramp)
        gimp.apply("stripes", image, mask, output="update", preset="soft-edge=thin")
        assert len(colors_in(gimp.visible(image))) == 3
        alpha = gimp.pixels(result)[..., 3:]
        assert np.array_equal(alpha[ramp % 255 == 0], ramp[ramp % 255 == 0])
    gimp.apply("stripes", image, result, output="update", preset="soft-edge=fade")
    assert np.array_equal(gimp.pixels(result), whole)
    assert np.array_equal(gimp.visible(image), faded)


def test_a_masked_source_gives_way_to_its_result(gimp):
    image, _ = gimp.new_image(RED)
    layer = gimp.add_layer(image, flat(128, SIZE))
    gimp.add_mask(layer, RAMP)
    gimp.apply("stripes", image, layer, output="new-layer", preset=LASER)
    assert len(colors_in(gimp.visible(image))) == 3


@pytest.mark.parametrize("output", ["new-layer", *(["live"] if IS_GIMP3 else [])])
def test_soft_alpha_gives_the_same_picture_in_every_output(gimp, output):
    shown = []
    for own in ("replace", output):
        image, _ = gimp.new_image(RED)
        layer = gimp.add_layer(image, np.dstack([photo("coffee", SIZE), RAMP]))
        gimp.apply("lines", image, layer, output=own, preset="tapestry soft-edge=thin")
        shown.append(gimp.visible(image))
    assert gap(*shown).max() <= 1


@pytest.mark.skipif(not IS_GIMP3, reason="GIMP 2.10 has no live filters")
def test_a_live_filter_cannot_thin_under_a_soft_selection(gimp):
    image, layer = gimp.new_image(RED)
    gimp.image_convert_precision(image, precision("u16"))
    gimp.select(image, 50, 50, 100, 100, feather=20)
    with pytest.raises(GimpError, match="cannot thin out.*new-layer"):
        gimp.apply("stripes", image, layer, output="live", preset=LASER)
