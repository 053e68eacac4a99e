"""Portraits in the dialog: their place in the list, and lassos, worked by mouse."""
import re

import numpy as np
import pytest

from support import core
from support.declarations import position_of
from support.pictures import gap, photo

WIDTH, HEIGHT = 480, 320


def lasso_of(dialog, name):
    found = re.search(name + r'[= ]"?([^ ")]*)', dialog.copied_call())
    return found[1] if found else ""


def open_on_the_cup(desktop, selected=None):
    picture = photo("coffee", (WIDTH, HEIGHT))
    image, layer = desktop.new_image(picture)
    if selected:
        desktop.image_select_rectangle(image, 2, *selected)
    desktop.forget_last_values()
    dialog = desktop.open_dialog("lines", image, layer)
    desktop.await_preview(lambda: dialog.choose_preset(position_of("lines", "needlework")))
    left, top, right, bottom = dialog.preview_rect()

    def place(x, y):
        return (left + right - WIDTH) // 2 + x, (top + bottom - HEIGHT) // 2 + y

    def is_veiled(x, y):
        across, down = place(x, y)
        return gap(dialog.picture()[down, across], picture[y, x]).max() > 12

    return dialog, place, is_veiled


def test_a_photo_with_a_face_opens_on_a_portrait_exactly_as_ok_gives_it(desktop):
    picture = photo("astronaut", (400, 400))
    image, layer = desktop.new_image(picture)
    desktop.forget_last_values()
    dialog = desktop.open_dialog("stone", image, layer)
    desktop.await_preview(lambda: dialog.choose_preset(1))
    shown = dialog.preview()
    assert np.array_equal(desktop.pixels(dialog.accept())[..., :3], shown)
    assert gap(shown, core.apply("stone", picture, preset="mosaic")).max() <= 0.501


@pytest.mark.slow
def test_a_lasso_marks_a_subject_where_nobody_is_found(desktop):
    dialog, place, is_veiled = open_on_the_cup(desktop)
    assert "press Add to Subject" in dialog.message()
    desktop.await_preview(lambda: dialog.click_on("draw subject-add"))
    assert not is_veiled(20, 40)
    turns = np.linspace(0, 2 * np.pi, 16, endpoint=False)
    corners = [place(int(235 + 125 * np.cos(t)), int(135 + 125 * np.sin(t))) for t in turns]
    desktop.await_preview(lambda: dialog.drag(*corners))
    assert is_veiled(20, 40) and not is_veiled(230, 110)
    lasso = lasso_of(dialog, "subject-add")
    result = desktop.pixels(dialog.accept())[..., :3]
    marked = core.apply(
        "lines", photo("coffee", (WIDTH, HEIGHT)), preset="needlework", subject_add=lasso
    )
    assert gap(result, marked).max() <= 0.501


def test_a_selection_is_removed_from_the_subject(desktop):
    dialog, _, is_veiled = open_on_the_cup(desktop, (0, 0, 96, 160))
    desktop.await_preview(lambda: dialog.click_on("selection subject-remove"))
    corners = np.array(re.findall(r"[\d.]+", lasso_of(dialog, "subject-remove")), float)
    assert gap(corners.reshape(-1, 2).max(axis=0), (0.2, 0.5)).max() < 0.005
    assert is_veiled(20, 40) and not is_veiled(230, 110)
    desktop.await_preview(lambda: dialog.click_on("clear subject-remove"))
    assert lasso_of(dialog, "subject-remove") == ""
    desktop.cancel(dialog)
