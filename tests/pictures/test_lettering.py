"""Lettering as people bring it: small beside large, on a patch, photographed, or with a shadow."""
import numpy as np
import pytest
from scipy import ndimage

from support import core
from support.lettering import BOLD, THIN, on_ground, patch, word
from support.pictures import gap, luma, photo


def color_of(result, letters):
    return result[letters[..., 3] > 230][:, :3].mean(0)


def test_small_and_large_text_match_in_hot_foil():
    large = word("Rosa & Amir", 170, size=(1300, 220))
    small = word("request the pleasure of your company at their wedding", 40, size=(1300, 60))

    def apart(preset):
        result = core.apply("hologram", np.vstack([large, small]), preset=preset)
        return gap(color_of(result[:220], large), color_of(result[220:], small)).max(), result

    difference, result = apart("hot-foil")
    assert difference < 10 < apart("gilded")[0]
    assert np.quantile(luma(result[220:][small[..., 3] > 230][:, :3]), 0.99) < 225, "legible"


@pytest.mark.parametrize("is_clear", [True, False])
def test_writing_is_a_furrow_between_banks_in_a_whole_beach(is_clear):
    letters = np.pad(word("Hi", 300, face=THIN), ((60, 60), (60, 60), (0, 0)))
    layer = letters if is_clear else on_ground(letters)
    picture = core.apply("sand", layer, preset="written")
    height = core.apply("sand", layer, preset="written", map="height")[..., 0] - 127.5
    away = ndimage.distance_transform_edt(letters[..., 3] < 128)
    furrow, bank, beach = away == 0, (away > 4) & (away < 12), away > 50
    assert height[furrow].mean() < -15 and height[bank].mean() > height[beach].mean() + 10
    assert luma(picture[furrow][:, :3]).mean() < 0.75 * luma(picture[beach][:, :3]).mean()
    red, _, blue = picture[beach][:, :3].mean(0)
    assert red > blue + 50 and (not is_clear or picture[..., 3].min() == 255)


def test_a_patch_has_no_halos_and_each_part_its_own_angle():
    design = patch()
    navy, green, red = (
        (design[..., :3] == color).all(2) & (design[..., 3] == 255)
        for color in [(29, 58, 107), (63, 143, 90), (201, 86, 60)]
    )
    to_rim = ndimage.distance_transform_edt(design[..., 3] > 0)
    to_other = ndimage.distance_transform_edt(navy | (design[..., 3] < 255))
    beside, far = navy & (to_other > 4) & (to_other < 12), navy & (to_other > 30) & (to_rim > 30)
    rim = (to_rim > 4) & (to_rim < 13)

    def angles(borders, *parts):
        light = luma(core.apply("lines", design, preset="embroidery", borders=borders)[..., :3])
        down, across = np.gradient(ndimage.gaussian_filter(light, 0.6))
        votes = (across + 1j * down) ** 2
        return [votes[part].mean() / abs(votes[part]).mean() for part in parts]

    for borders, halo, border in [("all", 1, 1), ("outline", 0, 1), ("none", 0, 0)]:
        ground, near, edge = angles(borders, far, beside, rim)
        assert (abs(near - ground) > 0.4, abs(edge - ground) > 0.4) == (halo, border), borders
    inner = [ndimage.binary_erosion(part, iterations=22) for part in (green, red)]
    a, b, c = angles("outline", far, *inner)
    assert min(abs(a - b), abs(b - c), abs(a - c)) > 0.4


@pytest.mark.parametrize("fall", [0.05, 0.1, 0.2])
@pytest.mark.parametrize("noise", [2, 4])
def test_paper_is_found_where_its_light_falls_off(fall, noise):
    letters = word("Rosa", 210, "#101010", THIN, (720, 260))
    light = (0.93 - fall * np.linspace(0, 1, 720))[:, None] * [1, 0.98, 0.93]
    sheet = on_ground(letters) * light + np.random.default_rng(1).normal(0, noise, (260, 720, 3))
    sheet = np.clip(sheet, 0, 255).round()
    result = core.apply("hologram", sheet, preset="gilded")
    paper = ~ndimage.binary_dilation(letters[..., 3] > 0, iterations=6)
    assert gap(result, sheet)[paper].max() <= 10
    expected = core.apply("hologram", on_ground(letters), preset="gilded")
    assert gap(color_of(result, letters), color_of(expected, letters)).max() < 12


