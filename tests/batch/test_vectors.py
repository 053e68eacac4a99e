"""Engravings as SVG, held against the pixels by librsvg."""
import functools
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image
from scipy.ndimage import gaussian_filter

from support import core
from support.folder_files import run
from support.pictures import cut_out, gap, likeness, photo, read

NAME = '<b>Tom & "Jerry"]]> \x01写真'


@pytest.fixture
def batch(profile, tmp_path):
    return functools.partial(profile.veneer_batch, cwd=tmp_path)


def drawn(path, resolution):
    """At the size that the file itself gives."""
    run("rsvg-convert", "-d", resolution, "-p", resolution, "-o", path.with_suffix(".png"), path)
    return read(path.with_suffix(".png"), "RGBA")


def share_of_ink(levels, gamma):
    return 1 - (np.asarray(levels[..., 1], float) / 255) ** gamma


@pytest.mark.parametrize("preset, least_likeness", [("laser", 0.93), ("engraving", 0.95)])
def test_the_curves_are_the_pixels_at_their_size_on_paper(batch, tmp_path, preset, least_likeness):
    picture = photo("astronaut", (1000, 800))
    Image.fromarray(picture).save(tmp_path / "in.tif", dpi=(254, 254))
    colors = dict(ink_color="#000000", paper_color="#ffffff")
    words = [f"preset={preset}", "ink-color=#000000", "paper-color=#ffffff"]
    assert batch("stripes", "in.tif", "lines.svg", *words).returncode == 0
    root = ElementTree.parse(tmp_path / "lines.svg").getroot()
    assert (root.get("width"), root.get("height")) == ("100mm", "80mm")
    # Veneer mixes the light within a pixel, and librsvg the levels.
    curves = share_of_ink(drawn(tmp_path / "lines.svg", 254)[:800, :1000], 1)
    pixels = share_of_ink(core.apply("stripes", picture, preset=preset, **colors), 2)
    assert likeness(curves, pixels) > least_likeness
    assert abs(gaussian_filter(curves - pixels, 4)).mean() < 0.02


@pytest.mark.slow
def test_a_folder_keeps_colours_and_transparency_and_its_names_stay_text(batch, tmp_path):
    (tmp_path / "in").mkdir()
    picture = cut_out(photo(size=(300, 200)))
    picture[..., 3] = 255 * (picture[..., 3] > 0)
    Image.fromarray(picture).save(tmp_path / f"in/{NAME}.png", dpi=(254, 254))
    (tmp_path / "in/drawing.svg").write_text("<svg/>")
    for opacity in (1, 0):
        words = ["preset=linocut", f"paper-opacity={opacity}"]
        done = batch("--overwrite", "--format", "svg", "stripes", "in", "out", *words)
        assert done.returncode == 0 and "drawing.svg: Veneer does not take" in done.stderr
        result = tmp_path / f"out/{NAME}.svg"
        assert ElementTree.parse(result).getroot()[0].text == NAME.replace("\x01", "")
        curves = drawn(result, 254)[:200, :300]
        pixels = core.apply("stripes", picture, preset="linocut", paper_opacity=opacity)
        assert abs(gaussian_filter(curves[..., 3] - pixels[..., 3], 1.5)).mean() < 6
        solid = (curves[..., 3] == 255) & (pixels[..., 3] > 254)
        assert np.median(gap(curves, pixels)[solid]) < 2


@pytest.mark.slow
@pytest.mark.parametrize("words", [("stone", "preset=polished"), ("stripes", "preset=woodblock")])
def test_what_is_not_one_ink_is_refused_and_makes_no_folder(batch, tmp_path, words):
    Image.fromarray(photo()).save(tmp_path / "in.png")
    done = batch(words[0], "in.png", "lines.svg", words[1])
    assert done.returncode == 1 and "in one ink" in done.stderr and "laser" in done.stderr
    assert not (tmp_path / "lines.svg").exists()
