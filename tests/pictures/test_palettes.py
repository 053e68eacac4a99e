"""Prints in a few inks, and yarn and sand in a few colours."""
import numpy as np
import pytest
from PIL import ImageColor
from scipy.ndimage import binary_erosion, gaussian_filter

from support import core
from support.lettering import logo, on_ground
from support.lines import angle_of_lines
from support.pictures import band, flat, gap, likeness, luma, photo

INKS = "#f15060,#00a0d8,#22234a"
LOGO_COLORS = ["#2a70c6", "#ffc81e", "#c8202c"]


def colors_in(picture):
    return {f"#{packed:06x}" for packed in np.unique(picture.round().astype(int) @ (65536, 256, 1))}


def navy_logo():
    layer = logo(600)
    layer[(layer[..., :3] == (0x2A, 0x70, 0xC6)).all(2), :3] = (0x14, 0x28, 0x5A)
    return layer


def area_of(layer, color):
    return binary_erosion((layer == (*ImageColor.getrgb(color), 255)).all(2), iterations=8)


@pytest.mark.parametrize("preset", ["laser", "laser-portrait"])
def test_a_stencil_has_nothing_but_its_inks_and_paper(preset):
    picture = photo("astronaut", (900, 900))
    given = core.apply("stripes", picture, preset=preset, palette="#f2b279,#e4453a,#22234a")
    assert colors_in(given) == {"#ffffff", "#f2b279", "#e4453a", "#22234a"}
    for count in (1, 2, 4):
        chosen = core.apply("stripes", picture, preset=preset, palette=str(count))
        assert len(colors_in(chosen)) == count + 1


def test_the_order_of_the_list_makes_no_difference():
    backwards = ",".join(reversed(INKS.split(",")))
    one, other = (
        core.apply("stripes", photo(), preset="engraving", palette=p) for p in (INKS, backwards)
    )
    assert np.array_equal(one, other)


@pytest.mark.parametrize("name", ["astronaut", "coffee"])
def test_three_inks_come_nearer_to_the_colours_than_one(name):
    picture = photo(name, (900, 800))

    def hues(values):
        return gaussian_filter(values - luma(values)[..., None], (5, 5, 0))

    three, one = (core.apply("stripes", picture, preset=p) for p in ("screenprint", "engraving"))
    assert gap(hues(three), hues(picture)).mean() < 0.6 * gap(hues(one), hues(picture)).mean()
    assert likeness(band(three, 3, 12), band(picture, 3, 12)) > 0.85


def test_light_inks_on_dark_paper_are_a_positive():
    picture = photo("astronaut")
    result = core.apply("stripes", picture, preset="screenprint", paper_color="#101014")
    assert likeness(band(result, 3, 12), band(picture, 3, 12)) > 0.85


@pytest.mark.parametrize("has_ground", [False, True])
@pytest.mark.parametrize("preset", ["screenprint", "laser"])
def test_a_logo_is_printed_solid_in_its_own_colours(preset, has_ground):
    layer = logo(600)
    result = core.apply(
        "stripes", on_ground(layer) if has_ground else layer, preset=preset, palette="3"
    )
    for color in LOGO_COLORS:
        assert gap(result[area_of(layer, color), :3].mean(0), ImageColor.getrgb(color)).max() < 1


@pytest.mark.parametrize(
    "effect, preset, most",
    [("lines", "embroidery", 13), ("lines", "tapestry", 20), ("sand", "poured", 45)],
)
def test_a_navy_logo_stays_navy(effect, preset, most):
    layer = navy_logo()
    result = core.apply(effect, layer, preset=preset, palette="3")
    assert gap(result[area_of(layer, "#14285a"), :3].mean(0), (0x14, 0x28, 0x5A)).max() < most


@pytest.mark.parametrize(
    "effect, preset",
    [("lines", "tapestry"), ("lines", "needlework"), ("sand", "dune"), ("sand", "beachside")],
)
def test_yarn_and_sand_take_no_hue_that_the_palette_lacks(effect, preset):
    picture = photo("coffee")
    result = core.apply(effect, picture, preset=preset, palette="#102040,#4080c0,#d0e8ff")
    assert np.quantile(result[..., 0] - result[..., 2], 0.999) < 5
    assert likeness(band(result, 3, 12), band(picture, 3, 12)) > 0.6


def test_more_yarns_come_nearer_to_the_picture():
    picture = photo("astronaut")
    results = [core.apply("lines", picture, preset="tapestry", palette=n) for n in ("2", "6", "32")]
    two, six, many = (abs(gaussian_filter(r - picture, (3, 3, 0))).mean() for r in results)
    assert two > 1.3 * six > 1.3 * many


def test_each_ink_runs_at_an_angle_of_its_own():
    angles = []
    for ink in INKS.split(","):
        pale = (np.array(ImageColor.getrgb(ink)) + (0xF7, 0xF1, 0xE1)) / 2
        words = dict(preset="engraving", palette=INKS, auto_tone=0, pattern_size=2)
        angles.append(angle_of_lines(core.apply("stripes", flat(0, (600, 500)) + pale, **words)))
    apart = (np.subtract(angles, np.roll(angles, 1)) + 90) % 180 - 90
    assert abs(apart).min() > 30


@pytest.mark.parametrize("preset, most", [("screenprint", 2), ("laser", 5)])
def test_a_sky_neither_blotches_nor_beats(preset, most):
    height = np.linspace(0, 1, 900)[:, None, None] * np.ones((1, 1200, 1))
    sky = (1 - height) * (70, 110, 170) + height * (250, 240, 232)
    sky += np.random.default_rng(1).normal(0, 1.5, sky.shape)
    result = core.apply("stripes", sky.clip(0, 255), preset=preset, palette=INKS, pattern_size=2)
    seen = gaussian_filter(result, (9, 9, 0))[40:-40, 40:-40]
    assert seen.std(1).mean() < most


@pytest.mark.parametrize("follows", [False, True])
def test_a_scene_keeps_the_inks_that_it_began_with(follows):
    frames = [photo("coffee", (300, 200)) * (1 - 0.02 * k * np.array([0, 1, 1])) for k in range(5)]
    results = core.apply_to_clip(
        "stripes", frames, preset="laser", palette="3", follow_motion=follows
    )
    assert len(colors_in(results)) == 4


def test_a_stencils_key_fades_out_by_steps_smaller_than_its_thinnest_lines():
    words = dict(preset="laser", palette="#f15060,#22234a", auto_tone=0, pattern_size=2)
    ramp = np.dstack([np.tile(np.linspace(200, 250, 1600), (800, 1))] * 3)
    key = core.apply("stripes", ramp, **words)[..., 0] < 100
    shares = key.reshape(800, 16, 100).mean((0, 2))
    assert shares[0] > 0.1 and shares[-1] == 0 and abs(np.diff(shares)).max() < 0.05


def test_a_hue_that_the_inks_lack_keeps_its_tones():
    yellow = np.linspace(0.6, 1, 900)[None, :, None] * np.full((300, 1, 3), (255, 235, 30))
    result = luma(core.apply("stripes", yellow, preset="duotone", auto_tone=0))
    assert result[:, -100:].mean() - result[:, :100].mean() > 45
