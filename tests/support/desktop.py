"""GIMP with its windows, on a screen of its own."""
import contextlib
import os
import signal
import subprocess
import time

import numpy as np
from PIL import ImageGrab

from support.declarations import parameters_of, title_of, unused_controls
from support.gimp import INTERFACE, Gimp, effect_call, gimp2_arguments
from support.profile import IS_GIMP3
from support.scheme import Symbol
from support.server import GimpError, wait_for
from support.windows import Dialog, Window

SCREEN = (1366, 768)


class Screen:
    def __init__(self):
        reader, writer = os.pipe()
        self.server = subprocess.Popen(
            [
                "Xvfb",
                "-displayfd",
                str(writer),
                "-screen",
                "0",
                "%dx%dx24" % SCREEN,
                "-nolisten",
                "tcp",
                "-noreset",
            ],
            pass_fds=[writer],
            stderr=subprocess.DEVNULL,
        )
        os.close(writer)
        with os.fdopen(reader) as number:
            self.display = ":" + number.readline().strip()

    def close(self):
        self.server.terminate()
        self.server.wait()

    def run(self, *command):
        return subprocess.run(
            list(map(str, command)),
            capture_output=True,
            text=True,
            timeout=30,
            env={"PATH": os.environ["PATH"], "LANG": "C.UTF-8", "DISPLAY": self.display},
        ).stdout

    def screenshot(self):
        return np.asarray(ImageGrab.grab(xdisplay=self.display).convert("RGB"))

    def find(self, title):
        found = self.run("xdotool", "search", "--onlyvisible", "--name", title).split()
        return found[-1] if found else None


class Desktop(Gimp):
    def __init__(self, profile, program="gimp", screen=None, **environment):
        """A screen that is given stays open afterwards."""
        self.owns_screen = screen is None
        self.screen = screen = screen or Screen()
        self.run, self.screenshot, self.find_window = screen.run, screen.screenshot, screen.find
        (profile.folder / "sessionrc").unlink(missing_ok=True)
        self.shown = []
        words = [*profile.command(program), "-n", "-s", "-c"]
        super().__init__(profile, words, DISPLAY=screen.display, **environment)

    def __exit__(self, *details):
        super().__exit__(*details)
        if self.owns_screen:
            self.screen.close()

    def window(self, title):
        return Dialog(self, wait_for(lambda: self.find_window(title), title))

    def show(self, image):
        """Opens the image's window, and returns it."""
        self.image_clean_all(image)
        self.shown.append(self.display_new(image))
        self.displays_flush()
        return Window(self, wait_for(lambda: self.find_window("[0-9]x[0-9].*GIMP"), "the image"))

    def tidy_up(self):
        if pid := self.plug_in_pid():
            os.kill(pid, signal.SIGKILL)
        if self.is_awaiting:
            with contextlib.suppress(GimpError):
                self.receive()
        while self.shown:
            self.display_delete(self.shown.pop())
        for image in self.images():
            self.image_delete(image)

    def forget_last_values(self):
        for path in self.profile.folder.glob("plug-in-settings/*veneer*"):
            path.unlink()
        for effect in INTERFACE if not IS_GIMP3 else ():
            self.call("gimp-procedural-db-set-data", f"plug-in-veneer-{effect}", 1, [ord(" ")])

    def leave_plain_last_values(self):
        """As if each dialog had last been okayed at the defaults."""
        self.forget_last_values()
        for effect in INTERFACE:
            name = f"plug-in-veneer-{effect}"
            if IS_GIMP3:
                folder = self.profile.folder / "plug-in-settings"
                folder.mkdir(exist_ok=True)
                (folder / f"GimpProcedureConfigRun-{name}.last").write_text("(amount 1)\n")
            else:
                self.call("gimp-procedural-db-set-data", name, 8, list(b"amount=1"))

    def previews_drawn(self):
        return self.logged_numbers("preview drawn at")

    def await_preview(self, action):
        """Does something, and returns its result once the preview has caught up."""
        count = len(self.previews_drawn())
        result = action()

        def caught_up():
            drawn = self.previews_drawn()
            return len(drawn) > count and drawn[-1] > self.logged_numbers("preview asked at")[-1]

        wait_for(caught_up, "the preview")
        time.sleep(0.15)
        wait_for(caught_up, "the preview")
        return result

    def open_dialog(self, effect, image, drawables, title=None):
        """Call receive() once the dialog has been closed."""
        call = effect_call(effect, image, drawables, Symbol("RUN-INTERACTIVE"))
        self.await_preview(lambda: self.send(call))
        return self.window(f"^{title or title_of(effect)}$")

    def cancel(self, dialog):
        dialog.press("Escape")
        with contextlib.suppress(GimpError):
            self.receive()
        self.await_plug_in_exit()

    @staticmethod
    def copy_of(effect, **settings):
        """What Copy as Script-Fu should give."""
        unused = unused_controls(effect, settings.get("finish", "plain"))
        signature = {name for name, _, _ in gimp2_arguments(effect)}
        listed = {}
        for name, parameter in parameters_of(effect).items():
            value = settings.get(name, parameter["default"])
            if name not in unused and (
                IS_GIMP3 or name in signature or value != parameter["default"]
            ):
                listed[name] = value
        return effect_call(effect, Symbol("image"), Symbol("layer"), **listed)

    def await_plug_in_exit(self):
        wait_for(lambda: self.plug_in_pid() is None, "the plug-in to end")
