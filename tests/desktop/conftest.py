import pytest

from support.desktop import Desktop
from support.profile import Profile


@pytest.fixture(scope="package")
def running_desktop(tmp_path_factory):
    with Desktop(Profile(tmp_path_factory.mktemp("desktop")).know_gimp().add_build()) as desktop:
        yield desktop


@pytest.fixture
def desktop(running_desktop):
    known = len(running_desktop.complaints())
    running_desktop.leave_plain_last_values()
    yield running_desktop
    running_desktop.tidy_up()
    assert running_desktop.complaints()[known:] == []
