"""What the materials that take a layer's shape must look like, as far as numbers can tell."""
import numpy as np
import pytest
from scipy.ndimage import binary_dilation, distance_transform_edt, gaussian_filter

from support import core
from support.declarations import bare_around, presets_of, shaped_materials, shaped_presets
from support.lettering import BOLD, THIN, logo, on_ground, word
from support.pictures import FACE, band, cut_out, flat, gap, likeness, luma, photo

each_material = pytest.mark.parametrize("effect, preset", bare_around(shaped_materials()))


def depth_of(layer):
    return distance_transform_edt(layer[..., 3] > 127)


@pytest.mark.parametrize("effect, preset", bare_around(shaped_presets()))
@pytest.mark.parametrize("color", ["black", "white", "#d8301c"])
def test_text_of_any_colour_shows_the_material_and_gains_no_alpha(effect, preset, color):
    layer = word(color=color)
    result = core.apply(effect, layer, preset=preset)
    inside = luma(result[..., :3])[depth_of(layer) > 0]
    assert inside.std() > 12 and 45 < inside.mean() < 235
    assert (result[..., 3] <= layer[..., 3] + 1e-4).all()
    assert result[..., 3].sum() > 0.75 * layer[..., 3].sum()


@each_material
@pytest.mark.parametrize("face", [BOLD, THIN])
def test_small_text_beside_large_stays_legible(effect, preset, face):
    layer = word(height=900, size=(3000, 2000))
    small = word("Forty pixels high", 40, face=face)
    place = np.s_[1500 : 1500 + small.shape[0], 200 : 200 + small.shape[1]]
    layer[place] = small
    seen = luma(on_ground(core.apply(effect, layer, preset=preset)[place]))
    assert likeness(gaussian_filter(-seen, 1), gaussian_filter(small[..., 3] / 1, 1)) > 0.85


@each_material
def test_the_side_that_faces_the_light_is_the_brighter(effect, preset):
    layer = word("OQ", 300)
    down, right = np.gradient(gaussian_filter(depth_of(layer), 2))
    inside = depth_of(layer) > 2

    def brightness(angle):
        return luma(core.apply(effect, layer, preset=preset, light_angle=angle)[..., :3])

    gain = brightness(180) - brightness(0)
    assert gain[inside & (right > 0.7)].mean() > 10
    assert gain[inside & (right < -0.7)].mean() < -10


@each_material
def test_each_colour_of_a_logo_keeps_its_hue_and_has_its_own_relief(effect, preset):
    layer = logo()
    result = core.apply(effect, layer, preset=preset)[..., :3]
    for colour in ([0x2A, 0x70, 0xC6], [0xFF, 0xC8, 0x1E], [0xC8, 0x20, 0x2C]):
        assert likeness(result[(layer == colour + [255]).all(2)].mean(0), colour) > 0.9
    star = (layer[..., :3] == [0xFF, 0xC8, 0x1E]).all(2)
    alone = core.apply(effect, layer * star[..., None], preset=preset)[..., :3]
    heart = distance_transform_edt(star) > 8
    seen, wanted = (gaussian_filter(luma(p), 3)[heart] for p in (result, alone))
    assert likeness(seen, wanted) > 0.4


@each_material
@pytest.mark.parametrize("ground", [(255, 255, 255), (20, 60, 40)])
def test_a_plain_ground_stays_bare_and_the_shape_on_it_is_as_if_cut_out(effect, preset, ground):
    layer = logo()
    flattened = on_ground(layer, ground)
    result = core.apply(effect, flattened, preset=preset)
    assert gap(result, flattened)[layer[..., 3] == 0].max() < 1e-3
    expected = on_ground(core.apply(effect, layer, preset=preset), ground)
    assert gap(*(gaussian_filter(luma(p), 2) for p in (result, expected))).mean() < 3


