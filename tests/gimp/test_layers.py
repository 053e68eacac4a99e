"""Where the result goes, and what it is made from."""
import numpy as np
import pytest

from support import core
from support.declarations import title_of
from support.gimp import EFFECTS
from support.pictures import PHOTOS, cut_out, flat, gap, small
from support.profile import IS_GIMP3, VERSION
from support.scheme import Symbol
from support.server import GimpError

only_gimp3 = pytest.mark.skipif(not IS_GIMP3, reason="GIMP 2.10 has no such feature")


def is_effect_of(result, effect, source, **settings):
    shown = source[..., -1] > 0 if source.shape[2] % 2 == 0 else Ellipsis
    return gap(result, core.apply(effect, source, **settings))[shown].max() <= 0.501


def test_a_new_layer_takes_after_its_source(gimp):
    image, _ = gimp.new_image(flat(9, (200, 150)))
    group = gimp.add_group(image)
    below = gimp.add_layer(image, small(), "below", parent=group)
    name = 'Tom & "Jerry" <b>%s</b> \\ é'
    source = gimp.add_layer(image, cut_out(small()), name, at=(-20, 30), parent=group)
    above = gimp.add_layer(image, small(), "above", parent=group)
    mask = gimp.add_mask(source, small("camera")[..., :1])
    gimp.layer_set_opacity(source, 60)

    [layer] = gimp.apply("stone", image, source, output="new-layer")
    assert gimp.children(group) == [above, layer, source, below]
    assert gimp.item_get_name(layer) == f"Stone Stripes ({name})"
    assert gimp.offsets(layer) == (-20, 30)
    assert gimp.layer_get_opacity(layer) == pytest.approx(60)
    assert np.array_equal(gimp.pixels(gimp.layer_get_mask(layer)), gimp.pixels(mask))
    assert np.array_equal(gimp.pixels(source), cut_out(small()))
    assert is_effect_of(gimp.pixels(layer), "stone", cut_out(small()))


@pytest.mark.parametrize(
    "name, mode",
    [
        ("normal", "NORMAL"),
        ("multiply", "MULTIPLY"),
        ("screen", "SCREEN"),
        ("overlay", "OVERLAY"),
        ("soft-light", "SOFTLIGHT"),
        ("hard-light", "HARDLIGHT"),
        ("luminance", "LUMINANCE"),
        ("color", "LCH-COLOR"),
    ],
)
def test_blend_modes(gimp, name, mode):
    [layer] = gimp.apply("sand", *gimp.new_image(small()), output="new-layer", blend_mode=name)
    assert gimp.layer_get_mode(layer) == gimp.eval(f"LAYER-MODE-{mode}")


def test_effects_stack_on_what_the_last_one_returned(gimp):
    image, source = gimp.new_image(small())
    layers = [source]
    for effect in EFFECTS:
        below = gimp.pixels(layers[0], "R'G'B'A u8")
        layers = gimp.apply(effect, image, layers[0], output="new-layer") + layers
        assert gimp.item_get_name(layers[0]).startswith(title_of(effect))
        assert is_effect_of(gimp.pixels(layers[0]), effect, below)
    assert gimp.layers(image) == layers


def test_the_visible_image_as_source(gimp):
    image, bottom = gimp.new_image(small())
    patch = gimp.add_layer(image, flat(220, (60, 40)), at=(110, 20))
    seen = gimp.visible(image)
    [layer] = gimp.apply("stripes", image, bottom, source="visible", output="new-layer")
    assert gimp.layers(image) == [layer, patch, bottom]
    assert gimp.item_get_name(layer) == "Flowing Stripes (Visible)"
    expected = gimp.pixels(layer)
    assert is_effect_of(expected, "stripes", seen)

    gimp.image_remove_layer(image, layer)
    gimp.apply("stripes", image, patch, source="visible")
    assert np.array_equal(gimp.pixels(patch)[:, :40], expected[20:60, 110:, :3])
    assert (gimp.pixels(patch)[:, 40:] == 220).all()


@pytest.mark.parametrize("output", ["replace", "new-layer"])
@pytest.mark.parametrize("at", [(0, 0), (35, 25), (-30, -20)])
def test_the_selection_only_decides_where_the_pattern_shows(gimp, at, output):
    image, _ = gimp.new_image(flat(0, (110, 75)))
    source = gimp.add_layer(image, small(), at=at)
    gimp.select(image, 10, 5, 70, 55, feather=12)
    selected = np.zeros((400, 400))
    selected[100:175, 100:210] = gimp.pixels(gimp.image_get_selection(image))[..., 0]
    selected = selected[100 + at[1] : 200 + at[1], 100 + at[0] : 250 + at[0]]

    result = gimp.pixels(*gimp.apply("stone", image, source, output=output))
    whole = core.apply("stone", small())
    assert gap(result[..., :3], whole)[selected == 255].max() <= 0.501
    if output == "new-layer":
        assert gap(result[..., 3], selected).max() <= 1
    else:
        assert np.array_equal(result[selected == 0], small()[selected == 0])
        half = abs(selected - 128) < 40
        assert min(gap(result, whole)[half].mean(), gap(result, small())[half].mean()) > 4


