"""The GEGL operations with no GIMP."""
import subprocess

import pytest

from support import core
from support.gimp import EFFECTS
from support.pictures import PHOTOS, gap, photo, read
from support.profile import build_folder


@pytest.fixture
def gegl(profile, tmp_path):
    def run(*operations):
        subprocess.run(
            ["gegl", PHOTOS / "coffee.png", "-o", tmp_path / "out.png", "--", *operations],
            env=profile.environment(),
            check=True,
            timeout=120,
        )
        return read(tmp_path / "out.png")

    return run


@pytest.mark.parametrize("effect", EFFECTS)
def test_the_gegl_command(gegl, effect):
    assert gap(gegl(f"veneer:{effect}"), core.apply(effect, photo("coffee"))).max() <= 1


def test_properties_and_chains(gegl):
    result = gegl(
        "gegl:crop",
        "x=100",
        "y=50",
        "width=300",
        "height=200",
        "veneer:stripes",
        "style=cells",
        "pattern-size=1.5",
        "veneer:hologram",
        "iterations=2",
    )
    first = core.apply("stripes", photo("coffee")[50:250, 100:400], style="cells", pattern_size=1.5)
    assert gap(result, core.apply("hologram", first.round(), iterations=2)).max() <= 1


def test_many_threads_in_one_operation(profile):
    subprocess.run(
        [build_folder() / "tests/gegl-tests"], env=profile.environment(), check=True, timeout=300
    )
