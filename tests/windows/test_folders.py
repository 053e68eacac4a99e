"""veneer-batch.exe, with the names and habits of Windows."""
import gettext
import os
import shutil

import numpy as np
import pytest
from PIL import Image

from support import core, scheme
from support.folder_files import FILES, run
from support.pictures import gap, read, small
from support.videos import PICTURE, SOUND, describe, ffmpeg, frames_of
from support.wine import BUILD, FFMPEG


def put(path, picture=None):
    path.parent.mkdir(parents=True, exist_ok=True)
    Image.fromarray(small() if picture is None else picture).save(path)
    return path


def is_sand(path, picture=None):
    expected = core.apply("sand", small() if picture is None else picture, preset="dune")
    return gap(read(path), expected).max() <= 0.501


def test_its_usage_and_refusals(windows):
    assert windows.veneer_batch("--help").stdout.startswith("usage: veneer-batch [OPTION...]")
    for words, cause in {
        (): "usage:",
        ("--quality", "0"): "from 1 to 100",
        ("--fast",): "no option --fast",
        ("sand", "nowhere", "out"): "nowhere is not there",
        ("--output", "a.png", "sand", "C:\\"): "is no file",
    }.items():
        done = windows.veneer_batch(*words)
        assert done.returncode == 2 and cause in done.stderr
    done = windows.veneer_batch("--list", VENEER_GIMP="no-gimp")
    assert done.returncode == 2 and "no-gimp was not found" in done.stderr


def test_a_folder_with_awkward_names(windows, pictures):
    names = ["写真.png", "50% & (more) ^;'.png", "inner/Ünï.png"]
    for name in names:
        put(pictures / "in" / name)
    shutil.copy(FILES / "meta.jpg", pictures / "in")
    (pictures / "in/torn.png").write_bytes((pictures / "in/写真.png").read_bytes()[:900])
    done = windows.veneer_batch("--recursive", "sand", "in", "out\\", "preset=dune", cwd=pictures)
    assert done.returncode == 1 and "torn.png: " in done.stderr, done.stderr
    assert windows.name_of(pictures / "out/写真.png") in done.stdout.splitlines()
    assert all(is_sand(pictures / "out" / name) for name in names)
    assert set(os.listdir(pictures / "out")) == {*names[:2], "inner", "meta.jpg"}
    makers = {run("exiftool", "-Make", pictures / side / "meta.jpg") for side in ("in", "out")}
    assert len(makers) == 1 and b"Make" in makers.pop()


def test_wildcards_and_a_preset_of_ones_own(windows, pictures):
    windows.presets.mkdir(parents=True, exist_ok=True)
    text = "version = 1\r\neffect = sand\r\nname = Düne 砂\r\nfinish = grains\r\n"
    (windows.presets / "Düne.veneer").write_text(text, "utf-16")
    for name in "ab":
        put(pictures / f"{name}.png")
    done = windows.veneer_batch("sand", "*.png", "out", "preset=Düne 砂", cwd=pictures)
    shutil.rmtree(windows.presets)
    assert done.returncode == 0, done.stderr
    assert is_sand(pictures / "out/a.png") and is_sand(pictures / "out/b.png")


def test_paths_past_260_letters(windows, pictures):
    deep = pictures.joinpath(
        *["a rather long name for a folder " + letter for letter in "abcdefgh"]
    )
    for number in (1, 2):
        put(deep / f"in/frame{number}.png")
    assert len(windows.name_of(deep)) > 260
    for result, word in (("out", "preset=dune"), ("clip", "frames=TRUE")):
        done = windows.veneer_batch("sand", deep / "in", deep / result, word)
        assert done.returncode == 0, done.stderr
        assert sorted(os.listdir(deep / result)) == ["frame1.png", "frame2.png"]
    assert is_sand(deep / "out/frame2.png")
    assert "already there" in windows.veneer_batch("sand", deep / "in", deep / "out").stderr
    windows.veneer_batch("stripes", deep / "in/frame1.png", deep / "print.svg", "preset=engraving")
    assert "<title>frame1</title>" in (deep / "print.svg").read_text()


def test_a_network_share(windows, pictures):
    (windows.home / "wine/dosdevices/unc/store").mkdir(parents=True)
    (windows.home / "wine/dosdevices/unc/store/photos").symlink_to(pictures)
    put(pictures / "in/a.png")
    done = windows.veneer_batch("sand", r"\\store\photos\in", r"\\store\photos\out", "preset=dune")
    assert done.returncode == 0, done.stderr
    assert is_sand(pictures / "out/a.png")


