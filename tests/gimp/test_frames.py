"""Animations as stacks of layers."""
import numpy as np
import pytest
from PIL import Image, ImageSequence

from support import core
from support.folder_files import Reading, save_all, write_animations
from support.gimp import EFFECTS
from support.pictures import gap, noisy_clip, small, steps
from support.profile import IS_GIMP3
from support.server import GimpError


def clip(count=5):
    frames = np.array([small("coffee")] * count)
    for i, frame in enumerate(frames):
        frame[10:30, 10 + 8 * i : 30 + 8 * i] = (40, 90, 230)
    return frames


def stack(gimp, frames):
    image, first = gimp.new_image(frames[0], name="Frame 1 (40ms)")
    return image, [first] + [
        gimp.add_layer(image, frame, f"Frame {i + 2} (40ms)") for i, frame in enumerate(frames[1:])
    ]


@pytest.mark.parametrize("effect", EFFECTS)
def test_frames_are_taken_bottom_first_and_keep_their_names(gimp, effect):
    frames = noisy_clip(clip())
    image, layers = stack(gimp, frames)
    assert gimp.apply(effect, image, layers[2], frames=True, frame_radius=2) == layers
    expected = core.apply_to_clip(effect, frames, frame_radius=2)
    assert gap([gimp.pixels(layer) for layer in layers], expected).max() <= 0.501
    assert [gimp.item_get_name(layer) for layer in layers] == [
        f"Frame {i} (40ms)" for i in range(1, 6)
    ]


@pytest.mark.parametrize("effect", ["stone", "stripes"])
@pytest.mark.slow
def test_the_photo_under_an_enlarged_pattern_is_calmed_too(gimp, effect):
    def flicker(radius):
        image, layers = stack(gimp, noisy_clip(clip(8)))
        gimp.apply(effect, image, layers[0], frames=True, frame_radius=radius, pattern_size=3)
        return steps([gimp.pixels(layer)[75:] for layer in layers], 0)

    assert flicker(3) <= flicker(0) / 3


def test_radius_0_treats_each_frame_alone(gimp):
    image, layers = stack(gimp, clip(3))
    gimp.apply("lines", image, layers[0], frames=True, frame_radius=0)
    for layer, frame in zip(layers, clip(3)):
        assert gap(gimp.pixels(layer), core.apply("lines", frame)).max() <= 0.501


def test_the_pattern_stays_in_place_when_sizes_and_offsets_differ(gimp):
    picture = small("coffee")
    image, first = gimp.new_image(picture)
    part = gimp.add_layer(image, picture[5:95, 10:140], at=(10, 5))
    missed = gimp.add_layer(image, picture[:4, :4], at=(-4, -4))
    gimp.select(image, 0, 0, 150, 100)
    assert gimp.apply("sand", image, first, frames=True) == [first, part]
    assert gimp.offsets(part) == (10, 5)
    assert np.array_equal(gimp.pixels(missed), picture[:4, :4])
    assert gap(gimp.pixels(part), gimp.pixels(first)[5:95, 10:140])[9:-9, 9:-9].mean() < 1


@pytest.mark.parametrize("name", ["optimised.gif", "disposals.gif"])
@pytest.mark.slow
def test_an_optimised_gif_is_composed(gimp, tmp_path, name):
    write_animations(tmp_path, small()[:64, :96])
    seen = Reading(tmp_path / name, tmp_path)
    image = gimp.load(tmp_path / name)
    gimp.image_convert_rgb(image)
    gimp.select(image, 0, 0, 16, 64)
    layers = gimp.apply("stripes", image, gimp.layers(image)[0], frames=True)
    assert layers == gimp.layers(image)[::-1]
    for layer, frame, time in zip(layers, seen.frames, seen.times, strict=True):
        assert gimp.item_get_name(layer).endswith(f"({time}ms) (replace)")
        pixels = gimp.pixels(layer)
        assert np.array_equal(pixels[:, 16:] * (pixels[:, 16:, 3:] > 0), frame[:, 16:])
        assert gap(pixels[:, :16], frame[:, :16]).mean() > 1


def test_a_webp_animation_goes_in_and_out(gimp, tmp_path):
    save_all(tmp_path / "in.webp", map(Image.fromarray, clip()), lossless=True, duration=70)
    image = gimp.load(tmp_path / "in.webp")
    layers = gimp.apply("stone", image, gimp.layers(image)[0], frames=True)
    path = f'"{tmp_path}/out.webp"'
    gimp.eval(
        f"(file-webp-export #:run-mode RUN-NONINTERACTIVE #:image {image} #:file {path}"
        " #:animation TRUE #:lossless TRUE)"
        if IS_GIMP3
        else f"(file-webp-save RUN-NONINTERACTIVE {image} {layers[0]} {path} {path}"
        " 0 1 90 100 1 1 1 0 0 0 0 200 0)"
    )
    with Image.open(tmp_path / "out.webp") as animation:
        frames = [
            (np.array(frame.convert("RGB")), frame.info["duration"])
            for frame in ImageSequence.Iterator(animation)
        ]
    assert [duration for _, duration in frames] == [70] * 5
    assert gap([frame for frame, _ in frames], core.apply_to_clip("stone", clip())).max() <= 0.501


def test_a_group_is_no_frame(gimp):
    image, layers = stack(gimp, clip(2))
    gimp.add_layer(image, small(), parent=gimp.add_group(image))
    with pytest.raises(GimpError, match="is a group.*ordinary layer"):
        gimp.apply("sand", image, layers[0], frames=True)
