import pytest

from support.desktop import Desktop


@pytest.fixture(scope="package")
def running_desktop(profile, tmp_path_factory):
    with Desktop(profile.copy_to(tmp_path_factory.mktemp("desktop")).add_build()) as desktop:
        yield desktop


@pytest.fixture
def desktop(running_desktop):
    known = len(running_desktop.complaints())
    running_desktop.leave_plain_last_values()
    yield running_desktop
    running_desktop.tidy_up()
    assert running_desktop.complaints()[known:] == []
