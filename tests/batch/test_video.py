"""Video files through veneer-batch, judged by ffprobe and ffmpeg."""
import json
import os
import shutil

import numpy as np
import pytest

from support import core
from support.folder_files import FILES, run
from support.pictures import gap

SOURCE = ["-f", "lavfi", "-i", "testsrc2=s=192x108:r=25:d=0.8,gblur=sigma=2"]
SOUND = ["-f", "lavfi", "-i", "sine=d=0.8"]
BT709 = "scale=out_color_matrix=bt709,setparams=colorspace=bt709"
ODD_NAME = "-concat:%d 'a' $(b).mp4"
VIDEOS = {
    ODD_NAME: [*SOUND, "-vf", BT709],
    "uneven.mov": ["-vf", "select='mod(n,5)*mod(n,7)'", "-fps_mode", "vfr"],
    "late.mkv": [*SOUND, "-vf", "setpts=PTS+0.2/TB,setsar=4/3", "-fps_mode", "passthrough"],
    "odd.mp4": ["-vf", "scale=191:107", "-pix_fmt", "yuv444p"],
    "odd.webm": [*SOUND, "-vf", "scale=191:107"],
    "full.mp4": ["-pix_fmt", "yuvj420p"],
}
HDR = "format=yuv420p10,setparams=colorspace=bt2020nc:color_primaries=bt2020:color_trc=arib-std-b67"


def ffmpeg(*words):
    return run("ffmpeg", "-v", "error", "-nostdin", *words)


def probe(path):
    words = ["-show_streams", "-show_entries", "frame=pts_time,media_type", "-of", "json"]
    told = json.loads(run("ffprobe", *words, path))
    times = [float(frame["pts_time"]) for frame in told["frames"] if frame["media_type"] == "video"]
    return told["streams"], times


def frames_of(path):
    """Upright, as a player shows them."""
    scale = "scale=flags=accurate_rnd+full_chroma_int"
    words = ["-vf", scale, "-fps_mode", "passthrough", "-pix_fmt", "rgb24", "-c:v", "ppm"]
    data = ffmpeg("-i", path, *words, "-f", "image2pipe", "-")
    width, height = map(int, data.split(maxsplit=3)[1:3])
    start = len(f"P6\n{width} {height}\n255\n")
    values = np.frombuffer(data, np.uint8).reshape(-1, start + 3 * width * height)
    return values[:, start:].reshape(-1, height, width, 3)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("videos")
    for name, words in VIDEOS.items():
        ffmpeg(*SOURCE, *words, folder / name)
    ffmpeg(*SOURCE, "-vf", HDR, folder / "hdr.mp4")
    is_new = b"display_rotation" in ffmpeg("-h", "full")
    before, after = (
        (["-display_rotation", 90], []) if is_new else ([], ["-metadata:s", "rotate=90"])
    )
    ffmpeg(*before, "-i", folder / "full.mp4", "-c", "copy", *after, folder / "turned.mp4")
    for ending, words in (("mp4", ["-movflags", "faststart"]), ("mkv", [])):
        path = folder / f"short.{ending}"
        ffmpeg(*SOURCE, *words, path)
        path.write_bytes(path.read_bytes()[:-1500])
    (folder / "list.mp4").write_text("ffconcat version 1.0\nfile full.mp4\n")
    return folder


@pytest.fixture(scope="module")
def remarks(profile, folder):
    done = profile.veneer_batch("sand", folder, folder / "out", "amount=0")
    assert done.returncode == 1
    return done.stderr


@pytest.mark.parametrize("name", [*VIDEOS, "turned.mp4"])
def test_a_video_comes_out_whole(folder, remarks, name):
    assert f"/{name}: " not in remarks
    (before, times), (after, new_times) = probe(folder / name), probe(folder / "out" / name)
    assert np.diff(new_times) == pytest.approx(np.diff(times), abs=1e-3)
    # ffmpeg 5 counts Opus's lead-in of 7 ms twice.
    assert new_times[0] == pytest.approx(times[0], abs=0.01)
    told = [after[0][fact] for fact in ("pix_fmt", "color_space", "color_range")]
    assert told == ["yuv420p", "bt709", "tv"]
    assert after[0].get("sample_aspect_ratio", "1:1") == before[0].get("sample_aspect_ratio", "1:1")
    own, made = frames_of(folder / name), frames_of(folder / "out" / name)
    assert gap(own, made).mean() < 3.5
    assert gap(own.mean((0, 1)), made.mean((0, 1))).mean() < 1.5
    assert len(after) == len(before)
    if len(before) > 1:
        sound = ["-vn", "-c", "copy", "-f", "md5", "-"]
        assert ffmpeg("-i", folder / name, *sound) == ffmpeg("-i", folder / "out" / name, *sound)
        assert float(after[1]["start_time"]) == pytest.approx(
            float(before[1]["start_time"]), abs=0.03
        )


def test_bad_videos_are_named_and_leave_nothing(folder, remarks):
    for name in ("short.mp4", "short.mkv", "list.mp4"):
        assert f"/{name}: The video is damaged" in remarks
    assert "/hdr.mp4: The result is an ordinary 8-bit video" in remarks
    assert probe(folder / "out/hdr.mp4")[0][0]["color_transfer"] == "bt709"
    assert set(os.listdir(folder / "out")) == {*VIDEOS, "turned.mp4", "hdr.mp4"}


def test_a_video_follows_the_motion_unless_told_not_to(profile, folder, tmp_path):
    source = frames_of(folder / "full.mp4")
    expected = [core.apply_to_clip("stripes", source, follow_motion=on) for on in (False, True)]
    for words, right in (([], 1), (["follow-motion=false"], 0)):
        result = tmp_path / f"{right}.mkv"
        profile.veneer_batch("--quality", "100", "stripes", folder / "full.mp4", result, *words)
        made = frames_of(result)
        assert gap(made, expected[right]).mean() < 0.6 * gap(made, expected[1 - right]).mean()


def test_a_failing_encoder_is_reported(profile, tmp_path):
    # WebM's sound is Opus, whose encoder refuses this layout of sixteen channels.
    ffmpeg(
        *SOURCE,
        "-f",
        "lavfi",
        "-t",
        1,
        "-i",
        "anullsrc=cl=hexadecagonal",
        "-c:a",
        "pcm_s16le",
        tmp_path / "in.mov",
    )
    done = profile.veneer_batch("sand", tmp_path / "in.mov", tmp_path / "out/in.webm")
    assert done.returncode == 1 and "could not be written" in done.stderr
    assert os.listdir(tmp_path / "out") == []


def test_without_ffmpeg_pictures_are_done_and_videos_named(profile, folder, tmp_path):
    programs = tmp_path / "bin"
    programs.mkdir()
    for name in "bash gimp-console mktemp rm locale tail".split():
        (programs / name).symlink_to(shutil.which(name))
    inputs = [folder / "full.mp4", FILES / "base.png"]
    done = profile.veneer_batch("sand", *inputs, tmp_path / "out", PATH=str(programs))
    assert done.returncode == 1 and "Install the package ffmpeg" in done.stderr
    assert os.listdir(tmp_path / "out") == ["base.png"]
