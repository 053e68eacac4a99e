"""Earlier results in the dialog, worked by mouse."""
import numpy as np
import pytest

from support import core
from support.declarations import presets_of
from support.gimp import effect_call
from support.pictures import gap, photo
from support.profile import IS_GIMP3
from support.scheme import Symbol
from support.server import wait_for

PICTURE = photo("chelsea", (480, 320))
GUIDES = "M0.1,0.9L0.9,0.1"
OUTPUTS = ["new-layer", "layers", *(["live"] if IS_GIMP3 else [])]


def saved_and_opened(desktop, output, selected=None):
    image, layer = desktop.new_image(PICTURE)
    if selected:
        desktop.select(image, *selected)
    desktop.apply("stripes", image, layer, output=output, preset=f"banknote guides={GUIDES}")
    desktop.selection_none(image)
    desktop.save(image, desktop.scratch / "earlier.xcf")
    image = desktop.load(desktop.scratch / "earlier.xcf")
    return image, desktop.layers(image)[0]


@pytest.mark.parametrize("output", OUTPUTS)
def test_it_opens_on_its_settings_over_the_original_and_ok_changes_it(desktop, output):
    image, result = saved_and_opened(desktop, output, (0, 0, 300, 320))
    layers, seen = desktop.layers(image), desktop.visible(image)[..., :3]
    dialog = desktop.open_dialog("stripes", image, result)
    made_with = dict(presets_of("stripes")["banknote"], guides=GUIDES, output=output)
    assert dialog.copied_call() == desktop.copy_of("stripes", **made_with)
    assert gap(dialog.preview(), seen).max() <= 2
    assert "output" not in dialog.controls()

    desktop.await_preview(lambda: dialog.click_on("preset 1"))
    shown = dialog.preview()
    dialog.click_on("ok")
    assert desktop.receive()[-1] == [result] and desktop.layers(image) == layers
    assert gap(desktop.visible(image)[..., :3], shown).max() <= 2
    expected = core.apply("stripes", PICTURE, preset="linocut", guides=GUIDES)
    assert gap(shown, expected)[:, :300].max() <= 0.501
    assert np.array_equal(shown[:, 300:], PICTURE[:, 300:])

    dialog = desktop.open_dialog("stripes", *desktop.new_image(PICTURE))
    assert dialog.copied_call() == desktop.copy_of("stripes", **presets_of("stripes")["linocut"])
    desktop.cancel(dialog)


def test_with_its_source_gone_one_click_applies_anew(desktop):
    image, result = saved_and_opened(desktop, "new-layer")
    desktop.image_remove_layer(image, desktop.layers(image)[1])
    engraved = desktop.pixels(result)
    desktop.send(effect_call("stripes", image, result, Symbol("RUN-INTERACTIVE")))
    dialog = desktop.window("^Flowing Stripes$")
    wait_for(lambda: "no longer in the image" in dialog.message(), "the message")
    dialog.press("alt+o")
    desktop.await_preview(lambda: dialog.click_on("anew"))
    twice = core.apply("stripes", engraved, preset="banknote", guides=GUIDES)
    assert gap(desktop.pixels(dialog.accept()), twice).max() <= 0.501


def test_it_warns_of_painting_that_would_be_lost(desktop):
    image, result = saved_and_opened(desktop, "new-layer")
    made = desktop.pixels(result)
    desktop.pencil(result, *[] if IS_GIMP3 else [4], [50, 50, 300, 200])
    dialog = desktop.open_dialog("stripes", image, result)
    assert "has been painted on" in dialog.message()
    assert np.array_equal(desktop.pixels(dialog.accept()), made)
