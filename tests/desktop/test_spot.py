"""The spared spot, worked by mouse."""
import re
import time

import pytest

from support import core
from support.pictures import gap, photo

WIDTH, HEIGHT = 480, 320


def spot_of(dialog):
    found = re.findall(r"spot-(x|y|size)[= ]([\d.]+)", dialog.copied_call())
    return {f"spot_{name}": float(value) for name, value in found}


def choose_spot(dialog):
    dialog.unfold("tones")
    dialog.click_on("spare", from_right=60)
    time.sleep(0.5)
    dialog.xdotool("key", "--delay", 100, "Down", "Return")


@pytest.mark.slow
def test_it_is_dragged_and_sized_and_stays_when_the_preset_changes(desktop):
    picture = photo("chelsea", (WIDTH, HEIGHT))
    desktop.forget_last_values()
    image, _ = desktop.new_image(photo("coffee"))
    layer = desktop.add_layer(image, picture, at=(40, 25))
    dialog = desktop.open_dialog("stone", image, layer)
    desktop.await_preview(lambda: choose_spot(dialog))
    left, top, right, bottom = dialog.preview_rect()

    def place(x, y):
        return (left + right - WIDTH) // 2 + x, (top + bottom - HEIGHT) // 2 + y

    desktop.await_preview(lambda: dialog.drag(place(250, 138), place(220, 90)))
    desktop.await_preview(lambda: dialog.drag(place(210 + 64, 80), place(210 + 48, 80)))
    desktop.await_preview(lambda: dialog.choose_preset(1))
    spot = spot_of(dialog)
    expected = dict(spot_x=210 / WIDTH, spot_y=80 / HEIGHT, spot_size=96 / HEIGHT)
    assert spot == pytest.approx(expected, abs=0.01)
    assert (dialog.preview()[78:83, 256:261] > 235).all(2).any(), "its ring is drawn"
    result = desktop.pixels(dialog.accept())[..., :3]
    spared = core.apply("stone", picture, preset="geode", spare="spot", **spot)
    assert gap(result, spared).max() <= 0.501

    dialog = desktop.open_dialog("stone", image, layer)
    assert spot_of(dialog) == spot
    desktop.cancel(dialog)
    dialog = desktop.open_dialog("stone", *desktop.new_image(picture))
    assert "spot-x" not in dialog.controls()
    desktop.cancel(dialog)
