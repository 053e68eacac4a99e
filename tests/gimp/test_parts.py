"""A result in separate layers: output `layers`."""
import numpy as np
import pytest
from PIL import ImageColor

from support import core
from support.declarations import portrait_materials
from support.gimp import precision
from support.pictures import cut_out, flat, gap, photo, small

SITTER = photo("astronaut", (256, 256))
PRINTS = [("stripes", name) for name in ("engraving", "woodblock", "laser", "scratchboard")]


def both_ways(gimp, effect, words, picture, prepare=lambda image: None):
    """What replacing shows, what the parts show, and the group."""
    shown = []
    for output in ("replace", "layers"):
        image, _ = gimp.new_image(flat(40, (280, 280)))
        layer = gimp.add_layer(image, picture, at=(9, 14))
        prepare(image)
        [result] = gimp.apply(effect, image, layer, output=output, preset=words)
        shown.append(gimp.visible(image))
    return *shown, result


@pytest.mark.parametrize("effect, preset", portrait_materials())
def test_a_portrait_is_its_ground_and_its_subject(gimp, effect, preset):
    replaced, separate, group = both_ways(gimp, effect, preset, SITTER)
    assert gap(separate, replaced).max() <= 2
    assert [gimp.item_get_name(part) for part in gimp.children(group)] == ["Subject", "Ground"]
    subject, ground = map(gimp.pixels, gimp.children(group))
    face, corner = np.s_[45:80, 98:128], np.s_[:20, 215:]
    assert subject[face][..., 3].mean() > 254 and subject[corner][..., 3].max() == 0
    assert ground[..., 3].min() == 255
    assert gap(ground[face], subject[face]).mean() > 10, "the ground goes on behind the sitter"


@pytest.mark.parametrize("effect, preset", PRINTS)
def test_a_print_is_its_paper_and_its_ink(gimp, effect, preset):
    replaced, separate, group = both_ways(gimp, effect, preset, SITTER)
    assert gap(separate, replaced).max() <= 2
    assert [gimp.item_get_name(part) for part in gimp.children(group)] == ["Ink", "Paper"]
    ink, paper = map(gimp.pixels, gimp.children(group))
    assert 0.15 < ink[..., 3].mean() / 255 < 0.85
    if preset != "woodblock":
        assert paper[..., :3].std((0, 1)).max() < 3
        assert ink[ink[..., 3] == 255][:, :3].std(0).max() < 6
    if preset == "laser":
        assert set(np.unique(ink[..., 3])) == {0, 255}


@pytest.mark.parametrize(
    "effect, words",
    [
        ("stripes", "engraving paper-opacity=0.4 amount=0.8"),
        ("stripes", "linocut soft-edge=thin"),
        ("stripes", "intaglio ground=clear"),
        ("stripes", "screenprint paper-opacity=0.4"),
        ("lines", "needlework ground=photo"),
        ("sand", "dune"),
    ],
)
@pytest.mark.parametrize("kind", ["8 bits", "linear", "gray"])
def test_with_soft_alpha_and_a_soft_selection(gimp, effect, words, kind):
    def prepare(image):
        if kind == "linear":
            gimp.image_convert_precision(image, precision("float", True))
        if kind == "gray":
            gimp.image_convert_grayscale(image)
        gimp.select(image, 60, 0, 220, 200, feather=30)

    replaced, separate, _ = both_ways(gimp, effect, words, cut_out(SITTER), prepare)
    assert gap(separate, replaced).max() <= 2


def test_a_group_that_blends_leaves_its_source_in_sight(gimp):
    shown = []
    for output in ("new-layer", "layers"):
        image, layer = gimp.new_image(small())
        gimp.select(image, 30, 0, 90, 70, feather=10)
        gimp.apply(
            "stripes", image, layer, output=output, preset="engraving", blend_mode="multiply"
        )
        assert gimp.item_get_visible(layer)
        shown.append(gimp.visible(image))
    assert gap(*shown).max() <= 2


@pytest.mark.parametrize("preset", ["engraving", "laser", "intaglio", "pen"])
def test_each_ink_is_a_layer_named_for_its_colour(gimp, preset):
    inks = ["#222346", "#e4453a", "#f2b279"]
    words = f"{preset} palette={','.join(inks)}"
    replaced, separate, group = both_ways(gimp, "stripes", words, SITTER)
    assert gap(separate, replaced).max() <= 2
    names = [gimp.item_get_name(part) for part in gimp.children(group)]
    assert names == [*(f"Ink ({ink})" for ink in inks), "Paper"]
    for ink, layer in zip(inks, map(gimp.pixels, gimp.children(group))):
        assert gap(np.median(layer[layer[..., 3] > 200, :3], 0), ImageColor.getrgb(ink)).max() < 30
        if preset == "laser":
            assert np.unique(layer[layer[..., 3] > 0], axis=0).tolist() == [
                [*ImageColor.getrgb(ink), 255]
            ]


@pytest.mark.slow
def test_an_update_adds_and_removes_inks(gimp):
    image, layer = gimp.new_image(SITTER)
    [group] = gimp.apply("stripes", image, layer, output="layers", preset="duotone")
    for count in (4, 1, 3):
        gimp.apply("stripes", image, group, output="update", preset=f"palette={count}")
        assert len(gimp.children(group)) == count + 1
        expected = core.apply("stripes", SITTER, preset="duotone", palette=str(count))
        assert gap(gimp.visible(image)[..., :3], expected).max() <= 2.5
