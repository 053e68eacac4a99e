"""What is on the screen against what OK then gives."""
import time

import numpy as np
import pytest
from PIL import Image, ImageCms

from support.gimp import EFFECTS, precision
from support.pictures import cut_out, gap, photo, place_of
from support.profile import IS_GIMP3

MEDIUM = photo("coffee", (480, 320))


def coarse_light(values):
    planes = np.moveaxis(np.float32(values) ** 2, 2, 0)
    return (
        np.dstack([Image.fromarray(plane).resize((30, 20), Image.BOX) for plane in planes]) ** 0.5
    )


@pytest.mark.parametrize("effect", EFFECTS)
def test_at_100_percent_it_is_the_result_wherever_it_is_panned(desktop, effect):
    dialog = desktop.open_dialog(effect, *desktop.new_image(photo("coffee", (2700, 1800))))
    fitted = dialog.preview()
    desktop.await_preview(lambda: dialog.press("alt+1"))
    middle = dialog.preview()
    desktop.await_preview(lambda: dialog.drag((500, 300), (333, 389)))
    panned = dialog.preview()
    result = desktop.pixels(dialog.accept())

    assert middle.shape[0] > 450 and middle.shape[1] > 600
    assert np.subtract(place_of(panned, result), place_of(middle, result)).tolist() == [167, -89]
    assert gap(coarse_light(fitted), coarse_light(result)).mean() < 4


def test_beyond_100_percent_pixels_are_whole(desktop):
    dialog = desktop.open_dialog("sand", *desktop.new_image(MEDIUM))
    desktop.await_preview(lambda: dialog.point(500, 280) or dialog.xdotool("click", 4))
    doubled = dialog.preview()
    result = desktop.pixels(dialog.accept())
    place_of(doubled, result.repeat(2, 0).repeat(2, 1))


def test_the_split_shows_the_original_on_the_left(desktop):
    dialog = desktop.open_dialog("lines", *desktop.new_image(MEDIUM))
    dialog.press("alt+b")
    time.sleep(0.4)
    shown = dialog.preview(MEDIUM.shape[1::-1])
    result = desktop.pixels(dialog.accept())
    assert np.array_equal(shown[:, :225], MEDIUM[:, :225])
    assert np.array_equal(shown[:, 255:], result[:, 255:])


@pytest.mark.parametrize("sample, linear", [("u16", False), ("float", True)])
def test_deep_images(desktop, sample, linear):
    image, layer = desktop.new_image(MEDIUM)
    desktop.image_convert_precision(image, precision(sample, linear))
    dialog = desktop.open_dialog("stripes", image, layer)
    shown = dialog.preview()
    assert gap(shown, desktop.pixels(dialog.accept(), "R~G~B~ float") * 255).max() < 0.6


@pytest.mark.parametrize(
    "output, mode",
    [(0, 0)] + [(1, mode) for mode in range(8)] + ([(2, 0), (2, 3)] if IS_GIMP3 else []),
)
def test_selection_transparency_amount_and_blend_mode_show(desktop, output, mode):
    source = cut_out(MEDIUM)
    image, layer = desktop.new_image(source)
    desktop.select(image, 150, 0, 330, 230, feather=0 if output == 2 else 40)
    dialog = desktop.open_dialog("lines", image, layer)
    desktop.await_preview(lambda: dialog.enter("a", "0"))
    checks = dialog.preview()
    assert set(np.unique(checks[source[..., 3] == 0])) == {102, 153}
    dialog.choose("t", output)
    if mode:
        dialog.choose("g", mode)
    desktop.await_preview(lambda: dialog.enter("a", "0.8"))
    shown = dialog.preview()
    dialog.accept()

    result = desktop.visible(image)
    alpha = result[..., 3:] / 255
    behind = np.tile(checks[:16, :16], (20, 30, 1))
    assert gap(shown, result[..., :3])[source[..., 3] == 255].max() <= 1
    assert gap(shown, result[..., :3] * alpha + behind * (1 - alpha)).max() <= 2.5


@pytest.mark.parametrize("output", [0, 1])
def test_a_material_that_thins_out_shows_as_it_will_be(desktop, output):
    image, layer = desktop.new_image(MEDIUM)
    desktop.select(image, 150, 0, 330, 230, feather=80)
    dialog = desktop.open_dialog("lines", image, layer)
    desktop.await_preview(lambda: dialog.choose_preset(0) or dialog.choose("t", output))
    faded = dialog.preview()
    dialog.click_on("soft-edge", from_right=60)
    desktop.await_preview(
        lambda: dialog.xdotool("sleep", 0.5, "key", "--delay", 100, "Down", "Return")
    )
    shown = dialog.preview()
    dialog.accept()
    assert gap(shown, desktop.visible(image)[..., :3]).max() <= 1 < gap(shown, faded).mean()


def test_the_images_profile_is_honoured(desktop, shared, tmp_path):
    with Image.open(shared / "samples/formats/display-p3.jpg") as original:
        wide = original.info["icc_profile"]
    (tmp_path / "wide.icc").write_bytes(wide)
    Image.fromarray(MEDIUM).save(tmp_path / "wide.png", icc_profile=wide)
    image = desktop.load(tmp_path / "wide.png")
    dialog = desktop.open_dialog("hologram", image, desktop.layers(image)[0])
    shown = dialog.preview()
    result = desktop.pixels(dialog.accept())
    expected = ImageCms.profileToProfile(
        Image.fromarray(result), str(tmp_path / "wide.icc"), ImageCms.createProfile("sRGB")
    )
    assert gap(shown, np.array(expected)).mean() < 0.6
    assert gap(shown, result).mean() > 3
