"""Groups, filters that grow a layer, and whole stacks of them, in GIMP 3."""
import numpy as np
import pytest

from support.gimp import Gimp
from support.pictures import cut_out, flat, gap, photo, small
from support.profile import IS_GIMP3
from support.scheme import Symbol
from support.server import GimpError
from support.stacks import Stack

pytestmark = pytest.mark.skipif(not IS_GIMP3, reason="GIMP 2.10 has no live filters")
PASS_THROUGH = Symbol("LAYER-MODE-PASS-THROUGH")


def shadowed(gimp, shift, in_group):
    image, _ = gimp.new_image(flat(230, (300, 220)))
    group = gimp.add_group(image) if in_group else 0
    layer = gimp.add_layer(image, cut_out(small()), at=(70, 60), parent=group)
    gimp.add_filter(layer, "gegl:dropshadow", x=shift, y=shift)
    return image, group or layer


@pytest.mark.parametrize("selected", [False, True])
@pytest.mark.parametrize("in_group", [False, True])
@pytest.mark.parametrize("shift", [20.0, -20.0])
def test_a_new_layer_neither_doubles_nor_cuts_off_a_shadow(gimp, shift, in_group, selected):
    image, source = shadowed(gimp, shift, in_group)
    before = gimp.visible(image)
    if selected:
        gimp.select(image, 40, 40, 120, 70, feather=9)
    gimp.apply("stone", image, source, output="new-layer", amount=0)
    # The shadow's alpha is now rounded to 8 bits.
    assert gap(gimp.visible(image), before).max() <= 2
    assert not gimp.item_get_visible(source)


def test_a_pass_through_group_gets_no_live_filter(gimp):
    image, _ = gimp.new_image(small())
    group = gimp.add_group(image)
    gimp.add_layer(image, cut_out(small("coffee")), parent=group)
    gimp.layer_set_mode(group, PASS_THROUGH)
    before = gimp.state(image)
    with pytest.raises(GimpError, match="Pass through mode.*Normal"):
        gimp.apply("sand", image, group, output="live")
    assert gimp.state(image) == before


def test_painting_outside_a_live_filters_selection_renews_its_pattern(gimp):
    image, layer = gimp.new_image(photo())
    gimp.select(image, 20, 20, 60, 60)
    gimp.apply("lines", image, layer, output="live")
    before = gimp.visible(image)[20:80, 20:80]
    gimp.selection_none(image)
    gimp.pencil(layer, [210, 30, 230, 250])
    gimp.drawable_update(layer, 0, 0, 451, 300)
    after = gimp.visible(image)[20:80, 20:80]
    assert np.array_equal(after, gimp.visible(gimp.image_duplicate(image))[20:80, 20:80])
    assert not np.array_equal(after, before)


def test_no_result_depends_on_which_conversions_babl_picks(gimp, profile, tmp_path):
    def results(gimp):
        light = (small() / 255) ** 2.2
        pictures = [light.astype(kind) for kind in ("f2", "f4", "f8")]
        pictures += [(light * np.iinfo(kind).max).astype(kind) for kind in ("u1", "u2", "u4")]
        found = []
        for picture in pictures:
            for linear in (True, False):
                image, layer = gimp.new_image(picture, linear=linear)
                found.append(gimp.pixels(*gimp.apply("lines", image, layer)).tobytes())
        return found

    with Gimp(profile.copy_to(tmp_path).add_build(), BABL_TOLERANCE="0") as exact:
        assert results(exact) == results(gimp)


def masks(gimp, image):
    def count(layer):
        children = gimp.children(layer) if gimp.item_is_group(layer) else []
        return (gimp.layer_get_mask(layer) > 0) + sum(map(count, children))

    return sum(map(count, gimp.layers(image)))


def outcome(gimp, seed, output, **settings):
    """The stack and what the call wrote; or None for a refusal, whose reason must be true."""
    stack = Stack(gimp, seed)
    try:
        return (
            stack,
            gimp.apply("hologram", stack.image, stack.source, output=output, **settings)[0],
        )
    except GimpError as error:
        is_group = gimp.item_is_group(stack.source)
        reasons = {
            "Pass through": gimp.layer_get_mode(stack.source) == gimp.eval(PASS_THROUGH),
            "is a group": is_group and output == "replace",
            "is a text": gimp.is_text(stack.source) and output == "replace",
            "cannot copy the mask": output != "live"
            and masks(gimp, stack.image) > masks(gimp, gimp.image_duplicate(stack.image)),
            "selection misses": not gimp.drawable_mask_intersect(stack.source),
        }
        assert any(is_true for words, is_true in reasons.items() if words in str(error)), error
        return stack, None


@pytest.mark.parametrize("seed", range(24))
def test_every_output_gives_the_same_picture_on_any_stack(gimp, seed):
    pictures = {}
    for output in ("new-layer", "live", "replace"):
        stack, written = outcome(gimp, seed, output, preset="prism")
        if written is not None:
            assert gimp.images()[0] == stack.image, "no scratch image is left"
            pictures[output] = stack.seen_alone(written)
    painted = pictures.pop("new-layer", None)
    for output, picture in pictures.items() if painted is not None else ():
        # Outside the selection a new layer may be empty; and GIMP cuts a filter's to its layer.
        shown = painted[..., 3] > 40
        if not gimp.selection_is_empty(stack.image):
            shown &= stack.source_mask()
        gaps = gap(picture, painted)[shown]
        # In 8 bits a painted result starts from a shadow that has been rounded, and a live one not.
        is_exact = stack.is_deep or not stack.has_shadows
        assert not shown.any() or (gaps.max() <= 2 if is_exact else gaps.mean() < 3), output


def test_a_masked_group_with_a_shadow_in_it_keeps_its_mask(gimp):
    image, _ = gimp.new_image(flat(128, (160, 120)))
    outer = gimp.add_group(image)
    inner = gimp.add_group(image, parent=outer)
    layer = gimp.add_layer(image, small(), at=(20, -9), parent=inner)
    gimp.add_filter(layer, "gegl:dropshadow", x=-17.0, y=13.0)
    gimp.add_mask(inner, small("camera")[..., :1])
    before = gimp.visible(image)
    gimp.apply("sand", image, outer, output="new-layer", amount=0)
    assert gap(gimp.visible(image), before).max() <= 2
