"""The examples in the manual."""
import pytest
from PIL import Image

from support.examples import examples, run_example
from support.folder_files import run
from support.pictures import gap, read, small


def test_there_are_examples():
    assert len(examples()) >= 6


@pytest.mark.parametrize("result", examples())
def test_example(profile, tmp_path, result):
    picture = Image.fromarray(small())
    picture.save(tmp_path / "photo.png")
    (tmp_path / "holiday").mkdir()
    picture.save(tmp_path / "holiday/photo.png")
    is_video = result.endswith(".mp4")
    if is_video:
        run("ffmpeg", "-loop", 1, "-i", tmp_path / "photo.png", "-t", 0.2, tmp_path / "clip.mp4")
    path = run_example(profile, result, tmp_path)
    if is_video:
        run("ffmpeg", "-i", path, "-frames:v", 1, path := tmp_path / "frame.png")
    assert 3 < gap(read(path), small()).mean() < 90
