"""Layers with a shape, as RGBA arrays."""
import numpy as np
from PIL import Image, ImageColor, ImageDraw, ImageFont

BOLD, THIN = "DejaVuSerif-Bold.ttf", "DejaVuSans.ttf"


def word(text="Rag", height=200, color="black", face=BOLD, size=None):
    font = ImageFont.truetype(face, height)
    alpha = Image.new("L", size or (int(font.getlength(text)) + height // 5, height * 5 // 4))
    ImageDraw.Draw(alpha).text((height // 10, 0), text, 255, font)
    layer = Image.new("RGB", alpha.size, ImageColor.getrgb(color))
    return np.dstack([layer, alpha])


def logo(side=480):
    """A yellow star on a blue disc, above a red bar."""
    unit = 4 * side / 100
    large = Image.new("RGBA", (4 * side, 4 * side))
    pen = ImageDraw.Draw(large)
    pen.ellipse([unit * n for n in (10, 4, 90, 84)], "#2a70c6")
    angles = np.arange(10) * np.pi / 5
    tips = 50 + 44j + np.tile([31, 14], 5) * np.exp(1j * angles) / 1j
    pen.polygon([(unit * tip.real, unit * tip.imag) for tip in tips], "#ffc81e")
    pen.rectangle([unit * n for n in (4, 76, 96, 94)], "#c8202c")
    return np.array(large.resize((side, side), Image.BOX))


def patch(side=700):
    """Hills, a sun and two lines of text on a navy disc."""
    unit = 2 * side / 100
    large = Image.new("RGBA", (2 * side, 2 * side))
    pen = ImageDraw.Draw(large)
    pen.ellipse([unit * n for n in (3, 3, 97, 97)], "#1d3a6b")
    pen.ellipse([unit * n for n in (52, 18, 72, 38)], "#f0b429")
    pen.polygon([unit * n for n in (14, 56, 38, 20, 58, 56)], "#3f8f5a")
    pen.polygon([unit * n for n in (46, 56, 66, 34, 86, 56)], "#c9563c")
    for text, y, height, color in [("NORTH", 67, 16, "#f5f0e0"), ("ROAD 1984", 81, 8, "#f0b429")]:
        font = ImageFont.truetype("DejaVuSans-Bold.ttf", int(height * unit))
        pen.text((50 * unit, y * unit), text, color, font, anchor="mm")
    return np.array(large.resize((side, side), Image.BOX))


def on_ground(layer, ground=(255, 255, 255)):
    alpha = np.asarray(layer, float)[..., 3:] / 255
    return np.uint8(np.round(layer[..., :3] * alpha + np.multiply(ground, 1 - alpha)))
