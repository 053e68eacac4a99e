"""veneer-batch --check, and what GIMP's packages need of the plug-in."""
import os
import shutil
from pathlib import Path

import pytest

from support.profile import IS_GIMP3, Profile
from support.videos import PICTURE, convert, ffmpeg


@pytest.fixture
def bare(tmp_path):
    return Profile(tmp_path / "home").know_gimp()


def test_a_whole_installation(profile):
    done = profile.veneer_batch("--check")
    gimp, plug_in, live, video = done.stdout.splitlines()
    assert done.returncode == 0 and gimp == "GIMP: " + shutil.which("gimp-console")
    version = profile.veneer_batch("--version").stdout.split()[1]
    assert plug_in == f"  Plug-in: Veneer {version}, {profile.folder}/plug-ins/veneer/veneer"
    assert live.endswith("loaded") if IS_GIMP3 else "need GIMP 3" in live
    assert video == "  ffmpeg: " + shutil.which("ffmpeg")


@pytest.mark.slow
def test_what_is_missing_comes_with_the_way_out(bare, tmp_path):
    done = bare.veneer_batch("--check")
    assert done.returncode == 1 and "Plug-in: missing. Close GIMP, and install" in done.stdout
    bare.add_build().module.unlink()
    (tmp_path / "gimp-console").symlink_to(shutil.which("gimp-console"))
    done = bare.veneer_batch("--check", PATH=str(tmp_path))
    assert done.returncode == 0 and "ffmpeg: missing. Videos need ffmpeg." in done.stdout
    assert ("not installed. Install Veneer again" if IS_GIMP3 else "need GIMP 3") in done.stdout


@pytest.mark.slow
def test_a_plug_in_that_cannot_start_is_quoted(bare):
    program = bare.add_build().folder / "plug-ins/veneer/veneer"
    program.write_bytes(program.read_bytes().replace(b"libbabl-0.1.so", b"libgone-0.1.so"))
    assert "libgone-0.1.so" in bare.veneer_batch("--check").stdout.partition("GIMP says: ")[2]


def test_without_gimp_the_snap_is_named(bare, tmp_path):
    (bare.home / "snap/gimp/current").mkdir(parents=True)
    done = bare.veneer_batch("--check", PATH=str(tmp_path))
    assert done.returncode == 1 and "GIMP: missing" in done.stdout and "Snap cannot" in done.stdout


@pytest.mark.slow
def test_the_flatpak_is_found_beside_the_systems_gimp(bare, tmp_path):
    (bare.add_build().home / ".var/app/org.gimp.GIMP").mkdir(parents=True)
    (tmp_path / "flatpak").write_text('#!/bin/sh\nshift 3\nexec gimp-console "$@"\n')
    (tmp_path / "flatpak").chmod(0o755)
    said = bare.veneer_batch("--check", PATH=f"{tmp_path}:{os.environ['PATH']}").stdout
    assert said.count("Plug-in: Veneer") == 2 and "Batches run in the first" in said
    assert said.index("/gimp-console") < said.index("flatpak run --command=gimp-console org.gimp")


@pytest.mark.parametrize("is_appimage", [True, False])
@pytest.mark.slow
def test_an_appimages_libraries_are_not_preloaded_into_ffmpeg(profile, tmp_path, is_appimage):
    ffmpeg(*PICTURE, "-frames", 2, tmp_path / "in.mp4")
    library = next(Path("/usr/lib").glob("*/libbabl-0.1.so.0"))
    folder = "APPDIR=/" if is_appimage else ""
    done = convert(
        profile,
        *("sand", tmp_path / "in.mp4", tmp_path / "out.mp4"),
        script=f'echo "$LD_PRELOAD" >>"{tmp_path}/seen"; exec "$real" "$@"',
        VENEER_GIMP=f"env {folder} LD_PRELOAD={library} gimp-console",
    )
    assert done.returncode == 0
    assert set((tmp_path / "seen").read_text().splitlines()) == {"" if folder else str(library)}
