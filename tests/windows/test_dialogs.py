"""The dialogs and the installer's pages, by mouse. Keys do not arrive under Wine."""
import gettext
import os
import re
import shutil
import signal
import subprocess
import time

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

TO_PASTE = (40, 68)


def desktop_of(windows, screen, **environment):
    return Desktop(windows, windows.gimp / "gimp-3.0.exe", screen, **environment)


@pytest.fixture
def desktop(windows, screen):
    with desktop_of(windows, screen) as desktop:
        yield desktop
        if pid := windows.plug_in_pid():
            os.kill(pid, signal.SIGKILL)
        # GTK finds much amiss in Wine, and in a GIMP without SVG icons.
        assert [
            line for line in desktop.complaints() if not re.search("G[dt]k-|Pango-", line)
        ] == []


def paste(window, x, y, text):
    """Through the menu of the entry that lies there."""
    environment = {"DISPLAY": window.desktop.screen.display}
    copying = ["xclip", "-selection", "clipboard"]
    subprocess.run(
        copying, input=text.encode(), env=environment, stdout=subprocess.DEVNULL, check=True
    )
    window.point(x, y)
    window.xdotool("sleep", 2, "click", 3, "sleep", 1.5, "mousemove_relative", *TO_PASTE)
    window.xdotool("sleep", 0.3, "click", 1, "sleep", 1)


def keep_picture(window, path):
    time.sleep(1)
    Image.fromarray(window.picture()).save(path)


def test_a_preset_is_chosen_previewed_and_applied(desktop, screenshots):
    for effect in flagships():
        picture = photo("coffee", (480, 320))
        image, layer = desktop.new_image(picture)
        dialog = desktop.open_dialog(effect, image, layer)
        desktop.await_preview(lambda: dialog.click_on("preset 1"))
        keep_picture(dialog, screenshots / f"{effect}.png")
        preview = dialog.preview((200, 150))
        dialog.click_on("ok")
        result = desktop.pixels(desktop.receive()[-1][0])[..., :3].copy()
        expected = core.apply(effect, picture, preset=list(presets_of(effect))[1])
        assert gap(result, expected).max() <= 0.501
        assert place_of(preview, result)


def test_help_and_saving_a_preset(desktop, windows, screenshots):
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
    prompt = desktop.window("^Save Preset$")
    time.sleep(1)
    paste(prompt, -100, -115, "bläue")
    keep_picture(prompt, screenshots / "preset.png")
    prompt.click(-70, -55)
    [saved] = wait_for(lambda: list(windows.presets.glob("*.veneer")), "the preset's file", 20)
    assert "name = bläue\n" in saved.read_text()
    dialog.click_on("ok")
    desktop.receive()
    shutil.rmtree(windows.presets)


def test_a_folder_with_a_video_and_a_chosen_ffmpeg(desktop, windows, pictures, screenshots):
    Image.fromarray(small()).save(pictures / "猫.png")
    ffmpeg(*PICTURE, "-pix_fmt", "yuv420p", pictures / "clip.mp4")
    places = {"from": pictures, "to": pictures / "out"}
    lines = [f"{key}={windows.name_of(path)}".replace("\\", "\\\\") for key, path in places.items()]
    remembered = ["[folder]", "effect=sand", "preset=dune", *lines]
    (windows.folder / "veneer-folder.ini").write_text("\n".join(remembered))
    desktop.send("(plug-in-veneer-folder #:run-mode RUN-INTERACTIVE)")
    dialog = desktop.window("^Apply to Folder$")

    def summary_of_a_run():
        known = len(desktop.log())
        dialog.click_on("start")
        return wait_for(lambda: re.findall("says: (Done: .*)", desktop.log()[known:]), "the end")[0]

    time.sleep(1)
    assert summary_of_a_run() == "Done: 1. Skipped: 1. Failed: 0."
    keep_picture(dialog, screenshots / "folder.png")
    left, top, _, _ = dialog.place_of("ffmpeg")
    paste(dialog, left + 40, top + 10, windows.name_of(FFMPEG))
    assert summary_of_a_run() == "Done: 1. Skipped: 1. Failed: 0."
    dialog.click_on("close")
    desktop.receive()
    choice = windows.local / "veneer/ffmpeg-folder"
    assert choice.read_text() == windows.name_of(FFMPEG)
    choice.unlink()
    assert len(frames_of(pictures / "out/clip.mp4")) == 30
    assert gap(read(pictures / "out/猫.png"), core.apply("sand", small(), preset="dune")).max() < 1


def test_the_dialog_and_the_live_filter_are_translated(windows, screen, screenshots, in_german):
    german = gettext.translation("veneer", windows.plug_in / "locale", ["de"]).gettext
    title = german(title_of("stripes"))
    assert title != title_of("stripes")
    with desktop_of(windows, screen, **in_german) as desktop:
        image, layer = desktop.new_image(photo("astronaut"))
        dialog = desktop.open_dialog("stripes", image, layer, title)
        keep_picture(dialog, screenshots / "german.png")
        dialog.click_on("ok")
        result = desktop.pixels(desktop.receive()[-1][0])[..., :3]
        assert gap(result, photo("astronaut")).mean() > 10
    gegl = windows.gimp / "gegl.exe"
    assert title in windows.run(gegl, "--info", "veneer:stripes", **in_german).stdout


def test_the_installer_is_clicked_through(windows, screen, screenshots):
    (windows.plug_in / "veneer.exe").unlink()
    setup = windows.command(next(PACKAGES.glob("*-setup.exe")))
    with subprocess.Popen(setup, env=windows.environment()) as installer:
        window = Window(screen, wait_for(lambda: screen.find("^Veneer .* Setup"), "the installer"))
        keep_picture(window, screenshots / "installer.png")
        _, _, width, height = window.rect()
        middle_button = ["mousemove", "--window", window.number, width - 157, height - 23]
        window.xdotool(*middle_button, "click", 1)
        wait_for((windows.plug_in / "veneer.exe").exists, "the plug-in")
        time.sleep(3)
        keep_picture(window, screenshots / "installed.png")

        def has_ended():
            window.xdotool(*middle_button, "click", 1)
            return installer.poll() is not None

        try:
            wait_for(has_ended, "the installer to end", pause=1)
        finally:
            installer.kill()
        assert installer.returncode == 0
