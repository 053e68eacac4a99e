"""Changing an earlier result: output `update`."""
import numpy as np
import pytest

from support.gimp import precision
from support.lettering import word
from support.pictures import cut_out, flat, gap, photo, read, small
from support.profile import IS_GIMP3, PROJECT
from support.scheme import Symbol
from support.server import GimpError

only_gimp3 = pytest.mark.skipif(not IS_GIMP3, reason="GIMP 2.10 has no live filters")
OUTPUTS = ["new-layer", "layers", *(["live"] if IS_GIMP3 else [])]
GUIDES = "M0.1,0.9L0.9,0.1"
MULTIPLY = Symbol("LAYER-MODE-MULTIPLY")


def scene(gimp, selection=None, deep=False):
    image, _ = gimp.new_image(flat(90, (170, 120)))
    layer = gimp.add_layer(image, cut_out(small()), name='a "b" %s', at=(12, 7))
    if deep:
        gimp.image_convert_precision(image, precision("u16"))
    if selection is not None:
        gimp.select(image, 50, 30, 70, 50, feather=selection)
    return image, layer


def engraved(gimp, output, words, **arguments):
    image, layer = scene(gimp, **arguments)
    return image, gimp.apply("stripes", image, layer, output=output, preset=words)[0]


def reopened(gimp, image):
    gimp.save(image, gimp.scratch / "earlier.xcf")
    return gimp.load(gimp.scratch / "earlier.xcf")


def update(gimp, image, result, words=""):
    return gimp.apply("stripes", image, result, output="update", preset=words)


@pytest.mark.parametrize("selection, deep", [(None, False), (0, False), (15, True)])
@pytest.mark.parametrize("output", OUTPUTS)
def test_a_day_later_it_is_as_if_it_had_been_made_so(gimp, output, selection, deep):
    made = dict(selection=selection, deep=deep)
    image, _ = engraved(gimp, output, f"engraving guides={GUIDES} darkness=0.7", **made)
    gimp.select(image, 0, 0, 20, 20, feather=5)
    image = reopened(gimp, image)
    layers, selected = gimp.layers(image), gimp.pixels(gimp.image_get_selection(image))
    assert update(gimp, image, layers[0], "ink-color=#204080") == layers[:1]
    assert gimp.layers(image) == layers
    assert np.array_equal(gimp.pixels(gimp.image_get_selection(image)), selected)
    words = f"engraving guides={GUIDES} darkness=0.7 ink-color=#204080"
    expected = gimp.visible(engraved(gimp, output, words, **made)[0])
    assert gap(gimp.visible(image), expected).max() <= 1
    assert gap(gimp.visible(reopened(gimp, image)), expected).max() <= 1


def test_a_soft_selection_from_a_file_limits_a_new_layer_as_it_does_replace(gimp):
    shown = []
    for output in ("replace", "new-layer"):
        image, _ = gimp.new_image(small())
        gimp.select(image, 40, 20, 70, 50, feather=30)
        image = reopened(gimp, image)
        gimp.apply("stripes", image, gimp.layers(image)[0], output=output, preset="engraving")
        shown.append(gimp.visible(image))
    assert gap(*shown).max() <= 4


@pytest.mark.parametrize("output", OUTPUTS)
def test_a_preset_brings_its_look_and_a_word_can_restore_a_default(gimp, output):
    image, result = engraved(gimp, output, f"linocut guides={GUIDES} brightness=0.3 darkness=0.9")
    update(gimp, image, result, "banknote brightness=0")
    expected, _ = engraved(gimp, output, f"banknote guides={GUIDES}")
    assert np.array_equal(gimp.visible(image), gimp.visible(expected))


