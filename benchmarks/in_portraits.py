"""Finding people, and the portraits in the real GIMP 3."""
import functools
import statistics
import time
from typing import Any

import numpy as np

from in_gimp import LARGE, OWN_SLIDERS, milliseconds_to_show, running, time_on
from report import heading, row, seconds_of
from support import core
from support.declarations import portrait_presets
from support.desktop import Desktop
from support.gimp import Gimp
from support.pictures import photo, resized


@functools.cache
def sitter(size: tuple[int, int]) -> Any:
    """Head and shoulders, which fill about half of the picture."""
    return resized(photo("astronaut")[:280, 10:430], size)


def finding() -> None:
    # The size at which the people of a 3:2 photo are sought.
    one = sitter((1102, 735))
    half = one[:, 290:841]
    heading("Picture", "Faces and outline")
    for name, picture in (("One person", one), ("Two", np.hstack([half, half[:, ::-1]]))):
        # Veneer keeps its last answers, so each round has a picture of its own.
        shifted = [np.roll(picture, shift, 1) for shift in range(9)]
        times = [seconds_of(functools.partial(core.people_in, [own])) for own in shifted]
        row(name, f"{statistics.median(times) * 1000:.0f} ms")


def whole_calls() -> None:
    looks = [("gegl:gaussian-blur", ""), *portrait_presets()]
    with running(Gimp) as gimp:
        rounds = [[time_on(gimp, sitter(LARGE), *look) for look in looks] for _ in range(3)]
        peaks = [""]
        for effect, preset in looks[1:]:
            image, layer = gimp.new_image(sitter(LARGE))
            peaks.append(f"{gimp.peak_megabytes(effect, image, layer, preset=preset):.0f} MB")
            gimp.image_delete(image)
    medians = np.median(rounds, 0)
    heading("Preset", "24 MP", "Against the blur", "Peak memory")
    for (effect, preset), seconds, peak in zip(looks, medians, peaks):
        name = f"`{preset}`" if preset else effect
        row(name, f"{seconds:.2f} s", f"{seconds / medians[0]:.2f}", peak)


def dialog() -> None:
    heading("Preset", "First preview", "Its own slider")
    with running(Desktop) as desktop:
        image, layer = desktop.new_image(sitter(LARGE))
        for effect, slider in OWN_SLIDERS.items():
            preset = next(name for own, name in portrait_presets() if own == effect)
            openings = []
            for last in (False, False, True):
                known, start = len(desktop.previews_drawn()), time.monotonic()
                window = desktop.open_dialog(effect, image, layer)
                openings.append(desktop.previews_drawn()[known] / 1e6 - start)
                if not last:
                    desktop.cancel(window)
            time.sleep(2)
            window.focus_on(slider)
            times = [milliseconds_to_show(desktop, window, key) for key in ["Down", "Up"] * 3]
            first = statistics.median(openings)
            row(f"`{preset}`", f"{first:.2f} s", f"{statistics.median(times):.0f} ms")
            desktop.cancel(window)


def outputs() -> None:
    """Each case is its words, and whether a feathered selection covers most of the photo."""
    cases = [
        ("", False),
        ("output=new-layer", False),
        ("output=new-layer", True),
        ("output=layers", False),
        ("soft-edge=thin", True),
    ]
    heading("Words beside `intaglio`", "24 MP", "Then `output=update`")
    with running(Gimp) as gimp:
        for words, is_selected in cases:
            firsts, updates = [], []
            for _ in range(3):
                image, layer = gimp.new_image(sitter(LARGE))
                if is_selected:
                    gimp.select(image, 600, 400, 4800, 3200, feather=600)
                firsts.append(
                    seconds_of(
                        lambda: gimp.apply("stripes", image, layer, preset=f"intaglio {words}")
                    )
                )
                result = gimp.layers(image)[0]
                if result != layer:
                    updates.append(
                        seconds_of(lambda: gimp.apply("stripes", image, result, output="update"))
                    )
                gimp.image_delete(image)
            name = (f"`{words}`" if words else "none") + ", feathered selection" * is_selected
            row(name, *(f"{statistics.median(t):.2f} s" if t else "" for t in (firsts, updates)))
