import functools
import json
import os
import subprocess
from pathlib import Path


@functools.cache
def declarations():
    """The effects as the build declares them."""
    return json.loads(subprocess.check_output(Path(os.environ["VENEER_BUILD"]) / "tools/describe"))


def effect_ids():
    return [effect["id"] for effect in declarations()]


def title_of(name):
    return next(effect["title"] for effect in declarations() if effect["id"] == name)
