"""Maps and moving light as files."""
import functools

import numpy as np
import pytest
from PIL import Image, ImageSequence

from support import core
from support.lettering import word
from support.pictures import gap, photo, read
from support.videos import frames_of, probe

PICTURE = photo("coffee", (201, 140))


@pytest.fixture
def batch(profile, tmp_path):
    (tmp_path / "in").mkdir()
    Image.fromarray(PICTURE).save(tmp_path / "in/a.png")
    return functools.partial(profile.veneer_batch, cwd=tmp_path)


def test_all_maps_are_named_as_3d_programs_expect(batch, tmp_path):
    done = batch("sand", "in", "out", "preset=dune", "map=all", "seamless=both")
    assert (done.returncode, done.stderr) == (0, "")
    maps = {"": "picture", "_basecolor": "unlit", "_normal": "normal", "_roughness": "roughness"}
    names = {path.name for path in (tmp_path / "out").iterdir()}
    assert names == {f"a{ending}.png" for ending in [*maps, "_height"]}
    expected = functools.partial(core.apply, "sand", PICTURE, preset="dune", seamless="both")
    for ending, name in maps.items():
        assert gap(read(tmp_path / f"out/a{ending}.png"), expected(map=name)).max() <= 0.51
    heights = np.array(Image.open(tmp_path / "out/a_height.png"))
    assert gap(heights / 257, expected(map="height")[..., 0]).max() < 0.02


@pytest.mark.slow
def test_a_height_has_16_bits_and_a_level_ground_whatever_it_was_made_from(batch, tmp_path):
    Image.fromarray(PICTURE).save(tmp_path / "in/b.jpg")
    Image.fromarray(word("Ro", 300)).save(tmp_path / "in/c.png")
    done = batch("hologram", "in", "out", "preset=gilded", "map=height")
    assert (done.returncode, done.stderr) == (0, "")
    assert np.array(Image.open(tmp_path / "out/b.png")).max() > 255
    heights = np.array(Image.open(tmp_path / "out/c.png"))
    assert set(heights[word("Ro", 300)[..., 3] == 0]) == {32768} and len(np.unique(heights)) > 3000
    done = batch("--format", "jpg", "hologram", "in/a.png", "out", "preset=gilded", "map=height")
    assert done.returncode == 0 and "8 bits of its 16" in done.stderr


@pytest.mark.parametrize("name", ["a.gif", "a.webp", "a.mp4"])
@pytest.mark.slow
def test_a_still_becomes_a_loop(batch, tmp_path, name):
    done = batch("hologram", "in/a.png", name, "preset=trading-card", "sweep=8")
    assert (done.returncode, done.stderr) == (0, "")
    if name.endswith("mp4"):
        streams, times = probe(tmp_path / name)
        assert streams[0]["codec_name"] == "h264" and times == [0.25 * i for i in range(8)]
        frames = list(frames_of(tmp_path / name))
    else:
        with Image.open(tmp_path / name) as loop:
            frames = [np.array(own.convert("RGB")) for own in ImageSequence.Iterator(loop)]
            assert (loop.info["loop"], loop.info["duration"]) == (0, 250)
    assert len(frames) == 8
    for frame, tilt in [(frames[0], 0), (frames[2], 1), (frames[6], -1)]:
        expected = core.apply("hologram", PICTURE, preset="trading-card", tilt=tilt)
        assert gap(frame[:, :200], expected[:, :200]).mean() < 5
    assert gap(frames[2], frames[6]).mean() > 10


@pytest.mark.slow
def test_a_sweep_takes_a_still_and_a_format_that_holds_frames(batch, tmp_path):
    words = ["hologram", "in", "out", "preset=prism", "sweep=3"]
    assert batch(*words).returncode == 0 and (tmp_path / "out/a.webp").exists()
    done = batch("--format", "png", *words)
    assert done.returncode != 0 and "gif, webp or mp4" in done.stderr
    done = batch("hologram", "out", "again", *words[3:])
    assert done.returncode != 0 and "single picture" in done.stderr
