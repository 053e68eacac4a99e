import time

import numpy as np
import pytest

from support import core
from support.pictures import gap, photo
from support.profile import VERSION
from support.server import wait_for


@pytest.mark.skipif(VERSION[:2] != (3, 0), reason="the clicks follow GIMP 3.0's layout")
def test_a_live_filter_reopens_from_the_layers_effects_and_previews_on_the_canvas(desktop):
    image, layer = desktop.new_image(photo("coffee"))
    desktop.apply("stripes", image, layer, output="live")
    window = desktop.show(image)
    window.focus()
    time.sleep(1)
    window.click(-153, -88)
    time.sleep(1)
    window.point(-164, -186)
    window.xdotool("click", "--repeat", 2, "--delay", 80, 1)
    editor = desktop.window("Flowing Stripes")
    time.sleep(1)

    def canvas():
        return window.picture()[150:280, 300:600]

    before = canvas()
    editor.focus()
    editor.click(-17, 228)
    wait_for(lambda: not np.array_equal(canvas(), before), "the canvas to change")
    editor.click(-50, -20)
    wait_for(lambda: not desktop.find_window("Flowing Stripes"), "the editor to close")
    assert len(desktop.drawable_get_filters(layer)) == 1
    assert (
        gap(desktop.visible(image)[..., :3], core.apply("stripes", photo("coffee"), width=5)).max()
        <= 0.501
    )