@pytest.mark.parametrize("output", OUTPUTS[:2])
def test_it_keeps_what_the_user_did_to_the_layer(gimp, output):
    image, result = engraved(gimp, output, "engraving")
    gimp.item_set_name(result, "mine")
    gimp.layer_set_mode(result, MULTIPLY)
    gimp.layer_set_opacity(result, 60)
    mask = gimp.add_mask(result, small("camera")[..., :1])
    gimp.layer_set_offsets(result, 3, 4)

    def traits():
        getters = (
            "item_get_name",
            "layer_get_mode",
            "layer_get_opacity",
            "layer_get_mask",
            "offsets",
        )
        return [getattr(gimp, name)(result) for name in getters], gimp.pixels(mask).tobytes()

    before, seen = traits(), gimp.visible(image)
    update(gimp, image, result, "linocut")
    assert traits() == before and gimp.layer_get_apply_mask(result)
    assert gap(gimp.visible(image), seen).mean() > 1
    update(gimp, image, result, "engraving")
    assert np.array_equal(gimp.visible(image), seen)


def test_a_title_between_the_parts_stays_there(gimp):
    image, group = engraved(gimp, "layers", "engraving")
    ink, paper = gimp.children(group)
    title = gimp.add_layer(image, word("I", 60), parent=group)
    gimp.image_reorder_item(image, title, group, 1)
    [foil] = gimp.apply("stripes", image, title, output="new-layer", preset="brass")
    assert update(gimp, image, ink, "linocut") == [group]
    assert gimp.children(group) == [ink, foil, title, paper]
    update(gimp, image, group, "ripples")
    assert gimp.children(group) == [foil, title, paper]
    update(gimp, image, group, "engraving")
    assert [gimp.item_get_name(part) for part in gimp.children(group)[::3]] == ["Ink", "Paper"]
    gimp.image_remove_layer(image, paper)
    update(gimp, image, group, "linocut")
    assert gimp.children(group)[1:] == [foil, title]


def test_it_follows_its_source_and_not_a_duplicate_of_that(gimp):
    image, source = gimp.new_image(small())
    [result] = gimp.apply("sand", image, source, output="new-layer")
    twin = gimp.layer_copy(source, *[] if IS_GIMP3 else [False])
    gimp.image_insert_layer(image, twin, 0, 1)
    gimp.set_pixels(source, small("coffee"))
    gimp.item_set_name(source, "renamed")
    gimp.apply("sand", image, result, output="update")
    other, layer = gimp.new_image(small("coffee"))
    gimp.apply("sand", other, layer)
    assert np.array_equal(gimp.pixels(result)[..., :3], gimp.pixels(layer))
    copy = gimp.image_duplicate(image)
    assert gimp.apply("sand", copy, gimp.layers(copy)[0], output="update") == gimp.layers(copy)[:1]


def test_retyped_text_gives_a_result_of_its_new_size(gimp):
    image, _ = gimp.new_image(flat(200, (400, 90)))
    text = gimp.add_text(image, "Ve")
    [result] = gimp.apply("hologram", image, text, output="new-layer", preset="gilded")
    gimp.text_layer_set_text(text, "Veneer")
    gimp.apply("hologram", image, result, output="update")
    assert gimp.is_text(text) and not gimp.item_get_visible(text)
    [fresh] = gimp.apply("hologram", image, text, output="new-layer", preset="gilded")
    assert np.array_equal(gimp.pixels(result), gimp.pixels(fresh))
    gimp.apply("hologram", image, result, output="update", preset="prism")
    assert gimp.item_get_visible(text)


def test_one_from_everything_visible_is_made_from_what_lies_below_it(gimp):
    image, layer = scene(gimp)
    [result] = gimp.apply("lines", image, layer, output="new-layer", source="visible")
    first = gimp.pixels(result)
    gimp.add_layer(image, flat(255, (60, 60)))
    gimp.apply("lines", image, result, output="update", seed=3)
    assert gap(gimp.pixels(result), first).mean() > 1
    gimp.apply("lines", image, result, output="update", preset="seed=0")
    assert np.array_equal(gimp.pixels(result), first)


