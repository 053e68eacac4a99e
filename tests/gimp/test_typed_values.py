"""Values as people type them, and settings that a finish has no use for."""
import numpy as np
import pytest

from support.pictures import small
from support.server import GimpError


def result(gimp, effect, words):
    image, layer = gimp.new_image(small())
    gimp.apply(effect, image, layer, preset=words)
    return gimp.pixels(layer)


@pytest.mark.parametrize(
    "effect, preset, typed, plain",
    [
        ("stripes", "engraving", "line-spacing=0,5mm", "line-spacing=0.5mm"),
        ("stripes", "engraving", "line-spacing=0,625 MM", "line-spacing=0.625mm"),
        ("stripes", "engraving", "ink-color=#F00", "ink-color=#ff0000"),
        ("stripes", "engraving", "Ink-Color=Navy", "ink-color=#000080"),
        ("stripes", "engraving", "ink-color=green", "ink-color=#008000"),
        ("stripes", "", "finish=Ink", "finish=ink"),
        ("sand", "", "PRESET=Dune", "preset=dune"),
        ("sand", "dune", "amount=0,5", "amount=0.5"),
        ("sand", "dune", "amount=35%", "amount=0.35"),
        ("sand", "dune", "amount=12,5 %", "amount=0.125"),
        ("sand", "", "color=Yes", "color=true"),
        ("lines", "tapestry", "palette=red, Gold,#00F", "palette=#ff0000,#ffd700,#0000ff"),
    ],
)
def test_a_value_has_its_one_meaning(gimp, effect, preset, typed, plain):
    expected = result(gimp, effect, f"{preset} {plain}")
    assert np.array_equal(result(gimp, effect, f"{preset} {typed}"), expected)
    assert not np.array_equal(result(gimp, effect, preset), expected)


@pytest.mark.parametrize(
    "words, reason",
    [
        ("line-spacing=1,000px", "line-spacing cannot be"),
        ("iterations=1,000", "whole number"),
        ("pattern-size=200%", "Give a number from 0 to 64"),
        ("amount=150%", "amount cannot be 1.5"),
        ("amount=%", "Give a number from 0 to 1"),
        ("ink-color=reddish", "#rrggbb"),
    ],
)
def test_a_value_without_one_meaning_is_refused(gimp, words, reason):
    with pytest.raises(GimpError, match=reason):
        result(gimp, "stripes", f"engraving {words}")


def test_a_setting_that_the_finish_lacks_gets_a_remark_and_the_script_goes_on(gimp):
    known = len(gimp.log())
    usual = result(gimp, "stripes", "brass")
    result(gimp, "stripes", "engraving paper-opacity=0 line-spacing=2mm")
    assert "no use for" not in gimp.log()[known:]
    assert np.array_equal(result(gimp, "stripes", "brass paper-opacity=0 seamless=both"), usual)
    remark = gimp.log()[known:].partition("no use for: ")[2]
    assert "paper-opacity" in remark and "seamless" in remark
