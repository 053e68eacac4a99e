"""Engravings as SVG, held against the pixels by librsvg."""
import functools
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image
from scipy.ndimage import distance_transform_edt, gaussian_filter

from support import core
from support.lettering import on_ground
from support.pictures import cut_out, gap, likeness, photo
from support.svg import INKSCAPE, drawn, idle_travel, layers_of, length_of, lines_in, lines_of
from support.svg import travel_to_nearest

NAME = '<b>Tom & "Jerry"]]> \x01写真'


@pytest.fixture
def batch(profile, tmp_path):
    return functools.partial(profile.veneer_batch, cwd=tmp_path)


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
def test_what_is_not_plain_ink_is_refused_and_makes_no_folder(batch, tmp_path, words):
    Image.fromarray(photo()).save(tmp_path / "in.png")
    done = batch(words[0], "in.png", "lines.svg", words[1])
    assert done.returncode == 1 and "in plain inks" in done.stderr and "laser" in done.stderr
    assert not (tmp_path / "lines.svg").exists()


@pytest.fixture
def traced(batch, tmp_path):
    def trace(picture, *words):
        Image.fromarray(picture).save(tmp_path / "in.tif", dpi=(254, 254))
        done = batch("--overwrite", "stripes", "in.tif", "lines.svg", *words)
        assert done.returncode == 0, done.stderr
        return tmp_path / "lines.svg"

    return trace


@pytest.mark.parametrize("preset", ["engraving", "laser", "screenprint", "pen"])
def test_a_machine_gets_small_paths_in_a_short_order_on_the_page(traced, preset):
    path = traced(photo("coffee", (1200, 800)), f"preset={preset}")
    for layer in layers_of(path).values():
        assert max(sum(map(len, lines_of(own))) for own in layer) <= 30000
        lines = lines_in(layer)
        nodes = np.vstack(lines)
        assert nodes.min() >= 0 and (nodes.max(0) <= (1200, 800)).all()
        assert idle_travel(lines) <= 1.5 * travel_to_nearest(lines)


def test_a_net_too_large_for_one_path_is_cut_without_a_seam_and_keeps_its_holes(traced):
    y, x = np.mgrid[:1200, :1600]
    net = np.uint8(255 * ((x % 40 < 34) & (y % 8 < 4) & (x > 0) & (y > 0)))
    net[:, ::20] = 0
    path = traced(np.dstack([net] * 3), "preset=laser")
    assert len(layers_of(path)["ink"]) > 3
    curves = drawn(path, 254)[:1200, :1600, 0]
    assert ((curves > 127) == (net > 127)).mean() > 0.97
    assert curves[distance_transform_edt(net == 0) > 1.5].max() < 30


def test_each_ink_is_a_layer_and_together_they_are_the_pixels(traced):
    picture, inks = photo("astronaut", (800, 800)), "#f15060,#00a0d8,#22234a"
    path = traced(picture, "preset=laser", f"palette={inks}")
    labels = [layer.get(INKSCAPE + "label") for layer in layers_of(path).values()]
    assert labels == ["Paper", "1 #f15060", "2 #00a0d8", "3 #22234a"]
    pixels = core.apply("stripes", picture, preset="laser", palette=inks)
    assert abs(gaussian_filter(drawn(path, 254)[:800, :800, :3] - pixels, (3, 3, 0))).mean() < 4


@pytest.mark.parametrize("preset", ["pen", "pen-portrait"])
def test_a_pen_draws_long_open_strokes_that_match_the_pixels(traced, preset):
    picture = photo("astronaut", (1400, 1400))
    path = traced(picture, f"preset={preset}", "ink-color=#000000", "pen-width=0.2mm")
    [layer] = layers_of(path).values()
    assert (layer.get("fill"), float(layer.get("stroke-width"))) == ("none", 20)
    assert not any("z" in own.get("d") for own in layer)
    lines = lines_in(layer)
    assert np.mean(list(map(length_of, lines))) > 15 * 2
    steps = [np.diff(line, axis=0) @ (1, 1j) for line in lines]
    turns = np.concatenate([abs(np.angle(own[1:] * own[:-1].conj(), True)) for own in steps])
    assert np.median(turns) < 12
    curves = drawn(path, 254)[:1400, :1400, 3] / 255
    words = dict(preset=preset, ink_color="#000000", pen_width="0.2mm", resolution=254)
    pixels = share_of_ink(core.apply("stripes", picture, **words), 2)
    assert likeness(curves, pixels) > 0.98 and abs(curves.mean() - pixels.mean()) < 0.015


@pytest.mark.parametrize("has_ground", [False, True])
@pytest.mark.parametrize("millimetres", [0, 3])
def test_the_cut_line_keeps_its_distance_from_a_shape_and_ignores_its_hole(
    traced, has_ground, millimetres
):
    y, x = np.mgrid[:500, :600] + 0.5
    away = np.hypot(x - 300, y - 250)
    ring = np.dstack([np.full((500, 600, 3), 90), 255 * np.clip(60.5 - abs(away - 140), 0, 1)])
    picture = on_ground(ring) if has_ground else np.uint8(ring)
    layer = layers_of(traced(picture, "preset=laser", f"cut-line={millimetres}mm"))["cut-line"]
    [line] = lines_in(layer)
    assert layer.get("fill") == "none" and layer[0].get("d").strip().endswith("z")
    assert abs(np.hypot(*(line - (300, 250)).T) - 200 - 10 * millimetres).max() < 1.2


def test_a_portraits_cut_line_goes_round_the_sitter_and_stays_on_the_page(traced):
    picture = photo("astronaut", (900, 900))
    lines = lines_in(layers_of(traced(picture, "preset=pen-portrait", "cut-line=1mm"))["cut-line"])
    line = max(lines, key=length_of)
    assert line.min() >= 0 and 895 < line.max() <= 900
    head = line[line[:, 1] < 200]
    assert 200 < head[:, 0].min() < 290 and 490 < head[:, 0].max() < 580
