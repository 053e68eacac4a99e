"""Scripts and files made with a released version go on working. See tests/released/README.md."""
import json
import platform
import shutil
from pathlib import Path

import numpy as np
import pytest

from support.declarations import declarations
from support.gimp import INTERFACE, effect_call, gimp2_arguments
from support.pictures import gap, read, small
from support.profile import IS_GIMP3, PROJECT
from support.scheme import Symbol

RELEASE = PROJECT / "tests/released/1.0"
SETTINGS = json.loads((RELEASE / "settings.json").read_text())
FINISHES = PROJECT / "tests/released/1.1"
PRESETS = [tuple(pair) for pair in json.loads((FINISHES / "presets.json").read_text())]
SHAPES = PROJECT / "tests/released/1.2"
CASES = json.loads((SHAPES / "cases.json").read_text())
PORTRAITS = PROJECT / "tests/released/1.3"
PORTRAIT_CASES = json.loads((PORTRAITS / "cases.json").read_text())

fused = pytest.mark.skipif(
    platform.machine() == "x86_64" and " avx2" not in Path("/proc/cpuinfo").read_text(),
    reason="without fused multiply-add the last bits differ",
)
only_gimp3 = pytest.mark.skipif(
    not IS_GIMP3, reason="GIMP 2.10 stores neither filters nor settings"
)


def released_result(effect):
    return np.hsplit(read(RELEASE / "result.png"), len(SETTINGS))[list(SETTINGS).index(effect)]


@pytest.mark.parametrize("effect", INTERFACE)
def test_names_defaults_and_values_are_kept(effect):
    declared = next(entry for entry in declarations() if entry["id"] == effect)
    presets = {"name": "preset", "default": "", "values": [p["name"] for p in declared["presets"]]}
    now = declared["common"] + [presets] + declared["parameters"]
    assert len(now) >= len(INTERFACE[effect])
    for (name, default, values), argument in zip(INTERFACE[effect], now):
        assert (argument["name"], argument["default"]) == (name, default)
        if name == "preset":
            assert set(values) <= set(argument["values"])
        elif isinstance(default, str):
            assert argument["values"][: len(values)] == values
        else:
            assert argument["values"][0] <= values[0] and argument["values"][1] >= values[1]


@fused
@pytest.mark.parametrize("effect", SETTINGS)
def test_a_call_by_position_gives_the_released_pixels(gimp, effect):
    image, layer = gimp.new_image(small())
    values = [SETTINGS[effect].get(name, default) for name, default, _ in gimp2_arguments(effect)]
    gimp.call(
        f"plug-in-veneer-{effect}",
        Symbol("RUN-NONINTERACTIVE"),
        image,
        [layer] if IS_GIMP3 else layer,
        *values,
    )
    assert np.array_equal(gimp.pixels(layer), released_result(effect))


@fused
@only_gimp3
def test_live_filters_open_whole(gimp):
    image = gimp.load(RELEASE / "live.xcf")
    assert [len(gimp.drawable_get_filters(layer)) for layer in gimp.layers(image)] == [1] * 5
    assert np.array_equal(gimp.visible(image)[..., :3], read(RELEASE / "result.png"))


@fused
@only_gimp3
def test_saved_settings_are_read(gimp):
    """Saved settings and last values are the same kind of file, and the second needs no dialog."""
    last = gimp.profile.folder / "plug-in-settings/GimpProcedureConfigRun-plug-in-veneer-stone.last"
    last.parent.mkdir(exist_ok=True)
    last.write_bytes((RELEASE / "stone.default").read_bytes())
    image, layer = gimp.new_image(small())
    gimp.eval(effect_call("stone", image, layer, Symbol("RUN-WITH-LAST-VALS")))
    assert np.array_equal(gimp.pixels(layer), released_result("stone"))


@pytest.mark.skipif(IS_GIMP3, reason="GIMP 3 lets a call leave out the last arguments")
@pytest.mark.parametrize("effect", INTERFACE)
def test_gimp_2_has_no_more_arguments_than_it_had(gimp, effect):
    count = gimp.call_for_all("gimp-procedural-db-proc-info", f"plug-in-veneer-{effect}")[6]
    assert count == 3 + len(gimp2_arguments(effect))


