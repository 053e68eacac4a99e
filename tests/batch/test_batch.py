"""The veneer-batch command."""
import functools
import hashlib
import os
import pty
import signal
import subprocess
import zlib

import numpy as np
import pytest
from PIL import Image, ImageCms, ImageOps

from support import core
from support.folder_files import Reading, save_all
from support.gimp import NONINTERACTIVE, precision
from support.pictures import cut_out, gap, photo, read, small
from support.profile import batch_command
from support.server import GimpError, wait_for

ODD_NAME = 'it\'s "Ünï" $(cödé) \\ 写真'


@pytest.fixture
def batch(profile, tmp_path):
    (tmp_path / "in").mkdir()
    Image.fromarray(small()).save(tmp_path / "in/plain.png")
    return functools.partial(profile.veneer_batch, cwd=tmp_path)


def digests(folder):
    return {path.name: hashlib.sha256(path.read_bytes()).digest() for path in folder.iterdir()}


@pytest.mark.slow
def test_one_files_command_can_be_run_again(batch, tmp_path):
    for preset in ("woodcut", "engraving"):
        run = batch("--overwrite", "stripes", "in/plain.png", "result.png", f"preset={preset}")
        assert run.returncode == 0
        expected = core.apply("stripes", small(), preset=preset)
        assert gap(read(tmp_path / "result.png"), expected).max() <= 1
    assert {path.name for path in tmp_path.iterdir()} == {"in", "result.png"}


@pytest.mark.slow
def test_a_mixed_folder(batch, gimp, tmp_path):
    folder = (tmp_path / "in").rename(tmp_path / f"-{ODD_NAME}")
    picture = Image.fromarray(small())
    Image.fromarray(cut_out(small())).save(folder / f"{ODD_NAME}.PNG")
    picture.quantize(64).save(folder / "palette.png")
    picture.save(folder / "palette.Gif")
    picture.save(folder / "scan.TIFF")
    Image.fromarray(cut_out(small())).save(folder / "web.webp", lossless=True)
    exif = Image.Exif()
    exif[0x0112] = 6
    picture.save(folder / "turned.JPG", exif=exif, quality=95)
    deep, _ = gimp.new_image(small())
    gimp.image_convert_precision(deep, precision("u16"))
    gimp.save(deep, folder / "deep.png")
    (folder / "broken.jpg").write_bytes(zlib.compress(b"no picture"))
    (folder / "notes.txt").write_text("not a picture")
    before = digests(folder)

    run = batch("--", "hologram", folder.name, "out put", "preset=satin", "amount=0.9", LANG="C")
    out = tmp_path / "out put"
    assert run.returncode == 1
    assert "broken.jpg: " in run.stderr and "failed: 1 of 9" in run.stderr
    assert "notes.txt: " in run.stderr and len(run.stderr.splitlines()) == 3
    assert digests(folder) == before
    assert set(digests(out)) == set(before) - {"broken.jpg", "notes.txt"}

    def expected(values):
        return core.apply("hologram", values, preset="satin", amount=0.9)

    for name in ("plain.png", "palette.png", "scan.TIFF", f"{ODD_NAME}.PNG"):
        source = read(folder / name, "RGBA")
        assert (
            gap(read(out / name, "RGBA"), expected(source))[source[..., 3] > 0].max() <= 0.501
        ), name
    assert np.array_equal(read(out / "web.webp", "RGBA")[..., 3], cut_out(small())[..., 3])
    for name in ("web.webp", "palette.Gif"):
        assert gap(read(out / name), expected(read(folder / name)))[30:70, 50:100].mean() < 4, name
    with Image.open(out / "turned.JPG") as turned:
        upright = np.array(ImageOps.exif_transpose(turned))
    assert gap(upright, expected(np.rot90(small(), -1))).mean() < 3
    pixels = gimp.pixels(gimp.layers(gimp.load(out / "deep.png"))[0])
    assert pixels.dtype == np.uint16 and gap(pixels / 257, expected(small())).max() < 0.01


@pytest.mark.slow
def test_a_profile_is_kept_and_namesakes_stay_apart(batch, shared, tmp_path):
    with Image.open(shared / "samples/formats/display-p3.jpg") as original:
        original.resize((100, 80)).save(
            tmp_path / "in/plain.jpg", icc_profile=original.info["icc_profile"]
        )
    assert batch("--format", "PNG", "sand", "in", "out").returncode == 0
    assert set(digests(tmp_path / "out")) == {"plain.jpg.png", "plain.png.png"}
    with Image.open(tmp_path / "out/plain.jpg.png") as result:
        (tmp_path / "icc").write_bytes(result.info["icc_profile"])
    assert "P3" in ImageCms.getProfileDescription(str(tmp_path / "icc"))


