"""The five procedures as scripts call them."""
from pathlib import Path

import numpy as np
import pytest

import oracle
from support import core, scheme
from support.gimp import EFFECTS, INTERFACE, Gimp, effect_call
from support.pictures import PHOTOS, busyness, gap, photo, read, small
from support.profile import IS_GIMP3, Profile
from support.server import GimpError, wait_for


def through_gimp(gimp, effect, picture, **settings):
    image, layer = gimp.new_image(picture)
    assert gimp.apply(effect, image, layer, **settings) == [layer]
    return gimp.pixels(layer)


def on_photo(effect, then="", **settings):
    """A script that opens a photo and applies the effect."""
    path = scheme.write(PHOTOS / "chelsea.png")
    arguments, pick = (path, "car") if IS_GIMP3 else (f"{path} {path}", "cadr")
    call = effect_call(effect, scheme.Symbol("image"), scheme.Symbol("layer"), **settings)
    return f"""(let* ((image (car (gimp-file-load RUN-NONINTERACTIVE {arguments})))
                      (layer (vector-ref ({pick} (gimp-image-get-layers image)) 0)))
                 {call} {then})"""


@pytest.mark.slow
def test_a_batch_run_matches_the_oracle(profile, tmp_path):
    def run(effect):
        path = scheme.write(tmp_path / f"{effect}.png")
        arguments = path if IS_GIMP3 else f"layer {path} {path}"
        save = f"(gimp-file-save RUN-NONINTERACTIVE image {arguments})"
        return on_photo(effect, save, preset="paper", **({"noise": 0} if effect == "stone" else {}))

    assert profile.run_batch("(begin %s)" % " ".join(map(run, EFFECTS))).returncode == 0

    picture = photo().astype(float)
    result = {effect: read(tmp_path / f"{effect}.png") for effect in EFFECTS}
    assert gap(result["hologram"], oracle.hologram(picture)).max() <= 1
    assert gap(result["stone"], oracle.stone(picture, noise=0)).mean() <= 0.5
    assert gap(result["stripes"], oracle.stripes(picture)).mean() <= 0.5
    assert np.array_equal(result["sand"], oracle.sand(picture))
    lines = oracle.lines(picture)
    assert result["lines"].mean() == pytest.approx(lines.mean(), abs=3)
    assert busyness(result["lines"]) == pytest.approx(busyness(lines), rel=0.08)


@pytest.mark.parametrize("size", [1, 3.7])
@pytest.mark.parametrize("effect", EFFECTS)
def test_strips_join_into_the_cores_picture(gimp, effect, size):
    picture = photo("coffee", (4200, 300) if size > 1 else (150, 100))
    result = through_gimp(gimp, effect, picture, pattern_size=size, amount=0.9)
    assert gap(result, core.apply(effect, picture, pattern_size=size, amount=0.9)).max() <= 0.501


def test_a_preset_sets_what_the_call_leaves_at_its_default(gimp):
    by_name = through_gimp(gimp, "hologram", small(), preset="Satin", iterations=9)
    assert np.array_equal(
        by_name, through_gimp(gimp, "hologram", small(), radius=3, iterations=9, amount=0.55)
    )


@pytest.mark.parametrize("effect", EFFECTS)
def test_an_argument_out_of_range_leaves_the_image_alone(gimp, effect):
    image, layer = gimp.new_image(small())
    before = gimp.state(image)
    most = next(values[1] for name, _, values in INTERFACE[effect] if name == "iterations")
    for name, value in (("iterations", most + 1), ("amount", -0.5), ("pattern_size", 65)):
        with pytest.raises(GimpError, match="range|cannot be"):
            gimp.apply(effect, image, layer, **{name: value})
    assert gimp.state(image) == before


@pytest.mark.slow
def test_an_argument_out_of_range_fails_the_batch(profile):
    run = profile.run_batch(on_photo("sand", radius=11))
    assert "execution error" in run.stdout and "11" in run.stdout
    # GIMP 2.10 exits with 0 after any batch.
    assert run.returncode != 0 or not IS_GIMP3


def test_unknown_names_are_refused_with_the_known_ones(gimp):
    image, layer = gimp.new_image(small())
    with pytest.raises(GimpError, match="preset cannot be .*granite.*polished, .*agate, malachite"):
        gimp.apply("stone", image, layer, preset="granite")
    if not IS_GIMP3:
        with pytest.raises(GimpError, match="style cannot be .*stripes, cells"):
            gimp.apply("stripes", image, layer, style="dots")


@pytest.mark.slow
@pytest.mark.parametrize("setting", [1, 3])
def test_gimps_thread_setting_is_followed(tmp_path, setting):
    with Gimp(Profile(tmp_path, threads=setting).know_gimp().add_build()) as gimp:
        gimp.send(
            effect_call("stone", *gimp.new_image(photo("astronaut")), radius=15, iterations=20)
        )
        pid = wait_for(gimp.plug_in_pid, "the plug-in")

        def ticks():
            return [
                int(path.read_text().split()[13])
                for path in Path(f"/proc/{pid}/task").glob("*/stat")
            ]

        def busy():
            return sum(count > 5 for count in ticks())

        wait_for(lambda: sum(ticks()) > 80 and busy() >= setting, "every thread to work")
        assert busy() == setting
