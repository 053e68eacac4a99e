"""Veneer as people get it: cloned or packaged, installed, and run away from the source."""
import gettext
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

import pytest

from support import core
from support.declarations import flagships, shaped_materials
from support.pictures import PHOTOS, gap, photo, read, shown_gap
from support.profile import PROJECT, SERIES, Profile

IS_ROOT = os.geteuid() == 0
pytestmark = pytest.mark.skipif(not (PROJECT / ".git").exists(), reason="needs a git checkout")
# The gegl command ignores the user's language.
PRINT_TITLE = """
import ctypes, locale
locale.setlocale(locale.LC_ALL, "")
gegl = ctypes.CDLL("libgegl-0.4.so.0", ctypes.RTLD_GLOBAL)
gegl.gegl_init(None, None)
gegl.gegl_config.restype = ctypes.c_void_p
gegl.g_object_set(ctypes.c_void_p(gegl.gegl_config()), b"application-license", b"GPL3", None)
gegl.gegl_operation_get_key.restype = ctypes.c_char_p
print(gegl.gegl_operation_get_key(b"veneer:stripes", b"title").decode(), flush=True)
"""


def run(*command, **options):
    done = subprocess.run(
        command, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, **options
    )
    assert done.returncode == 0, done.stdout
    return done.stdout


@pytest.fixture
def place():
    """A folder that an ordinary user can reach, with a photo in it."""
    with tempfile.TemporaryDirectory(suffix=" with spaces") as name:
        (Path(name) / "photos").mkdir()
        shutil.copy(PHOTOS / "coffee.png", Path(name) / "photos")
        yield Path(name)


def is_effect(path, effect, **settings):
    return gap(read(path), core.apply(effect, photo("coffee"), **settings)).max() <= 0.501


def test_an_ordinary_user_installs_from_a_clone(place):
    clone, home = place / "my clone", place / "home"
    run("git", "clone", "--quiet", PROJECT.as_uri(), clone)
    home.mkdir()
    as_user = [
        "env",
        "-i",
        "PATH=/usr/bin:/bin",
        "LANG=C.UTF-8",
        f"HOME={home}",
        "CXXFLAGS=-Werror",
    ]
    # With the flags of the test build, a copy of its cache saves compiling everything again.
    if (cache := Path(run("ccache", "--get-config", "cache_dir").strip())).exists():
        shutil.copytree(cache, home / ".cache/ccache")
    if IS_ROOT:
        run("chown", "-R", "nobody:", place)
        as_user = ["setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups", *as_user]

    for _ in range(2):
        said = run(*as_user, clone / "scripts/install", cwd=place)
    assert "sudo" not in said and str(clone / "build/samples") in said
    for effect, preset in flagships().items():
        assert is_effect(clone / f"build/samples/{effect}.png", effect, preset=preset)
    # Each effect's first.
    for effect, preset in dict(reversed(shaped_materials())).items():
        expected = core.apply(effect, read(PHOTOS / "word.png", "RGBA"), preset=preset)
        sample = read(clone / f"build/samples/{effect}-word.png", "RGBA")
        assert shown_gap(sample, expected).max() <= 1
    profile = home / ".config/GIMP" / SERIES
    assert (profile / "plug-ins/veneer/locale/ja/LC_MESSAGES/veneer.mo").exists()
    assert (profile / "brushes").is_dir(), "GIMP made its own profile first"

    moved = clone.rename(place / "elsewhere")
    shutil.rmtree(moved / "build")
    run(*as_user, home / ".local/bin/veneer-batch", "lines", "photos", "results", cwd=place)
    assert is_effect(place / "results/coffee.png", "lines")
    run(*as_user, "gegl", "photos/coffee.png", "-o", "gegl.png", "--", "veneer:sand", cwd=place)
    assert is_effect(place / "gegl.png", "sand")

    run(*as_user, moved / "scripts/install", "--uninstall", cwd=place)
    assert [path for path in home.rglob("veneer*") if ".cache" not in path.parts] == []


def test_other_distributions_are_told_their_packages(place):
    (place / "bin").mkdir()
    for program in ("bash", "dirname", "cat", "id"):
        (place / "bin" / program).symlink_to(shutil.which(program))
    done = subprocess.run(
        [PROJECT / "scripts/install"],
        env={"PATH": str(place / "bin")},
        text=True,
        capture_output=True,
    )
    assert done.returncode == 1 and "dnf install" in done.stderr and "pacman" in done.stderr


@pytest.fixture(scope="module")
def packages(tmp_path_factory):
    folder = tmp_path_factory.mktemp("packages")
    run(PROJECT / "scripts/package", folder, env={**os.environ, "CXXFLAGS": "-Werror"})
    return folder


@pytest.mark.skipif(
    not IS_ROOT or bool(shutil.which("veneer-batch")),
    reason="installs a package, so it needs root and no Veneer installed",
)
def test_the_deb(packages, place):
    run("dpkg", "--install", *packages.glob("*.deb"))
    try:
        run(
            "veneer-batch",
            "stone",
            "photos",
            "results",
            cwd=place,
            env=Profile(place).environment(),
        )
    finally:
        run("dpkg", "--purge", "gimp-veneer")
    assert is_effect(place / "results/coffee.png", "stone")


def test_the_archive_is_unpacked_into_gimps_folder_and_needs_nothing_else(packages, place):
    profile = Profile(place / "Jos\u00e9")
    with tarfile.open(*packages.glob("*.tar.gz")) as archive:
        archive.extractall(profile.folder)
    own = profile.folder / "plug-ins/veneer"
    for program in (own / "veneer", own / "gegl/veneer-gegl.so"):
        assert not re.search("libhwy|libpotrace", run("ldd", program))
        assert not re.search(rb"/build/|/plug-ins/veneer", program.read_bytes())
    shutil.copytree(own / "gegl", profile.module.parent)
    run("localedef", "-i", "de_DE", "-f", "UTF-8", place / "de_DE.UTF-8")
    german = profile.environment(LANG="de_DE.UTF-8", LOCPATH=str(place))

    def without_the_checkout(*command):
        hiding = ["bwrap", "--dev-bind", "/", "/", "--tmpfs", PROJECT] if IS_ROOT else []
        return run(*hiding, *command, cwd=place, env=german)

    without_the_checkout(own / "bin/veneer-batch", "stone", "photos", "results", "polished")
    assert is_effect(place / "results/coffee.png", "stone", preset="polished")
    with (own / "locale/de/LC_MESSAGES/veneer.mo").open("rb") as catalogue:
        in_german = gettext.GNUTranslations(catalogue).gettext
    said, title = in_german("How firmly edges and features are drawn"), in_german("Flowing Stripes")
    assert not said.startswith("How") and title != "Flowing Stripes"
    assert said in without_the_checkout(own / "bin/veneer-batch", "--list", "stripes")
    assert title in without_the_checkout(sys.executable, "-c", PRINT_TITLE)


def test_the_source_archive_builds_and_installs_the_ordinary_way(packages, place):
    with tarfile.open(*packages.glob("*.tar.xz")) as archive:
        archive.extractall(place)
    [source] = place.glob("veneer-*")
    run("meson", "setup", "build/plain", cwd=source, env={**os.environ, "CXXFLAGS": "-Werror"})
    run(
        "meson",
        "install",
        "-C",
        "build/plain",
        cwd=source,
        env={**os.environ, "DESTDIR": str(place / "root")},
    )
    installed = {path.name for path in (place / "root").rglob("*") if path.is_file()}
    assert installed > {"veneer", "veneer-gegl.so", "veneer-batch", "veneer.mo", "folders.html"}
