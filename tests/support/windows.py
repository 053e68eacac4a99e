"""Windows on a Desktop's screen, worked by keyboard and mouse."""
import re
import time

import numpy as np

from support.declarations import position_of
from support.server import wait_for

PREVIEW_BACKGROUND = (43, 43, 44)


class Window:
    def __init__(self, desktop, number):
        self.desktop, self.number = desktop, number

    def xdotool(self, *words):
        return self.desktop.run("xdotool", *words)

    def focus(self):
        self.xdotool("windowraise", self.number, "windowfocus", "--sync", self.number)
        time.sleep(0.1)

    def press(self, *keys):
        self.focus()
        self.xdotool("key", "--delay", 60, *keys)

    def enter(self, mnemonic, text):
        """Types over the number in a control."""
        self.press(f"alt+{mnemonic}", "ctrl+a")
        self.xdotool("type", "--delay", 5, text)
        self.xdotool("key", "Tab")

    def choose(self, mnemonic, position):
        """Picks an entry of a list."""
        self.press(f"alt+{mnemonic}", "Home", *["Down"] * position)

    def rect(self):
        shell = self.xdotool("getwindowgeometry", "--shell", self.number)
        values = dict(line.split("=") for line in shell.split())
        return tuple(int(values[name]) for name in ("X", "Y", "WIDTH", "HEIGHT"))

    def point(self, x, y):
        """Negative positions count from the right and the bottom."""
        _, _, width, height = self.rect()
        self.xdotool("mousemove", "--window", self.number, x % width, y % height)

    def click(self, x, y):
        self.point(x, y)
        self.xdotool("click", 1)

    def drag(self, start, *places):
        self.point(*start)
        self.xdotool("mousedown", 1, "sleep", 0.1)
        for place in places:
            self.point(*place)
            self.xdotool("sleep", 0.1)
        self.xdotool("mouseup", 1)

    def picture(self):
        x, y, width, height = self.rect()
        return self.desktop.screenshot()[y : y + height, x : x + width]

    def run_from_menu(self, mnemonic):
        """Filters > Artistic > Veneer, which is that menu's last entry but one, then the effect."""
        self.point(5, -5)
        self.press("alt+r")
        for key in ("a", "End", "Up", "Right", mnemonic):
            time.sleep(0.2)
            self.xdotool("key", key)

    def undo(self, image):
        self.press("ctrl+z")
        wait_for(lambda: not self.desktop.image_is_dirty(image), "one Undo to clean the image")


class Dialog(Window):
    """An effect's dialog. Positions are those of its first size."""

    def preview(self, size=None):
        """The picture in the preview, without the dark surround; or the middle `size` of both."""
        self.dismiss_tooltip()
        left, top, right, bottom = self.preview_rect()
        area = self.picture()[top:bottom, left:right]
        # On a busy machine the screen lags behind the dialog's word that it has drawn.
        for _ in range(5):
            before, area = area, self.picture()[top:bottom, left:right]
            if np.array_equal(before, area):
                break
        if size:
            return area[(bottom - top - size[1]) // 2 :, (right - left - size[0]) // 2 :][
                : size[1], : size[0]
            ]
        rows, columns = np.nonzero((area != PREVIEW_BACKGROUND).any(2))
        return area[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]

    def dismiss_tooltip(self):
        """That of a control on which the pointer rests would cover part of the preview."""
        x = int(re.search(r"x:(\d+)", self.xdotool("getmouselocation"))[1]) - self.rect()[0]
        left, _, right, _ = self.preview_rect()
        if not left <= x < right:
            self.point(left - 2, 2)
            time.sleep(0.2)

    def place_of(self, name):
        found = re.findall(rf": {name} lies at (\d+) (\d+) (\d+) (\d+)", self.desktop.log())
        return tuple(map(int, found[-1]))

    def preview_rect(self):
        return self.place_of("preview")

    def scroll_down(self, name):
        """To the end, by the scroll bar. GTK 2 tells of the new places only once it draws again."""
        _, top, right, bottom = self.place_of(name)
        self.point(right - 6, (top + bottom) // 2)
        # GTK 3 glides, and quicker turns of the wheel would not add up.
        self.xdotool("click", "--repeat", 40, "--delay", 20, 5, "sleep", 0.4)
        x, y, _, _ = self.rect()
        for place in ((3000, y), (x, y)):
            self.xdotool("windowmove", "--sync", self.number, *place, "sleep", 0.2)

    def unfold(self, section):
        """And brings all of it into sight."""
        self.scroll_down("controls")
        self.click_on(section)
        time.sleep(0.6)
        self.scroll_down("controls")

    def controls(self):
        return re.findall("controls are:(.*)", self.desktop.log())[-1].split()

    def accept(self):
        """Returns what OK has written."""
        self.press("alt+o")
        return self.desktop.receive()[-1][0]

    def click_on(self, name, from_right=None):
        left, top, right, bottom = self.place_of(name)
        self.focus()
        self.click(right - from_right if from_right else (left + right) // 2, (top + bottom) // 2)

    def focus_on(self, slider):
        """Through its arrows, which leaves it one step away from where it was."""
        self.click_on(slider, from_right=8)

    def choose_preset(self, position):
        """Presses on the first and lets go beside it, which only moves the focus there."""
        self.focus()
        self.point(60, 70)
        self.xdotool("click", "--repeat", 40, "--delay", 1, 4, "sleep", 0.3)
        self.drag((60, 70), (400, 3))
        self.press(*["Tab"] * position, "space")

    def choose_other_plain(self, effect, preset):
        """Those after the paper's own are behind a switch, which follows it."""
        self.choose_preset(position_of(effect, "paper") + 1)
        self.press(*["Tab"] * (position_of(effect, preset) - position_of(effect, "paper")), "space")

    def preset_menu(self, position):
        """Counts the entries from the bottom, since some above may be insensitive."""
        self.click_on("preset menu")
        time.sleep(0.4)
        self.xdotool("key", "--delay", 60, "End", *["Up"] * position, "Return")

    def answer(self, text):
        self.press("ctrl+a")
        self.xdotool("type", "--delay", 5, "--", text)
        time.sleep(0.4)
        self.xdotool("key", "Return")

    def choose_file(self, path):
        """A chooser that is still reading its folder garbles or ignores what is typed."""

        def is_accepted():
            self.answer(path)
            for _ in range(30):
                if not self.xdotool("getwindowname", self.number):
                    return True
                time.sleep(0.1)

        wait_for(is_accepted, "the file chooser to close", 30)

    def reset(self):
        self.press("alt+r")

    def copied_call(self):
        self.click_on("copy")
        time.sleep(0.2)
        return self.desktop.run("xclip", "-selection", "clipboard", "-out")

    def message(self):
        return "".join(re.findall("dialog says: (.*)", self.desktop.log())[-1:])

    def switch_on_frames(self):
        self.unfold("animation")
        self.click_on("frames")