@only_gimp3
@pytest.mark.parametrize("output", ["replace", "new-layer"])
def test_several_layers_in_one_call(gimp, output):
    image, first = gimp.new_image(small())
    second = gimp.add_layer(image, small("coffee")[:60], at=(5, 5))
    written = gimp.apply("lines", image, [first, second, first], output=output)
    assert len(written) == 2
    for layer, source in zip(written, (small(), small("coffee")[:60])):
        assert is_effect_of(gimp.pixels(layer)[..., :3], "lines", source)


@pytest.mark.parametrize("kind", ["group", "text"])
def test_groups_and_text_are_sources_of_a_new_layer_only(gimp, kind):
    image, _ = gimp.new_image(small())
    if kind == "group":
        source = gimp.add_group(image)
        gimp.add_layer(image, cut_out(small("coffee")), at=(12, 7), parent=source)
    else:
        gimp.context_set_foreground(Symbol("'(200 120 40)"))
        source = gimp.add_text(image)
    before = gimp.state(image)
    with pytest.raises(GimpError, match=f"is a {kind}.*output new-layer"):
        gimp.apply("sand", image, source)
    assert gimp.state(image) == before

    [layer] = gimp.apply("sand", image, source, output="new-layer")
    assert gimp.offsets(layer) == gimp.offsets(source)
    assert is_effect_of(gimp.pixels(layer), "sand", gimp.pixels(source))
    assert gimp.is_text(source) == (kind == "text")


@pytest.mark.skipif(VERSION < (3, 2), reason="link and vector layers came with GIMP 3.2")
@pytest.mark.parametrize("kind", ["link", "vector"])
def test_link_and_vector_layers_stay_editable(gimp, kind):
    image, _ = gimp.new_image(small())
    if kind == "link":
        source = gimp.link_layer_new(image, PHOTOS / "chelsea.png")
    else:
        path = gimp.path_new(image, "shape")
        gimp.image_insert_path(image, path, 0, 0)
        gimp.path_bezier_stroke_new_ellipse(path, 70, 50, 40, 30, 0)
        source = gimp.vector_layer_new(image, path)
    gimp.image_insert_layer(image, source, 0, 0)
    with pytest.raises(GimpError, match="vector or link layer"):
        gimp.apply("sand", image, source)
    [layer] = gimp.apply("sand", image, source, output="new-layer")
    assert is_effect_of(gimp.pixels(layer), "sand", gimp.pixels(source, "R'G'B'A u8"))
    with pytest.raises(GimpError, match="vector or link layer"):
        gimp.apply("sand", image, source)


@pytest.mark.parametrize("effect", EFFECTS)
def test_masks_and_channels_keep_their_tones(gimp, effect):
    tones = small("camera")[..., :1]
    image, layer = gimp.new_image(small())
    mask = gimp.add_mask(layer, tones)
    channel = gimp.channel_new_from_component(image, Symbol("CHANNEL-RED"), "red")
    gimp.image_insert_channel(image, channel, 0, 0)
    gimp.set_pixels(channel, tones)
    for drawable in (mask, channel):
        assert gimp.apply(effect, image, drawable) == [drawable]
        assert is_effect_of(gimp.pixels(drawable), effect, tones)


def test_a_mask_from_the_visible_image(gimp):
    image, _ = gimp.new_image(small("camera"))
    mask = gimp.add_mask(gimp.add_layer(image, small()), np.zeros((100, 150, 1), np.uint8))
    gimp.apply("hologram", image, mask, source="visible")
    assert gap(gimp.pixels(mask), core.apply("hologram", small("camera")[..., :1])).max() <= 1


@only_gimp3
@pytest.mark.parametrize("in_group", [False, True])
@pytest.mark.parametrize("output", ["replace", "new-layer"])
def test_a_layer_with_live_filters_is_taken_as_it_is_seen(gimp, output, in_group):
    image, source = gimp.new_image(small())
    if in_group:
        group = gimp.add_group(image)
        gimp.image_reorder_item(image, source, group, 0)
        source, output = group, "new-layer"
    gimp.add_filter(source, "gegl:invert-gamma")
    seen = gimp.visible(image)
    assert gap(seen[..., :3], 255 - small()).max() <= 1
    gimp.apply("stripes", image, source, output=output)
    assert is_effect_of(gimp.visible(image), "stripes", seen)
    assert len(gimp.drawable_get_filters(source)) == 1
    assert gimp.images() == [image]


@pytest.mark.parametrize("size", [1, 2.5])
@pytest.mark.parametrize("effect", EFFECTS)
def test_hidden_colour_changes_nothing_and_alpha_is_kept(gimp, effect, size):
    source = cut_out(small())
    hidden = source[..., 3] == 0
    other = source.copy()
    other[hidden, :3] = (0, 255, 0)
    results = [
        gimp.pixels(*gimp.apply(effect, *gimp.new_image(values), pattern_size=size))
        for values in (source, other)
    ]
    assert np.array_equal(results[0][~hidden], results[1][~hidden])
    assert np.array_equal(results[0][..., 3], source[..., 3])


@pytest.mark.parametrize(
    "effect, settings",
    [
        ("hologram", {}),
        ("stripes", {"preset": "paper"}),
        ("lines", {"fill": 0}),
        ("stone", {"noise": 0}),
    ],
)
def test_a_cut_out_gets_no_fringe(effect, settings):
    solid = flat((180, 120, 60), (150, 100))
    source = cut_out(solid)
    source[source[..., 3] == 0] = 0
    result = core.apply(effect, source, **settings)[..., :3]
    assert gap(result, core.apply(effect, solid, **settings))[source[..., 3] > 0].max() < 1
