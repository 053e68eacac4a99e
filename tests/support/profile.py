"""A private home for GIMP, with the built plug-in and module in it."""
import fcntl
import os
import re
import shutil
import subprocess
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]


def build_folder():
    return Path(os.environ["VENEER_BUILD"]).resolve()


def batch_command():
    return build_folder() / "plugins/command/veneer-batch"


def gimp_version():
    words = subprocess.run(["gimp-console", "--version"], capture_output=True, text=True).stdout
    return tuple(map(int, re.search(r"(\d+)\.(\d+)\.(\d+)", words).groups()))


VERSION = gimp_version()
SERIES = "%d.%d" % VERSION[:2]
IS_GIMP3 = VERSION[0] >= 3


def write_gimprc(folder, threads=2):
    settings = [
        "(check-updates no)",
        f"(num-processors {threads})",
        "(undo-levels 50)",
        "(color-profile-policy keep)",
        '(config-version "%d.%d.%d")' % VERSION,
    ]
    settings += ["(show-welcome-dialog no)"] if IS_GIMP3 else []
    (folder / "gimprc").write_text("\n".join(settings) + "\n")


class Profile:
    def __init__(self, home, threads=2):
        self.home = Path(home)
        self.folder = self.home / ".config" / "GIMP" / SERIES
        self.presets = self.home / ".config/veneer/presets"
        self.module = self.home / ".local/share/gegl-0.4/plug-ins/veneer-gegl.so"
        self.folder.mkdir(parents=True, exist_ok=True)
        write_gimprc(self.folder, threads)

    def add_build(self):
        """Or the plug-in and module of the unpacked archive that VENEER_DOWNLOAD names."""
        build = build_folder()
        plug_in, module = build / "plugins/veneer", build / "plugins/veneer-gegl.so"
        if download := os.environ.get("VENEER_DOWNLOAD"):
            plug_in = Path(download, "plug-ins/veneer/veneer")
            module = Path(download, "gegl/veneer-gegl.so")
        for program in (plug_in, build / "tests/probe"):
            folder = self.folder / "plug-ins" / program.name
            folder.mkdir(parents=True, exist_ok=True)
            shutil.copy2(program, folder)
        (self.folder / "plug-ins/veneer/locale").symlink_to(build / "po")
        (self.folder / "plug-ins/veneer/manual").symlink_to(build / "tools/manual")
        self.module.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy2(module, self.module)
        return self

    def know_gimp(self):
        """All profiles share GIMP's list of its own plug-ins, which starts each of them to make."""
        kept = build_folder() / "tests/pluginrc"
        with kept.with_suffix(".lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            if kept.exists():
                shutil.copy(kept, self.folder)
            else:
                self.run_batch("0")
                shutil.copy(self.folder / "pluginrc", kept)
        return self

    @staticmethod
    def command(*words):
        return list(words)

    def environment(self, **extra):
        names = ("PATH", "TMPDIR", "GLIBC_TUNABLES", "GOMP_SPINCOUNT")
        kept = {name: os.environ[name] for name in names if name in os.environ}
        return {
            **kept,
            "HOME": str(self.home),
            "LANG": "C.UTF-8",
            "NO_AT_BRIDGE": "1",
            "DBUS_SESSION_BUS_ADDRESS": "disabled:",
            "GSETTINGS_BACKEND": "memory",
            "GIO_USE_VFS": "local",
            # From its cache, Debian 12's babl builds large tables at every plug-in's start.
            "BABL_INHIBIT_CACHE": "1",
            **extra,
        }

    def brief_environment(self, **extra):
        """For a GIMP that does one small job, a third of which is babl seeking long conversions."""
        return self.environment(BABL_PATH_LENGTH="2", BABL_LUT="0", **extra)

    def veneer_batch(self, *words, cwd=None, **environment):
        return subprocess.run(
            [batch_command(), *words],
            cwd=cwd,
            text=True,
            env=self.brief_environment(**environment),
            capture_output=True,
            timeout=300,
        )

    def run_batch(self, script, interpreter="plug-in-script-fu-eval", cwd=None, **environment):
        """One GIMP from start to finish, as a user's script has it."""
        ending = ["--quit"] if IS_GIMP3 else ["-b", "(gimp-quit 0)"]
        return subprocess.run(
            ["gimp-console", "-i", f"--batch-interpreter={interpreter}", "-b", script, *ending],
            env=self.brief_environment(**environment),
            cwd=cwd,
            stdin=subprocess.DEVNULL,
            text=True,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            timeout=300,
        )