@pytest.mark.slow
@fused
def test_the_materials_presets_give_the_released_pixels(gimp):
    released = np.vsplit(read(FINISHES / "result.png"), len(PRESETS))
    for (effect, preset), expected in zip(PRESETS, released):
        image, layer = gimp.new_image(small()[:64])
        gimp.apply(effect, image, layer, preset=preset, pattern_size=4)
        assert np.array_equal(gimp.pixels(layer), expected), preset


@fused
@only_gimp3
def test_live_materials_open_whole(gimp):
    image = gimp.load(FINISHES / "live.xcf")
    assert np.array_equal(gimp.visible(image)[..., :3], read(FINISHES / "result.png"))


@fused
@only_gimp3
def test_a_live_filter_over_a_shadow_keeps_its_picture(gimp):
    image = gimp.load(FINISHES / "over-shadow.xcf")
    # The shadow is GEGL's, whose last bits may change. Rounding the input would move it by 15.
    assert gap(gimp.visible(image)[..., :3], read(FINISHES / "over-shadow.png")).max() <= 2


def over_white(gimp, effect, words, kind, release=SHAPES):
    layer = read(release / f"{kind}.png", "RGBA")
    image, _ = gimp.new_image(np.full_like(layer[..., :3], 255))
    gimp.apply(effect, image, gimp.add_layer(image, layer), preset=words)
    return gimp.visible(image)[..., :3]


def shown_in_1_2(number):
    return np.vsplit(read(SHAPES / "result.png"), len(CASES))[number]


# GIMP itself lays these over white, and rounds a live filter's alpha later than a layer's.
@fused
@pytest.mark.parametrize("number", range(len(CASES)))
def test_shapes_prints_guides_and_spots_give_the_released_pixels(gimp, number):
    difference = gap(over_white(gimp, *CASES[number]), shown_in_1_2(number))
    assert difference.max() <= 4 and difference.mean() < 0.3


@fused
@only_gimp3
@pytest.mark.parametrize("release", [SHAPES, PORTRAITS], ids=["1.2", "1.3"])
def test_the_cases_open_whole_as_live_filters(gimp, release):
    image = gimp.load(release / "live.xcf")
    assert gap(gimp.visible(image)[..., :3], read(release / "result.png")).max() <= 1


@fused
def test_preset_files_keep_their_guides_and_spots(gimp):
    shutil.copytree(SHAPES, gimp.profile.presets, dirs_exist_ok=True)
    try:
        for name, number in (("with guides", -4), ("with spot", -1)):
            result = over_white(gimp, CASES[number][0], name, "photo")
            assert gap(result, shown_in_1_2(number)).max() <= 1
    finally:
        shutil.rmtree(gimp.profile.presets)


def shown_in_1_3(number):
    return np.vsplit(read(PORTRAITS / "result.png"), len(PORTRAIT_CASES))[number]


@fused
@pytest.mark.parametrize("number", range(len(PORTRAIT_CASES)))
def test_portraits_palettes_and_surfaces_give_the_released_pixels(gimp, number):
    difference = gap(over_white(gimp, *PORTRAIT_CASES[number], PORTRAITS), shown_in_1_3(number))
    assert difference.max() <= 4 and difference.mean() < 0.3


@fused
def test_preset_files_keep_their_subjects_and_palettes(gimp):
    shutil.copytree(PORTRAITS, gimp.profile.presets, dirs_exist_ok=True)
    try:
        for name, number in (("with subject", -2), ("with palette", -1)):
            result = over_white(gimp, PORTRAIT_CASES[number][0], name, "photo", PORTRAITS)
            assert gap(result, shown_in_1_3(number)).max() <= 4
    finally:
        shutil.rmtree(gimp.profile.presets)


@fused
def test_results_on_layers_can_still_be_changed(gimp):
    image, released = gimp.load(PORTRAITS / "layers.xcf"), read(PORTRAITS / "layers.png")
    results = {gimp.item_get_name(layer): layer for layer in gimp.layers(image)}
    for row, effect in enumerate(("stone", "stripes", "lines")):
        for words in ("brightness=0.8", "brightness=0"):
            gimp.apply(effect, image, results[effect], output="update", preset=words)
            change = np.vsplit(gap(gimp.visible(image)[..., :3], released), 3)[row]
            assert change.max() <= 2 if words == "brightness=0" else change.mean() > 3
