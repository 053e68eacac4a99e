"""The user goes on working on the image while a dialog is open."""
import numpy as np
import pytest

from support import core
from support.pictures import gap, photo, small
from support.profile import IS_GIMP3
from support.server import wait_for
from support.stacks import Stack


def from_the_menu(desktop, picture):
    """Unlike a script's call, this leaves Script-Fu free to change the image."""
    image, layer = desktop.new_image(picture)
    window = desktop.show(image)
    desktop.await_preview(lambda: window.run_from_menu("h"))
    dialog = desktop.window("^Hologram Film$")
    desktop.await_preview(lambda: dialog.enter("i", "7"))
    return image, layer, dialog


@pytest.mark.parametrize("change", ["crop", "paint"])
def test_the_preview_follows_and_ok_gives_what_it_shows(desktop, change):
    image, layer, dialog = from_the_menu(desktop, photo())
    if change == "crop":
        desktop.await_preview(lambda: desktop.image_crop(image, 420, 300, 31, 0))
    else:
        count = [] if IS_GIMP3 else [4]
        desktop.await_preview(lambda: desktop.pencil(layer, *count, [50, 50, 300, 200]))
    source, shown = desktop.pixels(layer), dialog.preview()
    dialog.press("alt+o")
    desktop.await_plug_in_exit()
    assert np.array_equal(shown, desktop.pixels(layer))
    assert gap(shown, core.apply("hologram", source, iterations=7)).max() <= 0.501


@pytest.mark.slow
@pytest.mark.parametrize("loss, words", [("layer", "has been deleted"), ("image", "closed or")])
def test_a_loss_is_named_and_the_settings_are_kept(desktop, loss, words):
    image, layer, dialog = from_the_menu(desktop, small())
    if loss == "layer":
        # The other way round, the preview could be reading the layer anew just as it goes.
        desktop.image_remove_layer(image, layer)
        desktop.add_layer(image, small())
    else:
        desktop.display_delete(desktop.shown.pop())
    wait_for(lambda: words in dialog.message(), "the message")
    dialog.press("alt+o")
    assert desktop.plug_in_pid() is not None
    dialog.press("Escape")
    desktop.await_plug_in_exit()

    again = desktop.open_dialog("hologram", *desktop.new_image(small()))
    assert again.copied_call() == desktop.copy_of("hologram", iterations=7)
    desktop.cancel(again)


@pytest.mark.skipif(not IS_GIMP3, reason="the stacks have live filters")
@pytest.mark.parametrize("seed", [0, 2, 4, 5, 13, 16])
def test_the_preview_of_any_stack_is_the_new_layer(desktop, seed):
    stack = Stack(desktop, seed)
    desktop.selection_none(stack.image)
    dialog = desktop.open_dialog("lines", stack.image, stack.source)
    desktop.await_preview(lambda: dialog.choose("t", 1))
    desktop.await_preview(lambda: dialog.press("alt+1"))
    shown = dialog.preview()
    dialog.press("alt+o")
    result = desktop.pixels(desktop.receive()[-1][0], "R'G'B'A u8")
    assert shown.shape[:2] == result.shape[:2]
    solid = result[..., 3] == 255
    assert solid.any() and gap(shown, result[..., :3])[solid].max() <= 1
