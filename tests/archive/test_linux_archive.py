"""The archive for any Linux. scripts/test builds it, and names the GIMPs to try it in."""
import os
import re
import shutil
import subprocess
import tarfile

import pytest

from support import core
from support.declarations import flagships
from support.folder_files import FILES, run
from support.pictures import PHOTOS, gap, photo, read
from support.profile import IS_GIMP3, PROJECT

GIMPS = os.environ.get("VENEER_ARCHIVE_GIMPS", "3.0").split(",")
# Every GIMP 3 links to these. OpenMP's is for its DDS plug-in.
GIMPS_OWN = (
    r"ld-linux.*|lib(c|m|gcc_s|gomp|babl-0.1|gegl-0.4|gimp\w*-3.0|g(lib|io|object|module)-2.0"
    r"|g[td]k-3|gdk_pixbuf-2.0|cairo|pango(cairo)?-1.0)\.so\.\d"
)
LIVE = """
(let* ((image (car (gimp-file-load RUN-NONINTERACTIVE "in/coffee.png"))))
  (plug-in-veneer-stripes #:run-mode RUN-NONINTERACTIVE #:image image #:preset "engraving"
    #:drawables (car (gimp-image-get-layers image)) #:output "live")
  (gimp-file-save RUN-NONINTERACTIVE image "live.xcf")
  (gimp-file-save RUN-NONINTERACTIVE (car (gimp-file-load RUN-NONINTERACTIVE "live.xcf"))
    "live.png"))"""
SNAP = "snap/gimp/current"
FLATPAK = ".var/app/org.gimp.GIMP"
MODULE = "gegl-0.4/plug-ins/veneer-gegl.so"


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("my downloads")
    with tarfile.open(*PROJECT.glob("build/made--linux/*.tar.gz")) as archive:
        archive.extractall(folder)
    return next(folder.iterdir())


@pytest.fixture
def home(tmp_path):
    (tmp_path / "my hôme & more").mkdir()
    return tmp_path / "my hôme & more"


def install(script, home, *words, **environment):
    return subprocess.run(
        ["dash", script, *words],
        env={"HOME": home, "PATH": "/usr/bin:/bin", **environment},
        cwd=home,
        text=True,
        capture_output=True,
    )


def files_in(folder):
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file()}


def test_it_needs_only_what_gimp_needs_and_no_newer_system_than_debian_12(unpacked):
    for name in ("plug-ins/veneer/veneer", "gegl/veneer-gegl.so", "bin/veneer-batch"):
        told = run("readelf", "--dynamic", "--version-info", unpacked / name).decode()
        needed = re.findall(r"Shared library: \[(.*)\]", told)
        assert needed and [name for name in needed if not re.fullmatch(GIMPS_OWN, name)] == []
        assert max(map(int, re.findall(r"GLIBC_2\.(\d+)", told))) <= 36
        assert "PATH)" not in told
    licences = {path.stem for path in (unpacked / "plug-ins/veneer/licences").iterdir()}
    assert licences > {"veneer", "highway", "potrace", "libeigen3-dev", "gcc-12-base", "MPL-2.0"}
    assert licences > {"mediapipe", "Apache-2.0"}


@pytest.mark.parametrize("gimp", GIMPS)
def test_it_works_in(gimp, unpacked, home):
    def as_user(*command):
        entering = [PROJECT / "scripts/with-gimp", *gimp.split()]
        alone = ["env", "-i", "-C", home, f"HOME={home}", "PATH=/usr/bin:/bin", "LANG=C.UTF-8"]
        return run(*entering, *alone, "timeout", 1500, *command).decode()

    if "--bare" in gimp:
        assert "-dev\t" not in as_user("dpkg-query", "--show").replace(":amd64", "")
    as_user("gimp-console", "-i", "--quit")
    assert str(home / ".config/GIMP" / gimp[-3:]) in as_user(unpacked / "install")
    assert "Live filters: loaded" in as_user(home / ".local/bin/veneer-batch", "--check")
    (home / "in").mkdir()
    shutil.copy(PHOTOS / "coffee.png", home / "in")
    shutil.copy(FILES / "meta.jpg", home / "in")
    for effect, preset in flagships().items():
        as_user(home / ".local/bin/veneer-batch", effect, "in", effect, f"preset={preset}")
        expected = core.apply(effect, photo("coffee"), preset=preset)
        assert gap(read(home / effect / "coffee.png"), expected).max() <= 0.501
    makers = [run("exiftool", "-Make", path) for path in home.glob("[is][na]*/meta.jpg")]
    assert len(makers) == 2 and makers[0] == makers[1] != b""
    as_user(
        "gimp-console", "-i", "--batch-interpreter=plug-in-script-fu-eval", "-b", LIVE, "--quit"
    )
    assert gap(read(home / "live.png"), read(home / "stripes/coffee.png")).max() == 0


