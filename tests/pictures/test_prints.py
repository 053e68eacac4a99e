"""Engravings that are meant for a printer."""
import numpy as np
import pytest
from scipy.ndimage import binary_erosion, find_objects, gaussian_filter, label

from support import core
from support.lines import angle_of_lines, spacing_of_lines
from support.pictures import band, flat, gap, likeness, luma, photo

BLACK_ON_WHITE = dict(ink_color="#000000", paper_color="#ffffff")


def ball(times=1):
    y, x = np.mgrid[-200 : 200 : 1 / times, -300 : 300 : 1 / times] / 140
    lit = np.where(np.hypot(x, y) < 1, 210 - 110 * np.hypot(x + 0.4, y + 0.4), 255)
    return np.dstack([lit] * 3)


def engraved(picture, preset="engraving", **settings):
    return core.apply("stripes", picture, preset=preset, **settings)


@pytest.mark.parametrize("preset", ["engraving", "linocut", "woodblock"])
def test_white_paper_can_be_bare(preset):
    usual, bare = (engraved(ball(), preset, bare_paper=n, **BLACK_ON_WHITE) for n in (0, 0.2))
    assert usual[:, :100].min() < 250
    assert bare[:, :100].min() > 254.9
    assert gap(usual, bare)[200:300, 300:380].max() < 1e-3


def test_scratchboard_is_a_positive_and_light_ink_alone_still_a_negative():
    def likeness_of(result):
        return likeness(gaussian_filter(luma(result), 4), gaussian_filter(luma(ball()), 4))

    assert likeness_of(engraved(ball(), "scratchboard")) > 0.9
    assert likeness_of(engraved(ball(), ink_color="#ffffff", paper_color="#000000")) < -0.9


@pytest.mark.parametrize("angle", [0, 45, 90, 150])
def test_lines_take_the_angle_where_the_picture_gives_none(angle):
    assert abs(angle_of_lines(engraved(flat(200, (600, 400)), line_angle=angle), angle)) < 10


def test_fine_detail_decides_how_much_texture_breaks_the_lines():
    fur = photo("chelsea", (900, 600)) + np.random.default_rng(1).normal(0, 14, (600, 900, 1))

    def texture_shown(detail):
        result = engraved(fur.clip(0, 255), pattern_size=3, fine_detail=detail)
        return likeness(band(result, 0, 0.8), band(fur, 0, 0.8))

    assert texture_shown(0) < 0.5 * texture_shown(0.5) < 0.4 * texture_shown(1)


def halftoned(picture, period):
    """As a scanner sees a halftone print of it."""
    y, x = np.indices(picture.shape[:2]) * (2 * np.pi / period / np.sqrt(2))
    screen = 0.5 + (np.cos(x + y) + np.cos(x - y)) / 4.01
    slope = np.hypot(np.sin(x + y), np.sin(x - y)) * np.pi / 2 / period + 1e-3
    dots = np.clip((luma(picture) / 255 - screen) / slope + 0.5, 0, 1)
    dots[luma(picture) > 254] = 1
    return np.dstack([gaussian_filter(255.0 * dots, 0.7)] * 3)


def longest_sides(patches):
    boxes = find_objects(label(patches)[0])
    return [max(rows.stop - rows.start, columns.stop - columns.start) for rows, columns in boxes]


@pytest.mark.parametrize("spacing", [{}, dict(line_spacing="0.4mm"), dict(line_spacing="20lpi")])
@pytest.mark.parametrize("is_scan", [False, True])
def test_laser_has_two_levels_and_no_specks(spacing, is_scan):
    picture = photo("astronaut", (1300, 1100))
    result = engraved(halftoned(picture, 5) if is_scan else picture, "laser", **spacing)
    assert set(np.unique(result)) == {0, 255}
    assert min(longest_sides(result[..., 0] == 0)) > 5
    assert min(longest_sides(result[..., 0] == 255)) > 3
    assert likeness(gaussian_filter(luma(result), 12), gaussian_filter(luma(picture), 12)) > 0.9


@pytest.mark.parametrize("times", [1, 6])
def test_laser_leaves_white_bare_up_to_the_subjects_edge(times):
    picture = ball(times)
    white = binary_erosion(picture[..., 0] == 255, iterations=2, border_value=1)
    assert engraved(picture, "laser")[white].min() == 255


