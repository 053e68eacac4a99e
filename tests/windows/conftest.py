import shutil
import tempfile
from pathlib import Path

import pytest

from support.desktop import Screen
from support.folder_files import run
from support.profile import PROJECT
from support.wine import Windows


@pytest.fixture(scope="session")
def screen():
    screen = Screen()
    yield screen
    screen.close()


@pytest.fixture(scope="session")
def windows(tmp_path_factory, screen):
    """With Veneer installed as a user does it."""
    with Windows(tmp_path_factory.mktemp("windows"), screen.display) as windows:
        windows.status_without_gimp = windows.install()
        windows.start_gimp_once()
        assert windows.install() == 0
        windows.add_probe()
        yield windows


@pytest.fixture(scope="session")
def in_german(tmp_path_factory):
    """Wine takes Windows' language from this environment."""
    folder = tmp_path_factory.mktemp("locales")
    run("localedef", "-i", "de_DE", "-f", "UTF-8", folder / "de_DE.UTF-8")
    return {"LANG": "de_DE.UTF-8", "LOCPATH": str(folder)}


@pytest.fixture
def pictures(windows):
    """A new folder of the user's."""
    return Path(tempfile.mkdtemp(prefix="Été à 東京 ", dir=windows.user))


@pytest.fixture(scope="session")
def screenshots():
    """Where pictures of the dialogs are left, to be looked at."""
    folder = PROJECT / "build/windows-screenshots"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    return folder
