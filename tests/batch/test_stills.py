"""What a picture's header says, and what a result's name says."""
import re
import struct

import numpy as np
import pytest
from PIL import Image

from batch import claims
from support.folder_files import Reading, write_labelled_png
from support.gimp import NONINTERACTIVE
from support.pictures import gap, luma, read, small
from support.profile import PROJECT

pytestmark = pytest.mark.slow

# 1000.04 megapixels, with sides that every format can tell.
VAST = claims.of_every_kind(40_000, 25_001)
BEYOND = {
    **{name: (data, "more than 1000 megapixels") for name, data in VAST.items()},
    "pages.tif": (claims.tif(1, 1, 5001), "more than 5000 pages"),
    "layers.xcf": (claims.xcf(1, 1, layers=5001), "more than 5000 pages or layers"),
    "frames.gif": (claims.gif(1, 1, 20_001), "more than 20000 frames"),
    "frames.webp": (claims.webp(1, 1, 20_001), "more than 20000 frames"),
    "all.tif": (claims.tif(20_000, 20_000, 51), "20000 megapixels in all"),
    "all.gif": (claims.gif(20_000, 20_000, 51), "20000 megapixels in all"),
}
# These are refused later for another reason, which spares GIMP loading them.
WITHIN = {
    "within.png": (claims.png(40_000, 25_000)[:-12], "ends too soon"),
    "within.tif": (claims.tif(20_000, 12_000, 83)[:-1], "ends too soon"),
    "within-pages.tif": (claims.tif(1, 1, 5000)[:-1], "ends too soon"),
    "within.gif": (claims.gif(1, 1, 20_000)[:-2], "ends too soon"),
}


def as_srgb(light):
    return 255 * np.where(light < 0.0031308, 12.92 * light, 1.055 * light ** (1 / 2.4) - 0.055)


def gamma(power):
    return struct.pack(">I", round(100_000 / power))


# Red has sRGB's green, green its blue, and blue its red.
PASSED_ROUND = struct.pack(">8I", 31270, 32900, 30000, 60000, 15000, 6000, 64000, 33000)
P3_TO_SRGB = np.array([[1.2249, -0.2249, 0], [-0.0421, 1.0421, 0], [-0.0196, -0.0786, 1.0983]])
COLOUR, GRAY = small(), luma(small()).round().astype(np.uint8)
# The samples, their chunks, and the sRGB that they stand for.
LABELLED = {
    "linear": (COLOUR, {"gAMA": gamma(1)}, as_srgb(COLOUR / 255)),
    "linear-gray": (GRAY, {"gAMA": gamma(1)}, as_srgb(np.dstack([GRAY] * 3) / 255)),
    "old-mac-gray": (GRAY, {"gAMA": gamma(1.8)}, as_srgb((np.dstack([GRAY] * 3) / 255) ** 1.8)),
    "old-mac": (COLOUR, {"gAMA": gamma(1.8)}, as_srgb((COLOUR / 255) ** 1.8)),
    "primaries": (
        COLOUR,
        {"gAMA": gamma(1.8), "cHRM": PASSED_ROUND},
        as_srgb((np.roll(COLOUR, 1, 2) / 255) ** 1.8),
    ),
    "coded": (
        COLOUR,
        {"cICP": bytes([12, 8, 0, 1]), "gAMA": gamma(1.8)},
        as_srgb(np.clip(COLOUR / 255 @ P3_TO_SRGB.T, 0, 1)),
    ),
    "overruled": (COLOUR, {"sRGB": b"\0", "gAMA": gamma(1)}, COLOUR),
}


@pytest.fixture(scope="module")
def done(profile, tmp_path_factory):
    """The folder of results, and what was said. The refused files come first."""
    folder = tmp_path_factory.mktemp("stills")
    for name, (data, _) in {**BEYOND, **WITHIN}.items():
        (folder / name).write_bytes(data)
    for name, (samples, chunks, _) in LABELLED.items():
        write_labelled_png(folder / f"z-{name}.png", Image.fromarray(samples), **chunks)
    for name, samples in (("colour.ppm", COLOUR), ("gray.ppm", GRAY), ("colour.pnm", COLOUR)):
        Image.fromarray(samples).save(folder / f"z-{name}", "PPM")
    return folder / "out", profile.veneer_batch("sand", folder, folder / "out", "amount=0").stderr


