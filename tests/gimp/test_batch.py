"""The veneer-batch command."""
import hashlib
import subprocess
import zlib

import numpy as np
import pytest
from PIL import Image, ImageCms, ImageOps

from support import core
from support.gimp import NONINTERACTIVE, precision
from support.pictures import cut_out, gap, read, small
from support.profile import PROJECT
from support.server import GimpError

ODD_NAME = 'it\'s "Ünï" $(cödé) \\ 写真'


@pytest.fixture
def batch(profile, tmp_path):
    def run(*words, **environment):
        return subprocess.run(
            [PROJECT / "scripts/veneer-batch", *words],
            cwd=tmp_path,
            text=True,
            env=profile.environment(**environment),
            capture_output=True,
            timeout=200,
        )

    (tmp_path / "in").mkdir()
    Image.fromarray(small()).save(tmp_path / "in/plain.png")
    return run


def digests(folder):
    return {path.name: hashlib.sha256(path.read_bytes()).digest() for path in folder.iterdir()}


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
    assert run.returncode == 1 and "--overwrite" in run.stderr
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


def test_a_failed_export_leaves_no_file(batch, tmp_path):
    # WebP cannot be this wide.
    Image.new("RGB", (17000, 2)).save(tmp_path / "in/wide.png")
    run = batch("--format", "webp", "sand", "in", "out")
    assert run.returncode == 1 and "wide.png: " in run.stderr
    assert set(digests(tmp_path / "out")) == {"plain.webp"}


@pytest.mark.parametrize(
    "effect, words, extension, complaint",
    [
        ("granite", "", "", "effect cannot be .*hologram, stone"),
        ("sand", "size=3", "", "no setting .*pattern-size"),
        ("sand", "amount=0,5", "", "decimal point"),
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
