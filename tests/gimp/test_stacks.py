"""Groups, filters that grow a layer, and whole stacks of them, in GIMP 3."""
import numpy as np
import pytest

from support.gimp import Gimp
from support.pictures import cut_out, flat, gap, photo, shown_gap, small
from support.profile import IS_GIMP3, SERIES, Profile
from support.scheme import Symbol
from support.server import GimpError
from support.stacks import Stack

pytestmark = pytest.mark.skipif(not IS_GIMP3, reason="GIMP 2.10 has no live filters")
PASS_THROUGH = Symbol("LAYER-MODE-PASS-THROUGH")
OTHER_OUTPUTS = ("live", "replace")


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


def test_no_result_depends_on_which_conversions_babl_picks(gimp, tmp_path):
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

    with Gimp(Profile(tmp_path).know_gimp().add_build(), BABL_TOLERANCE="0") as exact:
        assert results(exact) == results(gimp)


def outcome(gimp, seed, output, **settings):
    """What the call wrote, seen alone; or None for a refusal, whose reason must be true."""
    stack = Stack(gimp, seed)
    try:
        [written] = gimp.apply(
            "hologram", stack.image, stack.source, output=output, preset="prism", **settings
        )
    except GimpError as error:
        is_group = gimp.item_is_group(stack.source)
        reasons = {
            "Pass through": gimp.layer_get_mode(stack.source) == gimp.eval(PASS_THROUGH),
            "is a group": is_group and output == "replace",
            "is a text": gimp.is_text(stack.source) and output == "replace",
            "cannot copy the mask": output != "live" and stack.loses_masks(),
            "selection misses": not gimp.drawable_mask_intersect(stack.source),
        }
        assert any(is_true for words, is_true in reasons.items() if words in str(error)), error
        return None
    assert gimp.images()[0] == stack.image, "no scratch image is left"
    return stack.seen_alone(written)


@pytest.mark.parametrize("seed", range(24))
def test_every_output_gives_the_same_picture_on_any_stack(gimp, seed):
    stack = Stack(gimp, seed)
    # Outside the selection a new layer may be empty; and GIMP cuts a filter's to its layer.
    compared = stack.selected_part()
    painted = outcome(gimp, seed, "new-layer")
    pairs = {output: (painted, outcome(gimp, seed, output)) for output in OTHER_OUTPUTS}
    unchanged = outcome(gimp, seed, "new-layer", amount=0)
    pairs["amount 0"] = unchanged, stack.seen_alone(stack.source)
    for name, (ours, theirs) in pairs.items():
        if ours is not None and theirs is not None:
            assert shown_gap(ours, theirs)[compared].max(initial=0) <= 2, name


@pytest.mark.parametrize("own_filter", [None, "gegl:invert-gamma", "gegl:dropshadow"])
@pytest.mark.parametrize("masked", [False, True])
def test_a_shadow_deep_in_a_group_is_seen_as_the_image_shows_it(gimp, masked, own_filter):
    image, _ = gimp.new_image(flat(128, (260, 200)))
    outer = gimp.add_group(image)
    inner = gimp.add_group(image, parent=outer)
    layer = gimp.add_layer(image, small(), at=(20, -9), parent=inner)
    gimp.add_filter(layer, "gegl:dropshadow", x=17.0, y=13.0)
    if masked:
        gimp.add_mask(inner, small("camera")[..., :1])
    if own_filter:
        gimp.add_filter(outer, own_filter)
    before = gimp.visible(image)
    if masked and own_filter and SERIES == "3.0":
        with pytest.raises(GimpError, match="cannot copy the mask"):
            gimp.apply("sand", image, outer, output="new-layer")
    else:
        gimp.apply("sand", image, outer, output="new-layer", amount=0)
    assert gap(gimp.visible(image), before).max() <= 2


def test_a_shadow_that_a_locked_position_cuts_off_stays_so(gimp):
    image, layer = shadowed(gimp, 40.0, False)
    whole = gimp.visible(image)
    gimp.item_set_lock_position(layer, True)
    gimp.drawable_update(gimp.layers(image)[-1], 0, 0, -1, -1)
    before = gimp.visible(image)
    assert gap(before, whole).max() > 20
    gimp.apply("sand", image, layer, output="new-layer", amount=0)
    gimp.item_set_visible(layer, False)
    assert gap(gimp.visible(image), before).max() <= 2


@pytest.mark.parametrize("in_group", [False, True])
def test_the_selection_does_not_cut_a_sources_filters(gimp, in_group):
    image, source = shadowed(gimp, 20.0, in_group)
    gimp.item_set_lock_position(gimp.children(source)[0] if in_group else source, True)
    [whole] = gimp.apply("lines", image, source, output="new-layer")
    gimp.select(image, 110, 90, 60, 40)
    [part] = gimp.apply("lines", image, source, output="new-layer")
    assert np.array_equal(gimp.pixels(part)[30:70, 40:100], gimp.pixels(whole)[30:70, 40:100])


@pytest.mark.parametrize("kind", ["color", "gray"])
def test_over_a_shadow_a_live_filter_grows_the_painted_pattern(gimp, kind):
    """Line Pattern is chaotic, so it agrees only if it is given the very same pixels."""
    pictures = []
    for output in ("new-layer", "live"):
        image, layer = shadowed(gimp, 20.0, False)
        if kind == "gray":
            gimp.image_convert_grayscale(image)
        gimp.apply("lines", image, layer, output=output)
        pictures.append(gimp.visible(image))
    gimp.save(image, gimp.scratch / "live.xcf")
    pictures.append(gimp.visible(gimp.load(gimp.scratch / "live.xcf")))
    assert max(gap(picture, pictures[0]).max() for picture in pictures) <= 1


def test_gimp_touches_no_freed_memory_for_a_filtered_group(tmp_path):
    spoiling = {"MALLOC_PERTURB_": "165", "GLIBC_TUNABLES": "glibc.malloc.tcache_count=0"}
    with Gimp(Profile(tmp_path).know_gimp().add_build(), **spoiling) as gimp:
        image, group = shadowed(gimp, 20.0, True)
        gimp.add_filter(group, "gegl:dropshadow")
        gimp.selection_all(image)
        gimp.apply("sand", image, group, output="new-layer")
        assert gimp.images() == [image] and gimp.complaints() == []
