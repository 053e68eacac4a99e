"""Layers with a shape in the dialog."""
import re
import time

import numpy as np
import pytest

from support.declarations import bare_around, presets_of, shaped_materials, shaped_presets
from support.lettering import logo, on_ground, word
from support.pictures import flat, gap
from support.scheme import Symbol


def text_layer(desktop):
    image, _ = desktop.new_image(flat(200, (200, 70)))
    return image, desktop.add_text(image)


LAYERS = {
    "text": text_layer,
    "cut-out": lambda desktop: desktop.new_image(logo(200)),
    "on white": lambda desktop: desktop.new_image(on_ground(logo(200))),
    "16 bits": lambda desktop: desktop.new_image(np.uint16(logo(200)) * 257),
    "linear": lambda desktop: desktop.new_image(np.float32(on_ground(logo(200)) / 255), True),
}


@pytest.mark.parametrize("material, kind", list(zip(bare_around(shaped_materials()), LAYERS)))
def test_a_first_dialog_opens_on_the_shaped_preset_which_is_listed_first(desktop, material, kind):
    effect, preset = material
    desktop.forget_last_values()
    dialog = desktop.open_dialog(effect, *LAYERS[kind](desktop))
    finish = re.compile(r'finish[= "]+%s\b' % presets_of(effect)[preset]["finish"])
    assert finish.search(dialog.copied_call())
    after_shaped = sum(own == effect for own, _ in shaped_presets())
    desktop.await_preview(lambda: dialog.choose_preset(after_shaped))
    assert not finish.search(dialog.copied_call())
    desktop.await_preview(lambda: dialog.choose_preset(0))
    assert finish.search(dialog.copied_call())
    desktop.cancel(dialog)


def test_the_first_thumbnail_is_the_layer_in_its_material(desktop):
    desktop.forget_last_values()
    dialog = desktop.open_dialog("lines", *desktop.new_image(word()))
    time.sleep(1)
    left, top, right, bottom = dialog.place_of("preset 0")
    red, green, _ = np.moveaxis(np.int_(dialog.picture()[top:bottom, left:right]), 2, 0)
    assert (red > green + 80).sum() > 700
    desktop.cancel(dialog)


def test_the_preview_takes_the_selections_shape_and_shows_thinned_alpha(desktop):
    source = word(size=(480, 320))
    desktop.forget_last_values()
    image, layer = desktop.new_image(source)
    desktop.image_select_ellipse(image, Symbol("CHANNEL-OP-REPLACE"), 40, 20, 330, 230)
    dialog = desktop.open_dialog("sand", image, layer)
    shown = dialog.preview()
    result = desktop.pixels(dialog.accept())
    assert (result[..., 3] < source[..., 3]).sum() > 1000
    alpha = result[..., 3:] / 255
    behind = np.tile(shown[-16:, -16:], (20, 30, 1))
    assert gap(shown, result[..., :3] * alpha + behind * (1 - alpha)).max() <= 2.5
