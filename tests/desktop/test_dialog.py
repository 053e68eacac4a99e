"""The dialogs, worked as a person would."""
import time

import numpy as np
import pytest

from support import core
from support.declarations import declarations, title_of, position_of, portrait_presets
from support.desktop import SCREEN
from support.gimp import effect_call
from support.pictures import gap, noisy_clip, photo, small
from support.scheme import Symbol
from support.server import GimpError, wait_for


def is_result(pixels, effect, source, **settings):
    return gap(pixels, core.apply(effect, source, **settings)).max() <= 0.501


@pytest.mark.parametrize("effect", declarations(), ids=lambda effect: effect["id"])
def test_from_the_menu_to_the_pixels_and_back(desktop, effect):
    image, layer = desktop.new_image(small())
    window = desktop.show(image)
    desktop.await_preview(
        lambda: window.run_from_menu(effect["menu_label"].split("_")[1][0].lower())
    )
    dialog = desktop.window(f"^{effect['title']}$")
    _, _, width, height = dialog.rect()
    assert width <= SCREEN[0] and height <= SCREEN[1] - 64, "room for a title bar and a panel"
    desktop.await_preview(lambda: dialog.enter("a", "0.6"))
    dialog.press("alt+o")
    desktop.await_plug_in_exit()
    assert is_result(desktop.pixels(layer), effect["id"], small(), amount=0.6)
    window.undo(image)
    assert np.array_equal(desktop.pixels(layer), small())


def test_repeat_and_re_show_use_the_last_values(desktop):
    image, layer = desktop.new_image(small())
    window = desktop.show(image)
    desktop.await_preview(lambda: window.run_from_menu("h"))
    dialog = desktop.window("^Hologram Film$")
    desktop.await_preview(lambda: dialog.enter("i", "3"))
    dialog.press("alt+o")
    desktop.await_plug_in_exit()
    once = desktop.pixels(layer)

    window.undo(image)
    window.press("ctrl+f")
    wait_for(lambda: np.array_equal(desktop.pixels(layer), once), "Repeat")
    desktop.await_plug_in_exit()
    window.undo(image)
    desktop.await_preview(lambda: window.press("ctrl+shift+f"))
    desktop.window("^Hologram Film$").press("alt+o")
    desktop.await_plug_in_exit()
    assert is_result(desktop.pixels(layer), "hologram", small(), iterations=3)


def test_cancel_changes_nothing(desktop):
    image, layer = desktop.new_image(small())
    desktop.image_clean_all(image)
    dialog = desktop.open_dialog("stripes", image, layer)
    desktop.await_preview(lambda: dialog.choose("y", 1))
    desktop.cancel(dialog)
    assert np.array_equal(desktop.pixels(layer), small())
    assert not desktop.image_is_dirty(image)


@pytest.mark.slow
def test_slow_work_shows_progress_and_gives_way(desktop):
    dialog = desktop.open_dialog("stone", *desktop.new_image(photo("coffee", (4000, 3000))))
    slow = position_of("stone", "paper")
    desktop.await_preview(lambda: dialog.choose_preset(slow) or dialog.press("alt+1"))
    quiet = dialog.preview((600, 400))
    dialog.enter("i", "20")
    wait_for(lambda: dialog.preview((600, 400)).mean() < 0.6 * quiet.mean(), "the preview to dim")
    drawn = len(desktop.previews_drawn())
    desktop.await_preview(lambda: dialog.choose_preset(0))
    assert len(desktop.previews_drawn()) == drawn + 1

    dialog.choose_preset(slow)
    time.sleep(0.5)
    desktop.cancel(dialog)
    assert len(desktop.previews_drawn()) == drawn + 1


def test_presets_seed_size_and_reset(desktop):
    image, layer = desktop.new_image(photo())
    desktop.forget_last_values()
    dialog = desktop.open_dialog("sand", image, layer)
    initial = dialog.copied_call()
    desktop.await_preview(lambda: dialog.choose_other_plain("sand", "beach"))
    assert dialog.copied_call() == desktop.copy_of("sand", color=True, fill=1, output="new-layer")
    first = dialog.preview()
    desktop.await_preview(lambda: dialog.press("alt+w"))
    assert gap(dialog.preview(), first).mean() > 5
    desktop.await_preview(dialog.reset)
    assert dialog.copied_call() == initial

    dialog.click_on("spacing")
    desktop.await_preview(lambda: dialog.press("ctrl+a", "2", "period", "5", "Tab"))
    result = desktop.pixels(dialog.accept())[..., :3]
    assert is_result(result, "sand", photo(), preset="dune", pattern_size=2.5)


