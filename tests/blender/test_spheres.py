"""The maps on lit spheres in Blender. It leaves the manual's sheet in build/spheres.jpg."""
import subprocess

import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFont
from scipy.ndimage import gaussian_filter

from support.declarations import materials, portrait_materials, shaped_materials
from support.lettering import on_ground, word
from support.pictures import flat, likeness, luma, photo, read
from support.profile import PROJECT

SIZE = (1600, 800)
METALS = {"trading-card", "prism", "cracked-ice", "stamped", "hero"}
WITH_BROAD_RELIEF = ["dune", "written", "cameo"]


def source_for(pair):
    """A word or a face lies across the seam, which faces the camera. So it is rolled later."""
    sheet = flat(150, SIZE)
    if pair in shaped_materials():
        sheet[:] = 40, 52, 74
        letters = word("Ag", 270, "white")
        height, width = letters.shape[:2]
        sheet[220:, 800 - width // 2 :][:height, :width] = on_ground(letters, (40, 52, 74))
    elif pair in portrait_materials():
        sheet[:] = 205
        sheet[130:, 460:1140] = photo("astronaut", (1160, 1160))[:670, 170:850]
    return sheet


@pytest.fixture(scope="module")
def folder(profile, tmp_path_factory):
    folder = tmp_path_factory.mktemp("spheres")
    for pair in materials():
        effect, preset = pair
        Image.fromarray(source_for(pair)).save(folder / "source.png")
        words = [f"preset={preset}", "map=all"]
        is_tile = pair not in shaped_materials() + portrait_materials()
        done = profile.veneer_batch(
            effect, "source.png", f"{preset}.png", *words, *["seamless=both"] * is_tile, cwd=folder
        )
        assert done.returncode == 0, done.stderr
        for path in folder.glob(f"{preset}_*.png") if not is_tile else ():
            Image.fromarray(np.roll(np.array(Image.open(path)), 800, 1)).save(path)
    names = [preset + ":metal" * (preset in METALS) for _, preset in materials()]
    names += [f"{name}:height" for name in WITH_BROAD_RELIEF]
    script = PROJECT / "tools/blender_spheres.py"
    command = ["blender", "--background", "--python-exit-code", "1", "--python", script, "--"]
    subprocess.run([*command, folder, *names], check=True, stdout=subprocess.DEVNULL)
    return folder


def test_each_material_makes_a_lit_sphere(folder):
    side, columns = 300, 5
    rows = -(-len(materials()) // columns)
    sheet = Image.new("RGB", (columns * side, rows * (side + 20)), "#222")
    font = ImageFont.truetype("DejaVuSans.ttf", 15)
    for index, (_, preset) in enumerate(materials()):
        sphere = Image.open(folder / f"{preset}-by-normal.png")
        light = luma(np.array(sphere)[..., :3])
        assert light[80:160, 80:160].mean() > light[290:330, 160:240].mean(), preset
        x, y = index % columns * side, index // columns * (side + 20)
        small = sphere.resize((side, side), Image.LANCZOS)
        sheet.paste(small, (x, y), small)
        ImageDraw.Draw(sheet).text((x + side // 2, y + side + 4), preset, "white", font, "mm")
    sheet.save(PROJECT / "build/spheres.jpg", quality=80, optimize=True)


@pytest.mark.parametrize("name", WITH_BROAD_RELIEF)
def test_blender_lights_the_normals_as_it_lights_the_heights(folder, name):
    def relief(way):
        light = luma(read(folder / f"{name}-by-{way}.png"))
        return (gaussian_filter(light, 1) - gaussian_filter(light, 8))[100:300, 100:300]

    assert likeness(relief("normal"), relief("height")) > 0.7


@pytest.mark.parametrize("name", ["prism", "polished", "dune", "tapestry", "engraving"])
def test_the_seam_does_not_show_on_the_sphere(folder, name):
    steps = abs(np.diff(luma(read(folder / f"{name}-by-normal.png"))[80:320], axis=1)).mean(0)
    assert steps[198:201].max() < 1.25 * np.delete(steps, [198, 199, 200])[160:240].max()
