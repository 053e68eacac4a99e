"""Renders every preset, and a dialog, through the real GIMP, into docs/pictures."""
import tempfile
import time

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from reference import DOCS, Record, declared_effects
from support.desktop import Desktop
from support.gimp import Gimp
from support.pictures import photo
from support.profile import Profile

COLUMNS = 3
GAP = 4


def render(gimp: Gimp, name: str, effect: str, preset: str) -> Image.Image:
    image, layer = gimp.new_image(photo(name))
    gimp.apply(effect, image, layer, preset=preset)
    return Image.fromarray(np.asarray(gimp.pixels(layer)))


def save_sheet(
    name: str, pictures: dict[str, Image.Image], crop: tuple[int, int, int, int]
) -> None:
    """The pictures are cropped, not scaled, so that the patterns show as they are."""
    width, height = crop[2] - crop[0] + GAP, crop[3] - crop[1] + GAP
    rows = -(-len(pictures) // COLUMNS)
    sheet = Image.new("RGB", (COLUMNS * width - GAP, rows * height - GAP), "white")
    pen = ImageDraw.Draw(sheet)
    font = ImageFont.truetype("DejaVuSans.ttf", 17)
    for index, (label, picture) in enumerate(pictures.items()):
        x, y = index % COLUMNS * width, index // COLUMNS * height
        sheet.paste(picture.crop(crop), (x, y))
        pen.rectangle((x, y, x + pen.textlength(label, font) + 16, y + 28), "black")
        pen.text((x + 8, y + 4), label, "white", font)
    (DOCS / "pictures").mkdir(exist_ok=True)
    sheet.save(DOCS / "pictures" / f"{name}.jpg", quality=74, optimize=True)


def save_presets(gimp: Gimp, effect: Record) -> None:
    pictures = {
        preset["label"]: render(gimp, "astronaut", effect["id"], preset["name"])
        for preset in effect["presets"]
    }
    if len(pictures) % COLUMNS:
        pictures = {"Original": Image.fromarray(photo("astronaut")), **pictures}
    save_sheet(effect["id"], pictures, (30, 10, 430, 410))


def save_dialog(desktop: Desktop) -> None:
    dialog = desktop.open_dialog("stone", *desktop.new_image(photo("coffee", (3000, 2000))))
    dialog.press("alt+b")
    time.sleep(1)
    Image.fromarray(dialog.picture()).save(DOCS / "pictures/dialog.jpg", quality=80, optimize=True)
    desktop.cancel(dialog)


def main() -> None:
    effects = declared_effects()
    with tempfile.TemporaryDirectory() as home, Desktop(Profile(home).add_build()) as gimp:
        overview = {"Original": Image.fromarray(photo("coffee"))}
        for effect in effects:
            save_presets(gimp, effect)
            overview[effect["title"]] = render(gimp, "coffee", effect["id"], "")
        save_sheet("overview", overview, (100, 10, 500, 310))
        save_dialog(gimp)


if __name__ == "__main__":
    main()
