"""Guides and printing, worked by mouse."""
import re
import time

import numpy as np
import pytest

from support import core
from support.declarations import presets_of
from support.lines import spacing_of_lines
from support.pictures import flat, gap, photo
from support.profile import IS_GIMP3

WIDTH, HEIGHT = 480, 320


def guides_of(dialog):
    found = re.search(r'guides[= ]"?([^ ")]*)', dialog.copied_call())
    return found[1] if found else ""


def ends_of(guides):
    numbers = [re.findall(r"[-\d.]+", stroke) for stroke in guides.split("M")[1:]]
    return np.array([stroke[:2] + stroke[-2:] for stroke in numbers], float)


def open_engraving(desktop, image, layer):
    dialog = desktop.open_dialog("stripes", image, layer)
    desktop.await_preview(lambda: dialog.choose_preset(0))
    return dialog


@pytest.mark.slow
def test_guides_are_drawn_removed_and_kept_with_their_picture(desktop):
    picture = photo("chelsea", (WIDTH, HEIGHT))
    image, _ = desktop.new_image(photo("coffee"))
    layer = desktop.add_layer(image, picture, at=(40, 25))
    dialog = open_engraving(desktop, image, layer)
    dialog.click_on("draw guides")
    left, top, right, bottom = dialog.preview_rect()

    def place(x, y):
        return (left + right - WIDTH) // 2 + x, (top + bottom - HEIGHT) // 2 + y

    desktop.await_preview(lambda: dialog.drag(place(48, 32), place(240, 160)))
    desktop.await_preview(lambda: dialog.drag(place(360, 288), place(360, 64)))
    both = [[0.1, 0.1, 0.5, 0.5], [0.75, 0.9, 0.75, 0.2]]
    assert ends_of(guides_of(dialog)) == pytest.approx(np.array(both), abs=0.005)
    x, y = place(360, 150)
    assert tuple(dialog.picture()[y, x]) == (0, 115, 255), "it is drawn"
    dialog.click(*place(100, 250))
    desktop.await_preview(lambda: dialog.click(*place(147, 96)))
    desktop.await_preview(lambda: dialog.choose_preset(1))
    guides = guides_of(dialog)
    assert ends_of(guides) == pytest.approx(np.array(both[1:]), abs=0.005)
    dialog.press("alt+o")
    desktop.receive()
    guided = core.apply("stripes", picture, preset="linocut", guides=guides)
    assert gap(desktop.pixels(layer), guided).max() <= 0.501

    dialog = desktop.open_dialog("stripes", image, layer)
    assert guides_of(dialog) == guides
    desktop.cancel(dialog)
    dialog = desktop.open_dialog("stripes", *desktop.new_image(picture))
    assert dialog.copied_call() == desktop.copy_of("stripes", **presets_of("stripes")["linocut"])
    desktop.cancel(dialog)


@pytest.mark.slow
def test_a_path_becomes_guides_which_a_preset_keeps(desktop):
    image, _ = desktop.new_image(photo("coffee"))
    layer = desktop.add_layer(image, photo(size=(WIDTH, HEIGHT)), at=(40, 25))
    kind = "path" if IS_GIMP3 else "vectors"
    path = desktop.call(f"gimp-{kind}-new", image, "cheek")
    desktop.call(f"gimp-image-insert-{kind}", image, path, 0, 0)
    stroke = desktop.call(f"gimp-{kind}-bezier-stroke-new-moveto", path, 88, 57)
    desktop.call(f"gimp-{kind}-bezier-stroke-cubicto", path, stroke, 300, 20, 400, 100, 280, 313)
    dialog = open_engraving(desktop, image, layer)
    desktop.await_preview(lambda: dialog.click_on("from path"))
    guides = guides_of(dialog)
    assert ends_of(guides) == pytest.approx(np.array([[0.1, 0.1, 0.5, 0.9]]))
    assert 8 < guides.count("L") < 60
    dialog.click_on("save preset")
    desktop.window("^Save Preset$").answer("Guided")
    time.sleep(0.5)
    desktop.await_preview(lambda: dialog.click_on("clear guides"))
    assert guides_of(dialog) == ""
    desktop.cancel(dialog)
    (saved,) = desktop.profile.presets.glob("*Guided*")
    text = saved.read_text()
    saved.unlink()
    assert f"guides = {guides}\n" in text


def test_the_spacing_is_told_set_and_refused_if_too_fine(desktop):
    def told():
        return re.findall("spacing says: (.*)", desktop.log())[-1]

    image, layer = desktop.new_image(flat(150, (WIDTH, HEIGHT)))
    desktop.image_set_resolution(image, 254, 254)
    dialog = open_engraving(desktop, image, layer)
    pixels = float(told().removesuffix(" px"))
    assert pixels == pytest.approx(spacing_of_lines(dialog.preview()), rel=0.1)
    dialog.click_on("spacing")
    dialog.press("Tab", "Home")
    assert float(told().removesuffix(" mm")) == pytest.approx(pixels / 10, abs=0.01)
    dialog.press("shift+Tab", "ctrl+a", "period", "2", "Tab")
    time.sleep(0.3)
    assert "too few pixels" in dialog.message()
    desktop.await_preview(lambda: dialog.press("shift+Tab", "ctrl+a", "period", "8", "Tab"))
    assert told() == "0.8 mm"
    shown = dialog.preview()
    dialog.press("alt+o")
    desktop.receive()
    assert np.array_equal(desktop.pixels(layer), shown)
    assert spacing_of_lines(shown) == pytest.approx(8, rel=0.1)


@pytest.mark.slow
def test_the_preview_shows_clear_paper_and_one_undo_takes_all_back(desktop):
    image, layer = desktop.new_image(photo(size=(WIDTH, HEIGHT)))
    window = desktop.show(image)
    dialog = open_engraving(desktop, image, layer)
    dialog.unfold("printing")
    dialog.focus_on("paper-opacity")
    desktop.await_preview(lambda: dialog.press("ctrl+a", "0", "Tab", "space"))
    shown = dialog.preview()
    dialog.press("alt+o")
    desktop.receive()
    result = desktop.pixels(layer)
    assert len(desktop.paths(image)) == 1
    assert set(np.unique(shown[result[..., 3] == 0])) == {102, 153}, "GIMP's checks show through"
    window.undo(image)
    assert not desktop.paths(image) and not desktop.drawable_has_alpha(layer)
