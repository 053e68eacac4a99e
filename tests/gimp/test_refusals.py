"""Calls that cannot be carried out say why, and change nothing."""
import pytest

from support.pictures import small
from support.profile import IS_GIMP3
from support.server import GimpError


@pytest.fixture
def refuses(gimp):
    def check(words, image, drawables, **settings):
        before = gimp.state(image)
        gimp.image_clean_all(image)
        with pytest.raises(GimpError, match=words):
            gimp.apply("sand", image, drawables, **settings)
        assert gimp.state(image) == before
        assert not gimp.image_is_dirty(image)

    return check


def test_locked_pixels(gimp, refuses):
    image, layer = gimp.new_image(small(), name="100% <mine>")
    mask = gimp.add_mask(layer, small()[..., :1])
    gimp.item_set_lock_content(layer, True)
    refuses("100% <mine>.* are locked. Unlock", image, layer)
    refuses("are locked", image, mask)
    assert gimp.apply("sand", image, layer, output="new-layer") != [layer]


@pytest.mark.parametrize("output", ["replace", "new-layer"])
def test_a_locked_group_further_up(gimp, refuses, output):
    image, _ = gimp.new_image(small())
    outer, inner = gimp.add_group(image, "outer"), gimp.add_group(image, "inner")
    gimp.image_reorder_item(image, inner, outer, 0)
    layer = gimp.add_layer(image, small(), parent=inner)
    gimp.item_set_lock_content(outer, True)
    refuses("outer.* are locked", image, layer, output=output)


@pytest.mark.parametrize("output", ["replace", "new-layer"])
def test_a_selection_that_misses_the_layer(gimp, refuses, output):
    image, _ = gimp.new_image(small())
    layer = gimp.add_layer(image, small()[:20, :20], "corner")
    gimp.select(image, 60, 60, 30, 30)
    refuses("selection misses.*corner.*Select > None", image, layer, output=output)


def test_a_selection_that_surrounds_the_layer_without_touching_it(gimp, refuses):
    image, _ = gimp.new_image(small())
    layer = gimp.add_layer(image, small()[:20, :20], "island", at=(50, 40))
    gimp.select(image, 40, 30, 40, 40)
    gimp.selection_invert(image)
    refuses("selection misses.*island", image, layer)


@pytest.mark.skipif(not IS_GIMP3, reason="GIMP 2.10 has one active layer")
def test_one_bad_layer_stops_them_all(gimp, refuses):
    image, free = gimp.new_image(small())
    locked = gimp.add_layer(image, small())
    gimp.item_set_lock_content(locked, True)
    refuses("are locked", image, [free, locked])


def test_no_drawable(gimp, refuses):
    refuses("Select a layer first|[Ii]nvalid", gimp.new_image(small())[0], [])


def test_a_layer_that_is_not_in_the_image(gimp, refuses):
    image, layer = gimp.new_image(small())
    refuses("not part of the image", image, gimp.new_image(small())[1])
    refuses("not part of the image", image, gimp.layer_new_from_drawable(layer, image))


def test_a_mask_has_no_new_layer(gimp, refuses):
    image, layer = gimp.new_image(small())
    refuses(
        "mask or channel.*output replace",
        image,
        gimp.add_mask(layer, small()[..., :1]),
        output="new-layer",
    )


def test_frames_are_changed_in_place(gimp, refuses):
    image, layer = gimp.new_image(small())
    for settings in ({"output": "new-layer"}, {"output": "live"}, {"source": "visible"}):
        refuses("changed in place.*duplicate the image", image, layer, frames=True, **settings)


def test_a_live_filter_needs_gimp_3_and_its_own_layer(gimp, refuses):
    image, layer = gimp.new_image(small())
    if IS_GIMP3:
        refuses("only its own layer", image, layer, output="live", source="visible")
    else:
        refuses("need GIMP 3.*new-layer", image, layer, output="live")
