"""The core library, called on NumPy arrays of levels from 0 to 255."""
import ctypes
import functools
import os
from pathlib import Path

import numpy as np

from support.declarations import parameters_of


TEXTS = ("preset", "guides", "line-spacing", "subject-add", "subject-remove")
TEXTS += ("palette", "pen-width", "cut-line")


@functools.cache
def library():
    return ctypes.CDLL(str(Path(os.environ["VENEER_BUILD"]) / "tests" / "bridge.so"))


def address_of(values):
    return values.ctypes.data_as(ctypes.c_void_p)


def as_floats(levels):
    values = np.ascontiguousarray(np.asarray(levels, float) / 255, np.float32)
    return values, address_of(values)


def number_for(effect, name, value):
    if not isinstance(value, str):
        return float(value)
    if value.startswith("#"):
        return int(value[1:], 16)
    return parameters_of(effect)[name]["values"].index(value)


def call_for(effect, settings):
    words = [effect]
    for keyword, value in settings.items():
        name = keyword.replace("_", "-")
        words += [name, value if name in TEXTS else repr(number_for(effect, name, value))]
    return " ".join(words).encode()


def apply_to_clip(effect, frames, as_video=False, in_bytes=False, **settings):
    """With `in_bytes`, all is rounded as in an 8-bit image."""
    values, address = as_floats(frames)
    call = call_for(effect, settings)
    library().veneer_apply(call, address, *values.shape, int(as_video), int(in_bytes))
    return values.astype(float) * 255


def apply(effect, picture, **settings):
    return apply_to_clip(effect, [picture], **settings)[0]


def dialog_for(effect, picture, **settings):
    """The spacing that it tells, and its controls for the look, each with the choices it lists."""
    values, address = as_floats(picture)
    library().veneer_controls.restype = ctypes.c_char_p
    text = library().veneer_controls(call_for(effect, settings), address, *values.shape)
    spacing, *lines = map(str.split, text.decode().split("\n"))
    known = parameters_of(effect)
    return float(spacing[0]), {
        name: [known[name]["values"][int(number)] for number in numbers] for name, *numbers in lines
    }


def joint_svd(picture, rank):
    values, address = as_floats(picture)
    library().veneer_joint_svd(address, *values.shape[:2], rank)
    return values.astype(float)


def network(which, picture, output, shape):
    """`shape` is that of the result with its spare channels."""
    given, result = np.ascontiguousarray(picture, np.float32), np.zeros(shape, np.float32)
    library().veneer_network(which, address_of(given), output, address_of(result))
    return result


def people_in(frames, hint=(0, 0, 0)):
    """For each frame: the count of faces, the first one's points in pixels, and the outline."""
    values, address = as_floats(frames)
    counts, points = np.zeros(len(values), np.int32), np.zeros((len(values), 468, 2))
    spot = np.array(hint, float)
    library().veneer_people(address, *values.shape, *map(address_of, (spot, counts, points)))
    return counts, points * values.shape[2:0:-1], values[..., 0]
