"""Pictures for tests, and measures of them."""
from pathlib import Path

import numpy as np
from PIL import Image
from scipy.ndimage import gaussian_filter

PHOTOS = Path(__file__).resolve().parents[1] / "photos"
# In astronaut.png.
FACE = np.s_[70:175, 175:275]


def read(path, mode="RGB"):
    with Image.open(path) as image:
        return np.array(image.convert(mode))


def resized(values, size, method=Image.LANCZOS):
    return np.array(Image.fromarray(np.uint8(np.round(values))).resize(size, method))


def photo(name="chelsea", size=None):
    values = read(PHOTOS / f"{name}.png")
    return resized(values, size) if size else values


def small(name="chelsea"):
    return photo(name, (150, 100))


def flat(level, size=(128, 128)):
    return np.full((size[1], size[0], 3), level, np.uint8)


def wrapping(size):
    """Coloured clouds whose opposite edges meet."""
    noise = np.random.default_rng(3).normal(0, 1, (size[1], size[0], 3))
    clouds = gaussian_filter(noise, (size[0] / 18, size[0] / 18, 0.8), mode="wrap")
    return np.uint8(np.clip(135 + 38 * clouds / clouds.std(), 0, 255))


def cut_out(values):
    """With the alpha of a soft-edged ellipse."""
    y, x = np.mgrid[-1 : 1 : values.shape[0] * 1j, -1 : 1 : values.shape[1] * 1j]
    return np.dstack([values, np.uint8(np.clip((0.9 - np.hypot(x, y)) * 1500, 0, 255))])


def gap(a, b):
    assert np.shape(a) == np.shape(b)
    return abs(np.asarray(a, float) - b)


def shown_gap(a, b):
    """For pictures with alpha: a colour that either of them hides does not count."""
    gaps = gap(a, b)
    gaps[(a[..., -1] == 0) | (b[..., -1] == 0), :-1] = 0
    return gaps


def place_of(part, whole):
    """Where `part` lies in `whole`, pixel for pixel."""
    rows = whole.reshape(len(whole), -1)
    for y in range(len(whole) - len(part) + 1):
        start = rows[y].tobytes().find(part[0].tobytes())
        if start >= 0 and np.array_equal(
            whole[y : y + len(part), start // 3 :][:, : part.shape[1]], part
        ):
            return start // 3, y
    raise AssertionError("the preview is no part of the result")


def steps(values, axis):
    return abs(np.diff(np.asarray(values, float), axis=axis)).mean()


def busyness(values):
    """Mean absolute neighbour difference, x plus y."""
    return steps(values, 0) + steps(values, 1)


def luma(values):
    return np.asarray(values, float) @ [0.299, 0.587, 0.114]


def band(values, finest, broadest):
    return gaussian_filter(luma(values), finest) - gaussian_filter(luma(values), broadest)


def likeness(a, b):
    return np.corrcoef(np.ravel(a), np.ravel(b))[0, 1]


def noisy_clip(frames, deviation=2):
    noise = np.random.default_rng(1).normal(0, deviation, np.shape(frames))
    return np.uint8(np.clip(np.round(frames + noise), 0, 255))
