"""The materials that know who is in the picture."""
import numpy as np
import pytest
from scipy.ndimage import binary_erosion, label

from support import core
from support.declarations import portrait_materials, portrait_presets
from support.pictures import FACE, band, flat, gap, likeness, luma, photo

each_portrait = pytest.mark.parametrize("effect, preset", portrait_materials())
# In astronaut.png: the flag, the suit, and the middle of the face.
GROUND = np.s_[10:120, 10:90]
SUIT = np.s_[290:340, 150:260]
FEATURES = np.s_[88:155, 195:255]


def with_alpha(picture):
    return np.dstack([picture, np.full(picture.shape[:2], 255)])


def subject_of(picture, **settings):
    """From 0 to 1."""
    result = core.apply("hologram", with_alpha(picture), preset="hero", ground="clear", **settings)
    return result[..., 3] / 255


def circle(x, y, radius, wobble=0):
    turns = np.linspace(0, 2 * np.pi, 40, endpoint=False)
    radii = radius + wobble * np.sin(5 * turns)
    corners = zip(x + radii * np.cos(turns), y + radii * np.sin(turns))
    return "M" + "L".join(f"{across:.4f},{down:.4f}" for across, down in corners) + "Z"


def ball_on_green(side=500):
    y, x = np.mgrid[:side, :side]
    depth = 0.3 * side - np.hypot(x + 0.5 - side / 2, y + 0.5 - side / 2)
    share = np.clip(depth + 0.5, 0, 1)[..., None]
    grit = np.random.default_rng(1).normal(0, 4, (side, side, 1))
    return share * (190, 90, 70) + (1 - share) * (30, 200, 40) + grit, depth


@pytest.mark.parametrize("effect, preset", portrait_presets())
def test_the_face_keeps_its_likeness_and_the_room_is_gone(effect, preset):
    picture = photo("astronaut")
    # A pen's lines cannot swell, so it needs more of them on a face than 100 pixels can hold.
    times = 3 if preset == "pen-portrait" else 1
    result = core.apply(effect, photo("astronaut", (512 * times,) * 2), preset=preset)
    result = result.reshape(512, times, 512, times, 3).mean((1, 3))
    assert likeness(band(result, 2, 12)[FEATURES], band(picture, 2, 12)[FEATURES]) > 0.8
    assert abs(likeness(band(result, 3, 12)[GROUND], band(picture, 3, 12)[GROUND])) < 0.45


@each_portrait
def test_the_ground_is_the_material_the_photo_or_clear(effect, preset):
    picture = with_alpha(photo("astronaut"))
    material, kept, clear = (
        core.apply(effect, picture, preset=preset, ground=ground)
        for ground in ("material", "photo", "clear")
    )
    assert gap(material, picture)[GROUND].mean() > 15 and material[..., 3].min() == 255
    assert gap(kept, picture)[GROUND].max() < 0.01
    assert clear[GROUND][..., 3].max() == 0
    for result in (kept, clear):
        assert gap(result, material)[FEATURES].max() < 0.01


@each_portrait
def test_with_nobody_the_whole_picture_is_drawn(effect, preset):
    picture = with_alpha(photo("coffee"))
    result = core.apply(effect, picture, preset=preset, ground="clear")
    assert result[..., 3].min() == 255
    assert likeness(band(result[..., :3], 3, 30), band(picture[..., :3], 3, 30)) > 0.75


def test_a_rough_lasso_snaps_to_the_edge_and_leaves_no_fringe():
    picture, depth = ball_on_green()
    lasso = circle(0.5, 0.5, 0.31, wobble=0.018)
    result = core.apply(
        "hologram", with_alpha(picture), preset="hero", ground="clear", rainbow=1, subject_add=lasso
    )
    assert result[depth > 2, 3].min() > 250 and result[depth < -2, 3].max() < 5
    rim = result[(result[..., 3] > 30) & (depth < 2)]
    assert (rim[:, 0] - rim[:, 1]).mean() > 30, "it is the ball's red, not the old green"


def test_a_gap_that_the_network_bridges_is_ground():
    picture = photo("astronaut")
    picture[subject_of(picture) < 0.5] = (20, 220, 60)
    slit = np.s_[215:300, 118:126]
    picture[150:300, 114:130] = (20, 220, 60)
    assert core.people_in([picture])[2][0][280:295, 118:126].min() > 0.5
    assert subject_of(picture)[slit][:-8].max() < 0.1


def test_lassos_add_to_and_remove_from_the_people_who_were_found():
    picture = photo("astronaut")
    found = subject_of(picture)
    assert found[FEATURES].min() == found[SUIT].min() == 1
    assert found[GROUND].max() == 0
    changed = subject_of(
        picture, subject_add=circle(0.1, 0.12, 0.08), subject_remove=circle(0.4, 0.62, 0.08)
    )
    assert (changed[61, 51], changed[317, 205], changed[120, 225]) == (1, 0, 1)


@each_portrait
def test_a_cut_out_is_its_own_subject(effect, preset):
    inside = ball_on_green(512)[1] > 0
    picture = np.dstack([photo("astronaut"), 255 * inside])
    result = core.apply(effect, picture, preset=preset, ground="clear")
    assert result[binary_erosion(inside, iterations=5), 3].min() == 255
    assert result[~inside, 3].max() == 0


@pytest.mark.slow
def test_dark_skin_stays_darker_than_pale_skin():
    pale = photo("astronaut")
    dark = pale.astype(float)
    dark[55:215, 160:290] *= 0.4
    for effect, preset in portrait_materials():
        levels = [luma(core.apply(effect, p, preset=preset))[FACE].mean() for p in (dark, pale)]
        assert levels[0] < levels[1] - 20, preset


def test_the_lines_of_a_laser_portrait_cross_the_cheek_unbroken():
    picture = 0.75 * photo("astronaut", (1536, 1536))
    result = core.apply("stripes", picture, preset="laser-portrait", auto_tone=0)[..., 0]
    assert set(np.unique(result.round())) == {0, 255}
    lines, _ = label(result[335:385, 575:635] < 128, np.ones((3, 3)))
    assert len(set(lines[:, 0]) & set(lines[:, -1]) - {0}) >= 3


def test_stitches_follow_the_fur():
    y, x = np.mgrid[:400, :400]
    for along, across in ((0, x), (1, y)):
        fur = flat(130, (400, 400)) + 6 * np.sin(across / 1.7)[..., None]
        result = luma(core.apply("lines", fur, preset="needlework", pattern_size=2))
        steps = [abs(np.diff(result, axis=axis)).mean() for axis in (along, 1 - along)]
        assert steps[1] > 2 * steps[0]


def test_a_released_material_spares_every_face():
    one = photo("astronaut")[:, 30:400]
    couple = np.hstack([one, one[:, ::-1]])
    whole, spared = (
        gap(core.apply("stone", couple, preset="polished", spare=spare), couple)
        for spare in ("nothing", "faces")
    )
    for face in (np.s_[90:160, 165:225], np.s_[90:160, 515:575]):
        assert spared[face].mean() < 0.7 * whole[face].mean()
    assert gap(spared[400:], whole[400:]).mean() < 1
