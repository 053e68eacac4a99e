"""Apply to Folder, and the dialog on an opened animation."""
import re

import numpy as np
import pytest
from PIL import Image

from support import core
from support.folder_files import write_animations
from support.pictures import gap, photo, read, small
from support.profile import IS_GIMP3
from support.server import children_of, wait_for
from support.videos import ffmpeg
from support.windows import Window

TITLE = "^Apply to Folder$"


def summary_after(desktop, action):
    def summaries():
        return re.findall(r"says: (Done: .*)", desktop.log())

    known = len(summaries())
    action()
    return wait_for(lambda: summaries()[known:], "the summary", 60)[0]


def fill_in(dialog, folder):
    dialog.enter("i", folder / "in")
    dialog.enter("t", folder / "out")


def open_with_first_choices(desktop, folder):
    desktop.send(f"(plug-in-veneer-folder {'#:run-mode' * IS_GIMP3} RUN-INTERACTIVE)")
    dialog = desktop.window(TITLE)
    fill_in(dialog, folder)
    for mnemonic in "epf":
        dialog.choose(mnemonic, 0)
    return dialog


def test_a_folder_is_done_from_the_menu_with_no_image(desktop, tmp_path):
    (tmp_path / "in").mkdir()
    Image.fromarray(small()).save(tmp_path / "in/cat.png")
    (tmp_path / "in/<b>notes & more.txt").write_text("no picture")
    (tmp_path / "in/torn.png").write_bytes((tmp_path / "in/cat.png").read_bytes()[:900])
    Window(desktop, desktop.find_window("GNU Image Manipulation Program")).run_from_menu("p")
    dialog = desktop.window(TITLE)
    fill_in(dialog, tmp_path)
    dialog.choose("e", 1)
    dialog.choose("p", 2)
    dialog.choose("f", 3)
    summary = summary_after(desktop, lambda: dialog.press("alt+s"))
    assert summary == "Done: 1. Skipped: 1. Failed: 1."
    assert "says: Skipped: <b>notes & more.txt. " in desktop.log()
    expected = core.apply("stone", small(), preset="geode")
    assert gap(read(tmp_path / "out/cat.tif"), expected).max() <= 0.501
    dialog.press("Escape")
    desktop.await_plug_in_exit()


@pytest.mark.slow
def test_the_last_settings_are_used_and_a_cancelled_run_resumes(desktop, tmp_path):
    image, layer = desktop.new_image(small())
    dialog = desktop.open_dialog("hologram", image, layer)
    desktop.await_preview(lambda: dialog.enter("a", "0.4"))
    dialog.press("alt+o")
    desktop.receive()
    desktop.await_plug_in_exit()
    (tmp_path / "in").mkdir()
    Image.fromarray(small()).save(tmp_path / "in/0.png")
    for number in range(1, 7):
        Image.fromarray(photo(size=(1500, 1000))).save(tmp_path / f"in/{number}.tif")

    dialog = open_with_first_choices(desktop, tmp_path)
    dialog.press("alt+s")
    wait_for((tmp_path / "out/0.png").exists, "a result", pause=0.01)
    summary_after(desktop, lambda: dialog.xdotool("key", "Escape"))
    done = len(list((tmp_path / "out").iterdir()))
    assert done < 7 and "says: Cancelled" in desktop.log()
    summary = summary_after(desktop, lambda: dialog.press("alt+s"))
    assert summary == f"Done: {7 - done}. Skipped: {done}. Failed: 0."
    desktop.cancel(dialog)
    assert np.array_equal(read(tmp_path / "out/0.png"), desktop.pixels(layer))


@pytest.mark.slow
def test_cancel_in_a_video_stops_ffmpeg_and_leaves_nothing(desktop, tmp_path):
    (tmp_path / "in").mkdir()
    ffmpeg("-f", "lavfi", "-i", "testsrc2=s=160x120:r=30:d=60", tmp_path / "in/long.mp4")
    dialog = open_with_first_choices(desktop, tmp_path)
    dialog.press("alt+s")
    wait_for(lambda: list(tmp_path.glob("out/*/result.mp4")), "the first frames", 60, pause=0.01)
    helpers = children_of(desktop.plug_in_pid())
    # A newer GTK has helpers of its own, which load its icons.
    ffmpegs = [helper for helper in helpers if (helper / "comm").read_text() == "ffmpeg\n"]
    summary = summary_after(desktop, lambda: dialog.xdotool("key", "Escape"))
    assert summary == "Done: 0. Skipped: 0. Failed: 0."
    assert ffmpegs and not any(process.exists() for process in ffmpegs)
    assert list(tmp_path.glob("out/*")) == []
    desktop.cancel(dialog)


@pytest.mark.slow
def test_an_opened_animation_is_offered_as_one_and_undone_in_one_step(desktop, tmp_path):
    write_animations(tmp_path, small()[:64, :96])
    image = desktop.load(tmp_path / "optimised.gif")
    window = desktop.show(image)
    before = desktop.state(image)
    desktop.open_dialog("sand", image, desktop.layers(image)[0]).press("alt+o")
    assert len(desktop.receive()[-1]) == 4
    assert {desktop.pixels(layer).shape for layer in desktop.layers(image)} == {(64, 96, 4)}
    window.undo(image)
    assert desktop.state(image) == before

    image, layer = desktop.new_image(small())
    desktop.add_layer(image, small("coffee"))
    desktop.open_dialog("sand", image, layer).press("alt+o")
    assert desktop.receive()[-1] == [layer]


@pytest.mark.slow
def test_last_used_settings_for_an_animation_make_no_clip_of_photos(desktop, tmp_path):
    write_animations(tmp_path, small()[:64, :96])
    image = desktop.load(tmp_path / "optimised.gif")
    desktop.open_dialog("hologram", image, desktop.layers(image)[0]).press("alt+o")
    desktop.receive()
    desktop.await_plug_in_exit()
    (tmp_path / "in").mkdir()
    for name, shift in (("IMG_1", 0), ("IMG_2", 2), ("alone", 2)):
        Image.fromarray(np.roll(small(), shift, 1)).save(tmp_path / f"in/{name}.png")
    dialog = open_with_first_choices(desktop, tmp_path)
    summary_after(desktop, lambda: dialog.press("alt+s"))
    desktop.cancel(dialog)
    assert np.array_equal(read(tmp_path / "out/IMG_2.png"), read(tmp_path / "out/alone.png"))


@pytest.mark.slow
def test_a_size_and_a_file_for_each_ink(desktop, tmp_path):
    (tmp_path / "in").mkdir()
    Image.fromarray(small()).save(tmp_path / "in/cat.png")
    dialog = open_with_first_choices(desktop, tmp_path)
    dialog.choose("e", 2)
    dialog.choose("p", 1)
    dialog.enter("z", "1in")
    dialog.press("alt+k")
    assert summary_after(desktop, lambda: dialog.press("alt+s")).startswith("Done: 1.")
    assert [read(path).shape[:2] for path in tmp_path.glob("out/*")] == [(200, 300)] * 2
    dialog.press("Escape")
    desktop.await_plug_in_exit()
    (desktop.profile.folder / "veneer-folder.ini").unlink()