@each_material
def test_small_letters_on_a_ground_are_not_taken_for_photographs(effect, preset):
    layer = logo(700)
    small = word("since 1987", 44)
    layer[: small.shape[0], : small.shape[1]] = small
    result = core.apply(effect, on_ground(layer), preset=preset)[: small.shape[0], : small.shape[1]]
    assert luma(result)[small[..., 3] == 255].mean() < 110
    assert np.ptp(result, axis=2)[small[..., 3] == 255].mean() < 30


@each_material
def test_a_cut_out_photo_stays_readable_inside_a_rim(effect, preset):
    portrait = photo("astronaut")
    layer = cut_out(portrait)
    result = core.apply(effect, layer, preset=preset)
    assert likeness(band(result[..., :3], 1.5, 6)[FACE], band(portrait, 1.5, 6)[FACE]) > 0.8
    rim = (depth_of(layer) > 2) & (depth_of(layer) < 8)
    assert abs(likeness(band(result[..., :3], 1, 6)[rim], band(portrait, 1, 6)[rim])) < 0.3


@each_material
def test_a_flat_layer_becomes_a_plaque_and_a_clear_one_stays_clear(effect, preset):
    plaque = core.apply(effect, np.dstack([flat(0), flat(255)[..., 0]]), preset=preset)
    assert luma(plaque[..., :3]).std() > 12 and plaque[..., 3].min() == 255
    assert not core.apply(effect, np.zeros((40, 60, 4)), preset=preset).any()


def test_a_slanted_rim_is_smooth_where_the_pattern_is_coarse():
    """It rises by one pixel of the pattern in 40, so notches would come again that often."""
    y, x = np.mgrid[:600, :1200]
    layer = np.zeros((600, 1200, 4))
    layer[..., 3] = 255 * np.clip(150.5 - abs(y - 240 - x / 10), 0, 1)
    result = luma(core.apply("hologram", layer, preset="gilded", pattern_size=4)[..., :3])
    columns = np.arange(200, 1000, 10)
    along = np.array([result[90 + columns // 10 + depth, columns] for depth in range(16)])
    # The material's own grain averages out, and a notch does not.
    ripple = (along - gaussian_filter(along, (0, 3))).reshape(16, -1, 4).mean(1)
    steepest = abs(np.diff(along.mean(1))).max()
    assert abs(ripple).max() / steepest < 0.3, "in pixels"


def test_sand_is_loose_at_its_foot_but_not_between_colours():
    layer = logo()
    alpha = core.apply("sand", layer, preset="poured")[..., 3]
    assert alpha[(depth_of(layer) > 0) & (depth_of(layer) < 3)].mean() < 170
    assert alpha[~binary_dilation(layer[..., 3] < 255, iterations=30)].min() == 255
    firm = core.apply("sand", layer, preset="poured", loose=0)[..., 3]
    assert gap(firm, layer[..., 3]).max() < 1e-3


def test_satin_crosses_strokes_and_wide_areas_are_filled_inside_a_border():
    def share_of_upright_threads(half_width, rows):
        layer = np.zeros((400, 900, 4))
        layer[200 - half_width : 200 + half_width, 20:-20, 3] = 255
        sewn = core.apply("lines", layer, preset="embroidery")[..., :3]
        down, right = (part[rows, 300:600] ** 2 for part in np.gradient(band(sewn, 0, 3)))
        return right.sum() / (right + down).sum()

    assert share_of_upright_threads(20, np.s_[186:214]) > 0.85
    assert share_of_upright_threads(150, np.s_[54:63]) > 0.8
    assert share_of_upright_threads(150, np.s_[120:280]) < 0.4


@each_material
def test_the_method_plays_its_part_on_lettering(effect, preset):
    layer = word()
    usual = core.apply(effect, layer, **presets_of(effect)[preset])
    other = core.apply(effect, layer, **{**presets_of(effect)[preset], "iterations": 2})
    assert gap(usual, other)[layer[..., 3] == 255][:, :3].mean() > 2
