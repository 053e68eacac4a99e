"""The arguments that mend the methods' flaws, and the presets."""
import io
import itertools

import numpy as np
import pytest
from PIL import Image
from scipy.ndimage import gaussian_filter

from support import core
from support.declarations import declarations
from support.pictures import busyness, flat, gap, likeness, photo, read

NAMES = ("astronaut", "coffee", "chelsea", "camera")


def chroma(values):
    return values - values.mean(2, keepdims=True)


def fine(values, sigma):
    return values - gaussian_filter(values, (sigma, sigma, 0))


@pytest.mark.parametrize("size", [1, 4.8])
@pytest.mark.parametrize("level", [0, 40, 128, 255])
def test_sand_has_grain_in_flat_areas(level, size):
    result = core.apply("sand", flat(level, (400, 400)), pattern_size=size)
    assert result.std() > 6
    assert result.mean() == pytest.approx(level, abs=16)


@pytest.mark.parametrize("size", [1, 4.8])
def test_filled_sand_keeps_a_ramp_rising(size):
    ramp = np.tile(np.linspace(0, 255, 1024)[None, :, None], (1024, 1, 3))
    means = core.apply("sand", ramp, fill=1, pattern_size=size).reshape(1024, 32, -1).mean((0, 2))
    assert np.diff(means).min() > 3
    assert gap(means, np.linspace(4, 251, 32)).max() < 10


def test_coloured_sand_is_not_rgb_noise():
    picture = flat((190, 140, 70))
    sand = core.apply("sand", picture, color=True)
    assert likeness(sand[..., 0], sand[..., 2]) > 0.9
    assert gap(sand.mean((0, 1)), picture[0, 0]).max() < 20
    published = core.apply("sand", photo(), color=True, fill=0)
    assert likeness(*np.moveaxis(fine(published, 3), 2, 0)[::2]) < 0.2


@pytest.mark.parametrize("name", NAMES)
def test_filled_lines_reach_into_the_dark(name):
    dark = np.round(photo(name) * 0.12)
    filled, published = (
        busyness(core.apply("lines", dark, fill=fill, pattern_size=1)) for fill in (1, 0)
    )
    assert filled >= 1.5 * published


def test_filled_lines_reach_into_fine_texture():
    picture = photo("astronaut", (256, 256)).astype(float)
    picture[:, :128] = 128 + np.random.default_rng(0).normal(0, 30, (256, 128, 1))
    picture = picture.clip(0, 255)

    def share_in_lines(fill):
        added = (core.apply("lines", picture, fill=fill) - picture)[:, :128].mean(2)
        return max(likeness(added, np.roll(added, 4, axis)) for axis in (0, 1))

    assert share_in_lines(1) > 1.2 * share_in_lines(0)


@pytest.mark.parametrize("size", [1, 2])
@pytest.mark.parametrize("name", NAMES)
def test_stripes_keep_the_tones_and_stay_visible(name, size):
    picture = photo(name).astype(float)
    kept, published = (
        core.apply("stripes", picture, keep_tones=keep, pattern_size=size) for keep in (1, 0)
    )
    assert abs(gaussian_filter(kept - picture, (12, 12, 0))).mean() <= 4

    def stripes_depth(result):
        """The fine structure that is no multiple of the photo's own."""
        own, theirs = fine(picture, 4 * size), fine(result, 4 * size)
        return (theirs - own * (own * theirs).sum() / (own * own).sum()).std()

    assert stripes_depth(kept) >= 0.9 * stripes_depth(published)


@pytest.mark.parametrize("size", [1, 3])
def test_calm_shadows_have_no_speckle_and_keep_colour_edges(size):
    picture = flat((200, 60, 40), (256, 192)).astype(float)
    picture[:, 64:128] = (30, 60, 170)
    picture[:, 128:] = np.random.default_rng(0).normal(6, 4, (192, 128, 3))
    jpeg = io.BytesIO()
    Image.fromarray(np.uint8(picture.clip(0, 255))).save(jpeg, "JPEG", quality=80)
    calm = core.apply("hologram", read(jpeg), pattern_size=size)
    published = core.apply("hologram", read(jpeg), pattern_size=size, calm_shadows=0)
    assert abs(chroma(published)[:, 136:]).max() > 16
    assert abs(chroma(calm)[:, 136:]).max() < 4
    edge, published_edge = (
        gap(result[:, 61], result[:, 66]).mean() for result in (calm, published)
    )
    assert edge > 0.95 * published_edge


@pytest.mark.parametrize("name", NAMES[:3])
def test_stone_takes_the_photos_colours_and_keeps_its_bands(name):
    picture = photo(name).astype(float)
    agate = core.apply("stone", picture)
    published = core.apply("stone", picture, photo_colors=0)
    assert likeness(gaussian_filter(agate, (4, 4, 0)), gaussian_filter(picture, (4, 4, 0))) > 0.8
    assert likeness(chroma(agate), chroma(picture)) > 0.8
    assert likeness(fine(agate, 4).mean(2), fine(published, 4).mean(2)) > 0.6


@pytest.mark.parametrize("effect", declarations(), ids=lambda effect: effect["id"])
@pytest.mark.slow
def test_presets_differ_clearly(effect):
    picture = photo("astronaut", (768, 768))
    looks = {
        preset["name"]: core.apply(effect["id"], picture, preset=preset["name"])
        for preset in effect["presets"]
    }
    for first, second in itertools.combinations(looks, 2):
        assert gap(looks[first], looks[second]).mean() > 6, (first, second)
