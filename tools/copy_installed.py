"""For meson install: copies one installed folder to another. Both are absolute."""
import os
import shutil
import sys
from pathlib import Path


def staged(name: str) -> Path:
    path, stage = Path(name), os.environ.get("DESTDIR")
    return stage / path.relative_to(path.anchor) if stage else path


if __name__ == "__main__":
    shutil.copytree(staged(sys.argv[1]), staged(sys.argv[2]), dirs_exist_ok=True)
