"""The materials that take a layer's shape, and etched foil, in the real GIMP 3."""
import statistics
import time
from typing import Any

import numpy as np

from in_gimp import LARGE, ROUNDS, coffee, milliseconds_to_show, name_of, running, time_on
from report import heading, row, seconds_of
from support.declarations import shaped_materials, shaped_presets
from support.desktop import Desktop
from support.gimp import Gimp
from support.lettering import logo, word
from support.pictures import cut_out
from support.scheme import Symbol

CARDS = [("hologram", preset) for preset in ("trading-card", "gold-card", "steel-plate")]


def large_layers() -> dict[str, Any]:
    badge = np.pad(logo(LARGE[1] // 2).repeat(2, 0).repeat(2, 1), ((0, 0), (1000, 1000), (0, 0)))
    return {"Word": word(height=2800, size=LARGE), "Logo": badge, "Cut-out": cut_out(coffee(LARGE))}


def whole_calls() -> None:
    layers = large_layers()
    looks = [("gegl:gaussian-blur", ""), *shaped_presets(), *CARDS]
    heading("Filter", *layers, "Most, against the blur", "Peak memory")
    with running(Gimp) as gimp:

        def peak(picture: Any, effect: str, preset: str) -> float:
            image, layer = gimp.new_image(picture)
            megabytes: float = gimp.peak_megabytes(effect, image, layer, preset=preset)
            gimp.image_delete(image)
            return megabytes

        rounds = [
            [[time_on(gimp, picture, *look) for picture in layers.values()] for look in looks]
            for _ in range(3)
        ]
        medians = np.median(rounds, 0)
        for look, own in zip(looks, medians):
            most = f"{max(peak(p, *look) for p in layers.values()):.0f} MB" if look[1] else ""
            cells = [f"{seconds:.2f} s" for seconds in own]
            row(name_of(*look), *cells, f"{max(own / medians[0]):.2f}", most)


def typing() -> None:
    heading("Live filter", "From a keystroke to the picture, 1200 x 400", "Of which the pattern")
    with running(Gimp) as gimp:
        for effect, preset in [("", ""), *shaped_materials()]:
            image, _ = gimp.new_image(np.full((400, 1200, 3), 255, np.uint8))
            text = gimp.add_text(image, "Ven")
            gimp.text_layer_set_font(text, gimp.font_get_by_name("DejaVu Serif Bold"))
            gimp.text_layer_set_font_size(text, 300, Symbol("UNIT-PIXEL"))
            gimp.text_layer_resize(text, 1200, 400)
            if effect:
                gimp.apply(effect, image, text, output="live", preset=preset)
            known, pauses = len(gimp.logged_numbers("pattern grown in")), []
            for length in [4, 5, 6] * ROUNDS:
                type_and_look = f"""(begin (gimp-text-layer-set-text {text} "{'Veneer'[:length]}")
                    (gimp-item-delete (car (gimp-layer-new-from-visible {image} {image} ""))))"""
                pauses.append(seconds_of(lambda: gimp.eval(type_and_look)))
            growing = gimp.logged_numbers("pattern grown in")[known:]
            row(
                name_of(effect, preset) if effect else "none",
                f"{statistics.median(pauses) * 1000:.0f} ms",
                f"{statistics.median(growing) / 1000:.0f} ms" if effect else "",
            )
            gimp.image_delete(image)


def sliders() -> None:
    layers = large_layers()
    heading("Light angle in the dialog, 24 MP", *layers)
    with running(Desktop) as desktop:
        images = [desktop.new_image(picture) for picture in layers.values()]
        for effect, preset in shaped_materials():
            cells = []
            for image, layer in images:
                window = desktop.open_dialog(effect, image, layer)
                # Until the thumbnails are made.
                time.sleep(2)
                window.focus_on("light-angle")
                time.sleep(0.5)
                times = [milliseconds_to_show(desktop, window, key) for key in ["Down", "Up"] * 4]
                cells.append(f"{statistics.median(times):.0f} ms")
                desktop.cancel(window)
            row(name_of(effect, preset), *cells)
