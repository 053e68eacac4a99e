"""What the papers say of their own methods and parameters, on real photos."""
import numpy as np
from scipy.ndimage import gaussian_filter

from support import core
from support.pictures import busyness, flat, gap, likeness, photo, steps

ASTRONAUT = photo("astronaut", (256, 256))


def paper(effect, picture=ASTRONAUT, **settings):
    return core.apply(effect, picture, preset="paper", **settings)


def falling(values):
    return all(np.diff(values) < 0)


def correlation(values, axis, lag):
    return likeness(values, np.roll(values, lag, axis))


def lines_alone(**settings):
    offsets = (paper("lines", **settings) - ASTRONAUT).mean(2)
    return offsets - gaussian_filter(offsets, 6)


def test_hologram_smooths_more_with_iterations_and_radius():
    assert falling([busyness(paper("hologram", iterations=t).sum(2)) for t in (10, 30, 50, 70)])
    assert falling([busyness(paper("hologram", radius=w).sum(2)) for w in (3, 6, 9, 12)])


def test_hologram_settles_by_fifty_iterations():
    at = {t: paper("hologram", iterations=t) for t in (10, 30, 50, 70)}
    assert gap(at[70], at[50]).mean() < 0.5 * gap(at[30], at[10]).mean()


def test_hologram_keeps_colour_edges():
    picture = flat((200, 60, 60))
    picture[:, 64:] = (30, 30, 100)
    assert gap(*paper("hologram", picture)[64, 63:65]).max() > 50


def test_stone_needs_noise_for_rings_in_flat_areas():
    picture = flat(120)
    picture[:, :8] = 200
    assert paper("stone", picture, noise=0)[:, 64:].std() < 0.01
    assert paper("stone", picture)[:, 64:].std() > 20


def test_modified_stone_is_nearer_the_photo():
    light = 255 - ASTRONAUT // 3
    assert gap(paper("stone", light, match_colors=True), light).mean() < (
        gap(paper("stone", light), light).mean() - 20
    )


def test_stripes_have_one_spacing_and_the_printed_equation_has_none():
    def strongest_band(style):
        """The largest share of the pattern's energy at any one spacing."""
        waves = paper("stripes", ramp, style=style).mean(2)
        energy = abs(np.fft.fft2(waves - gaussian_filter(waves, 8))) ** 2
        frequency = np.hypot(*np.meshgrid(*[np.fft.fftfreq(256)] * 2))
        return (
            np.bincount(np.ceil(frequency * 40).astype(int).ravel(), energy.ravel()).max()
            / energy.sum()
        )

    ramp = np.linspace(90, 160, 256)[:, None] + np.random.default_rng(0).normal(0, 1, (256, 256, 1))
    assert strongest_band("stripes") > 1.5 * strongest_band("mottle")


def test_sand_has_more_grains_in_darker_areas_whatever_the_window():
    tones = photo("camera").mean(2)
    results = [paper("sand", photo("camera"), radius=radius)[..., 0] for radius in (2, 4)]
    for result in results:
        assert falling([(result[abs(tones - level) < 15] < 128).mean() for level in (30, 140, 200)])
    assert gap(*(gaussian_filter(result, 6) for result in results)).mean() < 8


def test_sand_leaves_white_black_and_flat_areas_bare():
    for level in (0, 128, 255):
        assert paper("sand", flat(level)).std() < 1e-3


def test_lines_grow_clearer_with_iterations():
    assert falling([busyness(paper("lines", iterations=c)) for c in (15, 10, 5)])


def test_a_smaller_rank_gives_straighter_lines():
    def straightness(rank):
        lines = lines_alone(rank=rank)
        return correlation(lines, 0, 16) + correlation(lines, 1, 16)

    assert falling([straightness(rank) for rank in (20, 40, 80)])


def test_a_larger_window_gives_thicker_lines():
    def fineness(radius):
        lines = lines_alone(radius_x=radius, radius_y=radius)
        return busyness(lines) / lines.std()

    assert fineness(2) < 0.95 * fineness(1)


def test_a_tall_window_gives_more_horizontal_lines():
    def horizontality(x, y):
        lines = lines_alone(radius_x=x, radius_y=y)
        return abs(lines.mean(1)).mean() / abs(lines.mean(0)).mean()

    assert falling([horizontality(1, 2), horizontality(1, 1), horizontality(2, 1)])
    only_tall = paper("lines", radius_x=0)
    assert steps(only_tall, 0) > 2 * steps(only_tall, 1)
