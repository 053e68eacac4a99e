"""The five methods at pattern size 1, in plain float64 NumPy: slow, and the tests' judge.

Images are height x width x 3 arrays of levels from 0 to 255. The readings are in docs/reference.
"""
from typing import Any, Callable

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import correlate, uniform_filter

Array = NDArray[Any]


def box_mean(a: Array, ry: int, rx: int) -> Array:
    return uniform_filter(a, (2 * ry + 1, 2 * rx + 1) + (1,) * (a.ndim - 2), mode="nearest")


def stretch(d: Array) -> Array:
    span = d.max() - d.min()
    return 255 * (d - d.min()) / span if span > 1e-4 else np.zeros_like(d)


def hologram(f: Array, radius: int = 6, iterations: int = 50) -> Array:
    for _ in range(iterations):
        total = f.sum(2, keepdims=True)
        lit = total > 1e-3
        ratio = np.where(lit, f / np.where(lit, total, 1), 1 / 3)
        q = (ratio * ratio).sum(2, keepdims=True)
        a = box_mean(q * total, radius, radius) / box_mean(q, radius, radius)
        f = np.clip(a * ratio, 0, 255)
    return f


def bilateral_spread(
    f: Array, radius: int, sharpness: float, falloff: float, edge_stop: float
) -> Array:
    """Bilateral maximum minus bilateral minimum of one plane."""
    padded = np.pad(f, radius, "edge")
    height, width = f.shape
    low, low_weight, high, high_weight = np.zeros((4, height, width))
    for k in range(-radius, radius + 1):
        for m in range(-radius, radius + 1):
            g = padded[radius + k : radius + k + height, radius + m : radius + m + width]
            near = np.exp(-falloff * (k * k + m * m) - edge_stop * (g - f) ** 2)
            tilt = np.exp(sharpness * (g - f))
            low, low_weight = low + near / tilt * g, low_weight + near / tilt
            high, high_weight = high + near * tilt * g, high_weight + near * tilt
    return high / high_weight - low / low_weight


def stone(
    f: Array,
    radius: int = 5,
    iterations: int = 5,
    sharpness: float = 0.1,
    falloff: float = 0.1,
    edge_stop: float = 0.001,
    flat_threshold: float = 1.0,
    noise: float = 20.0,
    seed: int = 0,
    match_colors: bool = False,
) -> Array:
    def step(plane: Array) -> Array:
        return stretch(bilateral_spread(plane, radius, sharpness, falloff, edge_stop))

    flat = step(f.mean(2)) < flat_threshold
    grain = np.random.default_rng(seed).normal(0, noise, f.shape)
    x: Array = np.clip(f + flat[..., None] * grain, 0, 255)
    for _ in range(iterations):
        x = np.dstack([step(x[..., c]) for c in range(3)])
    if match_colors:
        x = np.where(abs(x - f).sum((0, 1)) <= abs(255 - x - f).sum((0, 1)), x, 255 - x)
    return x


def convergence(s: Array, style: str, directions: int, length: int, width: int) -> Array:
    """The line convergence index of one luminance plane, stretched to 0..255."""
    slope = np.zeros((5, 5))
    slope[:, 4], slope[:, 0] = 1, -1
    gx, gy = correlate(s, slope, mode="nearest"), correlate(s, slope.T, mode="nearest")
    size = np.hypot(gx, gy)
    size[size < 1e-2] = np.inf
    reach = int(np.ceil(np.hypot(length, width)))
    y, x = np.mgrid[-reach : reach + 1, -reach : reach + 1]
    scores = []
    for angle in np.pi * np.arange(directions) / directions:
        along = x * np.cos(angle) + y * np.sin(angle)
        across = y * np.cos(angle) - x * np.sin(angle)
        inside = (abs(along) <= length + 1e-6) & (abs(across) <= width + 1e-6)
        inside &= abs(across) > 1e-6
        mean = inside / inside.sum()
        normal = (gy * np.cos(angle) - gx * np.sin(angle)) / size
        if style == "mottle":
            scores.append(correlate(abs(normal), mean, mode="nearest"))
            continue
        toward = correlate(normal, -np.sign(across) * mean, mode="nearest")
        scores.append({"stripes": toward, "cells": -toward, "veins": abs(toward)}[style])
    return stretch(np.max(scores, 0))


def stripes_clip(
    frames: Any,
    style: str = "stripes",
    directions: int = 8,
    length: int = 4,
    width: int = 4,
    gain: float = 0.4,
    iterations: int = 30,
    frame_radius: int = 3,
) -> Array:
    frames = np.asarray(frames)
    count, x = len(frames), frames
    for _ in range(iterations):
        luminance = x.mean(3)
        index = []
        for o in range(count):
            near = np.arange(max(0, o - frame_radius), min(count, o + frame_radius + 1))
            s = np.average(luminance[near], 0, 1 / (1 + abs(near - o)))
            index.append(convergence(s, style, directions, length, width))
        x = np.clip(gain * (x - np.array(index)[..., None]) + frames, 0, 255)
    return x


def stripes(f: Array, **settings: Any) -> Array:
    return stripes_clip([f], **settings)[0]


def sand(f: Array, radius: int = 2, iterations: int = 100, color: bool = False) -> Array:
    f = np.floor(f + 0.5).astype(np.int64)
    if not color:
        f = ((f @ [77, 150, 29] + 128) >> 8)[..., None]
    window = np.ones((2 * radius + 1, 2 * radius + 1, 1), np.int64)
    x = f
    for _ in range(iterations):
        x = np.clip(f + x - correlate(x, window, mode="nearest") % 256, 0, 255)
    return np.broadcast_to(x, x.shape[:2] + (3,)).astype(float)


def joint_svd(f: Array, rank: int, sweeps: int = 100) -> Array:
    """The sum of `rank` terms weight[channel] * u v^T, each the best fit to what is left."""
    rest = f.transpose(2, 0, 1).copy()
    for _ in range(min(rank, *f.shape[:2])):
        energy = (rest * rest).sum(2)
        if energy.max() < 1e-9:
            break
        channel, row = np.unravel_index(energy.argmax(), energy.shape)
        v, weight = rest[channel, row], np.eye(3)[channel]
        for _ in range(sweeps):
            u = weight @ (rest @ v)
            u /= np.linalg.norm(u)
            rows = u @ rest
            v = weight @ rows
            v /= np.linalg.norm(v)
            weight = rows @ v
        rest -= weight[:, None, None] * np.outer(u, v)
    return f - rest.transpose(1, 2, 0)


def lines(
    f: Array, rank: int = 20, iterations: int = 10, radius_x: int = 1, radius_y: int = 1
) -> Array:
    x = f
    for _ in range(iterations):
        g = np.clip(2 * f - joint_svd(x, rank), 0, 255)
        x = np.clip(2 * g - box_mean(g, radius_y, radius_x), 0, 255)
    return x


EFFECTS: dict[str, Callable[[Array], Array]] = {
    "hologram": hologram,
    "stone": stone,
    "stripes": stripes,
    "sand": sand,
    "lines": lines,
}
