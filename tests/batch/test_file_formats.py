"""The table in docs/reference/files.md: each file comes out whole, or is named."""
import functools
import re
import shutil

import pytest

from support.folder_files import Reading, run, write_inputs
from support.pictures import gap
from support.profile import IS_GIMP3, PROJECT, Profile

pytestmark = pytest.mark.slow

ROW = re.compile(r"^\|[^|]*\| ((?:`\S+` )+)\|(.*)\| (.+) \| (.+) \|$", re.MULTILINE)
CASES = [
    (name, ending.strip(), verdicts[IS_GIMP3])
    for names, ending, *verdicts in ROW.findall((PROJECT / "docs/reference/files.md").read_text())
    for name in names.replace("`", "").split()
]
LOSSY = (".jpg", ".jfif", ".heic", ".hif", ".avif", "lossy.webp")


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("formats") / "all"
    write_inputs(folder)
    return folder


@pytest.fixture(scope="module")
def run_as(profile, inputs):
    @functools.cache
    def convert(ending):
        folder = inputs.with_name(f"as-{ending}")
        folder.mkdir()
        for name in {name for name, wanted, _ in CASES if wanted == ending}:
            shutil.copy(inputs / name, folder)
        words = ["--format", ending, "sand", folder, folder / "out", "amount=0"]
        # Away from the zone of zone.avif.
        return folder / "out", profile.veneer_batch(*words, TZ="UTC+5").stderr

    return convert


def test_the_table_was_read():
    assert len(CASES) > 60


@pytest.mark.parametrize("name, ending, verdict", CASES)
def test_a_file(run_as, inputs, tmp_path, name, ending, verdict):
    folder, remarks = run_as(ending)
    said = " ".join(re.findall(f"/{re.escape(name)}: (.*)", remarks))
    names = [f"{name}.{ending}", f"{name.split('.')[0]}.{ending}"] if ending else [name]
    result = next((folder / name for name in names if (folder / name).exists()), None)
    kind, _, cause = verdict.partition(": ")
    assert (cause in said) if cause else not said
    assert (result is None) == (kind == "refused")
    if kind == "refused":
        return
    shown = "base.png" if name.startswith("lab") else name
    before, after = Reading(inputs / shown, tmp_path), Reading(result, tmp_path)
    assert (after.times, after.plays) == (before.times, before.plays)
    assert after.thumbnails == 0
    is_exact = kind == "whole" and not (name.endswith(LOSSY) or result.name.endswith(LOSSY))
    for own, made in zip(before.frames, after.frames, strict=True):
        if cause != "transparency":
            assert (
                gap(own, made).max() <= 1
                if is_exact
                else gap(own, made).mean() < (3 if kind == "whole" else 5)
            )
    if kind == "whole":
        assert after.depth >= before.depth
        assert after.tags.items() >= before.tags.items()
        assert after.table <= before.table or not before.table
        assert after.resolution == 240 or not name.startswith("dpi")


@pytest.mark.parametrize("ending", ["webp", "jpg"])
def test_a_position_stays_at_home_if_exif_may_not_be_exported(inputs, tmp_path, ending):
    private = Profile(tmp_path / "home").know_gimp().add_build()
    with (private.folder / "gimprc").open("a") as preferences:
        preferences.write("(export-metadata-exif no)\n")
    shutil.copy(inputs / "meta.jpg", tmp_path)
    run("exiftool", "-XMP:GPSLatitude=10", tmp_path / "meta.jpg")
    result = tmp_path / f"out.{ending}"
    assert private.veneer_batch("sand", tmp_path / "meta.jpg", result).returncode == 0
    tags = Reading(result, tmp_path).tags
    assert "Title" in tags and not {"GPSLatitude", "Make"} & set(tags)