@pytest.mark.parametrize("text", ["HOME", "Welcome", "LOVE", "2024"])
@pytest.mark.parametrize("face", [BOLD, THIN, "DejaVuSans-Bold.ttf"])
@pytest.mark.parametrize("ink, ground", [("black", (255, 255, 255)), ("white", (0, 0, 0))])
def test_a_word_that_is_cropped_tight_is_still_the_shape(text, face, ink, ground):
    letters = word(text, 160, ink, face)
    letters = letters[ndimage.find_objects(np.sign(letters[..., 3]))[0]]
    sheet = on_ground(letters, ground)
    result = core.apply("hologram", sheet, preset="gilded")
    assert gap(result, sheet)[letters[..., 3] == 0].max() < 1
    red, _, blue = color_of(result, letters)
    assert red > blue + 60


@pytest.mark.parametrize("sign", "●★♥◆✚")
def test_a_logo_that_is_cropped_tight_is_not_taken_for_its_gaps(sign):
    letters = word(sign, 300, face=THIN)
    letters = letters[ndimage.find_objects(letters[..., 3] // 128)[0]]
    result = core.apply("hologram", on_ground(letters), preset="gilded")
    assert result[letters[..., 3] == 0].min() > 254 and color_of(result, letters)[0] > 120


def test_a_photo_with_an_even_sky_is_not_taken_for_paper():
    picture = photo("camera", (400, 400))
    assert (gap(core.apply("hologram", picture, preset="gilded"), picture)[20:80] > 4).mean() > 0.5


@pytest.mark.parametrize(
    "effect, preset", [("hologram", "gilded"), ("stone", "inlay"), ("lines", "embroidery")]
)
@pytest.mark.parametrize(
    "ink, halo", [("white", (0, 0, 0)), ("black", (0, 0, 0)), ("red", (255, 255, 0))]
)
def test_a_shadow_or_a_glow_stays_what_it_is(effect, preset, ink, halo):
    plain = np.pad(word("Harbor", 200, ink), ((20, 30), (20, 30), (0, 0)), "edge").astype(float)
    own = plain[..., 3:] / 255
    cast = 0.8 * ndimage.gaussian_filter(np.roll(own, (11, 9), (0, 1)), (7, 7, 0)) * (1 - own)
    colors = (plain[..., :3] * own + np.multiply(halo, cast)) / np.maximum(own + cast, 1e-9)
    layer = np.dstack([colors, 255 * (own + cast)]).round()
    result = core.apply(effect, layer, preset=preset)
    outside = ~ndimage.binary_dilation(own[..., 0] > 0, iterations=2) & (layer[..., 3] > 5)
    assert gap(result, layer)[outside].mean() < 1
    blurred = [
        ndimage.gaussian_filter(picture[..., :3], (2, 2, 0))
        for picture in (result, core.apply(effect, plain, preset=preset))
    ]
    inside = ndimage.binary_erosion(own[..., 0] == 1, iterations=4)
    assert gap(*blurred)[inside].mean() < 12


@pytest.mark.parametrize("cell", [4, 8, 16])
def test_small_pixel_art_keeps_its_pale_parts_in_a_nameplate(cell):
    rows = ["..kkkkkk..", ".kbbwbbyk.", "kbbbbbbbbk", "kkkkkkkkkk", ".kssssssk.", ".kskssksk."]
    rows += [".kssssssk.", ".ksskkssk.", ".kssssssk.", "..kkkkkk.."]
    colors = {".": (0, 0, 0, 0), "k": (20, 20, 30, 255), "b": (60, 110, 220, 255)}
    colors |= {"w": (255,) * 4, "y": (250, 210, 50, 255), "s": (240, 210, 170, 255)}
    sprite = np.array([[colors[c] for c in row] for row in rows]).repeat(cell, 0).repeat(cell, 1)
    sprite = np.pad(sprite, ((10, 10), (10, 10), (0, 0)))
    light = luma(core.apply("stripes", sprite, preset="nameplate")[..., :3])
    assert light[(sprite == colors["s"]).all(2)].mean() > 128
    assert light[(sprite == colors["k"]).all(2)].mean() < 110
