"""Videos that cannot be done are named with the true cause, and leave nothing."""
import os
import shutil
import struct

import pytest

from support.folder_files import FILES
from support.videos import PICTURE, SOUND, convert, ffmpeg, said_of, under_test

SHORT = {
    "short.mp4": ["-movflags", "faststart"],
    "short-fragments.mp4": ["-g", 10, "-movflags", "frag_keyframe+empty_moov"],
    "short.mkv": [],
    "short-live.mkv": ["-live", 1],
}
CAUSES = {
    **{name: "The video is damaged" for name in SHORT},
    "no-index.mp4": "The video is damaged",
    "scrambled.mp4": "The video is damaged",
    "list.mp4": "the file is no MP4",
    "sound.mp4": "holds no moving picture",
    "codec.mov": 'no decoder for the video\'s codec, "zzzz"',
    "vast.mov": "60000 x 60000 pixels, and the limit is 80 megapixels",
    "wide.mov": "20000 x 16 pixels, and the limit",
    "endless.mkv": "more than 5000000 frames",
}


def overwrite(data, mark, offset, new):
    start = data.rindex(mark) + offset
    return data[:start] + new + data[start + len(new) :]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("refusals")

    def made(name, *words):
        ffmpeg(*PICTURE, *words, folder / name)
        return (folder / name).read_bytes()

    for name, words in SHORT.items():
        data = made(name, *words)
        (folder / name).write_bytes(data[: len(data) * 3 // 4])
    whole = made("whole.mp4")
    prores = made("vast.mov", "-frames", 2, "-c:v", "prores")
    for name, data in {
        "no-index.mp4": whole[: len(whole) // 2],
        "scrambled.mp4": overwrite(whole, b"mdat", 5000, b"\xff" * 3000),
        # As Samsung's phones write them.
        "with-trailer.mp4": whole + b"notes of the camera",
        "list.mp4": b"ffconcat version 1.0\nfile whole.mp4\n",
        "codec.mov": overwrite(prores, b"stsd", 16, b"zzzz"),
        "vast.mov": overwrite(prores, b"stsd", 44, struct.pack(">HH", 60000, 60000)),
        "wide.mov": overwrite(prores, b"stsd", 44, struct.pack(">HH", 20000, 16)),
        "endless.mkv": overwrite(made("endless.mkv"), b"\x44\x89\x88", 3, struct.pack(">d", 1e9)),
    }.items():
        (folder / name).write_bytes(data)
    ffmpeg(*SOUND, folder / "sound.mp4")
    return folder


@pytest.fixture(scope="module")
def remarks(profile, folder):
    done = convert(profile, "sand", folder, folder / "out")
    assert done.returncode == 1
    return done.stderr


@pytest.mark.parametrize("name", CAUSES)
def test_the_cause_is_named(remarks, name):
    assert CAUSES[name] in said_of(name, remarks)


def test_the_folder_goes_on(folder, remarks):
    assert set(os.listdir(folder / "out")) == {"whole.mp4", "with-trailer.mp4"}


@pytest.mark.alike
def test_a_short_file_is_refused_though_ffmpeg_is_silent(profile, folder, tmp_path):
    inputs = [folder / name for name in SHORT]
    done = convert(profile, "sand", *inputs, tmp_path, script='exec "$real" "$@" 2>/dev/null')
    assert done.stderr.count("cut short") == len(SHORT)
    assert os.listdir(tmp_path) == []


# What the programs do, by the name of the video. The first is more than a pipe holds.
MISHAPS = """
case "$*" in
  *pipe:0*/chatty.mp4*) yes "A complaint" | head -n 30000 >&2 ;;
  *pipe:0*/early.mp4*) head -c 100000 >/dev/null; echo "No strength" >&2; exit 1 ;;
  *pipe:0*/late.mp4*) "$real" "$@"; echo "No strength" >&2; exit 1 ;;
  *killed*pipe:1) head -c 200000 /dev/zero; kill -KILL $$ ;;
  *surplus*pipe:1) exec cat /dev/zero ;;
  *-encoders) "$real" "$@" | grep -v libvpx; exit ;;
esac
exec "$real" "$@"
"""


@pytest.mark.alike
def test_a_failing_ffmpeg_is_not_taken_for_a_damaged_file(profile, folder, tmp_path_factory):
    causes = {
        "early.mp4": "could not be written",
        "late.mp4": "ffmpeg says: No strength",
        "killed.mp4": "ffmpeg could not read the video",
        "surplus.mp4": "frames are not those that its index lists",
        "vp9.webm": 'lacks the encoder "libvpx-vp9"',
    }
    inputs = tmp_path_factory.mktemp("mishaps")
    for name in [*causes, "chatty.mp4"]:
        shutil.copy(folder / "whole.mp4", inputs / name)
    done = convert(profile, "sand", inputs, inputs / "out", script=MISHAPS)
    for name, cause in causes.items():
        assert cause in said_of(name, done.stderr)
    assert "damaged" not in done.stderr
    assert os.listdir(inputs / "out") == ["chatty.mp4"]


@pytest.mark.slow
def test_without_ffmpeg_pictures_are_done_and_videos_named(profile, folder, tmp_path):
    programs = tmp_path / "bin"
    programs.mkdir()
    for name in "bash gimp-console mktemp rm locale tail".split():
        (programs / name).symlink_to(shutil.which(name))
    inputs = [folder / "whole.mp4", FILES / "base.png"]
    done = profile.veneer_batch("sand", *inputs, tmp_path / "out", PATH=str(programs))
    assert done.returncode == 1 and "Install the package ffmpeg" in done.stderr
    assert os.listdir(tmp_path / "out") == ["base.png"]

    chosen = str(under_test("ffmpeg").parent.parent)
    words = ["sand", *inputs, tmp_path / "out"]
    assert profile.veneer_batch(*words, PATH=str(programs), VENEER_FFMPEG=chosen).returncode == 0
    assert (tmp_path / "out/whole.mp4").exists()

    (tmp_path / "tools").symlink_to(under_test("ffmpeg").parent)
    words = ["sand", folder / "whole.mp4", "near.mp4"]
    profile.veneer_batch(*words, cwd=tmp_path, PATH=f"{programs}:tools", VENEER_FFMPEG="")
    assert (tmp_path / "near.mp4").exists()