def test_a_control_without_effect_is_hidden(desktop):
    dialog = desktop.open_dialog("sand", *desktop.new_image(small()))
    assert "seed" in dialog.controls()
    desktop.await_preview(lambda: dialog.enter("f", "0"))
    dialog.press("alt+w")
    assert dialog.copied_call() == desktop.copy_of("sand", fill=0)
    assert not {"seed", "source", "blend-mode", "frames"} & set(dialog.controls())
    desktop.cancel(dialog)


def test_eight_presets_show_and_opening_a_section_moves_nothing(desktop):
    desktop.forget_last_values()
    dialog = desktop.open_dialog("stripes", *desktop.new_image(photo("astronaut")))
    portraits = sum(effect == "stripes" for effect, _ in portrait_presets())
    assert dialog.place_of("preset 7")[3] <= dialog.place_of("save preset")[1]
    assert dialog.place_of("draw guides")[3] <= dialog.place_of("controls")[3]
    # A portrait's controls must be scrolled, and GTK 3 does not tell where that takes a section.
    desktop.await_preview(lambda: dialog.choose_preset(portraits))
    dialog.scroll_down("controls")
    names = ("fine tuning", "tones", "amount", "output", "preview")
    places = [dialog.place_of(name) for name in names]
    dialog.click_on("fine tuning")
    wait_for(
        lambda: "iterations lies at" in desktop.log().rpartition("controls are")[2], "it to open"
    )
    time.sleep(0.6)
    assert [dialog.place_of(name) for name in names] == places
    desktop.cancel(dialog)


def test_an_indexed_image_is_converted_in_the_same_undo_step(desktop):
    image, layer = desktop.new_image(small())
    desktop.image_convert_indexed(
        image, 0, Symbol("CONVERT-PALETTE-GENERATE"), 32, False, False, ""
    )
    window = desktop.show(image)
    before, colours = desktop.state(image), desktop.pixels(layer, "R'G'B' u8")
    desktop.open_dialog("stripes", image, layer).press("alt+o")
    desktop.receive()
    assert not desktop.is_indexed(image)
    assert is_result(desktop.pixels(layer), "stripes", colours)
    window.undo(image)
    assert desktop.state(image) == before


def test_text_goes_to_a_new_layer(desktop):
    image, _ = desktop.new_image(small())
    text = desktop.add_text(image)
    dialog = desktop.open_dialog("sand", image, text)
    assert '"new-layer"' in dialog.copied_call()
    dialog.press("alt+o")
    assert desktop.receive()[-1] == desktop.layers(image)[:1] != [text]
    assert desktop.is_text(text)


def test_a_locked_layer_cannot_be_okayed_until_the_output_is_a_new_layer(desktop):
    image, layer = desktop.new_image(small())
    desktop.item_set_lock_content(layer, True)
    desktop.send(effect_call("sand", image, layer, Symbol("RUN-INTERACTIVE")))
    dialog = desktop.window(f"^{title_of('sand')}$")
    dialog.press("alt+o")
    desktop.await_preview(lambda: dialog.choose("t", 1))
    dialog.press("alt+o")
    assert desktop.receive()[-1] != [layer]


def test_no_dialog_opens_for_a_selection_that_misses(desktop):
    image, _ = desktop.new_image(small())
    layer = desktop.add_layer(image, small()[:20, :20])
    desktop.select(image, 60, 60, 30, 30)
    with pytest.raises(GimpError, match="selection misses"):
        desktop.eval(effect_call("sand", image, layer, Symbol("RUN-INTERACTIVE")))


@pytest.mark.slow
@pytest.mark.parametrize("effect", ["sand", "lines"])
def test_an_animation_plays_and_each_frame_is_its_result(desktop, effect):
    frames = noisy_clip(np.array([photo("coffee", (540, 360))] * 4))
    image, first = desktop.new_image(frames[0])
    layers = [first] + [desktop.add_layer(image, frame) for frame in frames[1:]]
    dialog = desktop.open_dialog(effect, image, layers[-1])
    desktop.await_preview(dialog.switch_on_frames)
    known = len(desktop.log())
    wait_for(lambda: desktop.log()[known:].count("Frame 1 of 4") > 1, "two rounds")
    dialog.click_on("play")
    dialog.press("Tab", "End")
    shown = []
    for key in ["Home"] + ["Right"] * 3:
        desktop.await_preview(lambda: dialog.press(key))
        shown.append(dialog.preview())
    dialog.press("alt+o")
    assert desktop.receive()[-1] == layers
    assert np.array_equal(shown, [desktop.pixels(layer) for layer in layers])
