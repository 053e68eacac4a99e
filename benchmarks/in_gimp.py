"""Whole calls, the dialog and live filters, in the real GIMP 3."""
import contextlib
import statistics
import tempfile
import time
from typing import Any, Iterator

import numpy as np

from report import heading, row, seconds_of
from support.declarations import effect_ids
from support.desktop import Desktop
from support.gimp import Gimp, effect_call
from support.pictures import photo
from support.profile import Profile

LARGE = (6000, 4000)
ROUNDS = 3


@contextlib.contextmanager
def running(kind: Any) -> Iterator[Any]:
    with tempfile.TemporaryDirectory() as home, kind(Profile(home).add_build()) as gimp:
        yield gimp


def time_call(gimp: Gimp, size: tuple[int, int], effect: str) -> float:
    image, layer = gimp.new_image(photo("coffee", size))
    call = (
        effect_call(effect, image, layer)
        if effect in effect_ids()
        else (f'(gimp-drawable-merge-new-filter {layer} "{effect}" "" LAYER-MODE-REPLACE 1.0)')
    )
    seconds = seconds_of(lambda: gimp.eval(call))
    gimp.image_delete(image)
    return seconds


def whole_calls() -> None:
    names = ["gegl:gaussian-blur", *effect_ids()]
    with running(Gimp) as gimp:
        rounds = [
            [(time_call(gimp, LARGE, name), time_call(gimp, (512, 512), name)) for name in names]
            for _ in range(ROUNDS)
        ]
        image, layer = gimp.new_image(photo("coffee", LARGE))
        peaks = [
            "",
            *(f"{gimp.peak_megabytes(name, image, layer):.0f} MB" for name in effect_ids()),
        ]
    medians = np.median(rounds, 0)
    heading("Filter", "24 MP", "Against the blur", "512 x 512", "Peak memory, 24 MP")
    for name, (large, small), peak in zip(names, medians, peaks):
        row(name, f"{large:.2f} s", f"{large / medians[0][0]:.2f}", f"{small:.2f} s", peak)


def milliseconds_to_show(desktop: Desktop, window: Any, key: str) -> float:
    desktop.await_preview(lambda: window.xdotool("key", key))
    asked, drawn = (desktop.logged_numbers(f"preview {what} at")[-1] for what in ("asked", "drawn"))
    return float(drawn - asked) / 1000


def dialog() -> None:
    heading(
        "Effect", "First preview", "Iterations changed", "Pattern size changed", "Amount changed"
    )
    with running(Desktop) as desktop:
        image, layer = desktop.new_image(photo("coffee", LARGE))
        for effect in effect_ids():
            openings = []
            for last in (False, False, True):
                known, start = len(desktop.previews_drawn()), time.monotonic()
                window = desktop.open_dialog(effect, image, layer)
                openings.append(desktop.previews_drawn()[known] / 1e6 - start)
                if not last:
                    desktop.cancel(window)
            cells = []
            for keys in (["alt+n", "alt+i"], ["alt+m", "alt+p"], ["alt+a"]):
                window.press(*keys)
                time.sleep(0.5)
                times = [milliseconds_to_show(desktop, window, key) for key in ["Down", "Up"] * 4]
                cells.append(f"{statistics.median(times):.0f} ms")
            row(effect, f"{statistics.median(openings):.2f} s", *cells)
            desktop.cancel(window)


def live() -> None:
    heading("Effect", "Pause after a brush stroke, 24 MP", "Of which the pattern")
    with running(Gimp) as gimp:
        for effect in effect_ids():
            image, layer = gimp.new_image(photo("coffee", LARGE))
            gimp.apply(effect, image, layer, output="live")
            # A canvas the size of a screen, so that GIMP asks for about what a window would.
            gimp.image_resize(image, 1280, 720, 0, 0)
            known, pauses = len(gimp.logged_numbers("pattern grown in")), []
            for x in range(ROUNDS + 2):
                gimp.pencil(layer, [100 * x, 100, 100 * x, 110])
                pauses.append(seconds_of(lambda: gimp.layer_new_from_visible(image, image, "seen")))
            growing = gimp.logged_numbers("pattern grown in")[known:]
            row(
                effect,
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
