"""Scripts and live filters give Linux's pixels."""
import contextlib
from pathlib import Path

import pytest

from support import core
from support.declarations import flagships, portrait_materials, shaped_materials
from support.gimp import Gimp, effect_call
from support.pictures import PHOTOS, gap, photo, read, shown_gap, small
from support.profile import PROJECT
from support.server import wait_for


@pytest.fixture(scope="module")
def gimp(windows):
    with Gimp(windows, windows.command(windows.gimp / "gimp-console-3.0.exe", "-i")) as gimp:
        yield gimp
        assert gimp.complaints() == []


@pytest.mark.parametrize("effect, preset", flagships().items())
def test_a_photo(gimp, effect, preset):
    image, layer = gimp.new_image(photo("coffee"))
    gimp.apply(effect, image, layer, preset=preset)
    assert (
        gap(gimp.pixels(layer), core.apply(effect, photo("coffee"), preset=preset)).max() <= 0.501
    )


@pytest.mark.parametrize("effect, preset", shaped_materials())
def test_a_word(gimp, effect, preset):
    word = read(PHOTOS / "word.png", "RGBA")
    image, layer = gimp.new_image(word)
    gimp.apply(effect, image, layer, preset=preset)
    assert shown_gap(gimp.pixels(layer), core.apply(effect, word, preset=preset)).max() <= 1


@pytest.mark.parametrize("effect, preset", portrait_materials())
def test_a_portrait(gimp, effect, preset):
    image, layer = gimp.new_image(photo("astronaut"))
    gimp.apply(effect, image, layer, preset=preset)
    expected = core.apply(effect, photo("astronaut"), preset=preset)
    assert gap(gimp.pixels(layer), expected).max() <= 0.501


def threads_that_ran(pid, seconds):
    found = set()
    for thread in Path(f"/proc/{pid}/task").glob("*"):
        with contextlib.suppress(OSError, IndexError):
            if int((thread / "schedstat").read_text().split()[0]) > 1e9 * seconds:
                found.add(thread.name)
    return found


def test_24_megapixels_are_shared_among_threads(gimp, windows):
    large = photo("coffee", (6000, 4000))
    image, layer = gimp.new_image(large)
    gimp.send(effect_call("stone", image, layer, preset="polished"))
    pid = wait_for(windows.plug_in_pid, "the plug-in", pause=0.005)
    busy = set()
    for _ in gimp.watch(pid):
        busy |= threads_that_ran(pid, seconds=0.1)
    gimp.receive()
    assert len(busy) >= 2
    assert gap(gimp.pixels(layer), core.apply("stone", large, preset="polished")).max() <= 0.501
    gimp.image_delete(image)


def test_live_filters_go_through_xcf(gimp, windows, pictures):
    for effect, preset in flagships().items():
        image, layer = gimp.new_image(small())
        gimp.apply(effect, image, layer, preset=preset, output="live")
        gimp.save(image, windows.name_of(pictures / "live.xcf"))
        # With no filter left, GEGL would unload a module that is not resident.
        gimp.image_delete(image)
        image = gimp.load(windows.name_of(pictures / "live.xcf"))
        expected = core.apply(effect, small(), preset=preset)
        assert gap(gimp.visible(image)[..., :3], expected).max() <= 0.501
        gimp.image_delete(image)


# From 1.2 on the layers are partly clear, and laying them over white is GIMP's own rounding.
@pytest.mark.parametrize("release, allowed", [("1.0", 0), ("1.1", 0), ("1.2", 1), ("1.3", 1)])
def test_released_live_filters_open_whole(gimp, windows, release, allowed):
    folder = PROJECT / "tests/released" / release
    image = gimp.load(windows.name_of(folder / "live.xcf"))
    assert gap(gimp.visible(image)[..., :3], read(folder / "result.png")).max() <= allowed
