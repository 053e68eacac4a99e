"""Video files through veneer-batch, judged by ffprobe and ffmpeg."""
import numpy as np
import pytest

from support import core
from support.pictures import gap
from support.profile import PROJECT
from support.videos import convert, ffmpeg, frames_of, has, probe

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
# How each is made, and the matrix that a player takes it to have.
PHOTOS = {
    "unmarked-hd.mp4": ("scale=1280:128:out_color_matrix=bt709", "bt709"),
    "unmarked-sd.mp4": ("scale=320:214", "bt601"),
    "bt2020.mp4": ("scale=320:214:out_color_matrix=bt2020,setparams=colorspace=bt2020nc", "bt2020"),
}
HDR = {
    "hdr.mp4": "colorspace=bt2020nc:color_primaries=bt2020:color_trc=arib-std-b67",
    "curve-only.mp4": "color_trc=smpte2084",
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("videos")
    for name, words in VIDEOS.items():
        ffmpeg(*SOURCE, *words, folder / name)
    for name, marks in HDR.items():
        ffmpeg(*SOURCE, "-vf", f"format=yuv420p10,setparams={marks}", folder / name)
    photo = ["-i", PROJECT / "tests/photos/coffee.png", "-crf", 1, "-pix_fmt", "yuv420p"]
    for name, (scale, _) in PHOTOS.items():
        ffmpeg(*photo, "-vf", scale, folder / name)
    is_new = b"display_rotation" in ffmpeg("-h", "full")
    before, after = (
        (["-display_rotation", 90], []) if is_new else ([], ["-metadata:s", "rotate=90"])
    )
    ffmpeg(*before, "-i", folder / "full.mp4", "-c", "copy", *after, folder / "turned.mp4")
    return folder


@pytest.fixture(scope="module")
def remarks(profile, folder):
    return convert(profile, "sand", folder, folder / "out", "amount=0").stderr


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


@pytest.mark.parametrize("name", PHOTOS)
def test_colours_do_not_drift(folder, remarks, name):
    own = frames_of(folder / name, matrix=PHOTOS[name][1]).astype(int)
    change = frames_of(folder / "out" / name) - own
    assert np.abs(change.mean((0, 1, 2))).max() < 0.6


def test_hdr_is_mapped_or_the_missing_filter_is_named(folder, remarks):
    for name in HDR:
        if has("-filters", "zscale"):
            assert f"/{name}: The result is an ordinary 8-bit video" in remarks
            assert probe(folder / "out" / name)[0][0]["color_transfer"] == "bt709"
        else:
            assert f'/{name}: This ffmpeg lacks the filter "zscale"' in remarks
            assert not (folder / "out" / name).exists()


@pytest.mark.slow
def test_a_video_follows_the_motion_unless_told_not_to(profile, folder, tmp_path):
    source = frames_of(folder / "full.mp4")
    expected = [core.apply_to_clip("stripes", source, follow_motion=on) for on in (False, True)]
    for words, right in (([], 1), (["follow-motion=false"], 0)):
        result = tmp_path / f"{right}.mkv"
        convert(profile, "--quality", "100", "stripes", folder / "full.mp4", result, *words)
        made = frames_of(result)
        assert gap(made, expected[right]).mean() < 0.6 * gap(made, expected[1 - right]).mean()
