"""The examples in the manual."""
import pytest
from PIL import Image

from support.examples import examples, run_example
from support.folder_files import run
from support.pictures import band, gap, likeness, read, resized, small


def test_there_are_examples():
    assert len(examples()) >= 6


@pytest.mark.parametrize("result", examples())
def test_example(profile, tmp_path, result):
    picture = Image.fromarray(small())
    picture.save(tmp_path / "photo.png", dpi=(300, 300))
    for name in ("holiday/photo.png", "frames/shot1.png", "frames/shot2.png"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        picture.save(tmp_path / name)
    is_video = result.endswith(".mp4")
    if is_video:
        run("ffmpeg", "-loop", 1, "-i", tmp_path / "photo.png", "-t", 0.2, tmp_path / "clip.mp4")
    path = run_example(profile, result, tmp_path)
    if is_video:
        run("ffmpeg", "-i", path, "-frames:v", 1, path := tmp_path / "frame.png")
    if result.endswith(".svg"):
        run("rsvg-convert", "-b", "white", path, "-o", path := tmp_path / "drawn.png")
    shown = resized(read(path), picture.size)
    assert gap(shown, small()).mean() > 3
    # The photo's forms must show in it: another photo or a flat gray fails.
    assert likeness(band(shown, 3, 12), band(small(), 3, 12)) > 0.4
