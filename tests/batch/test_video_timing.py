"""A result's rate, length and level, at the sizes that cameras write."""
import numpy as np
import pytest

from support.pictures import gap
from support.videos import PICTURE, convert, describe, ffmpeg, frames_of, probe

pytestmark = pytest.mark.alike

# Size, rate, frames, and the least H.264 level that holds them.
CLIPS = {
    "720p.mp4": ("1280x720", "30/1", 4, 31),
    "720p.mkv": ("1280x720", "60/1", 4, 32),
    "1080p.mov": ("1920x1080", "30000/1001", 3, 40),
    "4k.mp4": ("3840x2160", "24/1", 2, 51),
    "slow.mp4": ("160x120", "2/1", 4, 10),
    "single.mp4": ("160x120", "10/1", 1, 10),
}
HELD = ["held.mp4", "held.mkv"]


@pytest.fixture(scope="module")
def folder(profile, tmp_path_factory):
    folder, scratch = tmp_path_factory.mktemp("timing"), tmp_path_factory.mktemp("scratch")
    for name, (size, rate, count, _) in CLIPS.items():
        source = ["-f", "lavfi", "-i", f"testsrc2=s={size}:r={rate}", "-frames", count]
        ffmpeg(*source, "-preset", "ultrafast", "-video_track_timescale", 90000, folder / name)
    ffmpeg("-f", "lavfi", "-i", "testsrc2=s=160x120:r=10:d=0.5", "-bf", 0, scratch / "five.mp4")
    for name in HELD:
        hold = r"setts=duration=if(eq(N\,4)\,15*DURATION\,DURATION)"
        ffmpeg("-i", scratch / "five.mp4", "-c", "copy", "-bsf:v", hold, folder / name)
    pause = ["-vf", "select='not(between(n,10,27))'", "-fps_mode", "vfr", "-bf", 0]
    ffmpeg(*PICTURE, *pause, folder / "pause.mp4")
    for number in (1, 2):
        vp8 = ["-c:v", "libvpx", "-b:v", "100k", "-auto-alt-ref", 1, "-lag-in-frames", 16]
        passes = ["-pass", number, "-passlogfile", scratch / "vp8"]
        ffmpeg(*PICTURE, *vp8, *passes, folder / "hidden.webm")
    fields = ["-vf", "interlace=lowpass=0", "-flags", "+ildct+ilme"]
    ffmpeg("-f", "lavfi", "-i", "testsrc2=s=320x240:r=50:d=0.4", *fields, folder / "combed.mp4")
    ffmpeg(*PICTURE, "-g", 30, scratch / "whole.mp4")
    ffmpeg("-ss", 0.5, "-i", scratch / "whole.mp4", "-c", "copy", folder / "trimmed.mp4")
    ffmpeg(*PICTURE, "-g", 10, "-movflags", "frag_keyframe+empty_moov", folder / "fragments.mp4")
    ffmpeg(*PICTURE, "-live", 1, folder / "live.mkv")
    done = convert(profile, "sand", folder, folder / "out", "amount=0", "pattern-size=8")
    assert done.returncode == 0, done.stderr
    return folder


def length_of(path):
    return float(describe(path)["format"]["duration"])


@pytest.mark.parametrize("name", CLIPS)
def test_rate_length_and_level_are_those_of_the_source(folder, name):
    _, rate, count, level = CLIPS[name]
    (picture,), times = probe(folder / "out" / name)
    assert (picture["r_frame_rate"], picture["avg_frame_rate"]) == (rate, rate)
    assert (len(times), picture["level"]) == (count, level)
    assert length_of(folder / "out" / name) == pytest.approx(length_of(folder / name), abs=0.002)


@pytest.mark.parametrize("name", HELD)
def test_a_held_ending_keeps_its_length(folder, name):
    assert length_of(folder / "out" / name) == pytest.approx(1.9, abs=0.002)
    assert probe(folder / "out" / name)[1][:5] == probe(folder / name)[1]


@pytest.mark.parametrize("name", ["pause.mp4", "hidden.webm", "trimmed.mp4", "combed.mp4"])
def test_frames_that_show_keep_their_times(folder, name):
    assert probe(folder / "out" / name)[1] == pytest.approx(probe(folder / name)[1], abs=0.001)
    assert length_of(folder / "out" / name) == pytest.approx(length_of(folder / name), abs=0.002)


def test_a_hidden_frame_shifts_no_picture(folder):
    (picture,) = describe(folder / "hidden.webm", "-count_packets")["streams"]
    assert int(picture["nb_read_packets"]) > 30
    own, made = frames_of(folder / "hidden.webm"), frames_of(folder / "out/hidden.webm")
    assert gap(own[-5:], made[-5:]).mean() < gap(own[-6:-1], made[-5:]).mean()


@pytest.mark.parametrize("name", ["fragments.mp4", "live.mkv"])
def test_a_recording_without_an_index_is_whole(folder, name):
    assert np.diff(probe(folder / "out" / name)[1]) == pytest.approx([1 / 30] * 29, abs=0.001)


def test_an_interlaced_video_loses_its_combs(folder):
    def combing(path):
        rows = frames_of(path).mean(3)
        above, below = rows[:, 1:-1] - rows[:, :-2], rows[:, 1:-1] - rows[:, 2:]
        return (above * below > 400).mean()

    assert combing(folder / "out/combed.mp4") < 0.25 * combing(folder / "combed.mp4")
