"""A video that asks players to cut off its margins comes out as they show it."""
import numpy as np
import pytest
from PIL import Image

from support.boxes import CROPPABLE, cropped
from support.pictures import gap, photo
from support.videos import convert, describe, ffmpeg, frames_of

pytestmark = pytest.mark.alike

SIZE, MARGINS = (160, 120), (30, 4, 10, 16)


@pytest.mark.parametrize("ending, turns", [("mov", 0), ("mkv", 0), ("mov", 1), ("mov", 3)])
def test_a_cropped_video_keeps_its_crop_and_its_shape(profile, tmp_path, ending, turns):
    Image.fromarray(photo("coffee", SIZE)).save(tmp_path / "still.png")
    whole, source, result = (tmp_path / f"{name}.{ending}" for name in ("whole", "in", "out"))
    ffmpeg("-loop", 1, "-i", tmp_path / "still.png", "-frames", 3, *CROPPABLE, "-crf", 5, whole)
    movie = bytearray(cropped(whole.read_bytes(), SIZE, MARGINS))
    if turns:
        one = 0x10000 * (2 - turns)
        at = movie.rfind(b"tkhd") + 44
        movie[at : at + 20] = np.array([0, -one, 0, one, 0], ">i4").tobytes()
    source.write_bytes(movie)
    done = convert(profile, "stone", source, result, "amount=0")
    assert (done.returncode, done.stderr) == (0, "")
    expected = np.rot90(frames_of(whole)[0][4:-16, 30:-10], turns)
    assert frames_of(result)[0].shape == expected.shape
    assert gap(frames_of(result)[0], expected).mean() < 4
    assert describe(result)["streams"][0].get("sample_aspect_ratio", "1:1") == "1:1"
