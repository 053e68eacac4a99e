import os
import sys
from pathlib import Path

import pytest

sys.dont_write_bytecode = True


@pytest.fixture(scope="session")
def shared():
    folder = Path(os.environ.get("VENEER_SHARED", "/nonexistent"))
    if not (folder / "samples").is_dir():
        pytest.skip("needs outside samples: set VENEER_SHARED to the folder that holds samples/")
    return folder


@pytest.fixture(scope="session")
def profile(tmp_path_factory):
    from support.profile import Profile

    return Profile(tmp_path_factory.mktemp("home")).add_build()


@pytest.fixture(scope="session")
def running_gimp(profile):
    from support.gimp import Gimp

    with Gimp(profile) as gimp:
        yield gimp


@pytest.fixture
def gimp(running_gimp):
    known = len(running_gimp.complaints())
    yield running_gimp
    for image in running_gimp.images():
        running_gimp.image_delete(image)
    assert running_gimp.complaints()[known:] == []
