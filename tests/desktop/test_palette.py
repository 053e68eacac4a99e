"""Swatches, the pen's width and the cut line in the dialog."""
import re
import time

import numpy as np
import pytest

from support import core
from support.declarations import position_of
from support.pictures import gap, photo

PICTURE = photo("coffee", (300, 300))


def swatches(desktop):
    return re.findall("swatches are: (.*)", desktop.log())[-1].split(",")


def open_on(desktop, preset):
    image, layer = desktop.new_image(PICTURE)
    dialog = desktop.open_dialog("stripes", image, layer)
    desktop.await_preview(lambda: dialog.choose_preset(position_of("stripes", preset)))
    return image, dialog


def test_the_swatches_show_the_inks_that_were_chosen(desktop):
    _, dialog = open_on(desktop, "laser")
    desktop.await_preview(lambda: dialog.click_on("palette switch"))
    assert "ink-color" not in dialog.controls()
    desktop.await_preview(lambda: dialog.press("Tab", "Up"))
    inks, shown = swatches(desktop), dialog.preview()
    result = desktop.pixels(dialog.accept())[..., :3]
    assert np.array_equal(result, shown)
    colors = {"#%02x%02x%02x" % tuple(color) for color in result.reshape(-1, 3)}
    assert len(inks) == 4 and colors == {"#ffffff", *inks}


def test_the_inks_can_come_from_a_gimp_palette(desktop):
    _, dialog = open_on(desktop, "screenprint")
    dialog.click_on("palette sources")
    time.sleep(0.6)
    desktop.await_preview(lambda: dialog.xdotool("key", "--delay", 60, "End", "Return"))
    inks = swatches(desktop)
    # GIMP's last is Web, in which every level is a multiple of 0x33.
    assert len(inks) == 3 and all(re.fullmatch("#(00|33|66|99|cc|ff){3}", ink) for ink in inks)
    expected = core.apply("stripes", PICTURE, preset="screenprint", palette=",".join(inks))
    assert gap(desktop.pixels(dialog.accept())[..., :3], expected).max() <= 0.501


@pytest.mark.slow
def test_a_pen_has_a_width_and_a_cut_line_is_added(desktop):
    image, dialog = open_on(desktop, "pen")
    desktop.await_preview(lambda: dialog.click_on("pen-width switch"))
    dialog.unfold("printing")
    dialog.click_on("cut-line switch")
    assert re.search("pen-width.{1,2}0.3mm.*cut-line.{1,2}3mm", dialog.copied_call())
    dialog.accept()
    assert [desktop.item_get_name(path) for path in desktop.paths(image)] == ["Cut line"]