def test_names_that_differ_only_in_case(windows, pictures):
    before = put(pictures / "in/cat.png").read_bytes()
    put(pictures / "in/CAT.tif", small("coffee"))
    done = windows.veneer_batch("--overwrite", "sand", "in", "IN", cwd=pictures)
    assert "would overwrite" in done.stderr and (pictures / "in/cat.png").read_bytes() == before
    words = ["--overwrite", "--format", "png", "sand", "in", "out", "preset=dune"]
    assert windows.veneer_batch(*words, cwd=pictures).returncode == 0
    assert is_sand(pictures / "out/cat.png.png")
    assert is_sand(pictures / "out/CAT.tif.png", small("coffee"))


def test_a_file_that_is_open_elsewhere_is_named_and_kept(windows, pictures):
    for name in ("in/read.png", "in/written.png", "in/free.png", "out/written.png"):
        put(pictures / name)
    with windows.holding_open(pictures / "in/read.png"):
        with windows.holding_open(pictures / "out/written.png"):
            done = windows.veneer_batch("--overwrite", "sand", "in", "out", "dune", cwd=pictures)
    assert done.returncode == 1 and done.stderr.count("is open in another program") == 2
    assert np.array_equal(read(pictures / "out/written.png"), small())
    assert is_sand(pictures / "out/free.png")


def test_the_plug_in_speaks_the_users_language(windows, in_german):
    german = gettext.translation("veneer", windows.plug_in / "locale", ["de"]).gettext
    said = german("How firmly edges and features are drawn")
    assert said in windows.veneer_batch("--list", "stripes", **in_german).stdout
    assert not said.startswith("How")


@pytest.fixture
def clip(pictures):
    ffmpeg(
        *PICTURE, *SOUND, "-pix_fmt", "yuv420p", "-movflags", "faststart", pictures / "海 & é.mp4"
    )
    return pictures / "海 & é.mp4"


def test_a_video_with_ffmpeg_on_the_path(windows, pictures, clip):
    whole = clip.read_bytes()
    start = whole.index(b"mdat") + 3000
    (pictures / "scrambled.mp4").write_bytes(whole[:start] + b"\xff" * 3000 + whole[start + 3000 :])
    path = windows.name_of(FFMPEG / "bin")
    done = windows.veneer_batch("stripes", pictures, pictures / "out", "engraving", WINEPATH=path)
    assert "scrambled.mp4: The video is damaged" in done.stderr and "ffmpeg says: [" in done.stderr
    assert os.listdir(pictures / "out") == [clip.name]
    result = pictures / "out" / clip.name
    assert [stream["codec_name"] for stream in describe(result)["streams"]] == ["h264", "aac"]
    words = {"as_video": True, "preset": "engraving", "follow_motion": True}
    expected = core.apply_to_clip("stripes", frames_of(clip, "bt601"), **words)
    assert gap(frames_of(result)[0], expected[0]).mean() < gap(expected[0], expected[-1]).mean() / 2


def test_ffmpeg_is_found_on_the_users_own_path_which_gimp_hides_from_plug_ins(windows, clip):
    setting = (r"HKCU\Environment", "/v", "Path", "/f")
    windows.run("reg", "add", *setting, "/t", "REG_EXPAND_SZ", "/d", FFMPEG / "bin")
    folders = (scheme.write(windows.name_of(path)) for path in (clip.parent, clip.parent / "out"))
    call = '(plug-in-veneer-batch RUN-NONINTERACTIVE "sand" "" %s %s "" "")' % tuple(folders)
    batch = ("-i", "--batch-interpreter=plug-in-script-fu-eval", "-b", call, "--quit")
    done = windows.run(windows.gimp / "gimp-console-3.0.exe", *batch)
    windows.run("reg", "delete", *setting).check_returncode()
    assert done.returncode == 0, done.stderr
    assert len(frames_of(clip.parent / "out" / clip.name)) == 30


def test_ffmpeg_is_asked_for_then_found_beside_the_plug_in_and_shows_no_window(windows, clip):
    done = windows.veneer_batch("sand", clip, clip.with_name("out.mp4"))
    assert done.returncode == 1 and "ffmpeg.org" in done.stderr
    beside = [windows.plug_in / name for name in ("ffmpeg.exe", "ffprobe.exe")]
    for program in beside:
        shutil.copy(BUILD / "tests/stand-in.exe", program)
    windows.veneer_batch("sand", clip, clip.with_name("out.mp4"))
    for program in beside:
        program.unlink()
    started = (windows.drive / "stand-in.txt").read_text().splitlines()
    assert started == ["without a window", "file:" + windows.name_of(clip)]
