"""Finding faces and outlines, in stills and in clips."""
import importlib
import os
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from support import core
from support.pictures import gap, noisy_clip, photo, read, resized

SHARED = Path(os.environ.get("VENEER_SHARED", "missing"))
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the outside samples are not here")
NOSE_TIP = 1
# In astronaut.png.
NOSE = (224, 126)


def faces_in(picture, hint=(0, 0, 0)):
    counts, points, _ = core.people_in([picture], hint)
    return counts[0], points[0]


def turned(picture, degrees):
    return np.array(Image.fromarray(picture).rotate(degrees, Image.BICUBIC, center=NOSE))


@needs_shared
@pytest.mark.parametrize(
    "which, name, side, shape",
    [(0, "FINDER", 192, (48, 48, 16)), (1, "MESHER", 192, (1408,)), (2, "PARTER", 256, None)],
)
def test_a_network_gives_what_the_numpy_sketch_gives(monkeypatch, which, name, side, shape):
    monkeypatch.setenv("MODELS", str(Path(__file__).parents[2] / "models"))
    monkeypatch.syspath_prepend(SHARED / "portraits")
    picture = np.float32(resized(photo("astronaut")[20:230, 120:330], (side, side)) / 255)
    expected = np.ravel(getattr(importlib.import_module("people"), name)(picture)[0])
    if shape:
        found = core.network(which, picture, 0, shape).ravel()[: expected.size]
    else:
        cells = core.network(which, picture, 0, (128, 128, 8))[..., :4]
        found = cells.reshape(128, 128, 2, 2).transpose(0, 2, 1, 3).ravel()
    assert expected.std() > 0.1
    assert gap(found, expected).max() < 2e-3


@pytest.mark.parametrize(
    "change",
    [
        lambda picture: picture,
        lambda picture: np.repeat(picture[..., 1:2], 3, axis=2),
        lambda picture: np.uint8(255 * (picture / 255) ** 2.2 * 0.4),
        lambda picture: turned(picture, 40),
    ],
    ids=["plain", "gray", "dark", "tilted"],
)
def test_a_face_is_found_where_it_is(change):
    count, points = faces_in(change(photo("astronaut")))
    assert count == 1
    assert points[NOSE_TIP] == pytest.approx(NOSE, abs=6)


@pytest.mark.parametrize("side", [140, 2400])
def test_a_face_is_found_at_any_size(side):
    count, points = faces_in(photo("astronaut", (side, side)))
    assert count == 1
    assert points[NOSE_TIP] * 512 / side == pytest.approx(NOSE, abs=6)


def test_two_people_are_both_within_the_outline():
    one = photo("astronaut")[:, 30:400]
    counts, _, (outline,) = core.people_in([np.hstack([one, one[:, ::-1]])])
    assert counts[0] == 2
    assert outline[[120, 300, 120, 300], [194, 170, 545, 570]].min() > 0.8
    assert outline[[30, 30, 60], [30, 710, 370]].max() < 0.1


@pytest.mark.parametrize("name", ["chelsea", "coffee"])
def test_nobody_is_found_where_there_is_nobody(name):
    assert faces_in(photo(name))[0] == 0


@needs_shared
def test_every_sample_of_people_has_its_faces_found():
    found = {path.stem: faces_in(read(path))[0] for path in SHARED.glob("samples/people/*.jpg")}
    assert found.pop("couple") == 2
    assert list(found.values()) == [1] * 9


def test_the_spot_finds_a_face_that_was_missed():
    picture = photo("coffee", (1100, 740))
    picture[60:150, 900:990] = resized(photo("astronaut")[30:220, 130:320], (90, 90))[::-1]
    assert faces_in(picture)[0] == 0
    count, points = faces_in(picture, (945 / 1100, 105 / 740, 0.08))
    assert count == 1
    assert points[NOSE_TIP] == pytest.approx((945, 105), abs=8)


def test_face_and_outline_rest_before_a_noisy_camera():
    frames = noisy_clip(np.array([photo("astronaut")] * 8), 5)
    _, points, outlines = core.people_in(frames)
    alone = np.array([faces_in(frame)[1] for frame in frames])
    assert abs(np.diff(points, axis=0)).mean() < 0.4 * abs(np.diff(alone, axis=0)).mean()
    assert abs(np.diff(outlines, axis=0)).mean() < 0.002


def test_a_face_that_is_hidden_for_a_few_frames_is_kept():
    frames = np.array([photo("astronaut")] * 7)
    frames[2:5, 60:185, 165:285] = (120, 90, 70)
    assert faces_in(frames[3])[0] == 0
    counts, points, outlines = core.people_in(frames)
    assert list(counts) == [1] * 7
    assert gap(points[3], points[0]).max() < 6
    assert outlines[:, 300, 200].min() > 0.9


def test_a_moving_face_is_followed():
    frames = [np.roll(photo("astronaut"), 6 * step, axis=1) for step in range(8)]
    _, points, _ = core.people_in(frames)
    assert points[-1, NOSE_TIP] - points[0, NOSE_TIP] == pytest.approx((42, 0), abs=3)
