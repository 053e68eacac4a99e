"""Precisions, profiles and real files."""
import itertools

import numpy as np
import pytest
from PIL import Image

from support import core
from support.gimp import EFFECTS, precision
from support.pictures import busyness, cut_out, gap, resized, small
from support.profile import IS_GIMP3
from support.scheme import Symbol
from support.server import GimpError

PRECISIONS = [
    ("u16", False),
    ("u32", False),
    ("half", False),
    ("float", False),
    ("u8", True),
    ("u16", True),
    ("u32", True),
    ("half", True),
    ("float", True),
]


def shown(gimp, layer):
    return gimp.pixels(layer, "R~G~B~A float")[..., :3] * 255


def has_same_character(a, b):
    coarse = (resized(values.clip(0, 255), (6, 4), Image.BOX) for values in (a, b))
    return gap(*coarse).mean() < 6 and busyness(a) == pytest.approx(busyness(b), rel=0.15)


@pytest.mark.parametrize("sample, linear", PRECISIONS)
def test_another_precision_gives_the_same_picture(gimp, sample, linear):
    is_exact = sample in ("u16", "float") and not linear
    for effect in EFFECTS:
        image, layer = gimp.new_image(small())
        gimp.image_convert_precision(image, precision(sample, linear))
        gimp.apply(effect, image, layer)
        result, expected = shown(gimp, layer), core.apply(effect, small())
        if is_exact and (sample == "u16" or effect in ("hologram", "sand")):
            assert gap(result, expected).max() < 0.01, effect
        elif effect == "hologram" and sample != "u8":
            assert gap(result, expected).mean() < 0.1
        else:
            assert has_same_character(result, expected), effect


@pytest.mark.parametrize("linear", [False, True])
@pytest.mark.parametrize("dtype", ["u2", "u4", "f4"])
def test_deep_alpha_is_kept_bit_for_bit_and_nothing_passes_through_8_bits(gimp, dtype, linear):
    values = cut_out(small()) / 255 * np.random.default_rng(0).uniform(0.99, 1, (100, 150, 4))
    values = (values * (1 if dtype == "f4" else np.iinfo(dtype).max)).astype(dtype)
    image, layer = gimp.new_image(values, linear)
    gimp.apply("hologram", image, layer, amount=0)
    assert np.array_equal(gimp.pixels(layer)[..., 3], values[..., 3])
    assert np.allclose(
        gimp.pixels(layer)[values[..., 3] > 0], values[values[..., 3] > 0], rtol=1e-6
    )
    gimp.apply("hologram", image, layer)
    assert np.array_equal(gimp.pixels(layer)[..., 3], values[..., 3])
    assert len(np.unique(gimp.pixels(layer)[..., 1])) > 2000


@pytest.mark.parametrize("effect", EFFECTS)
def test_gray_images(gimp, effect):
    source = cut_out(small("camera")[..., :1])
    result = gimp.pixels(*gimp.apply(effect, *gimp.new_image(source), output="new-layer"))
    assert gap(result, core.apply(effect, source)).max() <= 0.501


@pytest.mark.parametrize("dtype, linear", [("f4", False), ("f4", True), ("f2", True)])
@pytest.mark.parametrize("effect", EFFECTS)
def test_nan_and_infinity_stay_where_they_are(gimp, effect, dtype, linear):
    values = (small() / 255).astype(dtype)
    values[10, 10, 0], values[50, 70, 1], values[80, 20, 2] = np.nan, np.inf, -np.inf
    values[30, 30], values[40, 40] = 5000, -3
    result = gimp.pixels(*gimp.apply(effect, *gimp.new_image(values, linear)))
    ordinary = np.isfinite(values).all(2)
    assert np.array_equal(result[~ordinary], values[~ordinary], equal_nan=True)
    assert -1e-4 <= result[ordinary].min() and result[ordinary].max() <= 1.0001


def test_a_wide_profile_is_not_clipped_to_srgb(gimp, shared):
    image = gimp.load(shared / "samples/formats/display-p3.jpg")
    [layer] = gimp.layers(image)
    source = gimp.pixels(layer)
    gimp.apply("hologram", image, layer, output="new-layer")
    assert (
        gap(gimp.pixels(gimp.layers(image)[0])[..., :3], core.apply("hologram", source)).max()
        <= 0.501
    )


def test_a_linear_profile_is_worked_on_perceptually(gimp, shared):
    results = []
    for name in ("linear-rec2020-16bit.png", "linear-rec2020-16bit.as-srgb8.png"):
        image = gimp.load(shared / "samples/formats" / name)
        gimp.apply("sand", image, gimp.layers(image)[0], preset="paper")
        results.append(shown(gimp, gimp.layers(image)[0]).mean())
    assert results[0] == pytest.approx(results[1], abs=12)


def test_a_script_is_told_how_to_convert_an_indexed_image(gimp):
    image, layer = gimp.new_image(small())
    gimp.image_convert_indexed(image, 0, Symbol("CONVERT-PALETTE-GENERATE"), 16, False, False, "")
    before = gimp.state(image)
    with pytest.raises(GimpError, match="indexed.*gimp-image-convert-rgb"):
        gimp.apply("sand", image, layer)
    assert gimp.state(image) == before


def as_fractions(values):
    """From 0 to 1, with alpha."""
    values = values / (np.iinfo(values.dtype).max if values.dtype.kind == "u" else 1)
    return values if values.shape[2] % 2 == 0 else np.dstack([values, np.ones(values.shape[:2])])


@pytest.mark.alike
def test_every_sample_file_goes_through(gimp, shared):
    """The effects take turns: they share all the code that knows about formats."""
    paths = sorted([*shared.glob("samples/pngsuite/*"), *shared.glob("samples/formats/*")])
    assert len(paths) > 40
    changed = []
    for path, effect in zip(paths, itertools.cycle(EFFECTS)):
        try:
            image = gimp.load(path)
        except GimpError:
            assert path.name == "contents.xcf" and not IS_GIMP3, "only GIMP 3 reads this XCF"
            continue
        if gimp.is_indexed(image):
            gimp.image_convert_rgb(image)
        source = gimp.layers(image)[0]
        before = as_fractions(gimp.pixels(source))
        layer = gimp.apply(effect, image, source, output="new-layer")[0]
        result = as_fractions(gimp.pixels(layer))
        assert np.isfinite(result).all(), path.name
        assert abs(result - before)[..., -1].max() < 1e-6, path.name
        if before.size >= 400:
            changed.append(abs(result - before).max() > 0.01)
        gimp.image_delete(image)
    # Some files are of one colour, which not every effect changes.
    assert np.mean(changed) > 0.9
