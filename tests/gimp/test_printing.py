"""Clear paper, line spacing, guides and the ink as a path, from scripts."""
import shutil

import numpy as np
import pytest

from support import core
from support.gimp import precision
from support.lines import spacing_of_lines
from support.pictures import flat, gap, photo, shown_gap, small
from support.profile import IS_GIMP3
from support.scheme import Symbol
from support.server import GimpError

only_gimp3 = pytest.mark.skipif(not IS_GIMP3, reason="GIMP 2.10 has no live filters")
OUTPUTS = ["replace", "new-layer", pytest.param("live", marks=only_gimp3)]
GUIDES = "M0.1,0.1L0.9,0.9"


def opaque(picture):
    return np.dstack([picture, np.full(picture.shape[:2], 255)])


def reopened(gimp, image):
    gimp.save(image, gimp.scratch / "print.xcf")
    return gimp.load(gimp.scratch / "print.xcf")


@pytest.mark.parametrize("output", OUTPUTS)
@pytest.mark.parametrize("preset", ["engraving", "laser"])
def test_clear_paper_adds_the_alpha_that_a_layer_lacks(gimp, preset, output):
    image, layer = gimp.new_image(photo())
    gimp.apply("stripes", image, layer, preset=preset, paper_opacity=0, output=output)
    assert gimp.drawable_has_alpha(layer) == (output != "new-layer")
    gimp.item_set_visible(layer, output != "new-layer")
    expected = core.apply("stripes", opaque(photo()), preset=preset, paper_opacity=0)
    for shown in (image, reopened(gimp, image)):
        assert shown_gap(gimp.visible(shown), expected).max() <= 1


@pytest.mark.parametrize("sample, linear, colors", [("u16", True, 3), ("u8", False, 1)])
def test_clear_paper_leaves_what_is_not_selected_bit_for_bit(gimp, sample, linear, colors):
    image, layer = gimp.new_image(small()[..., :colors])
    if linear:
        gimp.image_convert_precision(image, precision(sample, linear))
    before = gimp.pixels(layer)
    gimp.select(image, 0, 0, 70, 100)
    gimp.apply("stripes", image, layer, preset="laser paper-opacity=0")
    after = gimp.pixels(layer)
    full = np.iinfo(after.dtype).max
    assert np.array_equal(after[:, 70:, :-1], before[:, 70:]) and (after[:, 70:, -1] == full).all()
    assert set(np.unique(after[:, :70])) == {0, full} == set(np.unique(after[:, :70, -1]))


def test_a_mask_keeps_its_paper(gimp):
    image, layer = gimp.new_image(small())
    mask = gimp.add_mask(layer, small()[..., :1])
    gimp.apply("stripes", image, mask, preset="laser paper-opacity=0")
    assert set(np.unique(gimp.pixels(mask))) == {0, 255}


@pytest.mark.parametrize("output", OUTPUTS)
@pytest.mark.parametrize("resolution, words", [(254, "0.6mm"), (600, "50 lpi")])
def test_the_line_spacing_goes_by_the_images_resolution(gimp, resolution, words, output):
    image, layer = gimp.new_image(flat(128, (500, 400)))
    gimp.image_set_resolution(image, resolution, resolution)
    gimp.apply("stripes", image, layer, preset=f"laser line-spacing={words}", output=output)
    pixels = 6 if resolution == 254 else 12
    assert spacing_of_lines(gimp.visible(reopened(gimp, image))) == pytest.approx(pixels, rel=0.1)


@pytest.mark.parametrize("output", OUTPUTS)
def test_guides_steer_every_output_and_are_saved_with_it(gimp, output):
    image, layer = gimp.new_image(small())
    gimp.apply("stripes", image, layer, preset="engraving", guides=GUIDES, output=output)
    guided, free = (
        core.apply("stripes", small(), preset="engraving", **words)
        for words in (dict(guides=GUIDES), {})
    )
    assert gap(gimp.visible(reopened(gimp, image))[..., :3], guided).max() <= 0.501
    assert gap(guided, free).mean() > 5


