"""Small picture files whose headers claim any size, or any number of pages or frames."""
import io
import struct
import zlib

from PIL import Image

from support.folder_files import FILES, png_chunk


def saved(kind):
    file = io.BytesIO()
    Image.new("RGB", (16, 16), "teal").save(file, kind)
    return file.getvalue()


def patched(data, at, layout, *values):
    return data[:at] + struct.pack(layout, *values) + data[at + struct.calcsize(layout) :]


def png(width, height):
    size = png_chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0))
    pixels = png_chunk(b"IDAT", zlib.compress(bytes(99)))
    return b"\x89PNG\r\n\x1a\n" + size + pixels + png_chunk(b"IEND", b"")


def jpg(width, height):
    data = saved("JPEG")
    return patched(data, data.index(b"\xff\xc0") + 5, ">HH", height, width)


def tif(width, height, pages=1):
    data = b"II*\0"
    for page in range(pages):
        data += struct.pack("<IH", 8 + 30 * page, 2)
        data += struct.pack("<HHIIHHII", 256, 4, 1, width, 257, 4, 1, height)
    return data + bytes(4)


def big_tif(width, height):
    size = struct.pack(">HHQQHHQQ", 256, 16, 1, width, 257, 16, 1, height)
    return b"MM\0+" + struct.pack(">HHQQ", 8, 0, 16, 2) + size + bytes(8)


def gif(width, height, frames=1):
    frame = struct.pack("<c4HB", b",", 0, 0, 1, 1, 0) + b"\x02\x02\x44\x01\0"
    screen = struct.pack("<HHBBB", width, height, 0x80, 0, 0)
    return b"GIF89a" + screen + bytes(6) + frame * frames + b";"


def webp(width, height, frames=1):
    def chunk(kind, data):
        return kind + struct.pack("<I", len(data)) + data

    size = b"".join((side - 1).to_bytes(3, "little") for side in (width, height))
    start = chunk(b"VP8X", b"\2\0\0\0" + size) + chunk(b"ANIM", bytes(6))
    return chunk(b"RIFF", b"WEBP" + start + chunk(b"ANMF", bytes(16)) * frames)


def resized_heif(name, width, height):
    data = (FILES / name).read_bytes()
    return patched(data, data.index(b"ispe") + 8, ">II", width, height)


def jxl(width, height):
    # Each side in 30 bits, and then the flag for "all else as usual".
    bits = (3 | height - 1 << 2) << 1 | (3 | width - 1 << 2) << 36 | 1 << 68
    return b"\xff\x0a" + bits.to_bytes(9, "little")


def xcf(width, height, layer=(1, 1), layers=1):
    start = b"gimp xcf v011\0" + struct.pack(">IIII", width, height, 0, 150) + bytes(8)
    link = struct.pack(">Q", len(start) + 8 * layers + 16)
    return start + link * layers + bytes(16) + struct.pack(">II", *layer)


def psd(width, height, layer=(1, 1)):
    start = b"8BPS" + struct.pack(">H6xHIIHH8x", 1, 3, height, width, 8, 3)
    records = [struct.pack(">8xiiH12xI", h, w, 0, 0) for w, h in ((1, 1), layer)]
    return start + struct.pack(">IIH", 74, 70, 2) + b"".join(records)


def exr(width, height):
    box = struct.pack("<Iiiii", 16, -5, -5, width - 6, height - 6)
    return b"v/1\x01\2\0\0\0dataWindow\0box2i\0" + box + b"\0"


def of_every_kind(width, height):
    return {
        "a.png": png(width, height),
        "a.jpg": jpg(width, height),
        "a.tif": tif(width, height),
        "big.tif": big_tif(width, height),
        "a.gif": gif(width, height),
        "a.webp": webp(width, height),
        "a.heic": resized_heif("q95.heic", width, height),
        "a.avif": resized_heif("q95.avif", width, height),
        "a.jxl": jxl(width, height),
        "a.xcf": xcf(width, height),
        "layer.xcf": xcf(9, 9, (width, height)),
        "a.psd": psd(width, height),
        "layer.psd": psd(9, 9, (width, height)),
        "a.exr": exr(width, height),
        "a.bmp": patched(saved("BMP"), 18, "<ii", width, -height),
        "a.tga": patched(saved("TGA")[:-26], 12, "<HH", width, height),
        "a.ppm": b"P6\n# 1 1\n%d %d\n255\n..." % (width, height),
        "png.jpg": png(width, height),
    }