@pytest.mark.skipif(GIMPS[-1][-3:] != "3.2", reason="link and vector layers came with GIMP 3.2")
def test_the_layer_tests_pass_on_it_in_gimp_3_2(unpacked):
    tests = [f"tests/gimp/test_{name}.py" for name in ("layers", "stacks", "shapes", "update")]
    done = subprocess.run(
        [PROJECT / "scripts/test", "3.2", "--", "-rp", *tests],
        env={**os.environ, "VENEER_DOWNLOAD": str(unpacked)},
        text=True,
        capture_output=True,
    )
    assert done.returncode == 0, done.stdout
    assert "test_link_and_vector_layers_stay_editable[vector]" in done.stdout


@pytest.mark.skipif(IS_GIMP3, reason="the system's GIMP 3 would run it")
@pytest.mark.parametrize(
    "folders, words, cause",
    [
        ([".config/GIMP/3.2", SNAP], [], "Snap cannot run"),
        ([".config/GIMP/3.0"], [], "AppImage of 3.0 cannot run"),
        ([".config/GIMP/3.0", "squashfs-root/usr/lib/gegl-0.4"], ["squashfs-root"], "not lend"),
    ],
)
def test_a_gimp_that_cannot_run_it_is_refused(unpacked, home, folders, words, cause):
    for folder in folders:
        (home / folder).mkdir(parents=True)
    done = install(unpacked / "install", home, *words)
    assert done.returncode == 1 and cause in done.stderr and "Flatpak" in done.stderr
    assert files_in(home) == set()
    assert install(unpacked / "install", home, "--force", *words).returncode == 0


def test_each_kind_of_gimp_is_found_and_all_is_undone(unpacked, home):
    profiles = [".config/GIMP/3.0", ".config/GIMP/3.2"]
    profiles += [f"{FLATPAK}/config/GIMP/3.2", "elsewhere"]
    for folder in [*profiles, ".config/GIMP/2.10", ".config/veneer/presets"]:
        (home / folder).mkdir(parents=True)
    own = {".config/veneer/presets/mine.veneer", f"{profiles[0]}/plug-ins/veneer/ffmpeg"}
    outdated = f"{profiles[0]}/plug-ins/veneer/manual/gone.html"
    earlier = f"{SNAP}/.config/GIMP/3.0/plug-ins/veneer/veneer", f"{SNAP}/.local/share/{MODULE}"
    for name in [*own, outdated, *earlier]:
        (home / name).parent.mkdir(parents=True, exist_ok=True)
        (home / name).touch()

    said = install(unpacked / "install", home, GIMP3_DIRECTORY="elsewhere").stdout
    assert "Snap cannot run Veneer" in said and SNAP not in said and "AppImage" not in said
    modules = [f"{data}/{MODULE}" for data in (".local/share", f"{FLATPAK}/data")]
    for name in [*modules, *(f"{folder}/plug-ins/veneer/veneer" for folder in profiles)]:
        assert os.access(home / name, os.X_OK) and str((home / name).parent) in said
    assert not files_in(home / ".config/GIMP/2.10") and outdated not in files_in(home)

    undoing = re.search("To undo this, run: (.*)", said)[1]
    assert install(undoing, home, GIMP3_DIRECTORY="elsewhere").returncode == 0
    assert files_in(home) == own


def test_without_gimp_nothing_is_written(unpacked, home):
    done = install(unpacked / "install", home)
    assert done.returncode == 1 and "start it once" in done.stderr
    assert list(home.iterdir()) == []


def test_where_gegl_looks_elsewhere_the_way_out_is_given(unpacked, home):
    (home / ".config/GIMP/3.2").mkdir(parents=True)
    script = unpacked / "install"
    assert "export GEGL_PATH" not in install(script, home).stdout
    said = install(script, home, GEGL_PATH="/opt/gegl").stdout
    assert "export GEGL_PATH" in said
    assert install(script, home, "squashfs-root").returncode == 1
    modules = home / "squashfs-root/usr/lib/x86_64-linux-gnu/gegl-0.4"
    modules.mkdir(parents=True)
    (home / "squashfs-root/AppRun").write_text('export LD_PRELOAD="$lib"')
    install(script, home, "squashfs-root")
    assert (modules / "veneer-gegl.so").exists()
    install(script, home, "--uninstall", "squashfs-root")
    assert files_in(home) == {"squashfs-root/AppRun"}