@pytest.mark.parametrize("name", {**BEYOND, **WITHIN})
def test_the_limits(done, name):
    out, said = done
    assert re.search(f"/{re.escape(name)}: .*{(BEYOND | WITHIN)[name][1]}", said)
    assert not (out / name).exists()


@pytest.mark.parametrize("name", LABELLED)
def test_a_png_keeps_the_tones_that_its_chunks_tell(done, tmp_path, name):
    out, said = done
    assert f"z-{name}.png" not in said
    seen = Reading(out / f"z-{name}.png", tmp_path).frames[0][..., :3]
    assert gap(seen, LABELLED[name][2]).mean() < 1


@pytest.mark.parametrize("name", ["z-colour.ppm", "z-gray.ppm", "z-colour.pnm"])
def test_pnm_is_written_in_binary(done, name):
    out, _ = done
    assert (out / name).read_bytes().startswith(b"P6")
    assert np.array_equal(read(out / name), read(out.parent / name))


@pytest.mark.parametrize("ending", ["xcf", "psd", "exr", "bmp"])
def test_real_files_pass_the_check_of_their_size(gimp, tmp_path, ending):
    Image.fromarray(COLOUR).save(tmp_path / "a.png")
    for source, out, kind in (("", "there", ending), ("there", "back", "png")):
        words = ("amount=0 output=new-layer", tmp_path / source, tmp_path / out, kind, "")
        gimp.call("plug-in-veneer-batch", NONINTERACTIVE, "sand", *words)
    assert gap(Reading(tmp_path / "back/a.png", tmp_path).frames[0][..., :3], COLOUR).mean() < 1


def test_a_named_output_is_a_file_and_a_pgm_is_gray(profile, tmp_path):
    Image.fromarray(COLOUR).save(tmp_path / "a.png")
    (tmp_path / "b.pgm").write_text("With this here, a bare preset would read as a folder.")
    words = ["--overwrite", "--output", "b.pgm", "sand", "a.png", "dune", "amount=0"]
    run = profile.veneer_batch(*words, cwd=tmp_path)
    assert run.returncode == 0 and "is gray" in run.stderr
    assert (tmp_path / "b.pgm").read_bytes().startswith(b"P5")
    assert gap(read(tmp_path / "b.pgm")[..., 0], GRAY).mean() < 4


@pytest.mark.parametrize(
    "words, complaint",
    [
        ("sand a.png lines.PBM", "cannot write .*lines.PBM.* png, "),
        ("sand . clip.avi", "cannot write .*clip.avi.* slash"),
        ("--output lines sand a.png", "cannot write .*lines"),
        ("--output b.png sand .", "is no file"),
        ("--output b.png sand a.png a.png", "names one result"),
    ],
)
def test_a_name_that_cannot_be_written_makes_no_folder(profile, tmp_path, words, complaint):
    Image.fromarray(COLOUR).save(tmp_path / "a.png")
    run = profile.veneer_batch(*words.split(), cwd=tmp_path)
    assert run.returncode != 0 and re.search(complaint, run.stderr)
    assert [path.name for path in tmp_path.iterdir()] == ["a.png"]


def test_a_slash_makes_any_name_a_folder(profile, tmp_path):
    Image.fromarray(COLOUR).save(tmp_path / "a.png")
    assert profile.veneer_batch("sand", "a.png", "for.pdf/", cwd=tmp_path).returncode == 0
    assert (tmp_path / "for.pdf/a.png").exists()


def test_the_version_is_the_projects(profile):
    version = re.search(r" version: '(.*)'", (PROJECT / "meson.build").read_text())[1]
    assert profile.veneer_batch("--version").stdout == f"veneer-batch {version}\n"
