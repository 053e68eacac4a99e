"""Clips whose motion is known, and how steady a pattern is in a clip."""
import numpy as np
from scipy import ndimage

from support.pictures import noisy_clip, photo

TRAVELLERS = ("stone", "stripes")
MOVES: dict[str, dict[str, object]] = {
    "pan": {"shift": (3.4, 1.3)},
    "turn": {"degrees": 0.7},
    "zoom": {"growth": 1.008},
}


def generated_clip(count, shift=(0, 0), degrees=0, growth=1, size=(256, 176), name="coffee"):
    """The frames, and for each after the first where its pixels were in the one before."""
    picture = photo(name).astype(float)
    step = np.exp(1j * np.radians(degrees)) / growth
    y, x = np.mgrid[: size[1], : size[0]]
    place = x - size[0] / 2 + 1j * (y - size[1] / 2)
    before = step * place + complex(*shift)
    frames, seen = [], place
    for _ in range(count):
        at = [seen.imag + picture.shape[0] / 2, seen.real + picture.shape[1] / 2]
        planes = [ndimage.map_coordinates(picture[..., c], at, mode="mirror") for c in range(3)]
        frames.append(np.dstack(planes))
        seen = step * seen + complex(*shift)
    flow = np.dstack([(before - place).real, (before - place).imag])
    return noisy_clip(np.array(frames), 1), [flow] * (count - 1)


def video_frames(path, first, count):
    import cv2

    video = cv2.VideoCapture(str(path))
    return np.array([video.read()[1][..., ::-1] for _ in range(first + count)][first:])


def flows_of(frames):
    """By OpenCV's DIS, and not a number where a pixel was hidden in the frame before."""
    import cv2

    finder = cv2.DISOpticalFlow_create(cv2.DISOPTICAL_FLOW_PRESET_FAST)
    grays = [cv2.cvtColor(np.uint8(frame), cv2.COLOR_RGB2GRAY) for frame in frames]
    flows = []
    for before, now in zip(grays, grays[1:]):
        back, forth = finder.calc(now, before, None), finder.calc(before, now, None)
        miss = np.hypot(*(back[..., c] + moved(forth[..., c], back) for c in range(2)))
        flows.append(np.where((miss < 1)[..., None], back, np.nan))
    return flows


def moved(plane, flow):
    y, x = np.mgrid[: plane.shape[0], : plane.shape[1]]
    at = np.nan_to_num([y + flow[..., 1], x + flow[..., 0]], nan=-9)
    return ndimage.map_coordinates(plane, at, cval=np.nan)


def texture(picture):
    gray = np.mean(picture, -1)
    return gray - ndimage.gaussian_filter(gray, 3)


def steadiness(results, flows=None):
    """1 for a pattern that sticks to things, or with no flows to the frame; 0 if it boils."""
    textures = list(map(texture, results))
    scores = []
    for number, now in enumerate(textures[1:]):
        before = textures[number] if flows is None else moved(textures[number], flows[number])
        seen = ~np.isnan(before)
        scores.append(np.corrcoef(before[seen], now[seen])[0, 1])
    return float(np.mean(scores))


def contrast(picture):
    return float(texture(picture).std())