def spoil_record(gimp, result, last_line):
    """Of two lines with one key, the later counts."""
    gimp.eval(
        f'(let ((old (car (gimp-item-get-parasite {result} "veneer/result"))))'
        f" (gimp-item-attach-parasite {result}"
        f' (list (car old) (cadr old) (string-append (caddr old) "{last_line}"))))'
    )


@pytest.mark.parametrize(
    "cause",
    [
        "no longer in the image",
        "painted on",
        "are locked",
        "is no result of",
        "are damaged",
        "a later Veneer",
    ],
)
def test_nothing_is_lost_without_a_word(gimp, cause):
    image, result = engraved(gimp, "new-layer", "engraving", selection=5)
    source = gimp.layers(image)[1]
    if cause == "no longer in the image":
        gimp.image_remove_layer(image, source)
    elif cause == "painted on":
        pixels = gimp.pixels(result)
        pixels[50, 70, 0] ^= 1
        gimp.set_pixels(result, pixels)
    elif cause == "are locked":
        gimp.item_set_lock_content(result, True)
    elif cause == "is no result of":
        result = source
    elif cause == "are damaged":
        spoil_record(gimp, result, "height=99999999")
    else:
        spoil_record(gimp, result, "version=2")
    before = gimp.state(image)
    gimp.image_clean_all(image)
    with pytest.raises(GimpError, match=cause):
        update(gimp, image, result, "linocut")
    assert gimp.state(image) == before and not gimp.image_is_dirty(image)


@only_gimp3
@pytest.mark.parametrize("undo", [True, False])
@pytest.mark.parametrize("kind", ["top", "under", "group", "text"])
def test_a_live_filter_keeps_its_place_its_mode_and_its_selection(gimp, kind, undo):
    def stack(words):
        image, layer = scene(gimp, selection=0)
        if kind == "group":
            group = gimp.add_group(image)
            gimp.image_reorder_item(image, layer, group, 0)
            layer = group
        if kind == "text":
            gimp.select(image, 20, 10, 70, 50)
            layer = gimp.add_text(image)
        gimp.add_filter(layer, "gegl:invert-gamma")
        gimp.apply("stripes", image, layer, output="live", blend_mode="overlay", preset=words)
        gimp.selection_none(image)
        if kind == "under":
            gimp.add_filter(layer, "gegl:dropshadow", x=6.0, y=6.0, radius=2.0)
        return image, layer

    image, layer = stack("engraving")
    name, count = gimp.item_get_name(layer), len(gimp.drawable_get_filters(layer))
    if not undo:
        gimp.image_undo_disable(image)
    [result] = update(gimp, image, layer, "linocut")
    assert (result == layer) == (kind != "under" or not undo)
    assert (gimp.item_get_name(result), len(gimp.drawable_get_filters(result))) == (name, count)
    assert gimp.is_text(result) == (kind == "text")
    assert gap(gimp.visible(image), gimp.visible(stack("linocut")[0])).max() <= 1


@only_gimp3
@pytest.mark.parametrize("release", ["1.0", "1.1", "1.2"])
def test_released_live_filters_are_reopened_whole(gimp, release):
    folder = PROJECT / "tests/released" / release
    image = gimp.load(folder / "live.xcf")
    for layer in gimp.layers(image):
        for own in gimp.drawable_get_filters(layer):
            effect = gimp.drawable_filter_get_operation_name(own).removeprefix("veneer:")
            gimp.apply(effect, image, layer, output="update")
            assert gimp.drawable_get_filters(layer) != [own]
    assert gap(gimp.visible(image)[..., :3], read(folder / "result.png")).max() <= 1


@pytest.mark.slow
def test_at_24_megapixels(gimp):
    image, layer = gimp.new_image(photo("astronaut", (4000, 6000)))
    gimp.select(image, 200, 200, 3000, 5000, feather=20)
    [group] = gimp.apply("stone", image, layer, output="layers", preset="mosaic")
    assert gimp.peak_megabytes("stone", image, group, output="update", preset="cameo") < 700
    assert [gimp.pixels(part).shape for part in gimp.children(group)] == [(6000, 4000, 4)] * 2
