"""Writes the picture beside the Windows installer's first page: installer_picture.py FILE.bmp."""
import sys
from pathlib import Path

from PIL import Image

PORTRAIT = Path(__file__).resolve().parents[1] / "docs/pictures/portrait.jpg"
ENGRAVED_FACE = (905, 0, 1375, 900)
# The size that NSIS shows it at.
SIZE = (164, 314)

if __name__ == "__main__":
    with Image.open(PORTRAIT) as picture:
        picture.resize(SIZE, Image.LANCZOS, ENGRAVED_FACE).save(sys.argv[1])
