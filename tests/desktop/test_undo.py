"""One Ctrl+Z takes back all that a call did."""
import numpy as np
import pytest

from support.pictures import cut_out, small
from support.profile import IS_GIMP3


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"output": "new-layer"},
        {"output": "new-layer", "source": "visible"},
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
