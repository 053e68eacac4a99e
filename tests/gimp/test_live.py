"""Live filters in GIMP 3."""
from pathlib import Path

import numpy as np
import pytest

from support.gimp import EFFECTS, Gimp, precision
from support.pictures import cut_out, flat, gap, photo, small
from support.profile import IS_GIMP3, Profile
from support.scheme import Symbol
from support.server import GimpError

pytestmark = pytest.mark.skipif(not IS_GIMP3, reason="GIMP 2.10 has no live filters")

OTHER_SETTINGS = {
    "hologram": {"radius": 3, "calm_shadows": 0.2},
    "stone": {"seed": 2147483647, "flat_threshold": 30.5, "match_colors": True},
    "stripes": {"style": "cells", "gain": 0.55, "amount": 0.7},
    "sand": {"color": True, "seed": 7},
    "lines": {"rank": 9, "radius_y": 2, "fill": 0.3},
}


def scene(gimp, at=(0, 0), selected=False):
    image, _ = gimp.new_image(flat(90, (170, 120)))
    layer = gimp.add_layer(image, cut_out(small()), at=at)
    if selected:
        gimp.select(image, 50, 30, 70, 50, feather=selected)
    return image, layer


def reopened(gimp, image):
    gimp.save(image, gimp.scratch / "live.xcf")
    return gimp.load(gimp.scratch / "live.xcf")


@pytest.mark.parametrize("at, selected", [((0, 0), False), ((31, -17), False), ((-25, 12), 0.01)])
@pytest.mark.parametrize("effect", EFFECTS)
def test_the_same_pixels_as_replace_and_again_after_reopening(gimp, effect, at, selected):
    settings = {"pattern_size": 1.7, **OTHER_SETTINGS[effect]}
    replaced, layer = scene(gimp, at, selected)
    gimp.apply(effect, replaced, layer, **settings)
    expected = gimp.visible(replaced)

    image, layer = scene(gimp, at, selected)
    assert gimp.apply(effect, image, layer, output="live", **settings) == [layer]
    assert np.array_equal(gimp.pixels(layer), cut_out(small()))
    assert np.array_equal(gimp.visible(image), expected)
    assert np.array_equal(gimp.visible(reopened(gimp, image)), expected)
    assert np.array_equal(gimp.visible(gimp.image_duplicate(image)), expected)
    gimp.selection_none(image)
    assert np.array_equal(gimp.visible(reopened(gimp, image)), expected)


def test_a_soft_selection_in_an_8_bit_image_is_refused_for_as_long_as_gimp_alters_it(gimp):
    image, layer = scene(gimp, selected=15)
    with pytest.raises(GimpError, match="soft edge.*Select > Sharpen"):
        gimp.apply("lines", image, layer, output="live")
    gimp.add_filter(layer, "gegl:invert-gamma")
    assert gap(gimp.visible(reopened(gimp, image)), gimp.visible(image)).max() > 10


def test_a_soft_selection_in_a_16_bit_image(gimp):
    pictures = []
    for output in ("replace", "live"):
        image, layer = scene(gimp, (9, 9), selected=15)
        gimp.image_convert_precision(image, precision("u16"))
        gimp.apply("lines", image, layer, output=output)
        pictures += [gimp.visible(image), gimp.visible(reopened(gimp, image))]
    assert max(gap(picture, pictures[0]).max() for picture in pictures) <= 1


@pytest.mark.parametrize("sample, linear", [("u16", False), ("float", True)])
def test_deep_images(gimp, sample, linear):
    pictures = []
    for output in ("replace", "live"):
        image, layer = gimp.new_image(small())
        gimp.image_convert_precision(image, precision(sample, linear))
        gimp.apply("lines", image, layer, output=output)
        pictures.append(gimp.visible(image, "RGBA float"))
    assert gap(*pictures).max() < 1e-6


@pytest.mark.parametrize("kind", ["group", "text", "filtered"])
def test_groups_text_and_filtered_layers_look_as_a_new_layer_would(gimp, kind):
    image, background = gimp.new_image(small())
    gimp.item_set_visible(background, False)
    if kind == "text":
        gimp.context_set_foreground(Symbol("'(200 120 40)"))
        source = gimp.add_text(image)
    else:
        source = gimp.add_group(image) if kind == "group" else 0
        layer = gimp.add_layer(image, small("coffee"), at=(12, 7), parent=source)
        if kind == "filtered":
            gimp.add_filter(source := layer, "gegl:invert-gamma")
    [layer] = gimp.apply("hologram", image, source, output="new-layer")
    gimp.item_set_visible(source, False)
    expected = gimp.visible(image)
    gimp.image_remove_layer(image, layer)
    gimp.item_set_visible(source, True)

    gimp.apply("hologram", image, source, output="live")
    assert gap(gimp.visible(image), expected).max() <= 1
    assert gap(gimp.visible(reopened(gimp, image)), expected).max() <= 1
    assert gimp.is_text(source) == (kind == "text")


def test_a_blend_mode_acts_as_a_layers_does(gimp):
    pictures = []
    for output in ("new-layer", "live"):
        image, layer = gimp.new_image(small())
        gimp.apply("sand", image, layer, output=output, blend_mode="overlay")
        pictures.append(gimp.visible(reopened(gimp, image)))
    assert gap(*pictures).max() <= 1


def test_the_pattern_is_kept_until_the_layer_changes(gimp):
    def patterns_grown():
        return len(gimp.logged_numbers("pattern grown in"))

    image, layer = gimp.new_image(photo("coffee", (2400, 1600)))
    before = patterns_grown()
    gimp.apply("stone", image, layer, output="live")
    gimp.visible(image)
    gimp.layer_set_opacity(layer, 80)
    gimp.visible(image)
    assert patterns_grown() - before == 1

    gimp.layer_set_opacity(layer, 100)
    gimp.pencil(layer, [100, 100, 2000, 1200])
    painted, copy = gimp.new_image(gimp.pixels(layer))
    gimp.apply("stone", painted, copy)
    assert np.array_equal(gimp.visible(gimp.image_duplicate(image)), gimp.visible(painted))
    assert np.array_equal(
        gimp.visible(image)[600:700, 1000:1100], gimp.visible(painted)[600:700, 1000:1100]
    )


@pytest.mark.parametrize(
    "cause", ["which is not installed", "Copy what is in .*veneer/gegl", "with GEGL_PATH set"]
)
def test_without_the_module(tmp_path, cause):
    bare = Profile(tmp_path).know_gimp().add_build()
    environment = {}
    if "GEGL_PATH" in cause:
        environment["GEGL_PATH"] = str(next(Path("/usr/lib").glob("*/gegl-0.4")))
    else:
        bare.module.unlink()
    if "Copy" in cause:
        (bare.folder / "plug-ins/veneer/gegl").mkdir()
    with Gimp(bare, **environment) as gimp:
        image, layer = gimp.new_image(small())
        gimp.image_clean_all(image)
        with pytest.raises(GimpError, match=cause):
            gimp.apply("sand", image, layer, output="live")
        assert not gimp.image_is_dirty(image)
