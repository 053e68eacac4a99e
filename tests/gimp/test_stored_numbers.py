"""Every number of every live filter, at both ends of its range, through XCF."""
import json

import numpy as np
import pytest

from support.declarations import parameters_of
from support.gimp import EFFECTS
from support.pictures import small
from support.profile import IS_GIMP3

pytestmark = pytest.mark.skipif(not IS_GIMP3, reason="GIMP 2.10 has no live filters")

# Only the operations have these.
OWN_RANGES = {"size-factor": [0.05, 20], "resolution": [0.005, 1048576]}

# Script-Fu cannot read a filter's properties.
REOPEN = """
import json
from gi.repository import Gimp, Gio

report = {}
for effect, ranges in json.load(open("ranges.json")).items():
    for end in (0, 1):
        image = Gimp.Image.new(8, 8, Gimp.ImageBaseType.RGB)
        layer = Gimp.Layer.new(image, "a", 8, 8, Gimp.ImageType.RGB_IMAGE, 100, 28)
        image.insert_layer(layer, None, 0)
        live = Gimp.DrawableFilter.new(layer, "veneer:" + effect, "")
        config = live.get_config()
        names = [p.name for p in config.list_properties() if "int" in p.value_type.name
                 or "double" in p.value_type.name]
        for name in names:
            config.set_property(name, ranges[name][end])
        live.update()
        layer.append_filter(live)
        file = Gio.File.new_for_path("live.xcf")
        Gimp.file_save(Gimp.RunMode.NONINTERACTIVE, image, file, None)
        again = Gimp.file_load(Gimp.RunMode.NONINTERACTIVE, file)
        config = again.get_layers()[0].get_filters()[0].get_config()
        for name in names:
            report.setdefault(effect, {}).setdefault(name, []).append(config.get_property(name))
json.dump(report, open("report.json", "w"))
"""


def test_both_ends_of_every_range_survive_reopening(profile, tmp_path):
    ranges = {
        effect: {name: entry["values"] for name, entry in parameters_of(effect).items()}
        | OWN_RANGES
        for effect in EFFECTS
    }
    (tmp_path / "ranges.json").write_text(json.dumps(ranges))
    done = profile.run_batch(REOPEN, "python-fu-eval", cwd=tmp_path)
    assert done.returncode == 0, done.stdout
    report = json.loads((tmp_path / "report.json").read_text())
    for effect in EFFECTS:
        assert {"spot-size", "size-factor", "iterations"} < set(report[effect])
        for name, ends in report[effect].items():
            assert ends == pytest.approx(ranges[effect][name], rel=1e-7), (effect, name)


@pytest.mark.parametrize(
    "effect, words",
    [
        ("stone", "agate sharpness=0.01"),
        ("hologram", "trading-card spare=spot spot-size=0.02"),
        ("stripes", "engraving guides=M0.1,0.1L0.9,0.9 guide-reach=0.02"),
    ],
)
def test_a_lowest_value_reopens_as_the_same_picture(gimp, effect, words):
    image, layer = gimp.new_image(small())
    gimp.apply(effect, image, layer, preset=f"{words} spot-y=0.5", output="live")
    gimp.save(image, gimp.scratch / "live.xcf")
    assert np.array_equal(gimp.visible(gimp.load(gimp.scratch / "live.xcf")), gimp.visible(image))
