"""Clips are made and judged by the machine's ffmpeg. Veneer gets the one in VENEER_FFMPEG."""
import functools
import json
import os
import shutil
import tempfile
from pathlib import Path

import numpy as np

from support.folder_files import run

PICTURE = ["-f", "lavfi", "-i", "testsrc2=s=160x120:r=30:d=1"]
SOUND = ["-f", "lavfi", "-i", "sine=d=1:r=48000"]


def under_test(program):
    return Path(os.environ.get("VENEER_FFMPEG") or Path(shutil.which(program)).parent) / program


@functools.cache
def has(listing, name):
    return f" {name} " in run(under_test("ffmpeg"), "-hide_banner", listing).decode()


def convert(profile, *words, script='exec "$real" "$@"', **environment):
    """veneer-batch, with both programs behind a shell script that knows each as $real."""
    programs = Path(tempfile.mkdtemp(dir=profile.home))
    for name in ("ffmpeg", "ffprobe"):
        (programs / name).write_text(f"#!/bin/bash\nreal='{under_test(name)}'\n{script}\n")
        (programs / name).chmod(0o755)
    return profile.veneer_batch(*words, PATH=f"{programs}:{os.environ['PATH']}", **environment)


def said_of(name, remarks):
    return " ".join(line for line in remarks.splitlines() if f"/{name}: " in line)


def ffmpeg(*words):
    return run("ffmpeg", "-v", "error", "-nostdin", "-y", *words)


def describe(path, *words):
    return json.loads(run("ffprobe", "-show_streams", "-show_format", *words, "-of", "json", path))


def probe(path):
    """The streams, and the times of the frames."""
    told = describe(path, "-show_entries", "frame=pts_time,media_type")
    times = [float(frame["pts_time"]) for frame in told["frames"] if frame["media_type"] == "video"]
    return told["streams"], times


def frames_of(path, matrix="auto"):
    """Upright, as a player shows them."""
    scale = f"scale=flags=accurate_rnd+full_chroma_int:in_color_matrix={matrix}"
    words = ["-vf", scale, "-fps_mode", "passthrough", "-pix_fmt", "rgb24", "-c:v", "ppm"]
    data = ffmpeg("-i", path, *words, "-f", "image2pipe", "-")
    width, height = map(int, data.split(maxsplit=3)[1:3])
    start = len(f"P6\n{width} {height}\n255\n")
    values = np.frombuffer(data, np.uint8).reshape(-1, start + 3 * width * height)
    return values[:, start:].reshape(-1, height, width, 3)
