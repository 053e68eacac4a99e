"""A batch for a laser or a screen: its size, a file for each ink, and what a machine would burn."""
import functools

import numpy as np
import pytest
from PIL import Image, ImageColor

from support import core
from support.pictures import cut_out, gap, photo, read
from support.svg import layers_of

INKS = ["#f15060", "#00a0d8", "#22234a"]
PALETTE = "palette=" + ",".join(INKS)


@pytest.fixture
def batch(profile, tmp_path):
    (tmp_path / "in").mkdir()
    Image.fromarray(photo("astronaut", (300, 200))).save(tmp_path / "in/a.png", dpi=(72, 72))
    return functools.partial(profile.veneer_batch, cwd=tmp_path)


@pytest.mark.parametrize(
    "options, size, resolution",
    [
        (["--size", "60mm", "--resolution", "254"], (600, 400), 254),
        (["--size", "2in"], (600, 400), 300),
        (["--size", "150px"], (150, 100), 72),
        (["--resolution", "600"], (300, 200), 600),
    ],
)
def test_the_picture_is_scaled_before_the_effect(batch, tmp_path, options, size, resolution):
    done = batch(*options, "stripes", "in", "out", "preset=laser")
    assert (done.returncode, done.stderr) == (0, "")
    with Image.open(tmp_path / "out/a.png") as result:
        assert result.size == size and result.info["dpi"][0] == pytest.approx(resolution, abs=0.1)
        assert set(np.unique(result)) == {0, 255}


@pytest.mark.slow
@pytest.mark.parametrize(
    "words, reason",
    [
        (["--size", "120"], "such as 120mm"),
        (["--size", "0mm"], "such as 120mm"),
        (["--size", "900000px"], "too many"),
        (["--resolution", "-5"], "such as 300"),
        (["palette=5"], "up to 4 inks"),
        (["palette=warm"], "#f15060"),
        (["--separate", "preset=woodblock"], "in plain inks"),
    ],
)
def test_what_cannot_be_done_is_refused(batch, tmp_path, words, reason):
    done = batch("stripes", "in", "out", *words)
    assert done.returncode == 1 and reason in done.stderr
    assert not list(tmp_path.glob("out/*"))


def test_the_plates_printed_in_order_are_the_print(batch, tmp_path):
    done = batch("--separate", "stripes", "in", "out", "preset=laser", PALETTE)
    plates = [f"a-{number}-{ink[1:]}.png" for number, ink in enumerate(INKS, 1)]
    assert done.stdout.split() == [str(tmp_path / "out" / name) for name in ["a.png", *plates]]
    sheet = np.full((200, 300, 3), 255)
    for name, ink in zip(plates, INKS):
        film = read(tmp_path / "out" / name, "L")
        assert set(np.unique(film)) == {0, 255}
        sheet[film == 0] = ImageColor.getrgb(ink)
    assert np.array_equal(sheet, read(tmp_path / "out/a.png"))
    expected = core.apply(
        "stripes", read(tmp_path / "in/a.png"), preset="laser", palette=",".join(INKS)
    )
    assert gap(sheet, expected).max() <= 0.501


@pytest.mark.slow
def test_plates_as_curves_share_one_page_and_replace_no_file_unasked(batch, tmp_path):
    words = ["--separate", "--format", "svg", "stripes", "in", "out", "preset=pen", PALETTE]
    (tmp_path / "out").mkdir()
    own = tmp_path / "out/a-2-00a0d8.svg"
    own.write_text("mine")
    assert "already there" in batch(*words).stderr and own.read_text() == "mine"
    assert batch("--overwrite", *words).returncode == 0
    files = sorted(tmp_path.glob("out/*"))
    assert [list(layers_of(path)) for path in files[:3]] == [["ink-1"], ["ink-2"], ["ink-3"]]
    assert len({path.read_text().split("\n")[1] for path in files}) == 1


@pytest.mark.parametrize("extension", ["png", "tif"])
@pytest.mark.slow
def test_clear_pixels_have_the_papers_colour(batch, tmp_path, extension):
    picture = cut_out(photo(size=(300, 200)))
    picture[picture[..., 3] < 255] = 0
    Image.fromarray(picture).save(tmp_path / "in/b.png")
    words = ["preset=laser", "paper-opacity=0", "paper-color=#fff0e0"]
    assert batch("--format", extension, "stripes", "in", "out", *words).stderr == ""
    for name in "ab":
        result = read(tmp_path / f"out/{name}.{extension}", "RGBA")
        assert np.unique(result[result[..., 3] == 0], axis=0).tolist() == [[255, 240, 224, 0]]


@pytest.mark.slow
def test_grays_in_a_stencil_are_told_of_with_the_way_out(batch, tmp_path):
    Image.fromarray(photo()).save(tmp_path / "in/b.jpg")
    Image.fromarray(cut_out(photo())).save(tmp_path / "in/c.png")
    done = batch("stripes", "in", "out", "preset=laser")
    lossy, soft = done.stderr.splitlines()
    assert done.returncode == 0 and "b.jpg" in lossy and "Choose png" in lossy
    assert "c.png" in soft and "soft-edge=thin" in soft
    done = batch("--format", "png", "stripes", "in", "mended", "preset=laser", "soft-edge=thin")
    assert done.stderr == "" and set(np.unique(read(tmp_path / "mended/c.png", "RGBA"))) == {0, 255}
