"""Text, drawings, codes and signs in an engraving."""
import io

import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFont
from scipy.ndimage import binary_erosion

from support import core
from support.pictures import gap, luma, photo, resized


def page(height=26):
    image = Image.new("RGB", (900, 400), "white")
    pen = ImageDraw.Draw(image)
    for row in range(4):
        font = ImageFont.truetype("DejaVuSerif.ttf", height)
        pen.text(
            (20, 10 + row * height * 1.4), "Drill 1.5 mm, fill in 2.75 ml... ij;", "black", font
        )
    for k in range(3):
        pen.ellipse((30 + 190 * k, 230, 190 + 190 * k, 390), outline="black", width=1 + 2 * k)
    return np.array(image)


def code(module):
    squares = np.pad(np.random.default_rng(1).random((29, 29)) < 0.5, 4)
    return np.dstack([np.kron(~squares, np.full((module, module), 255))] * 3)


def as_jpeg(picture):
    file = io.BytesIO()
    Image.fromarray(np.uint8(picture)).save(file, "JPEG", quality=92)
    return np.array(Image.open(file))


def lasered(picture, **words):
    return core.apply("stripes", picture, preset="laser", **words)


ART = {
    "small type": page,
    "larger type": lambda: page(38),
    "white on black": lambda: 255 - page(),
    "from a JPEG": lambda: as_jpeg(page()),
    "at 24 MP": lambda: np.pad(
        resized(page(), (2700, 1200)), ((0, 2800), (0, 3300), (0, 0)), constant_values=255
    ),
    "a fine code": lambda: code(3),
}


@pytest.mark.parametrize("name", ART)
def test_black_and_white_passes_through_laser(name):
    picture = ART[name]()
    assert np.array_equal(lasered(picture)[..., 0] > 127, luma(picture) > 127.5)


@pytest.mark.parametrize("art", [page(), code(4), code(8)], ids=["page", "code", "large code"])
def test_also_on_a_photo_which_is_still_engraved(art):
    picture = photo("astronaut", (1200, 1200))
    picture[760 : 760 + len(art), 280 : 280 + art.shape[1]] = art
    result = lasered(picture)
    within = result[760:, 280:][: len(art), : art.shape[1]]
    assert np.array_equal(within[6:-6, 6:-6, 0] > 127, luma(art)[6:-6, 6:-6] > 127.5)
    assert ((result[:700, :, 0] > 127) != (luma(picture[:700]) > 127)).mean() > 0.15


def test_a_light_ink_goes_on_the_white():
    words = dict(ink_on="highlights", ink_color="#f0f0f0", paper_color="#101010")
    assert np.array_equal(lasered(page(), **words)[..., 0] > 127, luma(page()) > 127.5)


def test_among_several_inks_only_black_text_takes_the_key():
    picture = page(38)
    picture[:110, :, 0] = 255
    result = lasered(picture, palette="#ff0000,#000000")
    assert result[:110, :, 0].min() == 255 and (result[:110, :, 1] == 0).mean() > 0.04
    assert np.array_equal(result[120:, :, 0] > 127, luma(picture[120:]) > 127.5)


@pytest.mark.parametrize("ground", [255, 232])
def test_text_is_not_taken_for_a_printers_dots(ground):
    picture = page(36) * (ground / 255)
    sharp, smoothed = (
        core.apply("stripes", picture, preset="engraving", fine_detail=0, descreen=on)
        for on in (False, True)
    )
    assert np.array_equal(sharp, smoothed)


@pytest.mark.parametrize("preset", ["engraving", "laser", "linocut", "pen"])
def test_colours_of_one_lightness_stay_apart(preset):
    image = Image.new("RGB", (900, 400), "white")
    pen = ImageDraw.Draw(image)
    pairs = [((28, 140, 60), (232, 48, 42)), ((32, 112, 208), (216, 48, 48))]
    for row, (ground, ink) in enumerate(pairs):
        pen.rectangle((30, 10 + 200 * row, 870, 190 + 200 * row), ground)
        pen.text(
            (200, 20 + 200 * row), "PIZZA", ink, ImageFont.truetype("DejaVuSans-Bold.ttf", 130)
        )
    picture = np.array(image)
    result = luma(core.apply("stripes", picture, preset=preset))
    for pair in pairs:
        levels = [result[binary_erosion((picture == c).all(2), iterations=3)].mean() for c in pair]
        assert gap(*levels) > 40