@pytest.mark.parametrize("width", [100, 400])
def test_laser_has_unbroken_lines_in_every_tone_up_to_240(width):
    tones = [*range(0, 240, 30), 240, 255]
    steps = np.dstack([np.tile(np.repeat(tones, width), (5 * width, 1))] * 3)
    inked = engraved(steps, "laser")[..., 0] == 0
    middles = [step[:, width // 5 : -width // 5] for step in np.split(inked, len(tones), 1)]
    shares = [step.mean() for step in middles]
    assert shares[-1] == 0 and 0.05 < shares[-2] < 0.25 and shares[0] > 0.9
    assert (np.diff(shares) < 0.02).all()
    assert np.median(longest_sides(middles[-2])) > 0.5 * width


@pytest.mark.parametrize("period", [4, 5, 8])
@pytest.mark.parametrize("settings", [dict(preset="laser"), dict(descreen=True)])
@pytest.mark.slow
def test_a_scan_is_engraved_as_its_photo_would_be(period, settings):
    scan = halftoned(ball(4), period)
    inside = np.s_[500:1100, 900:1500]
    result, clean = (engraved(picture, **settings)[inside] for picture in (scan, ball(4)))
    assert abs(likeness(band(result, 0, 3), band(scan[inside], 0, 3))) < 0.05
    assert spacing_of_lines(result) == pytest.approx(spacing_of_lines(clean), rel=0.1)
    assert len(longest_sides(luma(result) < 128)) < 2 * len(longest_sides(luma(clean) < 128))


@pytest.mark.parametrize("name", ["astronaut", "chelsea", "coffee"])
def test_descreening_leaves_a_clean_photo_alone(name):
    sharp, descreened = (engraved(photo(name), fine_detail=0, descreen=on) for on in (False, True))
    assert np.array_equal(sharp, descreened)


@pytest.mark.parametrize("preset", ["engraving", "laser", "linocut", "banknote", "woodblock"])
@pytest.mark.parametrize(
    "spacing, resolution, pixels",
    [("0.5mm", 300, 5.906), ("50lpi", 600, 12), ("0.3cm", 200, 23.62), ("4.5px", 72, 4.5)],
)
def test_the_line_spacing_is_met(preset, spacing, resolution, pixels):
    settings = dict(line_spacing=spacing, resolution=resolution, auto_tone=0)
    result = engraved(flat(140, (1200, 900)), preset, **settings)
    assert spacing_of_lines(result) == pytest.approx(pixels, rel=0.1)


@pytest.mark.parametrize("preset", ["engraving", "laser"])
def test_the_line_spacing_is_met_in_a_large_photo(preset):
    middle_tones = 90 + 0.25 * photo("chelsea", (3000, 2000))
    result = engraved(middle_tones, preset, line_spacing="0.5mm", auto_tone=0)
    assert spacing_of_lines(result) == pytest.approx(5.906, rel=0.1)


@pytest.mark.parametrize("preset", ["engraving", "laser", "scratchboard"])
def test_ink_on_clear_paper_over_the_papers_colour_is_the_print(preset):
    picture = np.dstack([photo(), np.full((300, 451), 255)])
    colors = dict(ink_color="#203060", paper_color="#f0e0c0")
    whole, half, alone = (engraved(picture, preset, paper_opacity=n, **colors) for n in (1, 0.5, 0))
    alpha = alone[..., 3:] / 255
    assert alpha.min() < 0.01 and alpha.max() > 0.99
    assert gap(half[..., 3:] / 255, 0.5 + alpha / 2).max() < 1e-4
    assert abs(alone[alpha[..., 0] > 0.01, :3] - (0x20, 0x30, 0x60)).max() < 0.5
    over = np.sqrt(alpha * alone[..., :3] ** 2 + (1 - alpha) * np.square((0xF0, 0xE0, 0xC0)))
    assert gap(over, whole[..., :3]).max() < 4, "only the paper's tooth is missing"


def test_paper_stays_where_there_is_no_alpha_to_clear():
    assert np.array_equal(engraved(photo(), paper_opacity=0), engraved(photo()))
