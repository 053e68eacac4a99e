"""A folder of numbered pictures as one clip."""
import numpy as np
import pytest
from PIL import Image

from support import core
from support.folder_files import Reading, save_all
from support.gimp import NONINTERACTIVE
from support.pictures import gap, photo, read, small
from support.scheme import Symbol

pytestmark = pytest.mark.slow


def clip(count, picture="coffee"):
    """A slow pan, with noise."""
    frames = np.array([np.roll(small(picture), i // 2, 1) for i in range(count)])
    noise = np.random.default_rng(0).normal(0, 2, frames.shape)
    return np.clip(frames + noise, 0, 255).round().astype(np.uint8)


def write(folder, names, frames, **options):
    folder.mkdir(exist_ok=True)
    for name, frame in zip(names, frames, strict=True):
        Image.fromarray(frame).save(folder / name, **options)


def worst_gap(folder, names, expected):
    return gap(np.array([read(folder / name) for name in names]), expected).max()


def test_a_folder_with_faults_is_one_clip_and_resumes(profile, tmp_path):
    folder, out = tmp_path / "in", tmp_path / "out"
    names = [f"shot{number}_v2.png" for number in (8, 9, 10, 12, 100)]
    smaller = ["shot101_v2.png", "shot102_v2.png"]
    frames = clip(5)
    exif = Image.Exif()
    exif[0x010F] = "Maker"
    write(folder, names, frames, dpi=(240, 240), exif=exif)
    write(folder, smaller, frames[:2, :80], dpi=(240, 240))
    write(folder, ["poster.png"], frames[:1], dpi=(240, 240))
    (folder / "shot11_v2.png").write_bytes((folder / names[0]).read_bytes()[:900])
    for name in ("loop1.webp", "loop2.webp"):
        save_all(folder / name, map(Image.fromarray, frames[:2]), lossless=True, duration=50)

    def run():
        return profile.veneer_batch("stripes", folder, out, "preset=engraving", "frames=TRUE")

    def expected(frames):
        words = {"preset": "engraving", "follow_motion": True}
        return core.apply_to_clip("stripes", frames, in_bytes=True, **words)

    first = run()
    assert "shot11_v2.png: The file ends" in first.stderr and "failed: 1 of 11" in first.stderr
    assert worst_gap(out, names, expected(frames)) < 0.01
    assert worst_gap(out, smaller, expected(frames[:2, :80])) < 0.01
    assert worst_gap(out, ["poster.png"], expected(frames[:1])) < 0.01
    assert len(Reading(out / "loop2.webp", tmp_path).frames) == 2
    result = Reading(out / names[2], tmp_path)
    assert (result.resolution, result.tags["Make"]) == (240, "Maker")

    before = read(out / names[3])
    (out / names[3]).unlink()
    again = run()
    assert again.stdout == f"{out / names[3]}\n" and again.stderr.count("already there") == 9
    assert np.array_equal(read(out / names[3]), before)


@pytest.mark.parametrize("effect, preset", [("stripes", "engraving"), ("hologram", "satin")])
def test_frames_are_calmed_by_those_after_them(gimp, tmp_path, effect, preset):
    folder, out = tmp_path / "in", tmp_path / "out"
    names, frames = [f"{number:04}.png" for number in range(3, 9)], clip(6)
    # These end, at another size and at colour, while the core still looks ahead.
    write(folder, ["0000.png", "0001.png"], frames[:2, :80])
    write(folder, ["0002.png"], frames[:1, :, :, 0])
    write(folder, names, frames)
    words = f"preset={preset} frames=TRUE follow-motion=FALSE"
    gimp.call("plug-in-veneer-batch", NONINTERACTIVE, effect, words, folder, out, "", "")
    expected = core.apply_to_clip(effect, frames, in_bytes=True, preset=preset)
    alone = core.apply(effect, frames[3], preset=preset)
    assert worst_gap(out, names, expected) < 0.01 and gap(alone, expected[3]).mean() > 0.5
    short = core.apply_to_clip(effect, frames[:2, :80], in_bytes=True, preset=preset)
    assert worst_gap(out, ["0000.png", "0001.png"], short) < 0.01
    assert len(list(out.iterdir())) == 9


def test_numbered_photos_are_no_clip_unasked(gimp, tmp_path):
    names, frames = ["IMG_1.png", "IMG_2.png"], clip(2)
    write(tmp_path / "in", names, frames)
    out = tmp_path / "out"
    gimp.call("plug-in-veneer-batch", NONINTERACTIVE, "sand", "dune", tmp_path / "in", out, "", "")
    stills = [core.apply("sand", one, in_bytes=True, preset="dune") for one in frames]
    assert worst_gap(out, names, stills) < 0.01


def test_a_frames_path_outlines_that_frames_own_ink(gimp, tmp_path):
    names, out = ["1.png", "2.png", "3.png"], tmp_path / "out"
    write(tmp_path / "in", names, [np.roll(photo(size=(300, 200)), 3 * i, 1) for i in range(3)])
    words = "laser pattern-size=2 add-path=true frames=true"
    gimp.call(
        "plug-in-veneer-batch", NONINTERACTIVE, "stripes", words, tmp_path / "in", out, "xcf", ""
    )
    image = gimp.load(out / "3.xcf")
    inked = gimp.visible(image)[..., 0] < 128
    gimp.image_select_item(image, Symbol("CHANNEL-OP-REPLACE"), *gimp.paths(image))
    outlined = gimp.pixels(gimp.image_get_selection(image))[..., 0] > 127
    assert (outlined == inked).mean() > 0.93
