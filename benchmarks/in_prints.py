"""Engravings that print, and the controls for tones, in the real GIMP 3."""
import statistics
import time
from pathlib import Path
from typing import Callable

import numpy as np
from PIL import Image

from in_gimp import LARGE, ROUNDS, coffee, running, time_on
from report import heading, row, seconds_of
from support.desktop import Desktop
from support.gimp import NONINTERACTIVE, Gimp

GUIDES = "M0.1,0.1Q0.5,0.4,0.9,0.1M0.1,0.5Q0.5,0.8,0.9,0.5"
WORDS = [
    "engraving",
    "laser",
    "laser line-spacing=0.5mm",
    "engraving line-spacing=0.5mm",
    "engraving paper-opacity=0",
    f"engraving guides={GUIDES}",
    "engraving auto-tone=0 spare=spot descreen=true",
    "scratchboard",
    "screenprint",
    "duotone",
    "laser palette=3",
    "pen",
]
SLIDERS: dict[str, list[str]] = {
    "tones": ["auto-tone", "brightness", "contrast"],
    "fine tuning": ["fine-detail", "line-angle"],
    "printing": ["paper-opacity"],
}


def whole_calls() -> None:
    looks = [("gegl:gaussian-blur", ""), *(("stripes", words) for words in WORDS)]
    with running(Gimp) as gimp:
        rounds = [[time_on(gimp, coffee(LARGE), *look) for look in looks] for _ in range(ROUNDS)]
    medians = np.median(rounds, 0)
    heading("Flowing Stripes with", "24 MP at 300 ppi", "Against the blur")
    for (effect, words), seconds in zip(looks, medians):
        name = f"`{words.replace(GUIDES, '...')}`" if words else effect
        row(name, f"{seconds:.2f} s", f"{seconds / medians[0]:.2f}")


def vectors() -> None:
    heading("Preset", "From a 24 MP TIFF to SVG", "The file", "The call with `add-path`")
    with running(Gimp) as gimp:
        folder = Path(gimp.scratch) / "in"
        folder.mkdir()
        Image.fromarray(coffee(LARGE)).save(folder / "photo.tif", dpi=(300, 300))
        for preset in ("engraving", "laser", "screenprint", "engraving palette=4", "pen"):
            words = ("stripes", preset, folder, folder / "out", "svg", "overwrite")
            seconds = statistics.median(
                seconds_of(lambda: gimp.call("plug-in-veneer-batch", NONINTERACTIVE, *words))
                for _ in range(3)
            )
            megabytes = (folder / "out/photo.svg").stat().st_size / 1e6
            with_path = time_on(gimp, coffee(LARGE), "stripes", f"{preset} add-path=true")
            row(f"`{preset}`", f"{seconds:.1f} s", f"{megabytes:.1f} MB", f"{with_path:.1f} s")


def controls() -> None:
    heading("Control of `engraving`, 24 MP", "The first change", "Later ones")
    with running(Desktop) as desktop:
        image, layer = desktop.new_image(coffee(LARGE))

        def report(name: str, change: Callable[[int], object]) -> None:
            times = []
            for number in range(7):
                desktop.await_preview(lambda: change(number))
                asked, drawn = (
                    desktop.logged_numbers(f"preview {what} at")[-1] for what in ("asked", "drawn")
                )
                times.append((drawn - asked) / 1000)
            row(name, f"{times[0]:.0f} ms", f"{statistics.median(times[1:]):.0f} ms")

        def step_by_keys(name: str) -> None:
            def step(number: int) -> None:
                if number > 0:
                    window.xdotool("key", "Down")
                else:
                    window.click_on(name, from_right=30)

            report(f"`{name}`", step)

        for section, sliders in SLIDERS.items():
            window = desktop.open_dialog("stripes", image, layer)
            # Until the thumbnails are made.
            time.sleep(2)
            window.unfold(section)
            for name in sliders:
                step_by_keys(name)
            desktop.cancel(window)
        window = desktop.open_dialog("stripes", image, layer)
        time.sleep(2)
        window.click_on("draw guides")
        report("a new guide", lambda n: window.drag((400, 200 + 40 * n), (700, 180 + 40 * n)))
        window.click_on("spacing")
        report("`line-spacing`", lambda _: window.xdotool("key", "Up"))
        desktop.cancel(window)
