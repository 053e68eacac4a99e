"""Patterns that follow the motion: how steady they are, and how fast."""
import os
import subprocess
import tempfile
from pathlib import Path

from in_core import measure, shared_folder
from report import heading, row, seconds_of
from support import core, motion
from support.declarations import flagships
from support.profile import PROJECT, Profile, batch_command
from support.server import Server, plug_in_in, wait_for

SHOTS = (0, 30, 76, 137, 187, 242)


def steadiness() -> None:
    clips = {name: motion.generated_clip(30, **move) for name, move in motion.MOVES.items()}
    if shared := shared_folder():
        for first, end in zip(SHOTS, SHOTS[1:]):
            frames = motion.video_frames(shared / "samples/bikes.mp4", first, end - first)
            clips[f"frames {first} to {end - 1}"] = frames, motion.flows_of(frames)
    heading("Effect", *clips, "Contrast")
    for effect, preset in [("stripes", ""), ("stone", ""), *flagships().items()]:
        settings = {"preset": preset} if preset else {}
        scores, contrasts = [], []
        for frames, flows in clips.values():
            results = core.apply_to_clip(effect, frames, follow_motion=True, **settings)
            scores.append(
                motion.steadiness(results, flows if effect in motion.TRAVELLERS else None)
            )
            still = core.apply(effect, frames[-1], **settings)
            contrasts.append(motion.contrast(results[-1]) / motion.contrast(still))
        row(
            f"`{preset}`" if preset else f"{effect}, plain",
            *(f"{score:.2f}" for score in scores),
            f"{min(contrasts):.2f} to {max(contrasts):.2f}",
        )


def video() -> None:
    heading("Flagship", "Frames a second")
    for effect, preset in flagships().items():
        row(f"`{preset}`", f"{measure(f'video/{effect}', 3, 'work')[f'video/{effect}']:.1f}")


def ffmpeg(*words: object) -> None:
    subprocess.run(["ffmpeg", "-v", "error", "-y", *map(str, words)], check=True)


def peak_of_engraving(profile: Profile, clip: Path) -> float:
    """Runs the whole command, and returns the plug-in's peak memory in megabytes."""
    script, results = batch_command(), clip.parent / "out"
    words = [str(word) for word in (script, "stripes", clip, results, "engraving")]
    with subprocess.Popen(words, env=profile.environment(), stdout=subprocess.DEVNULL) as running:
        pid = wait_for(lambda: plug_in_in(running.pid), "the plug-in", 60, pause=0.5)
        peak = max(int(now.get("VmHWM", "0").split()[0]) for now in Server.watch(pid, pause=0.5))
    if running.returncode != os.EX_OK:
        raise RuntimeError("veneer-batch failed")
    return peak * 1024 / 1e6


def command() -> None:
    heading("Clip", "`engraving`, frames a second", "ffmpeg alone", "Times as long", "Peak memory")
    x264 = ["-c:v", "libx264", "-crf", 18, "-preset", "veryfast"]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        profile = Profile(folder / "home").add_build()
        profile.run_batch("0")
        for lines, seconds, repeats in ((1080, 10, [1]), (2160, 1, [1, 4])):
            crop = f"crop={lines * 16 // 9}:{lines}:3*n:n"
            pan = f"scale={lines * 5 // 2}:-2,loop=-1:1,{crop},format=yuv420p"
            clips = {times: folder / f"{lines}-{times}.mp4" for times in repeats}
            photo = PROJECT / "tests/photos/coffee.png"
            ffmpeg("-i", photo, "-vf", pan, "-t", seconds, *x264, clips[1])
            for times, clip in clips.items():
                if times > 1:
                    ffmpeg("-stream_loop", times - 1, "-i", clips[1], "-c", "copy", clip)
                peaks: list[float] = []
                ours = seconds_of(lambda: peaks.append(peak_of_engraving(profile, clip)))
                plain = seconds_of(lambda: ffmpeg("-i", clip, *x264, folder / "plain.mp4"))
                rates = (f"{25 * times * seconds / time:.1f}" for time in (ours, plain))
                cells = (*rates, f"{ours / plain:.1f}", f"{peaks[0]:.0f} MB")
                row(f"{lines}p, {times * seconds} s", *cells)