def test_nothing_is_overwritten_unasked_and_no_input_ever(batch, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out/plain.png").write_text("mine")
    run = batch("sand", "in", "out")
    assert run.returncode == 0 and "--overwrite" in run.stderr
    assert (tmp_path / "out/plain.png").read_text() == "mine"
    assert batch("--overwrite", "sand", "in", "out").returncode == 0

    (tmp_path / "same").symlink_to("in")
    (tmp_path / "links").mkdir()
    (tmp_path / "links/plain.png").symlink_to("../in/plain.png")
    before = digests(tmp_path / "in")
    for folders in (("in", "same"), ("links", "in")):
        run = batch("--overwrite", "sand", *folders)
        assert run.returncode == 1 and "would overwrite the pictures" in run.stderr
    assert digests(tmp_path / "in") == before


@pytest.mark.slow
def test_a_failed_export_leaves_no_file(batch, tmp_path):
    # WebP cannot be this wide.
    Image.new("RGB", (17000, 2)).save(tmp_path / "in/wide.png")
    run = batch("--format", "webp", "sand", "in", "out")
    assert run.returncode == 1 and "wide.png: " in run.stderr
    assert set(digests(tmp_path / "out")) == {"plain.webp"}


def tree(folder):
    return {str(path.relative_to(folder)) for path in folder.rglob("*")}


def test_success_prints_the_results_and_nothing_else(batch, tmp_path):
    (tmp_path / "in/plain.png").rename(tmp_path / "two\nlines \\n.png")
    Image.fromarray(small()).save(tmp_path / "a=b.jpg")
    run = batch("sand", "two\nlines \\n.png", "a=b.jpg", "out", "amount=0.5")
    assert (run.returncode, run.stderr) == (0, "")
    assert run.stdout == f"{tmp_path}/out/two\nlines \\n.png\n{tmp_path}/out/a=b.jpg\n"


@pytest.mark.slow
def test_one_file_goes_to_a_name_at_a_quality(batch, tmp_path):
    assert batch("--quality", "50", "sand", "in/plain.png", "new/b.jpg", "dune").returncode == 0
    assert tree(tmp_path / "new") == {"b.jpg"}
    with Image.open(tmp_path / "new/b.jpg") as result:
        # At quality 50 the table is the standard's own.
        assert sum(result.quantization[0]) == 3688
    run = batch("--overwrite", "sand", "in/plain.png", "in/../in/plain.png")
    assert run.returncode == 1 and "would overwrite" in run.stderr
    assert batch("--quality", "0", "sand", "in", "out").returncode == 2


@pytest.mark.slow
def test_subfolders_are_mirrored_when_asked_for(batch, tmp_path):
    (tmp_path / "in/2024/may").mkdir(parents=True)
    (tmp_path / "in/plain.png").rename(tmp_path / "in/2024/may/plain.png")
    (tmp_path / "in/2024/round").symlink_to("..")
    run = batch("sand", "in", "in/out")
    assert run.returncode == 1 and "--recursive" in run.stderr and "install" not in run.stderr
    for _ in range(2):
        assert batch("--recursive", "--overwrite", "sand", "in", "in/out").returncode == 0
        assert tree(tmp_path / "in/out") == {"2024", "2024/may", "2024/may/plain.png"}


def test_the_list_from_a_gimp_that_is_started_with_arguments(batch):
    text = batch("--list", VENEER_GIMP="env A=b gimp-console").stdout
    assert all(word in text for word in ("stone: ", "engraving", "ink-color=#17151c", "avif"))


@pytest.mark.slow
def test_an_interrupted_run_leaves_only_whole_results_and_resumes(batch, profile, tmp_path):
    for name in "abcde":
        Image.fromarray(photo(size=(900, 600))).save(tmp_path / f"in/{name}.tif")
    screen, terminal = pty.openpty()

    def stop_with(sent, after):
        command = subprocess.Popen(
            [batch_command(), "lines", "in", "out"],
            cwd=tmp_path,
            env=profile.brief_environment(TMPDIR=str(tmp_path)),
            stdout=subprocess.DEVNULL,
            stderr=terminal,
            start_new_session=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        wait_for((tmp_path / "out" / after).exists, "a result", 120, pause=0.005)
        os.killpg(command.pid, sent)
        return command.wait()

    assert stop_with(signal.SIGINT, "a.tif") == 130
    assert b"1/6  a.tif" in os.read(screen, 10000)
    assert tree(tmp_path / "out") < tree(tmp_path / "in")
    stop_with(signal.SIGKILL, "c.tif")
    assert batch("lines", "in", "out").returncode == 0
    assert tree(tmp_path / "out") == tree(tmp_path / "in")


@pytest.mark.slow
def test_a_full_disk_stops_the_run_and_leaves_only_whole_results(batch, tmp_path):
    out = tmp_path / "out"
    out.mkdir()
    if subprocess.run(["mount", "-t", "tmpfs", "-o", "size=300k", "none", out]).returncode:
        pytest.skip("needs the right to mount a small disk")
    try:
        Image.fromarray(photo(size=(900, 600))).save(tmp_path / "in/wide.bmp")
        run = batch("sand", "in", "out")
        assert run.returncode == 1 and "disk was full" in run.stderr
        assert tree(out) == {"plain.png"}
        subprocess.run(["mount", "-o", "remount,size=9m", out], check=True)
        assert batch("sand", "in", "out").returncode == 0
        assert read(out / "wide.bmp").shape == (600, 900, 3)
    finally:
        subprocess.run(["umount", out], check=True)


@pytest.mark.slow
def test_pages_and_frames_take_the_effect(batch, tmp_path):
    pages = [small(), small("coffee")[:80]]
    frames = np.array([np.roll(small(), 3 * i, 1) for i in range(3)])
    save_all(tmp_path / "in/pages.tif", map(Image.fromarray, pages))
    played_once = dict(lossless=True, duration=50, loop=1)
    save_all(tmp_path / "in/clip.webp", map(Image.fromarray, frames), **played_once)
    assert batch("stone", "in", "out", "output=new-layer").returncode == 0
    for name, expected in (
        ("pages.tif", [core.apply("stone", page) for page in pages]),
        ("clip.webp", core.apply_to_clip("stone", frames, follow_motion=True)),
    ):
        made = Reading(tmp_path / "out" / name, tmp_path).frames
        for own, wanted in zip(made, expected, strict=True):
            assert gap(own[..., :3], wanted).max() <= 0.501


@pytest.mark.parametrize(
    "effect, words, extension, complaint",
    [
        ("granite", "", "", "effect cannot be .*hologram, stone"),
        ("sand", "size=3", "", "no setting .*pattern-size"),
        ("sand", "amount=half", "", "number from 0 to 1"),
        ("sand", "radius=99", "", "whole number from 1 to 10"),
        ("sand", "color=maybe", "", "true, false"),
        ("sand", "", "doc", "format cannot be .*png"),
    ],
)
def test_mistakes_are_named_before_any_file_is_touched(
    gimp, tmp_path, effect, words, extension, complaint
):
    with pytest.raises(GimpError, match=complaint):
        gimp.call(
            "plug-in-veneer-batch",
            NONINTERACTIVE,
            effect,
            words,
            tmp_path,
            tmp_path / "out",
            extension,
            "",
        )
    assert not (tmp_path / "out").exists()


def test_a_setting_that_the_finish_lacks_is_named_and_the_result_is_made(batch, tmp_path):
    words = "preset=brass", "paper-opacity=0", "line-spacing=2mm", "frame-radius=2"
    done = batch("--size", "1,5cm", "--quality", "90%", "Stripes", "in", "out", *words)
    assert done.returncode == 0 and Image.open(tmp_path / "out/plain.png").width == 177
    named = done.stderr.partition("no use for: ")[2].partition(".")[0]
    assert set(named.split(", ")) == {"paper-opacity", "line-spacing"}


@pytest.mark.parametrize("name", ["a.dst", "a.PES", "a.gcode", "a.stl"])
def test_a_result_named_as_a_machines_file_is_refused(batch, tmp_path, name):
    done = batch("lines", "in/plain.png", name)
    assert done.returncode == 1 and "cannot write" in done.stderr
    assert not (tmp_path / name).exists()


@pytest.mark.parametrize("told, unit, inches", [(600, 2, 600), (100, 3, 254)])
def test_a_jpegs_resolution_may_stand_in_exif_alone(batch, tmp_path, told, unit, inches):
    exif = Image.Exif()
    exif[282], exif[283], exif[296] = told, told, unit
    Image.fromarray(small()).save(tmp_path / "in.jpg", exif=exif)
    assert batch("sand", "in.jpg", "out.jpg").returncode == 0
    result = Image.open(tmp_path / "out.jpg")
    scale = 2.54 if result.getexif()[296] == 3 else 1
    assert float(result.getexif()[282]) * scale == pytest.approx(inches, abs=0.1)
    assert result.info["dpi"][0] == pytest.approx(inches, abs=1)
