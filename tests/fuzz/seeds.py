"""Writes a folder of seeds for each target of targets.cpp: seeds.py FOLDER."""
import subprocess
import sys
import tempfile
from pathlib import Path

from batch import claims
from support.boxes import CROPPABLE, cropped
from support.folder_files import write_inputs

GUIDES = [
    "M0.1,0.1L0.9,0.9",
    "m .1 .1 h .5 v-.25e0 z l.1.1 .2,.2",
    "M0 0C.1 .2 .3 .4 .5 .6S.7 .8 .9 1Q.5 .5 0 1T1 1",
    "M.2 .5A.3 .2 30 1 0 .8 .5a1e-3 1e-3 0 01.1.1Z",
]
SPACINGS = ["0.5mm", "50 LPI", "1e-1cm", ".02in", "+2pt", "6px", "0,5mm"]
PALETTES = ["8", "#f15060, #00A0D8,#22234a", "Navy, gold,#FFF"]
# In the order of all_effects().
LOOKS = {
    "hologram": ["preset=satin", "amount=0.9", "blend-mode=multiply"],
    "stone": ["preset=geode", "stone-color=#2a7f9e", "frames=TRUE"],
    "stripes": ["preset=engraving", "width=3", f"guides={GUIDES[2]}", "line-spacing=0.5 mm"],
    "sand": ["preset=dune", "radius=3", "color=false"],
    "lines": ["preset=tapestry", "pattern-size=1.5e0"],
}


def words():
    for number, look in enumerate(LOOKS.values()):
        yield chr(number) + " ".join(look)
        yield chr(number) + look[0].removeprefix("preset=")
    yield from (f"\2guides={path}" for path in GUIDES)
    yield from (f"\2line-spacing={spacing}" for spacing in SPACINGS)
    yield from (f"\2pen-width={length} cut-line={length}" for length in ["0", *SPACINGS])
    yield from (f"\4palette={palette}" for palette in PALETTES)
    yield from (f"\1subject-add={path} Subject-Remove={path} amount=50%" for path in GUIDES)
    yield "\0preset=hot-foil depth=-0,5 sweep=24 map=all seamless=Both foil-color=red"


def preset():
    for effect, look in LOOKS.items():
        lines = ["# Mine", "version = 1", f"effect = {effect}", "name = Grün", *look[1:]]
        yield "\n".join(lines)
        for encoding in ("utf-8-sig", "utf-16", "utf-16-be"):
            yield "\r\n".join(lines).encode(encoding)


def record():
    for effect, look in LOOKS.items():
        lines = ["[veneer]", "version=1", f"effect={effect}", f"settings={' '.join(look)}"]
        yield "\n".join([*lines, "sample=1", "source=x", "parts=2", "x=-3", "width=20", "height=9"])


def header():
    yield from claims.of_every_kind(16, 16).values()
    # A table whose entries claim 8 bytes each, too much for a quality.
    yield b"\xff\xd8\xff\xdb\2\3\x70" + b"\xee" * 512
    with tempfile.TemporaryDirectory() as scratch:
        write_inputs(folder := Path(scratch, "inputs"))
        yield from (path.read_bytes() for path in sorted(folder.iterdir()))


def clips():
    sources = "-f lavfi -i testsrc2=s=32x16:r=30:d=0.2 -f lavfi -i sine=d=0.2".split()
    with tempfile.TemporaryDirectory() as scratch:
        for ending in ("mp4", "mov", "mkv", "webm"):
            clip = Path(scratch, f"clip.{ending}")
            codec = CROPPABLE if ending != "webm" else []
            subprocess.run(["ffmpeg", "-v", "error", *sources, *codec, clip], check=True)
            yield clip


def container():
    for clip in clips():
        yield clip.read_bytes()
        if clip.suffix in (".mov", ".mkv"):
            yield cropped(clip.read_bytes(), (32, 16), (2, 4, 6, 0))


def ffprobe():
    questions = (
        "-show_streams -show_format -of flat",
        "-select_streams 0 -show_entries packet=pts,duration,flags -of compact",
    )
    for clip in clips():
        calls = (["ffprobe", "-v", "error", *words.split(), clip] for words in questions)
        yield b"".join(map(subprocess.check_output, calls))


SEEDS = {
    "container": container(),
    "ffprobe": ffprobe(),
    "guides": GUIDES,
    "header": header(),
    "palette": PALETTES,
    "preset": preset(),
    "record": record(),
    "size": [f"{size} {more}" for size in SPACINGS for more in ("", "300", "299,5dpi")],
    "spacing": SPACINGS,
    "words": words(),
}

if __name__ == "__main__":
    for target, seeds in SEEDS.items():
        (folder := Path(sys.argv[1], target)).mkdir(parents=True)
        for number, seed in enumerate(seeds):
            (folder / str(number)).write_bytes(seed.encode() if isinstance(seed, str) else seed)
