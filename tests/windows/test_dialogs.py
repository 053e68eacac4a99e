"""The dialogs and the installer's pages, by mouse. Keys do not arrive under Wine."""
import gettext
import re
import shutil
import subprocess
import time

import numpy as np
import pytest
from PIL import Image

from support import core
from support.declarations import flagships, presets_of, title_of
from support.desktop import Desktop
from support.pictures import gap, photo, place_of, read, small
from support.server import wait_for
from support.videos import PICTURE, ffmpeg, frames_of
from support.windows import Window
from support.wine import BUILD, FFMPEG, PACKAGES


def desktop_of(windows, screen, **environment):
    return Desktop(windows, windows.gimp / "gimp-3.0.exe", screen, **environment)


@pytest.fixture(scope="class")
def desktop(windows, screen):
    with desktop_of(windows, screen) as desktop:
        yield desktop
        assert desktop.complaints() == []


def keep_picture(window, path):
    time.sleep(1)
    Image.fromarray(window.picture()).save(path)


class TestInEnglish:
    @pytest.mark.parametrize("effect", flagships())
    def test_a_preset_is_chosen_previewed_and_applied(self, desktop, screenshots, effect):
        picture = photo("coffee", (480, 320))
        image, layer = desktop.new_image(picture)
        dialog = desktop.open_dialog(effect, image, layer)
        desktop.await_preview(lambda: dialog.click_on("preset 1"))
        keep_picture(dialog, screenshots / f"{effect}.png")
        preview = dialog.preview((200, 150))
        dialog.click_on("ok")
        desktop.receive()
        expected = core.apply(effect, picture, preset=list(presets_of(effect))[1])
        assert gap(desktop.pixels(layer), expected).max() <= 0.501
        assert place_of(preview, desktop.pixels(layer))

    def test_help_and_saving_a_preset(self, desktop, windows):
        browser = f'"{windows.name_of(BUILD / "tests/stand-in.exe")}" "%1"'
        for key, value in ((r".html", "page"), (r"page\shell\open\command", browser)):
            windows.run("reg", "add", rf"HKCR\{key}", "/ve", "/d", value, "/f").check_returncode()
        noted = windows.drive / "stand-in.txt"
        noted.unlink(missing_ok=True)
        dialog = desktop.open_dialog("lines", *desktop.new_image(small()))
        dialog.click_on("help")
        page = windows.name_of(windows.plug_in / "manual/docs/effects/lines.html")
        wait_for(lambda: noted.exists() and page in noted.read_text(), "the browser")

        dialog.click_on("save preset")
        desktop.window("^Save Preset$").answer("mine")
        [saved] = wait_for(lambda: list(windows.presets.glob("*.veneer")), "the preset's file")
        assert "name = mine\n" in saved.read_text()
        dialog.click_on("ok")
        desktop.receive()
        shutil.rmtree(windows.presets)

    def test_a_folder_with_a_video_and_a_chosen_ffmpeg(
        self, desktop, windows, pictures, screenshots
    ):
        Image.fromarray(small()).save(pictures / "猫.png")
        ffmpeg(*PICTURE, "-pix_fmt", "yuv420p", pictures / "clip.mp4")
        places = {"from": pictures, "to": pictures / "out"}
        lines = [
            f"{key}={windows.name_of(path)}".replace("\\", "\\\\") for key, path in places.items()
        ]
        remembered = ["[folder]", "effect=sand", "preset=dune", *lines]
        (windows.folder / "veneer-folder.ini").write_text("\n".join(remembered))
        desktop.send("(plug-in-veneer-folder #:run-mode RUN-INTERACTIVE)")
        dialog = desktop.window("^Apply to Folder$")

        def summary_of_a_run():
            known = len(desktop.log())
            dialog.click_on("start")
            return wait_for(
                lambda: re.findall("says: (Done: .*)", desktop.log()[known:]), "the end"
            )[0]

        time.sleep(1)
        assert summary_of_a_run() == "Done: 1. Skipped: 1. Failed: 0."
        keep_picture(dialog, screenshots / "folder.png")
        dialog.click_on("ffmpeg")
        dialog.xdotool("type", "--delay", 20, windows.name_of(FFMPEG))
        assert summary_of_a_run() == "Done: 1. Skipped: 1. Failed: 0."
        dialog.click_on("close")
        desktop.receive()
        choice = windows.local / "veneer/ffmpeg-folder"
        assert choice.read_text() == windows.name_of(FFMPEG)
        choice.unlink()
        assert len(frames_of(pictures / "out/clip.mp4")) == 30
        assert (
            gap(read(pictures / "out/猫.png"), core.apply("sand", small(), preset="dune")).max() < 1
        )


def test_the_dialog_and_the_live_filter_are_translated(windows, screen, screenshots):
    german = gettext.translation("veneer", windows.plug_in / "locale", ["de"]).gettext
    title = german(title_of("stripes"))
    assert title != title_of("stripes")
    with desktop_of(windows, screen, LANG="de_DE.UTF-8") as desktop:
        image, layer = desktop.new_image(photo("astronaut"))
        dialog = desktop.open_dialog("stripes", image, layer, title)
        keep_picture(dialog, screenshots / "german.png")
        dialog.click_on("ok")
        desktop.receive()
        assert not np.array_equal(desktop.pixels(layer), photo("astronaut"))
    gegl = windows.gimp / "gegl.exe"
    assert title in windows.run(gegl, "--info", "veneer:stripes", LANG="de_DE.UTF-8").stdout


def test_the_installer_is_clicked_through(windows, screen, screenshots):
    (windows.plug_in / "veneer.exe").unlink()
    setup = windows.command(next(PACKAGES.glob("*-setup.exe")))
    with subprocess.Popen(setup, env=windows.environment()) as installer:
        window = Window(screen, wait_for(lambda: screen.find("^Veneer .* Setup"), "the installer"))
        keep_picture(window, screenshots / "installer.png")
        window.click(-135, -25)
        wait_for((windows.plug_in / "veneer.exe").exists, "the plug-in")
        time.sleep(3)
        keep_picture(window, screenshots / "installed.png")
        window.click(-135, -25)
        assert installer.wait(60) == 0
