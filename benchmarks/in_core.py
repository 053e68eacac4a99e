"""The core beside its peers. Each figure is the best of several runs, since noise only adds."""
import json
import os
import subprocess
import tempfile
from pathlib import Path
from typing import Optional

import numpy as np

import oracle
from report import heading, row, seconds_of
from support import core
from support.declarations import effect_ids
from support.pictures import PHOTOS, noisy_clip, photo, read, steps
from support.profile import build_folder


def shared_folder() -> Optional[Path]:
    folder = Path(os.environ.get("VENEER_SHARED", "/nonexistent"))
    if not folder.is_dir():
        print("Skipped: set VENEER_SHARED to the folder that holds samples/.")
        return None
    return folder


def measure(pattern: str, repetitions: int, figure: str = "real_time") -> dict[str, float]:
    """The least milliseconds, or the most work a second, of each matching benchmark."""
    with tempfile.NamedTemporaryFile() as raw:
        photo("astronaut").tofile(raw.name)
        report = json.loads(
            subprocess.check_output(
                [
                    str(build_folder() / "benchmarks/core-benchmark"),
                    raw.name,
                    "--benchmark_format=json",
                    f"--benchmark_filter={pattern}",
                    f"--benchmark_repetitions={repetitions}",
                    "--benchmark_min_time=0.1s",
                    "--benchmark_enable_random_interleaving",
                ]
            )
        )
    figures: dict[str, list[float]] = {}
    for run in report["benchmarks"]:
        if run["run_type"] == "iteration":
            figures.setdefault(run["name"].removesuffix("/real_time"), []).append(run[figure])
    best = min if figure == "real_time" else max
    return {name: best(values) for name, values in figures.items()}


def gmic_seconds(command: str) -> float:
    """The effect alone, by G'MIC's own clock."""
    script = Path(__file__).parent / "peers/effects.gmic"
    words = ["gmic", "-m", str(script), str(PHOTOS / "astronaut.png")]
    words += ["began=$|", *command.split(), "echo_stdout", "{$|-$began}", "remove"]
    return float(subprocess.run(words, check=True, capture_output=True).stdout)


def peers() -> None:
    picture = photo("astronaut").astype(float)
    heading("Effect", "G'MIC", "NumPy", "Plain C++", "Veneer", "Against the quicker peer")
    for effect in effect_ids():
        command = f"peer_{effect} 20" if effect == "stone" else f"peer_{effect}"
        name = f"small/{effect}/best"
        gmic, numpy, ours = [], [], []
        # In turns, so that a slow spell of the machine falls on all alike.
        for _ in range(3):
            gmic.append(gmic_seconds(command))
            ours.append(measure(name, 4)[name])
            numpy.append(seconds_of(lambda: oracle.EFFECTS[effect](picture)))
            ours.append(measure(name, 4)[name])
        twin = measure(f"twin/{effect}", 1)[f"twin/{effect}"] / 1000
        least = min(ours)
        row(
            effect,
            *(f"{seconds:.2f} s" for seconds in (min(gmic), min(numpy), twin)),
            f"{least:.{2 if least < 10 else 1}f} ms",
            f"{1000 * min(*gmic, *numpy) / least:.0f}x",
        )


def scaling() -> None:
    heading(
        "Effect",
        "1 MP",
        "24 MP",
        "Time per pixel, 24 MP against 1 MP",
        "Gain from a second thread, 4 MP",
        "Least and most",
    )
    for effect in effect_ids():
        times = measure(f"scaling/{effect}", 5)
        one, large = (times[f"scaling/{effect}/{case}"] / 1000 for case in ("1", "24"))
        gains = [measure(f"gain/{effect}", 1, "work")[f"gain/{effect}"] for _ in range(9)]
        row(
            effect,
            f"{one:.3f} s",
            f"{large:.2f} s",
            f"{large / 24 / one:.2f}",
            f"{np.median(gains):.2f}",
            f"{min(gains):.2f}, {max(gains):.2f}",
        )


def kernels() -> None:
    work = measure("^(peak|kernel)/", 6, "work")
    heading("Kernel", "Bound by", "Best target", "AVX2")
    for name in sorted(
        (name for name in work if name.endswith("/best")), key=lambda n: n[0] != "p"
    ):
        kind, *words, _ = name.split("/")
        bound, cells = words[-1], []
        for target in ("best", "avx2"):
            if rate := work.get("/".join([kind, *words, target])):
                cells.append(
                    f"{rate / 1e9:.0f} G{'FMA' if bound == 'fma' else 'B'}/s"
                    if kind == "peak"
                    else f"{rate / work[f'peak/{bound}/{target}']:.0%}"
                )
        row("peak" if kind == "peak" else words[0], bound, *cells)


def clip() -> None:
    rates = [f"{measure('^clip', 1, 'work')['clip']:.1f}" for _ in range(5)]
    print(f"Stripes, 703 frames of 352 x 240, five runs: {', '.join(rates)} frames a second")


def flicker() -> None:
    if (shared := shared_folder()) is None:
        return
    frames = np.array([read(path) for path in sorted(shared.glob("samples/clip/*.png"))], float)
    still = noisy_clip(np.array([photo("coffee", (300, 200))] * 24))
    print(f"The sources themselves: clip {steps(frames, 0):.2f}, still {steps(still, 0):.2f}\n")
    heading("P", "clip, stripes `paper`", *(f"still, {effect}" for effect in effect_ids()))
    for radius in (0, 1, 2, 3, 5, 10):
        results = [core.apply_to_clip("stripes", frames, preset="paper", frame_radius=radius)]
        results += [
            core.apply_to_clip(effect, still, frame_radius=radius) for effect in effect_ids()
        ]
        row(radius, *(f"{steps(result, 0):.2f}" for result in results))

    print()
    heading("Pattern size", *effect_ids())
    large = noisy_clip(np.array([photo("coffee", (600, 400))] * 12))
    for size in (1, 1.6, 4, 8):

        def flicker_of(effect: str, radius: int) -> float:
            frames = core.apply_to_clip(effect, large, frame_radius=radius, pattern_size=size)
            return float(steps(np.round(frames), 0))

        row(size, *(f"{flicker_of(e, 3) / flicker_of(e, 0):.2f}" for e in effect_ids()))
