"""The examples in the manual, run as they are printed."""
import os
import re
import subprocess

import pytest
from PIL import Image

from support.pictures import gap, read, small
from support.profile import IS_GIMP3, PROJECT

MARKED_BLOCK = re.compile(
    r"<!-- tested on GIMP (.+?); writes (\S+) -->\n```sh\n(.*?)```", re.DOTALL
)
EXAMPLES = [
    pytest.param(result, script, id=result)
    for page in ("scripting", "folders", "animation")
    for versions, result, script in MARKED_BLOCK.findall((PROJECT / f"docs/{page}.md").read_text())
    if ("3" if IS_GIMP3 else "2.10") in versions.split()
]


def test_there_are_examples():
    assert len(EXAMPLES) >= 4


@pytest.mark.parametrize("result, script", EXAMPLES)
def test_example(profile, tmp_path, result, script):
    picture = Image.fromarray(small())
    picture.save(tmp_path / "photo.png")
    (tmp_path / "holiday").mkdir()
    picture.save(tmp_path / "holiday/photo.png")
    picture.save(
        tmp_path / "clip.webp",
        save_all=True,
        lossless=True,
        append_images=[picture.rotate(1), picture.rotate(2)],
    )
    path = f"{PROJECT / 'scripts'}:{os.environ['PATH']}"
    subprocess.run(
        ["bash", "-ec", script],
        cwd=tmp_path,
        env=profile.environment(PATH=path),
        stdin=subprocess.DEVNULL,
        check=True,
        timeout=120,
    )
    assert 3 < gap(read(tmp_path / result), small()).mean() < 90
