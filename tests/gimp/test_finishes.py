"""Finishes from scripts, as live filters, in folders and on frames."""
import numpy as np
import pytest
from PIL import Image, ImageCms

from support import core
from support.declarations import bare_around,  materials
from support.gimp import precision
from support.pictures import cut_out, flat, gap, photo, small
from support.profile import IS_GIMP3
from support.server import GimpError

only_gimp3 = pytest.mark.skipif(not IS_GIMP3, reason="GIMP 2.10 has no live filters")
SOLID_INK = "linocut darkness=1 pattern-size=4 ink-color=#c03060"


def through_gimp(gimp, effect, picture, **settings):
    image, layer = gimp.new_image(picture)
    gimp.apply(effect, image, layer, **settings)
    return gimp.pixels(layer)


def commonest(pixels):
    colours, counts = np.unique(pixels.reshape(-1, pixels.shape[2]), axis=0, return_counts=True)
    return colours[counts.argmax()]


@pytest.mark.parametrize("effect, preset", materials())
def test_strips_join_into_the_cores_picture(gimp, effect, preset):
    picture = photo("coffee", (4200, 300))
    settings = {"preset": preset, "pattern_size": 3.7}
    result = through_gimp(gimp, effect, picture, **settings)
    assert gap(result, core.apply(effect, picture, **settings)).max() <= 0.501


@pytest.mark.parametrize("effect, preset", bare_around(materials()))
def test_a_cut_out_gains_no_alpha_and_its_hidden_colours_play_no_part(gimp, effect, preset):
    picture = cut_out(small())
    other = np.where(picture[..., 3:] == 0, np.uint8([255, 0, 255, 0]), picture)
    result, same = (through_gimp(gimp, effect, p, preset=preset) for p in (picture, other))
    shown = picture[..., 3] > 0
    assert (result[..., 3] <= picture[..., 3]).all()
    assert preset in ("poured", "embroidery") or np.array_equal(result[..., 3], picture[..., 3])
    assert np.array_equal(result[shown], same[shown])
    assert np.array_equal(result[~shown], picture[~shown])


def test_words_in_the_preset_win_over_the_preset_and_the_arguments(gimp):
    words = "Engraving ink-color=#203060 gain=0.4 length=3"
    result = through_gimp(gimp, "stripes", small(), preset=words, length=9, width=3)
    settings = dict(finish="ink", follow_contours=1, directions=12, iterations=5)
    expected = core.apply("stripes", small(), ink_color="#203060", length=3, width=3, **settings)
    assert gap(result, expected).max() <= 0.501


def test_a_colour_as_an_argument(gimp):
    settings = dict(finish="ink", ink_color="#203060", paper_color="#FFE0C0")
    result = through_gimp(gimp, "stripes", small(), **settings)
    assert gap(result, core.apply("stripes", small(), **settings)).max() <= 0.501


@pytest.mark.parametrize(
    "words, reason",
    [
        ("engraving ink-color=ink", "ink-color cannot be .*ink.*#rrggbb"),
        ("ink-color=#20306", "#rrggbb"),
        ("finish=agate", "finish cannot be .*plain, ink, tinted-ink"),
        ("engraving darkness=2", "darkness cannot be 2"),
        ("engraving shine=1", "no setting .*shine.*darkness"),
    ],
)
def test_bad_words_are_refused(gimp, words, reason):
    image, layer = gimp.new_image(small())
    before = gimp.state(image)
    with pytest.raises(GimpError, match=reason):
        gimp.apply("stripes", image, layer, preset=words)
    assert gimp.state(image) == before


@pytest.mark.parametrize("sample, linear", [("u8", False), ("u16", True), ("float", True)])
def test_a_colour_is_the_same_in_any_precision(gimp, sample, linear):
    image, layer = gimp.new_image(flat(0))
    if linear:
        gimp.image_convert_precision(image, precision(sample, linear))
    gimp.apply("stripes", image, layer, preset=SOLID_INK)
    assert gap(commonest(gimp.pixels(layer, "R~G~B~ u8")), [0xC0, 0x30, 0x60]).max() <= 1


def test_a_colour_in_a_gray_image_keeps_its_luminance(gimp):
    assert (
        abs(commonest(through_gimp(gimp, "stripes", flat(0)[..., :1], preset=SOLID_INK)) - 106.0)
        <= 2
    )


def test_a_colour_is_converted_to_the_images_profile(gimp, shared, tmp_path):
    with Image.open(shared / "samples/formats/display-p3.jpg") as original:
        (tmp_path / "wide.icc").write_bytes(original.info["icc_profile"])
        Image.fromarray(flat(0)).save(tmp_path / "in.png", icc_profile=original.info["icc_profile"])
    image = gimp.load(tmp_path / "in.png")
    layer = gimp.apply("stripes", image, gimp.layers(image)[0], preset=SOLID_INK)[0]
    ink = Image.new("RGB", (1, 1), "#c03060")
    wide = ImageCms.profileToProfile(
        ink, ImageCms.createProfile("sRGB"), str(tmp_path / "wide.icc")
    )
    assert gap(np.array(wide), np.array(ink)).max() > 8
    assert gap(commonest(gimp.pixels(layer)), np.array(wide)[0, 0]).max() <= 1


@only_gimp3
@pytest.mark.parametrize("effect, preset", [*materials(), ("stripes", "linocut")])
def test_a_live_filter_is_the_painted_result_also_after_reopening(gimp, tmp_path, effect, preset):
    image, layer = gimp.new_image(photo())
    gimp.apply(effect, image, layer, preset=preset, output="live")
    painted = through_gimp(gimp, effect, photo(), preset=preset)
    assert np.array_equal(gimp.visible(image)[..., :3], painted)
    gimp.save(image, tmp_path / "live.xcf")
    assert np.array_equal(gimp.visible(gimp.load(tmp_path / "live.xcf"))[..., :3], painted)


@pytest.mark.parametrize("effect, preset", materials())
def test_frames(gimp, effect, preset):
    frames = np.array([photo()[40:140, 100 + 3 * i : 250 + 3 * i] for i in range(4)])
    image, first = gimp.new_image(frames[0])
    layers = [first] + [gimp.add_layer(image, frame) for frame in frames[1:]]
    gimp.apply(effect, image, first, preset=preset, frames=True)
    # Unlike the core here, GIMP rounds the calmed photo to 8 bits.
    expected = core.apply_to_clip(effect, frames, preset=preset)
    assert gap([gimp.pixels(layer) for layer in layers], expected).mean() < 0.4


@only_gimp3
def test_the_operation_has_its_default_colours_in_a_script(gimp):
    image, layer = gimp.new_image(small())
    gimp.add_filter(layer, "veneer:stripes", finish="ink", ink_color="#203060")
    expected = core.apply("stripes", small(), finish="ink", ink_color="#203060")
    assert gap(gimp.visible(image)[..., :3], expected).max() <= 0.501
