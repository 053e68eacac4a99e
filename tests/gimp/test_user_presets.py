"""The user's own presets, by name in scripts, and their files as people edit them."""
import shutil
from pathlib import Path

import pytest

from support import core
from support.pictures import gap, small
from support.profile import PROJECT
from support.server import GimpError

RELEASED = (PROJECT / "tests/released/1.1/preset.veneer").read_text()
NAME = "Tom's bläue ink"
SETTINGS = dict(preset="engraving", width=3, darkness=0.62, ink_color="#203060", pattern_size=1.5)
UNMAPPABLE = Path("/sys/devices/system/cpu/online")


@pytest.fixture
def store(gimp):
    gimp.profile.presets.mkdir(parents=True, exist_ok=True)
    yield gimp.profile.presets / "any name.veneer"
    shutil.rmtree(gimp.profile.presets)


def result(gimp, words):
    return gimp.pixels(*gimp.apply("stripes", *gimp.new_image(small()), preset=words))


@pytest.mark.parametrize(
    "saved",
    [
        RELEASED.encode(),
        RELEASED.replace("\n", "\r\n").encode("utf-8-sig"),
        RELEASED.replace("\n", "\r").rstrip().encode(),
        RELEASED.replace("\n", "\r\n").encode("utf-16"),
        RELEASED.encode("utf-16-be"),
        RELEASED.replace(".", ",").encode(),
        RELEASED.upper().replace(" = ", "\t=\u00a0 ").encode(),
    ],
    ids=["released", "BOM and CRLF", "CR", "UTF-16", "UTF-16BE", "decimal comma", "capitals"],
)
def test_a_preset_loads_however_it_was_saved(gimp, store, saved):
    store.write_bytes(saved)
    assert gap(result(gimp, NAME), core.apply("stripes", small(), **SETTINGS)).max() <= 0.501


def test_it_keeps_a_name_that_a_built_in_preset_has_taken_since(gimp, store):
    store.write_text(RELEASED.replace(NAME, "Brass"))
    assert gap(result(gimp, "brass"), core.apply("stripes", small(), **SETTINGS)).max() <= 0.501


def test_words_follow_a_name_with_spaces(gimp, store):
    store.write_text(RELEASED)
    expected = core.apply("stripes", small(), **SETTINGS, amount=0.5)
    for words in (f"{NAME} amount=0.5", f"amount=0.5 preset={NAME.upper()}"):
        assert gap(result(gimp, words), expected).max() <= 0.501


@pytest.mark.parametrize(
    "old, new, reason",
    [
        ("darkness = 0.62", "darkness = 7", "darkness cannot be 7"),
        ("darkness = 0.62", "darkness 0.62", "must be a setting"),
        ("darkness = 0.62", "darkess = 0.62", "no setting .*darkess"),
        ("darkness = 0.62", "finish = ink", "finish is set on line 6 too"),
        ("width = 3", "width = 3,000", "whole number"),
        ("version = 1", "version = 2", "version 1.*newer Veneer"),
        ("version = 1", "version = 1 # checked", "comment cannot follow"),
        ("darkness = 0.62", "darkness = 0.62 #darker", "comment cannot follow"),
        ("version = 1", "version = one", "version cannot be"),
        ("name = Tom", "name = \udce4", "not UTF-8"),
    ],
)
def test_a_fault_is_named_with_its_line(gimp, store, old, new, reason):
    store.write_bytes(RELEASED.replace(old, new).encode(errors="surrogateescape"))
    line = RELEASED[: RELEASED.index(old)].count("\n") + 1
    with pytest.raises(GimpError, match=f"any name.veneer: Line {line}: .*{reason}"):
        result(gimp, NAME)
    assert result(gimp, "engraving").any(), "the built-in presets do not suffer"


@pytest.mark.skipif(not UNMAPPABLE.exists(), reason="there is no sysfs")
def test_a_file_that_cannot_be_mapped_is_read(gimp, store):
    store.symlink_to(UNMAPPABLE)
    with pytest.raises(GimpError, match="Line 1: .*must be a setting"):
        result(gimp, NAME)