def test_guides_in_words_and_preset_files_may_have_spaces_and_keep_their_case(gimp):
    gimp.profile.presets.mkdir(parents=True, exist_ok=True)
    (gimp.profile.presets / "a.veneer").write_text(
        "version = 1\neffect = stripes\nname = Own\nfinish = ink\nguides = M .5 .5 L .1 .1 l 0 .5"
    )
    expected = core.apply("stripes", small(), finish="ink", guides="M.5,.5L.1,.1V.6")
    try:
        for words in ("own", "guides=M .5 .5 L .1 .1 l 0 .5 finish=ink"):
            (layer,) = gimp.apply("stripes", *gimp.new_image(small()), preset=words)
            assert gap(gimp.pixels(layer), expected).max() <= 0.501
    finally:
        shutil.rmtree(gimp.profile.presets)


@pytest.mark.parametrize(
    "words, reason",
    [
        ("guides=M0.1,0.1X0.9", "guides cannot be read at character 9, .*X0.9.*letters M, L"),
        ("guides=M0.1,0.1L0.9", "guides ends too soon, after character 12.*A number"),
        ("guides=M10,20L300,400", "at character 5.*fractions"),
        ("line-spacing=0.5", "line-spacing ends too soon.*0.5mm or 50lpi"),
        ("line-spacing=200lpi", "too few pixels.* 1.5 pixels apart, and need 4.0. Scale"),
        ("line-spacing=3.99px", "3.9 pixels apart, and need 4.0"),
        ("line-spacing=9cm", "can be at most"),
        ("paper-opacity=0", "alpha channel of .*photo.* is locked"),
    ],
)
def test_what_cannot_be_printed_is_refused(gimp, words, reason):
    image, layer = gimp.new_image(np.uint8(opaque(small())))
    gimp.image_set_resolution(image, 300, 300)
    gimp.layer_set_lock_alpha(layer, True)
    before = gimp.state(image)
    with pytest.raises(GimpError, match=reason):
        gimp.apply("stripes", image, layer, preset=f"laser add-path=true {words}")
    assert gimp.state(image) == before and not gimp.paths(image)


@pytest.mark.parametrize("preset", ["laser", "linocut"])
def test_the_added_path_outlines_the_selected_ink(gimp, preset):
    image, _ = gimp.new_image(flat(255, (400, 260)))
    layer = gimp.add_layer(image, photo(size=(330, 220)), name="<cat> & co", at=(50, 30))
    gimp.select(image, 0, 0, 300, 260)
    colors = "ink-color=#000000 paper-color=#ffffff"
    gimp.apply("stripes", image, layer, preset=f"{preset} {colors} pattern-size=2 add-path=true")
    (path,) = gimp.paths(image)
    assert gimp.item_get_name(path) == "Flowing Stripes (<cat> & co)"
    inked = gimp.visible(image)[..., 0] < 188
    gimp.image_select_item(image, Symbol("CHANNEL-OP-REPLACE"), path)
    outlined = gimp.pixels(gimp.image_get_selection(image))[..., 0] > 127
    assert not outlined[:, 301:].any()
    assert 0.2 < inked[:, :300].mean() < 0.8 and (outlined == inked)[:, :300].mean() > 0.96


@pytest.mark.parametrize("output", OUTPUTS)
@pytest.mark.parametrize("preset, palette", [("engraving", "#f15060,#22234a"), ("pen", "3")])
def test_a_palette_serves_every_output_and_is_saved_with_it(gimp, preset, palette, output):
    image, layer = gimp.new_image(small())
    gimp.apply(
        "stripes",
        image,
        layer,
        preset=f"{preset} palette={palette.replace(',', ', ')}",
        output=output,
    )
    expected = core.apply("stripes", small(), preset=preset, palette=palette)
    assert gap(gimp.visible(reopened(gimp, image))[..., :3], expected).max() <= 0.501


def test_each_ink_and_the_cut_line_become_paths(gimp):
    image, layer = gimp.new_image(photo(size=(330, 220)))
    gimp.select(image, 100, 60, 120, 90)
    words = "laser palette=#f15060,#22234a add-path=true cut-line=10px"
    gimp.apply("stripes", image, layer, preset=words)
    paths = {gimp.item_get_name(path): path for path in gimp.paths(image)}
    assert set(paths) == {"Ink (#f15060)", "Ink (#22234a)", "Cut line"}
    gimp.image_select_item(image, Symbol("CHANNEL-OP-REPLACE"), paths["Cut line"])
    rows, columns = np.nonzero(gimp.pixels(gimp.image_get_selection(image))[..., 0] > 127)
    assert (
        gap([columns.min(), rows.min(), columns.max(), rows.max()], [90, 50, 229, 159]).max() <= 1
    )
