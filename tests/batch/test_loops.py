"""An animation that plays for ever has no jump where it closes, and a GIF stays small."""
import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageSequence

from support.folder_files import save_all
from support.pictures import gap, photo


@pytest.fixture(scope="module")
def loop(tmp_path_factory):
    frames = []
    for turn in np.arange(24) * np.pi / 12:
        frame = Image.fromarray(photo("coffee", (360, 240)))
        x, y = 180 + 70 * np.cos(turn), 120 + 60 * np.sin(turn)
        ImageDraw.Draw(frame).ellipse((x - 25, y - 25, x + 25, y + 25), fill="#3060d0")
        frames.append(frame)
    palette = frames[0].quantize(255, dither=Image.NONE)
    path = tmp_path_factory.mktemp("loop") / "loop.gif"
    frames = [frame.quantize(palette=palette, dither=Image.NONE) for frame in frames]
    save_all(path, frames, duration=50, loop=0)
    return path


@pytest.mark.parametrize(
    "effect, words",
    [
        ("stripes", "engraving"),
        ("stone", "polished"),
        ("sand", "dune"),
        ("stripes", "engraving follow-motion=false"),
    ],
)
@pytest.mark.slow
def test_a_loop_closes_and_its_gif_holds_only_what_changes(profile, loop, tmp_path, effect, words):
    result = tmp_path / "out.gif"
    assert profile.veneer_batch("--output", result, effect, loop, words).returncode == 0
    frames = [np.array(f.convert("RGB")) for f in ImageSequence.Iterator(Image.open(result))]
    changes = [gap(frames[i], frames[i - 1]) for i in range(24)]
    assert changes[0].mean() < 1.3 * max(change.mean() for change in changes[1:])
    Image.fromarray(frames[0]).save(tmp_path / "one.gif")
    assert result.stat().st_size < 0.7 * 24 * (tmp_path / "one.gif").stat().st_size
