"""Maps, moving light and the bare material, in an image."""
import numpy as np
import pytest

from support import core
from support.lettering import word
from support.pictures import flat, gap, photo, small
from support.profile import IS_GIMP3
from support.server import GimpError

MAPS = {"The picture": "picture", "Unlit color": "unlit", "Height": "height"}
MAPS |= {"Normals": "normal", "Roughness": "roughness"}


def test_all_maps_are_a_group_that_shows_the_picture(gimp):
    image, layer = gimp.new_image(small())
    [group] = gimp.apply("sand", image, layer, preset="dune map=all seamless=both")
    parts = gimp.children(group)
    assert [gimp.item_get_name(part) for part in parts] == list(MAPS)
    assert [bool(gimp.item_get_visible(part)) for part in parts] == [True] + [False] * 4
    for part, name in zip(parts, MAPS.values()):
        expected = core.apply("sand", small(), preset="dune", map=name, seamless="both")
        assert gap(gimp.pixels(part)[..., :3], expected).max() <= 0.51, name
    assert np.array_equal(gimp.pixels(layer), small())


def test_the_group_can_be_changed_back_to_the_picture(gimp):
    image, layer = gimp.new_image(small())
    [group] = gimp.apply("lines", image, layer, preset="tapestry map=all")
    gimp.apply("lines", image, group, output="update", preset="map=unlit")
    expected = core.apply("lines", small(), preset="tapestry", map="unlit")
    assert len(gimp.children(group)) == 1
    assert gap(gimp.visible(image)[..., :3], expected).max() <= 0.51


@pytest.mark.slow
def test_heights_keep_their_bits_and_normals_have_no_line_between_strips(gimp):
    picture = photo("coffee", (3000, 900))
    for name in ("height", "normal"):
        image, layer = gimp.new_image(np.uint16(picture) * 257)
        gimp.apply("stripes", image, layer, preset=f"engraving map={name}")
        expected = core.apply("stripes", picture, preset="engraving", map=name)
        assert gap(gimp.pixels(layer) / 257, expected).max() < 0.05


@pytest.mark.parametrize(
    "components, words, reason",
    [
        (1, "map=normal", "RGB"),
        (1, "map=all", "RGB"),
        (3, "map=all frames=true", "single map"),
        *[(3, "map=all output=live", "single map")] * IS_GIMP3,
        (3, "sweep=121", "120"),
    ],
)
def test_what_cannot_be_made_is_refused(gimp, components, words, reason):
    image, layer = gimp.new_image(small()[..., :components])
    before = gimp.state(image)
    with pytest.raises(GimpError, match=reason):
        gimp.apply("sand", image, layer, preset=f"dune {words}")
    assert gimp.state(image) == before and gimp.images() == [image]


def test_too_many_megapixels_of_frames_are_refused(gimp):
    image, layer = gimp.new_image(flat(9, (3000, 3000)))
    with pytest.raises(GimpError, match="1080 megapixels.*fewer frames"):
        gimp.apply("sand", image, layer, preset="dune sweep=120")


def test_a_sweep_is_a_new_image_of_the_whole_picture_in_a_loop(gimp):
    letters = word("Ro", 100)
    image, _ = gimp.new_image(flat(40, (220, 160)))
    layer = gimp.add_layer(image, letters, at=(20, 10))
    before = gimp.state(image)
    frames = gimp.apply("hologram", image, layer, preset="gilded sweep=12")
    assert gimp.state(image) == before
    made = gimp.item_get_image(frames[0])
    assert sorted(gimp.images()) == sorted([image, made]) and gimp.layers(made) == frames[::-1]
    assert gimp.item_get_name(frames[0]) == "Frame 1 (170ms) (replace)"
    pictures = [gimp.pixels(frame) for frame in frames]
    gimp.apply("hologram", image, layer, preset="gilded")
    assert gap(pictures[0], gimp.visible(image)).max() <= 1
    steps = [gap(own, pictures[i - 1]).mean() for i, own in enumerate(pictures)]
    assert min(steps) > 0.1 and steps[0] <= 1.05 * max(steps[1:])


def test_a_sweep_keeps_to_the_selection(gimp):
    image, layer = gimp.new_image(small())
    gimp.select(image, 0, 0, 60, 100)
    frames = gimp.apply("hologram", image, layer, preset="prism sweep=4")
    changes = gap(gimp.pixels(frames[1])[..., :3], small())
    assert changes[:, :60].mean() > 10 and changes[:, 60:].max() == 0


@pytest.mark.parametrize("output", ["replace", "new-layer", *["live"] * IS_GIMP3])
def test_the_bare_material_covers_what_is_selected_of_an_empty_layer(gimp, output):
    image, layer = gimp.new_image(np.zeros((100, 150, 4), np.uint8))
    gimp.select(image, 0, 0, 60, 100)
    gimp.apply("sand", image, layer, output=output, preset="dune cover-clear=true")
    shown = gimp.visible(image)
    expected = core.apply("sand", flat(150, (150, 100)), preset="dune")
    assert gap(shown[:, :60, :3], expected[:, :60]).mean() < 1
    assert shown[:, :60, 3].min() == 255 and shown[:, 60:, 3].max() == 0
