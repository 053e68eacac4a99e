"""What the downloads hold, and what the installer does."""
import re
import shutil
import zipfile

import pytest

from support.folder_files import run
from support.gimp import Gimp
from support.wine import BUILD, PACKAGES

# GIMP's build/windows/2_bundle-gimp-uni_base.py ships libgimp*.dll and all that those import. These
# have one name in every GIMP 3; those of gexiv2 and of the compiler's runtimes have not.
BUNDLED = {
    *(f"libgimp{part}-3.0-0.dll" for part in ("", "base", "color", "config", "ui", "widgets")),
    *(f"lib{name}-2.0-0.dll" for name in ("glib", "gobject", "gio", "gmodule", "gdk_pixbuf")),
    *("libbabl-0.1-0.dll", "libgegl-0.4-0.dll", "libgtk-3-0.dll", "libgdk-3-0.dll"),
    *("libcairo-2.dll", "libpango-1.0-0.dll", "libpangocairo-1.0-0.dll", "libintl-8.dll"),
}
WINDOWS_OWN = r"api-ms-win-crt-.*|(kernel32|user32|shell32|advapi32)\.dll"
GIMP_IS_RUNNING, GIMP_IS_MISSING, GIMP_IS_FROM_STORE, GIMP_IS_FOR_OTHER_PROCESSOR = range(3, 7)
GIMPS_LISTING = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\GIMP-3_is1"


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("zip")
    with zipfile.ZipFile(*PACKAGES.glob("*.zip")) as archive:
        archive.extractall(folder)
    return next(folder.iterdir())


def contents(folder):
    return {str(p.relative_to(folder)): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def test_only_windows_own_and_gimps_libraries_are_imported(unpacked):
    binaries = {path.name: path for path in unpacked.rglob("*") if path.suffix in (".exe", ".dll")}
    assert set(binaries) == {"veneer.exe", "veneer-gegl.dll", "veneer-batch.exe"}
    for name, path in binaries.items():
        imports = re.findall("DLL Name: (.*)", run("objdump", "-p", path).decode())
        foreign = {dll for dll in imports if not re.fullmatch(WINDOWS_OWN, dll.lower())}
        assert imports and foreign <= (set() if name == "veneer-batch.exe" else BUNDLED)


def test_the_licences_of_all_that_is_linked_in_are_there(unpacked):
    licences = {path.stem for path in (unpacked / "plug-ins/veneer/licences").iterdir()}
    assert licences > {"veneer", "highway", "potrace", "libeigen3-dev", "gcc-mingw-w64-base"}
    assert licences > {"mingw-w64-common", "nsis-common", "GPL-2", "MPL-2.0", "Apache-2.0"}


def test_the_core_gives_the_released_digests(windows):
    done = windows.run(BUILD / "tests/core-tests.exe", "[released]")
    assert done.returncode == 0 and "All tests passed" in done.stdout, done.stdout
    assert "Skipped" not in done.stdout


def test_the_installer_wants_a_gimp_that_is_there_and_closed(windows):
    assert windows.status_without_gimp == GIMP_IS_MISSING
    with Gimp(windows, windows.command(windows.gimp / "gimp-console-3.0.exe", "-i")):
        assert windows.install() == GIMP_IS_RUNNING


def test_the_installer_refuses_the_stores_gimp_and_that_for_arm(windows):
    store, other = windows.local / "Packages/GIMP.43237F745459_x", windows.drive / "other"
    for folder in (store, other / "bin"):
        folder.mkdir(parents=True)
    library = (windows.gimp / "libgimp-3.0-0.dll").read_bytes()
    try:
        assert windows.install() == GIMP_IS_FROM_STORE
        assert "Store's GIMP cannot run" in windows.veneer_batch("--check").stdout
        windows.run("reg", "add", GIMPS_LISTING, "/v", "InstallLocation", "/d", r"C:\other", "/f")
        for machine, status in ((b"\x64\xaa", GIMP_IS_FOR_OTHER_PROCESSOR), (b"\x64\x86", 0)):
            marked = library.replace(b"PE\0\0\x64\x86", b"PE\0\0" + machine, 1)
            (other / "bin/libgimp-3.0-0.dll").write_bytes(marked)
            assert windows.install() == status
    finally:
        windows.run("reg", "delete", GIMPS_LISTING, "/f")
        for folder in (store, other):
            shutil.rmtree(folder)


def test_the_check_finds_gimp_the_plug_in_and_the_live_filters(windows):
    done = windows.veneer_batch("--check")
    assert done.returncode == 0 and done.stdout.count("GIMP: ") == 1, done.stdout
    assert "veneer.exe" in done.stdout and "Live filters: loaded" in done.stdout


def test_the_check_lists_every_gimp_and_batches_take_the_one_named_for_all_series(windows):
    installed = windows.local / "Programs/GIMP 3/bin/gimp-console-3.exe"
    on_path = [windows.drive / name / "gimp-console-3.0.exe" for name in ("first", "second")]
    for program in (installed, *on_path):
        program.parent.mkdir(parents=True)
        shutil.copy(BUILD / "tests/stand-in.exe", program)
    try:
        folders = ";".join(windows.name_of(program.parent) for program in on_path)
        done = windows.veneer_batch("--check", WINEPATH=folders)
    finally:
        for program in (installed, *on_path):
            shutil.rmtree(program.parent)
        (windows.drive / "stand-in.txt").unlink(missing_ok=True)
    expected = (installed, *on_path, windows.gimp / "gimp-console-3.0.exe")
    assert re.findall(r"^GIMP: (.*)", done.stdout, re.M) == list(map(windows.name_of, expected))


def test_an_upgrade_serves_every_gimp_3_and_uninstalling_leaves_the_users_own(windows, unpacked):
    newer, older = (windows.folder.with_name(series) for series in ("3.2", "2.10"))
    own = [windows.presets / "mine.veneer", newer / "plug-ins/veneer/ffmpeg.exe", older / "gimprc"]
    for path in [*own, windows.plug_in / "manual/outdated.html", windows.plug_in / "veneer.exe"]:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("older")
    assert windows.install() == 0
    shipped = contents(unpacked / "plug-ins/veneer")
    assert contents(windows.plug_in) == shipped
    assert contents(newer / "plug-ins/veneer") == {**shipped, "ffmpeg.exe": b"older"}
    assert contents(windows.local / "gegl-0.4/plug-ins") == contents(unpacked / "gegl")
    assert not (older / "plug-ins").exists()
    assert (windows.plug_in / "manual/docs/first-picture.html").exists(), "the last page opens it"
    listing = ("reg", "query", r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\Veneer")
    assert unpacked.name.partition("-")[2] in windows.run(*listing).stdout

    # With _?= it does not go on in a copy of itself, and so can be awaited. That takes no quotes.
    shutil.copy(windows.programs / "uninstall.exe", windows.drive)
    (windows.drive / "remove.bat").write_text(
        r"C:\uninstall.exe /S _?=%LOCALAPPDATA%\Programs\Veneer"
    )
    try:
        windows.run("cmd", "/c", r"C:\remove.bat").check_returncode()
        left = {p for p in windows.user.rglob("*") if p.is_file() and "veneer" in str(p).lower()}
        assert {path for path in left if "plug-in-settings" not in path.parts} - {
            windows.folder / "veneer-folder.ini"
        } == set(own[:2])
        assert windows.run(*listing).returncode != 0
    finally:
        for folder in (newer, older, windows.presets):
            shutil.rmtree(folder)
        assert windows.install() == 0
