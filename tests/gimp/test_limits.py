"""Memory, size limits and cancelling."""
import os
import resource
import signal
import time

import pytest

from support.declarations import materials, photo_materials, portrait_materials, shaped_materials
from support.gimp import EFFECTS, Gimp, effect_call, precision
from support.pictures import cut_out, photo, small
from support.server import GimpError, wait_for


@pytest.fixture(scope="module")
def large_photo():
    return photo("coffee", (6000, 4000))


@pytest.mark.slow
def test_24_megapixels_take_at_most_400_mb(gimp, large_photo):
    image, layer = gimp.new_image(large_photo)
    gimp.image_undo_disable(image)
    for effect in EFFECTS:
        assert gimp.peak_megabytes(effect, image, layer) <= 400, effect
    gimp.layer_add_alpha(layer)
    gimp.image_convert_precision(image, precision("float", linear=True))
    assert gimp.peak_megabytes("sand", image, layer) <= 400


@pytest.mark.alike
def test_materials_on_24_megapixels_take_at_most_400_mb(gimp, large_photo):
    for_photos = photo_materials() + portrait_materials()
    layers = (large_photo, for_photos), (cut_out(large_photo), shaped_materials())
    for picture, pairs in layers:
        image, layer = gimp.new_image(picture)
        gimp.image_undo_disable(image)
        for effect, preset in pairs:
            # At this amount the photo is still one for the next.
            assert (
                gimp.peak_megabytes(effect, image, layer, preset=preset, amount=0.01) <= 400
            ), preset
        gimp.image_delete(image)


@pytest.mark.alike
@pytest.mark.parametrize("effect, preset", materials())
def test_a_material_at_size_1_takes_no_more_than_the_manual_says(gimp, large_photo, effect, preset):
    is_shaped = (effect, preset) in shaped_materials()
    picture = large_photo[:1500, :2000]
    image, layer = gimp.new_image(cut_out(picture) if is_shaped else picture)
    idle = gimp.peak_megabytes(effect, image, layer, preset=preset, pattern_size=64, amount=0.01)
    peak = gimp.peak_megabytes(effect, image, layer, preset=f"{preset} pattern-size=1 iterations=2")
    most = 180 if (effect, preset) in portrait_materials() else 140 if is_shaped else 96
    most += 60 * preset.startswith("pen")
    assert 3 * 10 < peak - idle <= 3 * most


@pytest.mark.parametrize("effect", EFFECTS)
def test_size_1_takes_at_most_48_bytes_a_pixel(gimp, large_photo, effect):
    image, layer = gimp.new_image(large_photo[:2000])
    assert gimp.peak_megabytes(effect, image, layer, pattern_size=1, iterations=2) <= 48 * 12


def test_a_pattern_past_the_limit_is_refused(gimp):
    image, layer = gimp.new_image(small())
    gimp.layer_resize(layer, 13000, 13000, 0, 0)
    with pytest.raises(GimpError, match="169 megapixels, and the limit is 160.*pattern-size"):
        gimp.apply("sand", image, layer, pattern_size=1)


@pytest.mark.slow
def test_a_memory_cap_is_refused_with_the_way_out(profile, large_photo):
    with Gimp(profile) as gimp:
        image, layer = gimp.new_image(large_photo)
        resource.prlimit(gimp.process.pid, resource.RLIMIT_DATA, (800 << 20, 800 << 20))
        gimp.image_clean_all(image)
        with pytest.raises(GimpError, match="MB is free.*pattern-size"):
            gimp.apply("lines", image, layer, pattern_size=1)
        assert not gimp.image_is_dirty(image)
        assert gimp.apply("lines", image, layer) == [layer]


@pytest.mark.parametrize("settings", [{}, {"output": "new-layer"}, {"frames": True}], ids=str)
@pytest.mark.slow
def test_cancelling_leaves_the_image_and_its_history(profile, settings):
    """GIMP's Cancel button kills the plug-in; so does this, at several moments."""
    with Gimp(profile) as gimp:
        image, layer = gimp.new_image(photo("coffee", (1500, 1000)))
        for _ in range(3):
            gimp.add_layer(image, photo("coffee", (1500, 1000)))
        before = gimp.state(image)
        gimp.image_clean_all(image)
        for seconds in (0.05, 0.3, 0.9):
            gimp.send(
                effect_call(
                    "stone", image, layer, radius=15, iterations=20, frame_radius=0, **settings
                )
            )
            pid = wait_for(gimp.plug_in_pid, "the plug-in")
            time.sleep(seconds)
            os.kill(pid, signal.SIGKILL)
            with pytest.raises(GimpError):
                gimp.receive()
        assert gimp.state(image) == before
        assert not gimp.image_is_dirty(image)
        assert "inconsistent" not in gimp.log()
