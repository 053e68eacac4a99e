import time

import numpy as np
import pytest

from support import core
from support.desktop import Desktop
from support.pictures import gap, photo
from support.profile import IS_GIMP3, SERIES, Profile
from support.server import wait_for

pytestmark = pytest.mark.skipif(not IS_GIMP3, reason="GIMP 2.10 has no live filters")
FX_ICON, FIRST_FILTER = (
    [(-153, -88), (-164, -186)] if SERIES == "3.0" else [(-177, -85), (-164, -169)]
)


@pytest.fixture(scope="module")
def running_desktop(tmp_path_factory):
    """A fresh GIMP, since other tests leave its window in another shape."""
    own = Profile(tmp_path_factory.mktemp("editor")).know_gimp().add_build()
    # Otherwise GIMP 3.2 takes xdotool for a new pen, changes to its tool, and so ends the editor.
    with (own.folder / "gimprc").open("a") as settings:
        settings.write("(devices-share-tool yes)\n")
    with Desktop(own) as desktop:
        yield desktop


def edited(desktop, edit):
    """What a live engraving looks like after `edit(editor)` and OK."""
    image, layer = desktop.new_image(photo("coffee"))
    desktop.apply("stripes", image, layer, output="live", preset="engraving")
    window = desktop.show(image)
    window.focus()
    window.point(500, 300)
    time.sleep(1)
    window.click(*FX_ICON)
    time.sleep(1)
    window.point(*FIRST_FILTER)
    window.xdotool("click", "--repeat", 2, "--delay", 80, 1)
    editor = desktop.window("Flowing Stripes")
    time.sleep(1)
    editor.xdotool("windowmove", editor.number, 900, 0)
    before = window.picture()[150:280, 300:600]
    editor.focus()
    edit(editor)
    wait_for(lambda: not np.array_equal(window.picture()[150:280, 300:600], before), "the canvas")
    editor.click(-50, -20)
    wait_for(lambda: not desktop.find_window("Flowing Stripes"), "the editor to close")
    assert len(desktop.drawable_get_filters(layer)) == 1
    desktop.save(image, desktop.scratch / "edited.xcf")
    result = desktop.visible(image)
    assert np.array_equal(desktop.visible(desktop.load(desktop.scratch / "edited.xcf")), result)
    return result[..., :3]


def test_a_step_up_from_the_automatic_size_gives_a_larger_pattern(desktop):
    result = edited(desktop, lambda editor: editor.click(-28, 427))
    expected = core.apply("stripes", photo("coffee"), preset="engraving", pattern_size=1.01)
    assert gap(result, expected).max() <= 0.501


def test_a_built_in_preset_sets_the_controls_and_later_changes_stay(desktop):
    def choose_linocut_and_darken(editor):
        editor.click(-60, 87)
        time.sleep(0.5)
        editor.xdotool("key", "--delay", 100, "Down", "Down", "Return")
        time.sleep(0.7)
        editor.click(-28, 236)

    expected = core.apply("stripes", photo("coffee"), preset="linocut", darkness=0.46)
    assert gap(edited(desktop, choose_linocut_and_darken), expected).max() <= 0.501
