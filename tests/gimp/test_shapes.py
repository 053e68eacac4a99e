"""Materials that take a layer's shape: on text layers and selections, painted and live."""
import numpy as np
import pytest

from support import core
from support.declarations import bare_around, shaped_materials
from support.gimp import precision
from support.lettering import word
from support.pictures import flat, gap, shown_gap
from support.profile import IS_GIMP3
from support.scheme import Symbol

each_material = pytest.mark.parametrize("effect, preset", bare_around(shaped_materials()))
only_gimp3 = pytest.mark.skipif(not IS_GIMP3, reason="GIMP 2.10 has no live filters")


def select_ring(gimp, image):
    gimp.image_select_ellipse(image, Symbol("CHANNEL-OP-REPLACE"), 60, 30, 150, 130)
    gimp.image_select_ellipse(image, Symbol("CHANNEL-OP-SUBTRACT"), 95, 65, 80, 60)


@each_material
def test_a_selection_is_a_shape_and_nothing_beside_it_changes(gimp, effect, preset):
    image, _ = gimp.new_image(flat(0, (260, 200)))
    white = np.full((170, 220, 4), 255, np.uint8)
    layer = gimp.add_layer(image, white, at=(25, 11))
    select_ring(gimp, image)
    selected = gimp.pixels(gimp.image_get_selection(image))[11:181, 25:245, 0]
    gimp.apply(effect, image, layer, preset=preset)
    result = gimp.pixels(layer)
    assert (result[selected == 0] == 255).all() and (result[..., 3] == 255).all()
    cut_out = core.apply(effect, np.dstack([white[..., :3], selected]), preset=preset)
    assert gap(result, cut_out)[cut_out[..., 3] == 255].mean() < 0.5


@each_material
def test_a_new_layer_takes_the_place_of_text_which_stays_text(gimp, effect, preset):
    image, _ = gimp.new_image(flat(200, (200, 70)))
    text = gimp.add_text(image)
    layer = gimp.apply(effect, image, text, preset=preset, output="new-layer")[0]
    assert gimp.is_text(text) and not gimp.item_get_visible(text) and gimp.item_get_visible(layer)
    expected = core.apply(effect, gimp.pixels(text), preset=preset)
    assert shown_gap(gimp.pixels(layer), expected).max() <= 0.501


@pytest.mark.parametrize("sample, linear", [("u16", False), ("u16", True), ("float", True)])
def test_sand_thins_alpha_at_any_precision(gimp, sample, linear):
    image, layer = gimp.new_image(word())
    gimp.image_convert_precision(image, precision(sample, linear))
    gimp.apply("sand", image, layer, preset="poured")
    expected = core.apply("sand", word(), preset="poured")[..., 3]
    assert gap(gimp.pixels(layer, "RGBA float")[..., 3] * 255, expected).mean() < 0.05


def test_an_alpha_lock_keeps_the_outline_whole(gimp):
    image, layer = gimp.new_image(word())
    gimp.layer_set_lock_alpha(layer, True)
    gimp.apply("sand", image, layer, preset="poured")
    assert np.array_equal(gimp.pixels(layer)[..., 3], word()[..., 3])


@only_gimp3
@each_material
def test_a_live_material_follows_the_text_as_it_is_edited(gimp, tmp_path, effect, preset):
    image, _ = gimp.new_image(np.zeros((70, 400, 4), np.uint8))
    text = gimp.add_text(image, "Ven")
    gimp.apply(effect, image, text, preset=preset, output="live")
    for words in ("Veneered", "V"):
        gimp.visible(image)
        gimp.text_layer_set_text(text, words)
        expected = np.round(core.apply(effect, gimp.pixels(text), preset=preset))
        height, width = expected.shape[:2]
        assert shown_gap(gimp.visible(image)[:height, :width], expected).max() <= 1
    gimp.save(image, tmp_path / "text.xcf")
    reopened = gimp.load(tmp_path / "text.xcf")
    assert gimp.is_text(gimp.layers(reopened)[0])
    assert np.array_equal(gimp.visible(reopened), gimp.visible(image))


@only_gimp3
@each_material
def test_a_live_filter_keeps_its_selections_shape(gimp, tmp_path, effect, preset):
    def scene(output):
        image, _ = gimp.new_image(flat(0, (260, 200)))
        layer = gimp.add_layer(image, flat(255, (220, 170)), at=(25, 11))
        select_ring(gimp, image)
        gimp.selection_sharpen(image)
        gimp.apply(effect, image, layer, preset=preset, output=output)
        gimp.selection_none(image)
        return image

    expected, live = gimp.visible(scene("replace")), scene("live")
    assert np.array_equal(gimp.visible(live), expected)
    gimp.save(live, tmp_path / "live.xcf")
    assert np.array_equal(gimp.visible(gimp.load(tmp_path / "live.xcf")), expected)
