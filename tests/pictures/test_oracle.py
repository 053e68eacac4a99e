"""The core against the float64 oracle, beyond the paper settings that the tests in GIMP cover."""
import numpy as np
import pytest

import oracle
from support import core
from support.pictures import busyness, gap, photo, read, steps


def test_cells():
    picture = photo(size=(225, 150)).astype(float)
    result = core.apply("stripes", picture, preset="paper", style="cells")
    assert gap(result, oracle.stripes(picture, style="cells")).mean() <= 0.5


@pytest.mark.parametrize("style", ["veins", "mottle"])
@pytest.mark.slow
def test_chaotic_styles_follow_the_oracle_as_far_as_it_follows_itself(style):
    picture = photo(size=(225, 150)).astype(float)
    early = core.apply("stripes", picture, preset="paper", style=style, iterations=10)
    assert gap(early, oracle.stripes(picture, style=style, iterations=10)).mean() <= 0.5

    # By 30 iterations, a change as small as 32-bit rounding gives the oracle another picture.
    expected = oracle.stripes(picture, style=style)
    nudged = picture + np.random.default_rng(0).normal(0, 1e-5, picture.shape)
    assert gap(oracle.stripes(nudged, style=style), expected).mean() > 0.5
    result = core.apply("stripes", picture, preset="paper", style=style)
    # Such nudges move the oracle's own mottle between about 18 and 27.
    assert busyness(result) == pytest.approx(
        busyness(expected), rel=0.05 if style == "veins" else 0.35
    )


def test_matched_stone_and_coloured_sand():
    picture = photo("coffee", (180, 120)).astype(float)
    stone = core.apply("stone", picture, preset="paper", noise=0, match_colors=True)
    assert gap(stone, oracle.stone(picture, noise=0, match_colors=True)).mean() <= 0.5
    sand = core.apply("sand", picture, preset="paper", color=True, radius=3)
    assert np.array_equal(sand.round(), oracle.sand(picture, color=True, radius=3))


@pytest.mark.parametrize("name, rank", [("astronaut", 20), ("coffee", 5), ("chelsea", 60)])
def test_joint_svd_residual(name, rank):
    picture = photo(name, (256, 192)).astype(float)
    ours, theirs = (
        np.sqrt((gap(fit(picture, rank), picture) ** 2).mean())
        for fit in (core.joint_svd, oracle.joint_svd)
    )
    assert ours <= 1.02 * theirs


def test_lines_favour_neither_direction():
    picture = photo("astronaut", (256, 256))
    balances = []
    for turned in (picture, picture.transpose(1, 0, 2)):
        for seed in range(4):
            result = core.apply("lines", turned, preset="paper", seed=seed)
            balances.append(np.log(steps(result, 0) / steps(result, 1)))
    assert abs(np.mean(balances)) < 0.08


@pytest.fixture(scope="module")
def clip(shared):
    return np.array([read(path) for path in sorted((shared / "samples/clip").glob("*.png"))], float)


@pytest.mark.parametrize("radius, flicker", [(0, 19.51), (1, 9.59), (3, 8.94)])
def test_stripes_flicker_as_the_oracle_does(clip, radius, flicker):
    result = core.apply_to_clip("stripes", clip, preset="paper", frame_radius=radius)
    assert steps(result, 0) == pytest.approx(flicker, rel=0.03)


@pytest.mark.slow
def test_stripes_clip(clip):
    frames = clip[6:16, ::2, ::2]
    result = core.apply_to_clip("stripes", frames, preset="paper")
    assert gap(result, oracle.stripes_clip(frames)).mean() <= 0.5
