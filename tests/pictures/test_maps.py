"""A material's maps, and its moving light."""
import numpy as np
import pytest
from scipy.ndimage import binary_erosion, gaussian_filter

from support import core
from support.declarations import materials, parameters_of, presets_of, shaped_materials
from support.lettering import on_ground, word
from support.pictures import FACE, flat, gap, likeness, luma, photo

GROUND = 127.5
UNLIT = {"lamplight", "engraving", "woodblock", "laser", "pen"}
UNLIT |= {"intaglio", "laser-portrait", "pen-portrait"}


def layer_for(effect, preset):
    if (effect, preset) in shaped_materials():
        return on_ground(word("Ro", 300))
    return photo("astronaut", (640, 640))


def map_of(name, effect, preset, picture, **settings):
    result = core.apply(effect, picture, preset=preset, map=name, **settings)
    return result[..., 0] if name in ("height", "roughness") else result


@pytest.mark.parametrize("effect, preset", materials())
def test_normals_are_opengl_s_and_agree_with_the_heights(effect, preset):
    picture = flat(150, (640, 640)) if preset == "polished" else layer_for(effect, preset)
    height = map_of("height", effect, preset, picture)
    normal = map_of("normal", effect, preset, picture)[1:-1, 1:-1] / GROUND - 1
    down, across = (slope[1:-1, 1:-1] for slope in np.gradient(height))
    assert np.linalg.norm(normal, axis=2) == pytest.approx(1, abs=1e-3)
    # Green is up, and rows run down.
    assert likeness(normal[..., 0] / normal[..., 2], -across) > 0.999
    assert likeness(normal[..., 1] / normal[..., 2], down) > 0.999
    assert np.ptp(height) > 15 and np.mean((height == 0) | (height == 255)) < 0.001


@pytest.mark.parametrize("effect, preset", materials())
@pytest.mark.slow
def test_a_map_takes_no_notice_of_the_light(effect, preset):
    picture = layer_for(effect, preset)
    tilted = core.apply(effect, picture, preset=preset, tilt=1)
    moves = gap(tilted, core.apply(effect, picture, preset=preset)).mean()
    assert moves == 0 if preset in UNLIT else moves > 0.5
    # A nameplate's lines are cut wider on its shaded side.
    for name in ("unlit", "height", "roughness") if preset != "nameplate" else ():
        usual = map_of(name, effect, preset, picture)
        assert gap(map_of(name, effect, preset, picture, tilt=1), usual).mean() < 0.05, name


def test_polished_agate_is_flat_and_smooth_and_its_quartz_is_not():
    stone = flat(150, (900, 900))
    unlit = map_of("unlit", "stone", "polished", stone, crystals=0)
    assert luma(unlit).std() > 15
    assert np.ptp(map_of("height", "stone", "polished", stone, crystals=0)) == 0
    height = map_of("height", "stone", "geode", stone)
    roughness = map_of("roughness", "stone", "geode", stone)
    quartz = height < GROUND - 1
    assert 0.1 < quartz.mean() < 0.9 and height[quartz].std() > 15
    assert roughness[quartz].mean() > 2 * roughness[~quartz].mean()


@pytest.mark.parametrize("effect, preset", [("stripes", "engraving"), ("lines", "tapestry")])
def test_the_heights_lie_where_the_picture_shows_them(effect, preset):
    sheet = flat(150, (1200, 1200))
    light = luma(core.apply(effect, sheet, preset=preset))
    height = map_of("height", effect, preset, sheet)
    own = likeness(light, height)
    assert own > 0.8
    for shift in [(0, 1), (1, 0), (0, -1), (-1, 0)]:
        assert likeness(light, np.roll(height, shift, (0, 1))) < own


def test_dunes_are_lit_as_their_normals_say():
    sheet = flat(150, (900, 900))
    light = luma(core.apply("sand", sheet, preset="dune", light_angle=90))
    green = map_of("normal", "sand", "dune", sheet)[..., 1]
    assert likeness(gaussian_filter(light, 2), gaussian_filter(green, 2)) > 0.7


def test_a_gilded_word_can_be_milled():
    letters = word("Ro", 600)
    height = map_of("height", "hologram", "gilded", on_ground(letters))
    inside = binary_erosion(letters[..., 3] == 255, iterations=3)
    assert height[inside].min() > GROUND and height[letters[..., 3] == 0].mean() == pytest.approx(
        GROUND, abs=0.01
    )
    words = np.round(height[inside] * 257)
    assert len(np.unique(words)) > 0.5 * np.ptp(words), "no terraces"


def test_a_cameo_s_face_stands_out_of_a_flat_ground():
    height = map_of("height", "stone", "cameo", photo("astronaut"))
    assert np.ptp(height[:40, -60:]) == 0 and np.median(height[FACE]) > GROUND + 60
    nose, brow = height[115:130, 218:230].mean(), height[78:86, 200:250].mean()
    assert nose > brow > GROUND


@pytest.mark.parametrize("effect, preset", [p for p in shaped_materials() if p[1] != "written"])
def test_depth_goes_from_pressed_in_through_flat_to_raised(effect, preset):
    letters = word("Ro", 300)
    inside = binary_erosion(letters[..., 3] == 255, iterations=6)
    pressed, level, raised = (
        map_of("height", effect, preset, letters, depth=depth)[inside].mean() - GROUND
        for depth in (-1, 0, 1)
    )
    assert raised - level > 15 and level - pressed == pytest.approx(raised - level, abs=0.5)
    lit = [luma(core.apply(effect, letters, preset=preset, depth=d)[..., :3]) for d in (-1, 0, 1)]
    shading = [gaussian_filter(own - lit[1], 2)[inside] for own in (lit[0], lit[2])]
    assert likeness(*shading) < 0.3
    assert parameters_of(effect)["depth"]["default"] == presets_of(effect)[preset].get("depth", 1)
