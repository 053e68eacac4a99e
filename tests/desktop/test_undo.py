"""One Ctrl+Z takes back all that a call did."""
import numpy as np
import pytest

from support.pictures import cut_out, gap, small
from support.profile import IS_GIMP3


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"output": "new-layer"},
        {"output": "new-layer", "source": "visible"},
        {"output": "layers", "preset": "cameo"},
        {"preset": "polished soft-edge=thin"},
        {"frames": True},
        *([{"output": "live"}] if IS_GIMP3 else []),
    ],
    ids=str,
)
def test_one_undo_restores_the_pixels_and_the_stack(desktop, settings):
    image, first = desktop.new_image(small())
    second = desktop.add_layer(image, cut_out(small("coffee")), at=(20, -10))
    desktop.add_mask(second, small("camera")[..., :1])
    desktop.select(image, 30, 20, 90, 60, feather=0 if settings.get("output") == "live" else 8)
    window = desktop.show(image)
    before, seen = desktop.state(image), desktop.visible(image)
    desktop.apply("stone", image, [second, first], **settings)
    assert desktop.state(image) != before
    window.undo(image)
    assert desktop.state(image) == before
    assert np.array_equal(desktop.visible(image), seen)


@pytest.mark.parametrize("kind", ["new-layer", "layers", *(["live", "under a shadow"] * IS_GIMP3)])
def test_one_undo_restores_an_earlier_result_with_its_settings(desktop, kind):
    image, layer = desktop.new_image(cut_out(small()))
    desktop.select(image, 30, 20, 90, 60)
    output = kind.replace("under a shadow", "live")
    [result] = desktop.apply("stripes", image, layer, output=output, preset="engraving")
    desktop.selection_none(image)
    if kind == "under a shadow":
        desktop.add_filter(layer, "gegl:dropshadow")
    desktop.select(image, 0, 0, 40, 40, feather=5)
    window = desktop.show(image)
    before, seen = desktop.state(image), desktop.visible(image)
    selected = desktop.pixels(desktop.image_get_selection(image), "Y u8")
    desktop.apply("stripes", image, result, output="update", preset="linocut")
    assert not np.array_equal(desktop.visible(image), seen)
    window.undo(image)
    assert desktop.state(image) == before
    assert np.array_equal(desktop.visible(image), seen)
    assert gap(desktop.pixels(desktop.image_get_selection(image), "Y u8"), selected).max() <= 1
    desktop.apply("stripes", image, result, output="update")
    assert np.array_equal(desktop.visible(image), seen)
