import os
import sys
import zlib
from collections import defaultdict
from pathlib import Path

import pytest

sys.dont_write_bytecode = True


def quick_ones(items):
    """One case of each test that is not slow. Its name picks which, so that all effects come up."""
    cases = defaultdict(list)
    for item in items:
        if not item.get_closest_marker("slow") and not item.get_closest_marker("alike"):
            cases[item.nodeid.partition("[")[0]].append(item)
    return {own[zlib.crc32(name.encode()) % len(own)] for name, own in cases.items()}


def pytest_collection_modifyitems(config, items):
    """VENEER_TESTS is "quick", or "rest" for all the others. Without it, everything runs."""
    if part := os.environ.get("VENEER_TESTS"):
        quick = quick_ones(items)
        is_wanted = {item: (item in quick) == (part == "quick") for item in items}
        config.hook.pytest_deselected(items=[item for item in items if not is_wanted[item]])
        items[:] = filter(is_wanted.get, items)


@pytest.fixture(scope="session")
def shared():
    folder = Path(os.environ.get("VENEER_SHARED", "/nonexistent"))
    if not (folder / "samples").is_dir():
        pytest.skip("needs outside samples: set VENEER_SHARED to the folder that holds samples/")
    return folder


@pytest.fixture(scope="session")
def profile(tmp_path_factory):
    from support.profile import Profile

    return Profile(tmp_path_factory.mktemp("home")).know_gimp().add_build()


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
