"""A Windows user under Wine, with the GIMP of scripts/windows/build-gimp."""
import contextlib
import os
import shutil
import subprocess
from pathlib import Path

from support.profile import PROJECT, write_gimprc

USER = "Tëst User Ж"
GIMP = Path(os.environ.get("VENEER_WINDOWS_GIMP", "/nonexistent"))
FFMPEG = Path(os.environ.get("VENEER_WINDOWS_FFMPEG", "/nonexistent"))
PACKAGES = PROJECT / "build/made--windows"
BUILD = PROJECT / "build/windows-gimp"


class Windows:
    """It serves as the Profile of a Gimp or a Desktop."""

    def __init__(self, home, display):
        self.home, self.display = home, display
        self.drive = home / "wine/drive_c"
        self.user = self.drive / "users" / USER
        self.local = self.user / "AppData/Local"
        self.folder = self.user / "AppData/Roaming/GIMP/3.0"
        self.plug_in = self.folder / "plug-ins/veneer"
        self.programs = self.local / "Programs/Veneer"
        self.presets = self.local / "veneer/presets"
        self.gimp = self.drive / "Program Files/GIMP 3/bin"
        (home / "wine").mkdir()
        subprocess.run(["wineserver", "--persistent"], env=self.environment(), check=True)
        self.run("wineboot", "--init").check_returncode()
        self.gimp.parent.symlink_to(GIMP)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        subprocess.run(["wineserver", "--kill"], env=self.environment())

    def environment(self, **extra):
        return {
            "PATH": os.environ["PATH"],
            "HOME": str(self.home),
            "USER": USER,
            "DISPLAY": self.display,
            "LANG": "C.UTF-8",
            "WINEPREFIX": str(self.home / "wine"),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",
            # Without it, libgimp sends what a plug-in logs to a console.
            "TERM": "dumb",
            **extra,
        }

    def name_of(self, path):
        if path.is_relative_to(self.drive):
            return "C:\\" + str(path.relative_to(self.drive)).replace("/", "\\")
        return "Z:" + str(path).replace("/", "\\")

    def command(self, *words):
        return ["wine", *(self.name_of(w) if isinstance(w, Path) else w for w in words)]

    def run(self, *words, cwd=None, **environment):
        # Wine's own services would keep a pipe open long after the program has ended.
        with (self.home / "out").open("w+") as out, (self.home / "err").open("w+") as err:
            status = subprocess.call(
                self.command(*words),
                env=self.environment(**environment),
                cwd=cwd,
                stdin=subprocess.DEVNULL,
                stdout=out,
                stderr=err,
                timeout=600,
            )
        said = [(self.home / name).read_text(errors="replace") for name in ("out", "err")]
        return subprocess.CompletedProcess(words, status, *said)

    def start_gimp_once(self):
        self.run(self.gimp / "gimp-console-3.0.exe", "-i", "--quit").check_returncode()
        write_gimprc(self.folder)

    def install(self):
        return self.run(next(PACKAGES.glob("*-setup.exe")), "/S").returncode

    def add_probe(self):
        (self.folder / "plug-ins/probe").mkdir(exist_ok=True)
        shutil.copy(BUILD / "tests/probe.exe", self.folder / "plug-ins/probe")

    @staticmethod
    def plug_in_pid():
        """Under Wine it is no child of GIMP's."""
        for name in Path("/proc").glob("[0-9]*/comm"):
            with contextlib.suppress(OSError):
                if name.read_text() == "veneer.exe\n":
                    return int(name.parent.name)
        return None

    def holding_open(self, path):
        """As a program that shares the file with no other, until its input ends."""
        words = self.command(BUILD / "tests/holder.exe", path)
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        holder = subprocess.Popen(words, env=self.environment(), **pipes)
        assert holder.stdout.readline().strip() == b"held"
        return holder

    def veneer_batch(self, *words, **options):
        return self.run(self.programs / "veneer-batch.exe", *words, **options)
