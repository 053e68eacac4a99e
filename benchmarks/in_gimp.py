"""Whole calls, the dialog and live filters, in the real GIMP 3."""
import contextlib
import functools
import statistics
import subprocess
import tempfile
import time
from typing import Any, Iterator

import numpy as np
from PIL import Image

from report import heading, row, seconds_of
from support.declarations import effect_ids, flagships
from support.desktop import Desktop
from support.gimp import Gimp, effect_call
from support.pictures import photo
from support.profile import Profile

LARGE = (6000, 4000)
ROUNDS = 5
OWN_SLIDERS = {
    "hologram": "light-angle",
    "stone": "polish",
    "stripes": "darkness",
    "sand": "heaps",
    "lines": "sheen",
}


@contextlib.contextmanager
def running(kind: Any) -> Iterator[Any]:
    with tempfile.TemporaryDirectory() as home, kind(Profile(home).add_build()) as gimp:
        yield gimp


@functools.cache
def coffee(size: tuple[int, int]) -> Any:
    return photo("coffee", size)


def time_call(gimp: Gimp, size: tuple[int, int], effect: str, preset: str = "") -> float:
    return time_on(gimp, coffee(size), effect, preset)


def time_on(gimp: Gimp, picture: Any, effect: str, preset: str = "") -> float:
    image, layer = gimp.new_image(picture)
    call = (
        effect_call(effect, image, layer, preset=preset)
        if effect in effect_ids()
        else (f'(gimp-drawable-merge-new-filter {layer} "{effect}" "" LAYER-MODE-REPLACE 1.0)')
    )
    seconds = seconds_of(lambda: gimp.eval(call))
    gimp.image_delete(image)
    return seconds


def each_look() -> list[tuple[str, str]]:
    """Each effect with its flagship, and then with no preset."""
    return [*flagships().items(), *((effect, "") for effect in effect_ids())]


def name_of(effect: str, preset: str) -> str:
    return f"{effect}, `{preset}`" if preset else effect


def whole_calls() -> None:
    looks = [("gegl:gaussian-blur", ""), *each_look()]
    with running(Gimp) as gimp:
        rounds = [
            [[time_call(gimp, size, *look) for size in (LARGE, (512, 512))] for look in looks]
            for _ in range(ROUNDS)
        ]
        image, layer = gimp.new_image(coffee(LARGE))
        peaks = [""] + [
            f"{gimp.peak_megabytes(effect, image, layer, preset=preset):.0f} MB"
            for effect, preset in each_look()
        ]
    medians = np.median(rounds, 0)
    heading("Filter", "24 MP", "Against the blur", "512 x 512", "Peak memory, 24 MP")
    for look, (large, small), peak in zip(looks, medians, peaks):
        ratio = large / medians[0][0]
        row(name_of(*look), f"{large:.2f} s", f"{ratio:.2f}", f"{small:.2f} s", peak)


def engrave() -> None:
    """G'MIC runs at its filter's defaults, and by its own clock: without start-up or loading."""
    defaults = "0.5,50,0,8,40,0,0,0,10,1,0,0,0,1,0"
    heading("Photo", "G'MIC's Engrave", "`engraving`, the whole call in GIMP", "Ratio")
    with running(Gimp) as gimp, tempfile.NamedTemporaryFile(suffix=".ppm") as file:
        for size in (LARGE, (1500, 1000)):
            Image.fromarray(coffee(size)).save(file.name)
            words = ["gmic", file.name, "began=$|", "fx_engrave", defaults]
            words += ["echo_stdout", "{$|-$began}", "remove"]
            theirs = float(subprocess.run(words, check=True, capture_output=True).stdout)
            ours = statistics.median(
                time_call(gimp, size, "stripes", "engraving") for _ in range(ROUNDS)
            )
            row("%d x %d" % size, f"{theirs:.1f} s", f"{ours:.2f} s", f"{theirs / ours:.0f}x")


def milliseconds_to_show(desktop: Desktop, window: Any, key: str) -> float:
    desktop.await_preview(lambda: window.xdotool("key", key))
    asked, drawn = (desktop.logged_numbers(f"preview {what} at")[-1] for what in ("asked", "drawn"))
    return float(drawn - asked) / 1000


def dialog() -> None:
    heading("Flagship", "First preview", "Its own slider", "Pattern size", "Amount", "Iterations")
    with running(Desktop) as desktop:
        image, layer = desktop.new_image(coffee(LARGE))
        for effect, preset in flagships().items():
            openings = []
            for last in (False, False, True):
                known, start = len(desktop.previews_drawn()), time.monotonic()
                window = desktop.open_dialog(effect, image, layer)
                openings.append(desktop.previews_drawn()[known] / 1e6 - start)
                if not last:
                    desktop.cancel(window)
            # Until the thumbnails are made.
            time.sleep(2)
            cells = []
            for focus in (
                lambda: window.focus_on(OWN_SLIDERS[effect]),
                lambda: window.click_on("spacing"),
                lambda: window.press("alt+a"),
                lambda: window.press("alt+n", "alt+i"),
            ):
                focus()
                time.sleep(0.5)
                times = [milliseconds_to_show(desktop, window, key) for key in ["Down", "Up"] * 4]
                cells.append(f"{statistics.median(times):.0f} ms")
            row(name_of(effect, preset), f"{statistics.median(openings):.2f} s", *cells)
            desktop.cancel(window)


def live() -> None:
    heading("Effect", "Pause after a brush stroke, 24 MP", "Of which the pattern")
    with running(Gimp) as gimp:
        for effect, preset in each_look():
            image, layer = gimp.new_image(coffee(LARGE))
            gimp.apply(effect, image, layer, output="live", preset=preset)
            # A canvas the size of a screen, so that GIMP asks for about what a window would.
            gimp.image_resize(image, 1280, 720, 0, 0)
            known, pauses = len(gimp.logged_numbers("pattern grown in")), []
            for x in range(ROUNDS):
                gimp.pencil(layer, [100 * x, 100, 100 * x, 110])
                pauses.append(seconds_of(lambda: gimp.layer_new_from_visible(image, image, "seen")))
            growing = gimp.logged_numbers("pattern grown in")[known:]
            row(
                name_of(effect, preset),
                f"{statistics.median(pauses) * 1000:.0f} ms",
                f"{statistics.median(growing) / 1000:.0f} ms",
            )
            gimp.image_delete(image)


def huge() -> None:
    heading("Effect", "24 MP", "240 MP", "Ratio", "Peak memory, 240 MP")
    with running(Gimp) as gimp:
        image, layer = gimp.new_image(np.tile(photo("coffee", (6000, 4000)), (2, 5, 1)))
        gimp.image_undo_disable(image)
        for effect in effect_ids():
            usual = statistics.median(time_call(gimp, LARGE, effect) for _ in range(3))
            start = time.perf_counter()
            peak = gimp.peak_megabytes(effect, image, layer)
            seconds = time.perf_counter() - start
            row(
                effect,
                f"{usual:.2f} s",
                f"{seconds:.1f} s",
                f"{seconds / usual:.1f}",
                f"{peak:.0f} MB",
            )
