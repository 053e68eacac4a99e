"""Renders the presets, dialogs and examples through the real GIMP, into docs/pictures."""
import shutil
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image, ImageDraw, ImageFont, ImageOps

from reference import DOCS, Record, declared_effects, presets_with
from support.desktop import Desktop
from support.examples import examples, run_example
from support.gimp import Gimp
from support.lettering import logo, on_ground, word
from support.pictures import cut_out, photo, read
from support.profile import Profile
from support.server import wait_for

COLUMNS = 3
GAP = 4
# From the package mate-backgrounds; docs/gallery.md has its credit.
LARGE_PHOTO = "/usr/share/backgrounds/mate/nature/Garden.jpg"
CLOSE_UP = (1330, 560, 1550, 730)
# By the scores in docs/performance.md.
BEST_PORTRAIT = ("stone", "mosaic")
PAPER = (236, 233, 226)


def render(gimp: Gimp, picture: Any, effect: str, preset: str) -> Image.Image:
    image, layer = gimp.new_image(picture)
    gimp.apply(effect, image, layer, preset=preset)
    return Image.fromarray(np.asarray(gimp.pixels(layer)))


def save_sheet(name: str, pictures: dict[str, Image.Image], columns: int = COLUMNS) -> None:
    width, height = (side + GAP for side in next(iter(pictures.values())).size)
    rows = -(-len(pictures) // columns)
    sheet = Image.new("RGB", (columns * width - GAP, rows * height - GAP), "white")
    pen = ImageDraw.Draw(sheet)
    font = ImageFont.truetype("DejaVuSans.ttf", 17)
    for index, (label, picture) in enumerate(pictures.items()):
        x, y = index % columns * width, index // columns * height
        sheet.paste(picture, (x, y))
        pen.rectangle((x, y, x + pen.textlength(label, font) + 16, y + 28), "black")
        pen.text((x + 8, y + 4), label, "white", font)
    (DOCS / "pictures").mkdir(exist_ok=True)
    sheet.save(DOCS / "pictures" / f"{name}.jpg", quality=74, optimize=True)


def save_plain_presets(gimp: Gimp, effect: Record) -> None:
    """The pictures are cropped, not scaled, so that the patterns show as they are."""
    pictures = {
        preset["label"]: render(gimp, photo("astronaut"), effect["id"], preset["name"])
        for preset in presets_with(effect, "plain")
    }
    if len(pictures) % COLUMNS:
        pictures = {"Original": Image.fromarray(photo("astronaut")), **pictures}
    save_sheet(effect["id"], {name: p.crop((30, 10, 430, 410)) for name, p in pictures.items()})


def large_photo() -> Any:
    return read(LARGE_PHOTO)


def fitted(picture: Image.Image, width: int) -> Image.Image:
    return picture.resize((width, width * picture.height // picture.width), Image.LANCZOS)


def save_materials(gimp: Gimp, effect: Record) -> Image.Image:
    """Each whole, with a piece at 100% in its corner. Returns the flagship."""
    pictures, results = {}, []
    for preset in presets_with(effect, "photos"):
        results.append(render(gimp, large_photo(), effect["id"], preset["name"]))
        pictures[preset["label"]] = whole = fitted(results[-1], 720)
        piece = ImageOps.expand(results[-1].crop(CLOSE_UP), 2, "white")
        whole.paste(piece, (whole.width - piece.width + 2, whole.height - piece.height + 2))
    save_sheet(f"{effect['id']}-finishes", pictures, 2)
    return results[0]


def save_portraits(gimp: Gimp, effect: Record) -> Image.Image:
    """Returns the first."""
    sitter = np.asarray(portrait_photo().resize((1250, 1500), Image.LANCZOS))
    pictures = {
        preset["label"]: fitted(render(gimp, sitter, effect["id"], preset["name"]), 480)
        for preset in presets_with(effect, "portraits")
    }
    save_sheet(f"{effect['id']}-portraits", pictures, len(pictures))
    return next(iter(pictures.values()))


def save_best_portrait(gimp: Gimp) -> None:
    sitter = portrait_photo()
    large = np.asarray(sitter.resize((1250, 1500), Image.LANCZOS))
    pair = side_by_side(sitter, fitted(render(gimp, large, *BEST_PORTRAIT), sitter.width))
    pair.crop((0, 0, pair.width - GAP, pair.height)).save(
        DOCS / "pictures/best-portrait.jpg", quality=80
    )


def black_word() -> Any:
    return word("Veneer", 340, size=(1440, 430))


def on_paper(picture: Image.Image) -> Image.Image:
    return Image.fromarray(on_ground(np.asarray(picture), PAPER))


def save_words(gimp: Gimp, effect: Record) -> Image.Image:
    """Returns the first."""
    black = black_word()
    pictures = {
        preset["label"]: fitted(on_paper(render(gimp, black, effect["id"], preset["name"])), 720)
        for preset in presets_with(effect, "shapes")
    }
    original = fitted(on_paper(Image.fromarray(black)), 720)
    filler = {"Original": original} if len(pictures) % 2 else {}
    save_sheet(f"{effect['id']}-shapes", {**filler, **pictures}, 2)
    return next(iter(pictures.values()))


def save_shapes(gimp: Gimp, effects: list[Record]) -> None:
    cat = cut_out(photo("chelsea", (1263, 840))[:, 170:1010])
    # A crisp edge, as the selection tools leave it.
    cat[..., 3] = np.clip((cat[..., 3] - 20.0) * 70, 0, 255)
    layers = {"logo": logo(840), "photo": cat}
    pictures = {}
    for kind, layer in layers.items():
        for effect in effects:
            preset = presets_with(effect, "shapes")[0]
            result = on_paper(render(gimp, layer, effect["id"], preset["name"]))
            pictures[f"{preset['label']}, {kind}"] = fitted(result, 300)
    save_sheet("shapes", pictures, len(effects))


def save_dialog(desktop: Desktop) -> None:
    dialog = desktop.open_dialog("stone", *desktop.new_image(large_photo()))
    dialog.press("alt+b")
    time.sleep(1)
    Image.fromarray(dialog.picture()).save(DOCS / "pictures/dialog.jpg", quality=80, optimize=True)
    desktop.cancel(dialog)


def save_folder_dialog(desktop: Desktop, home: Path) -> None:
    (home / "Holiday").mkdir()
    for name in ("astronaut", "coffee", "chelsea"):
        Image.fromarray(photo(name)).save(home / f"Holiday/{name}.jpg")
    (home / "Holiday/notes.txt").write_text("")
    (home / "Holiday/beach.jpg").write_bytes((home / "Holiday/coffee.jpg").read_bytes()[:9000])
    desktop.send("(plug-in-veneer-folder #:run-mode RUN-INTERACTIVE)")
    dialog = desktop.window("^Apply to Folder$")
    dialog.enter("i", "~/Holiday")
    dialog.enter("t", "~/Holiday/foil")
    dialog.press("alt+s")
    wait_for(lambda: "says: Done: " in desktop.log(), "the summary")
    time.sleep(1)
    Image.fromarray(dialog.picture()).save(DOCS / "pictures/folder-dialog.png", optimize=True)
    desktop.cancel(dialog)


def side_by_side(*pictures: Image.Image) -> Image.Image:
    return Image.fromarray(np.hstack([np.pad(p, ((0, 0), (0, GAP), (0, 0))) for p in pictures]))


def with_guides(picture: Image.Image, path_data: str, folder: Path) -> Image.Image:
    (folder / "guides.svg").write_text(
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{picture.width}" height="{picture.height}"'
        f' viewBox="0 0 1 1" preserveAspectRatio="none"><path d="{path_data}" fill="none"'
        ' stroke="#0073ff" stroke-width="0.008"/></svg>'
    )
    subprocess.run(["rsvg-convert", "guides.svg", "-o", "guides.png"], cwd=folder, check=True)
    with Image.open(folder / "guides.png") as guides:
        return Image.alpha_composite(picture.convert("RGBA"), guides).convert("RGB")


def save_laser_recipe(profile: Profile, portrait: Image.Image) -> None:
    fitted(portrait, 2000).save(profile.home / "photo.png", dpi=(400, 400))
    laser = Image.fromarray(read(run_example(profile, "laser.png", profile.home)))
    whole = fitted(laser, 500)
    sheet = side_by_side(whole, laser.crop((380, 280, 880, 280 + whole.height)))
    sheet.convert("L").save(DOCS / "pictures/recipe-laser.png", optimize=True)


def save_print_recipes(profile: Profile, portrait: Image.Image) -> None:
    portrait.save(profile.home / "photo.png", dpi=(300, 300))
    ink, guided = (
        Image.fromarray(read(run_example(profile, f"{name}.png", profile.home)))
        for name in ("ink", "guided")
    )
    fitted(ink, 750).save(DOCS / "pictures/recipe-ink.jpg", quality=74)
    profile.veneer_batch("stripes", "photo.png", "free.png", "preset=engraving", cwd=profile.home)
    guides = with_guides(portrait, examples()["guided.png"].split("=")[-1].strip(), profile.home)
    faces = (Image.fromarray(read(profile.home / "free.png")), guides, guided)
    sheet = side_by_side(*(fitted(face.crop((300, 220, 940, 960)), 480) for face in faces))
    sheet.save(DOCS / "pictures/recipe-guided.jpg", quality=74)


def save_ink_recipes(profile: Profile, portrait: Image.Image) -> None:
    portrait.save(profile.home / "photo.png")
    run_example(profile, "poster.png", profile.home)
    files = [profile.home / "poster.png", *sorted(profile.home.glob("poster-*.png"))]
    sheet = side_by_side(*(fitted(Image.fromarray(read(path)), 360) for path in files))
    sheet.save(DOCS / "pictures/recipe-poster.jpg", quality=74)
    Image.fromarray(photo("chelsea")).save(profile.home / "photo.png")
    pet = Image.fromarray(read(run_example(profile, "pet.png", profile.home)))
    fitted(pet, 900).save(DOCS / "pictures/recipe-pet.jpg", quality=74)


def save_prints(gimp: Gimp) -> None:
    sitter = np.asarray(portrait_photo().resize((1250, 1500), Image.LANCZOS))
    looks = {"Screen print": "screenprint", "Duotone": "duotone", "Pen portrait": "pen-portrait"}
    save_sheet("prints", {k: fitted(render(gimp, sitter, "stripes", looks[k]), 480) for k in looks})


def portrait_photo() -> Image.Image:
    return Image.fromarray(photo("astronaut")[:300, 100:350]).resize((750, 900), Image.LANCZOS)


def save_first_dialog(desktop: Desktop) -> None:
    dialog = desktop.open_dialog("stripes", *desktop.new_image(np.asarray(portrait_photo())))
    time.sleep(2)
    picture = Image.fromarray(dialog.picture())
    picture.save(DOCS / "pictures/first-dialog.jpg", quality=80, optimize=True)
    desktop.cancel(dialog)


def save_reopened_dialog(desktop: Desktop) -> None:
    image, layer = desktop.new_image(np.asarray(portrait_photo()))
    [group] = desktop.apply("lines", image, layer, preset="needlework", output="layers")
    dialog = desktop.open_dialog("lines", image, group)
    time.sleep(2)
    picture = Image.fromarray(dialog.picture())
    picture.save(DOCS / "pictures/reopened-dialog.jpg", quality=80, optimize=True)
    desktop.cancel(dialog)


def save_thinning(gimp: Gimp) -> None:
    cat = photo("chelsea", (1500, 1000))
    across, down = np.meshgrid(np.linspace(-1, 1, 1500), np.linspace(-1, 1, 1000))
    alpha = np.clip((1 - np.hypot(across, down)) * 560, 0, 255).astype(np.uint8)
    looks = {"stripes": "linocut", "sand": "mandala", "lines": "tapestry", "stone": "mosaic"}
    pictures = {
        preset.title(): fitted(
            on_paper(render(gimp, np.dstack([cat, alpha]), effect, f"{preset} soft-edge=thin")), 720
        )
        for effect, preset in looks.items()
    }
    save_sheet("thinning", pictures, 2)


def save_recipes(profile: Profile) -> None:
    def result_of(name: str, picture: Image.Image) -> Image.Image:
        picture.save(profile.home / "photo.png")
        return Image.fromarray(read(run_example(profile, f"{name}.png", profile.home)))

    portrait = portrait_photo()
    pair = side_by_side(portrait, result_of("portrait", portrait))
    pair.crop((0, 0, pair.width - GAP, pair.height)).save(
        DOCS / "pictures/portrait.jpg", quality=80
    )
    lettering = result_of("lettering", fitted(Image.fromarray(large_photo()), 1000))
    lettering.save(DOCS / "pictures/recipe-lettering.jpg", quality=74)
    save_laser_recipe(profile, portrait)
    save_ink_recipes(profile, portrait)
    save_print_recipes(profile, fitted(portrait, 1250))
    portrait.resize((300, 360), Image.LANCZOS).save(profile.home / "photo.png")
    shutil.copy(run_example(profile, "card.webp", profile.home), DOCS / "pictures/recipe-card.webp")


def save_moving_example(profile: Profile) -> None:
    """A camera that sways, so that the clip loops."""
    picture = Image.fromarray(photo("astronaut"))
    frames = []
    for phase in np.linspace(0, 2 * np.pi, 24, endpoint=False):
        turned = picture.rotate(2 * np.sin(phase), Image.BICUBIC, translate=(9 * np.cos(phase), 0))
        frames.append(turned.crop((90, 16, 370, 266)).resize((420, 375), Image.LANCZOS))
    clip = profile.home / "clip.webp"
    frames[0].save(clip, save_all=True, append_images=frames[1:], duration=60, lossless=True)
    words = ["--overwrite", "--quality", "40", "stripes", clip, DOCS / "pictures/moving.webp"]
    profile.veneer_batch(*words, "preset=engraving").check_returncode()


def main() -> None:
    effects = declared_effects()
    with tempfile.TemporaryDirectory() as home, Desktop(Profile(home).add_build()) as gimp:
        overview = {"Original": Image.fromarray(large_photo())}
        words = {"Original": fitted(on_paper(Image.fromarray(black_word())), 720)}
        portraits = {"Original": fitted(portrait_photo(), 480)}
        for effect in effects:
            portraits[presets_with(effect, "portraits")[0]["label"]] = save_portraits(gimp, effect)
            words[effect["title"]] = save_words(gimp, effect)
            save_plain_presets(gimp, effect)
            overview[effect["title"]] = save_materials(gimp, effect)
        save_sheet("overview", {name: fitted(p, 720) for name, p in overview.items()}, 2)
        save_sheet("portraits", portraits)
        save_best_portrait(gimp)
        save_sheet("words", words, 2)
        save_shapes(gimp, effects)
        save_dialog(gimp)
        save_first_dialog(gimp)
        save_reopened_dialog(gimp)
        save_thinning(gimp)
        save_prints(gimp)
        save_folder_dialog(gimp, Path(home))
        save_recipes(gimp.profile)
        save_moving_example(gimp.profile)


if __name__ == "__main__":
    main()
