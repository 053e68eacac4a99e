"""A 4K video stays under a gigabyte, or is refused."""
import subprocess

import pytest

from support.pictures import PHOTOS
from support.profile import batch_command
from support.server import Server, plug_in_in, wait_for
from support.videos import ffmpeg

pytestmark = pytest.mark.alike


@pytest.fixture(scope="module")
def clip(tmp_path_factory):
    path = tmp_path_factory.mktemp("4k") / "4k.mp4"
    frames = "scale=3840:2160,format=yuv420p,loop=39:1"
    ffmpeg("-i", PHOTOS / "coffee.png", "-vf", frames, "-preset", "ultrafast", path)
    return path


def test_one_that_would_hold_too_many_frames_is_refused(profile, clip, tmp_path):
    done = profile.veneer_batch("stripes", clip, tmp_path / "out.mp4", "follow-motion=false")
    assert done.returncode == 1 and "may have 950 MB. Turn on follow-motion" in done.stderr


def test_one_that_looks_ahead_stays_under_a_gigabyte(profile, clip, tmp_path):
    words = ["hologram", clip, tmp_path / "out.mp4", "follow-motion=false", "frame-radius=7"]
    with subprocess.Popen([batch_command(), *words], env=profile.brief_environment()) as running:
        pid = wait_for(lambda: plug_in_in(running.pid), "the plug-in")
        peak = max(int(now.get("VmHWM", "0").split()[0]) for now in Server.watch(pid, pause=0.1))
    assert running.returncode == 0 and 400e6 < 1024 * peak < 1e9
