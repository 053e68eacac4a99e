"""Tiles, maps and moving light, in the real GIMP 3."""
import numpy as np

from in_gimp import LARGE, coffee, name_of, running, time_on
from report import heading, row
from support.declarations import flagships
from support.gimp import Gimp
from support.pictures import flat

MAPS = ("unlit", "height", "normal", "roughness")


def whole_calls() -> None:
    tile = flat(150, (2048, 2048))
    heading("Flagship", "Tile with all maps", "Sweep", *(f"`{name}`" for name in MAPS))
    with running(Gimp) as gimp:

        def seconds(effect: str, preset: str) -> list[float]:
            times = [time_on(gimp, tile, effect, f"{preset} seamless=both map=all")]
            times += [time_on(gimp, coffee((1500, 1000)), effect, f"{preset} sweep=24")]
            for image in gimp.images():
                gimp.image_delete(image)
            times += [time_on(gimp, coffee(LARGE), effect, f"{preset} map={m}") for m in MAPS]
            return [*times, time_on(gimp, coffee(LARGE), "gegl:gaussian-blur")]

        for effect, preset in flagships().items():
            tiled, swept, *maps, blur = np.median([seconds(effect, preset) for _ in range(3)], 0)
            sweep = "" if effect == "stripes" else f"{swept:.1f} s"
            cells = [f"{own / blur:.2f}" for own in maps]
            row(name_of(effect, preset), f"{tiled:.2f} s", sweep, *cells)
