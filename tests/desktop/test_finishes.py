"""Finishes in the dialog."""
import numpy as np
import pytest
from PIL import Image
from scipy.ndimage import gaussian_filter

from support import core
from support.declarations import flagships, material_count, materials, position_of, presets_of
from support.pictures import gap, photo, place_of, small
from support.profile import IS_GIMP3, PROJECT


@pytest.mark.parametrize("effect, preset", flagships().items())
def test_a_first_dialog_opens_on_the_flagship_and_adds_a_layer(desktop, effect, preset):
    desktop.forget_last_values()
    image, layer = desktop.new_image(small())
    dialog = desktop.open_dialog(effect, image, layer)
    call = dialog.copied_call()
    assert call == desktop.copy_of(effect, output="new-layer", **presets_of(effect)[preset])
    result = desktop.pixels(dialog.accept())
    assert gap(result[..., :3], core.apply(effect, small(), preset=preset)).max() <= 0.501
    assert np.array_equal(desktop.pixels(layer), small())

    other_image, other = desktop.new_image(small())
    desktop.eval(f"(let ((image {other_image}) (layer {other})) {call})")
    assert np.array_equal(desktop.pixels(desktop.layers(other_image)[0]), result)


def test_colours_come_back_as_last_values(desktop):
    dialog = desktop.open_dialog("stripes", *desktop.new_image(small()))
    desktop.await_preview(lambda: dialog.choose_preset(1))
    dialog.press("alt+o")
    desktop.receive()
    dialog = desktop.open_dialog("stripes", *desktop.new_image(small()))
    assert dialog.copied_call() == desktop.copy_of("stripes", **presets_of("stripes")["linocut"])
    desktop.cancel(dialog)


@pytest.mark.skipif(not IS_GIMP3, reason="saving settings is GIMP 3's feature")
def test_settings_saved_before_there_were_finishes_load_as_plain(desktop):
    saved = "plug-in-settings/GimpProcedureConfigRun-plug-in-veneer-stone.default"
    released = (PROJECT / "tests/released/1.0/stone.default").read_bytes()
    (desktop.profile.folder / saved).write_bytes(released)
    dialog = desktop.open_dialog("stone", *desktop.new_image(small()))
    desktop.await_preview(lambda: dialog.choose_preset(0))
    desktop.await_preview(lambda: dialog.choose_preset(material_count("stone")))
    call = dialog.copied_call()
    assert '#:finish "plain"' in call and "#:seed 4711" in call
    desktop.cancel(dialog)


def scaled_in_light(values, shape):
    planes = np.moveaxis(np.float32(values) ** 2, 2, 0)
    small_planes = [Image.fromarray(plane).resize(shape[1::-1], Image.LANCZOS) for plane in planes]
    return np.dstack(small_planes).clip(0) ** 0.5


@pytest.mark.parametrize("effect, preset", materials())
@pytest.mark.alike
def test_the_preview_is_the_result_and_zoomed_out_has_no_moire(desktop, effect, preset):
    picture = photo("coffee", (3000, 2000))
    picture[:, :1000] = 140
    dialog = desktop.open_dialog(effect, *desktop.new_image(picture))
    desktop.await_preview(lambda: dialog.choose_preset(position_of(effect, preset)))
    fitted = dialog.preview()
    desktop.await_preview(lambda: dialog.press("alt+1"))
    middle = dialog.preview()
    dialog.press("alt+o")
    result = desktop.pixels(desktop.receive()[-1][0])
    place_of(middle, result)

    # Moire is what is left of the difference once the eye has blurred the finest detail.
    ideal = scaled_in_light(result, fitted.shape)
    seen, wanted = (
        gaussian_filter(np.float32(p) ** 2, (1.5, 1.5, 0)) ** 0.5 for p in (fitted, ideal)
    )
    error = seen - wanted
    assert abs(error).mean() < 3.5
    # The flat part, inside the rim that a shaped material gives a photo.
    assert error[20:-20, 20 : error.shape[1] // 4].std((0, 1)).max() < 2.5
