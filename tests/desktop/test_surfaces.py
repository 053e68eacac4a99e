"""Tiles, maps, moving light and empty layers in the dialog."""
import time

import numpy as np
import pytest

from support.declarations import position_of
from support.pictures import gap, photo, wrapping
from support.server import wait_for


def open_on(desktop, picture, effect, preset):
    image, layer = desktop.new_image(picture)
    dialog = desktop.open_dialog(effect, image, layer)
    desktop.await_preview(lambda: dialog.choose_preset(position_of(effect, preset)))
    return image, dialog


def choose_last(desktop, dialog, name, back=0):
    dialog.click_on(name, from_right=12)
    time.sleep(0.5)
    keys = ["End", *["Up"] * back, "Return"]
    desktop.await_preview(lambda: dialog.xdotool("key", "--delay", 60, *keys))


@pytest.mark.slow
def test_a_tile_is_shown_repeated_and_its_normals_exactly(desktop):
    _, dialog = open_on(desktop, wrapping((240, 200)), "sand", "dune")
    dialog.unfold("surface")
    choose_last(desktop, dialog, "seamless")
    choose_last(desktop, dialog, "map", back=2)
    shown = dialog.preview()
    desktop.await_preview(lambda: dialog.click_on("repeat"))
    assert np.array_equal(dialog.preview()[::2, ::2], shown[:200, :240])
    tile = desktop.pixels(dialog.accept())[..., :3]
    assert tile[..., 2].mean() > 220 and np.array_equal(shown, np.tile(tile, (2, 2, 1)))


def test_one_click_moves_the_light_and_ok_opens_the_frames(desktop):
    image, dialog = open_on(desktop, photo("coffee", (300, 300)), "hologram", "trading-card")
    still = dialog.preview()
    dialog.click_on("sweep")
    wait_for(lambda: "player shows Frame 24 of 24" in desktop.log(), "the loop to play")
    assert "new image" in dialog.message()
    wait_for(lambda: gap(dialog.preview((200, 200)), still[50:250, 50:250]).mean() > 8, "movement")
    made = desktop.item_get_image(dialog.accept())
    assert len(desktop.layers(made)) == 24 and len(desktop.layers(image)) == 1
    window = wait_for(lambda: desktop.find_window("24 layers"), "the new image's window")
    desktop.image_clean_all(made)
    desktop.run("xdotool", "windowfocus", "--sync", window, "key", "ctrl+w")
    wait_for(lambda: made not in desktop.images(), "it to close")


def test_an_empty_layer_gets_the_bare_material(desktop):
    _, dialog = open_on(desktop, np.zeros((300, 300, 4), np.uint8), "lines", "burlap")
    assert "cover-clear" in dialog.controls()
    left, top, right, bottom = dialog.place_of("preset 0")
    tapestry = np.s_[top + 20 : bottom - 40, left + 35 : right - 35]
    wait_for(lambda: 100 < np.median(dialog.picture()[tapestry]) < 210, "its thumbnail")
    shown = dialog.preview()
    desktop.await_preview(lambda: dialog.click_on("cover-clear"))
    assert "empty" in dialog.message()
    desktop.await_preview(lambda: dialog.click_on("cover-clear"))
    result = desktop.pixels(dialog.accept())
    assert result[..., 3].min() == 255 and np.array_equal(result[..., :3], shown)
    _, dialog = open_on(desktop, photo("coffee", (300, 300)), "lines", "tapestry")
    assert "cover-clear" not in dialog.controls()
    desktop.cancel(dialog)
