"""Measures of engraved lines."""
import numpy as np
from scipy.ndimage import gaussian_filter

from support.pictures import band, luma


def angle_of_lines(picture, expected=0):
    """In degrees anticlockwise from the expected angle, between -90 and 90."""
    down, right = np.gradient(band(picture, 0.7, 4))
    across = np.degrees(np.angle(((right - 1j * down) ** 2).sum())) / 2
    return (across - expected) % 180 - 90


def directions_of_lines(picture):
    """For each pixel, twice their angle as a complex number of length 1."""
    down, right = np.gradient(band(picture, 0.7, 4))
    votes = gaussian_filter((right - 1j * down) ** 2, 4)
    return votes / (abs(votes) + 1e-9)


def spacing_of_lines(picture):
    """The period, in pixels, of the strongest ring in the middle square's spectrum."""
    side = min(picture.shape[:2])
    top, left = (np.array(picture.shape[:2]) - side) // 2
    levels = luma(picture[top : top + side, left : left + side, :3])
    power = abs(np.fft.fft2(levels - levels.mean())) ** 2
    rings = np.hypot(*np.meshgrid(*[np.fft.fftfreq(side, 1 / side)] * 2)).round().astype(int)
    strength = np.convolve(np.bincount(rings.ravel(), power.ravel()), np.ones(5), "same")
    broadest = side // 40
    return side / (broadest + strength[broadest:].argmax())
