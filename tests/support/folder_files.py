"""The inputs that docs/reference/files.md names, and a reading of any picture file without GIMP."""
import io
import shutil
import struct
import subprocess
import zlib
from pathlib import Path

import numpy as np
from PIL import Image, ImageCms, ImageOps, ImageSequence, TiffImagePlugin

from support import exiftool
from support.boxes import with_gain_map
from support.pictures import cut_out, read

FILES = Path(__file__).resolve().parents[1] / "files"
TAGS = ("Make", "DateTimeOriginal", "GPSLatitude", "Title", "Keywords", "ImageDescription")


def run(*command):
    return subprocess.run(list(map(str, command)), capture_output=True, check=True).stdout


def odd_profile():
    """sRGB with its primaries passed round, so that losing the profile is plain to see."""
    data = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    for old, new in (
        (b"rXYZ", b"?XYZ"),
        (b"gXYZ", b"rXYZ"),
        (b"bXYZ", b"gXYZ"),
        (b"?XYZ", b"bXYZ"),
    ):
        data = data.replace(old, new)
    return data.replace("sRGB".encode("utf-16-be"), "Test".encode("utf-16-be"))


def moving_square(base):
    frames = np.array([base] * 4)
    for i, frame in enumerate(frames):
        frame[30:50, 10 + 15 * i : 30 + 15 * i] = (40, 90, 230, 255)[: frame.shape[2]]
    return frames


def save_all(path, pictures, **options):
    first, *others = pictures
    first.save(path, save_all=True, append_images=others, **options)


def write_disposing_gif(path):
    """Partial frames that are kept, undone and cleared."""
    palette = bytes([255, 0, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0])
    data = b"GIF89a" + struct.pack("<HHBBB", 32, 32, 0x81, 3, 0) + palette
    for at, side, colour, disposal in ((0, 32, 0, 1), (2, 8, 1, 3), (12, 8, 2, 2), (22, 8, 1, 1)):
        # A clear code before each pixel keeps every code at 3 bits.
        codes = [4, colour] * side * side + [5]
        packed = sum(code << 3 * i for i, code in enumerate(codes))
        packed = packed.to_bytes((3 * len(codes) + 7) // 8, "little")
        data += struct.pack("<3sBHBB", b"!\xf9\x04", disposal << 2 | 1, 5, 3, 0)
        data += struct.pack("<c4HBB", b",", at, at, side, side, 0, 2)
        for start in range(0, len(packed), 255):
            data += bytes([len(packed[start : start + 255])]) + packed[start : start + 255]
        data += b"\0"
    path.write_bytes(data + b";")


def write_animations(folder, base):
    timing = {"duration": [70, 30, 120, 500], "loop": 3}
    frames = moving_square(base)
    # With one palette for all, each frame after the first is stored as the part that changed.
    strip = Image.fromarray(np.concatenate(frames)).quantize(200, dither=Image.NONE)
    parts = [strip.crop((0, y, 96, y + 64)) for y in range(0, 256, 64)]
    save_all(folder / "optimised.gif", parts, **timing)
    tinted = [Image.fromarray(frame // (1 + i)).quantize(250) for i, frame in enumerate(frames)]
    save_all(folder / "palettes.gif", tinted, **timing)
    write_disposing_gif(folder / "disposals.gif")
    clear = map(Image.fromarray, moving_square(cut_out(base)))
    save_all(folder / "moving.webp", clear, lossless=True, **timing)
    save_all(folder / "apng.png", map(Image.fromarray, frames), **timing)


def write_pages(folder, picture):
    pages = [picture, picture.rotate(90, expand=True), picture.rotate(180)]
    save_all(folder / "mixed.tif", [picture, picture.convert("L")])
    save_all(folder / "pages.tif", pages)
    save_all(folder / "fax.tif", [page.convert("1") for page in pages], compression="group4")
    data = io.BytesIO()
    with TiffImagePlugin.AppendingTiffWriter(data) as file:
        for page, kind in ((picture, 0), (picture.reduce(4), 1)):
            page.save(file, "TIFF", tiffinfo={254: kind})
            file.newFrame()
    (folder / "thumbnail.tif").write_bytes(data.getvalue())


def png_chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def write_labelled_png(path, picture, **chunks):
    picture.save(path)
    data = path.read_bytes()
    labels = b"".join(png_chunk(kind.encode(), label) for kind, label in chunks.items())
    path.write_bytes(data[:33] + labels + data[33:])


def write_inputs(folder):
    shutil.copytree(FILES, folder, ignore=shutil.ignore_patterns("*.md"))
    base = read(FILES / "base.png")
    picture, clear = Image.fromarray(base), Image.fromarray(cut_out(base))
    picture.save(folder / "q98.jpg", quality=98, subsampling=0)
    picture.save(folder / "q60.jfif", "JPEG", quality=60)
    picture.save(folder / "lossy.webp", quality=80)
    picture.save(folder / "base.ppm")
    picture.convert("L").save(folder / "gray.png")
    picture.quantize(256).save(folder / "still.gif")
    for ending in ("png", "tif", "webp", "tga"):
        clear.save(folder / f"clear.{ending}", lossless=True)
    turned = Image.Exif()
    turned[0x0112] = 6
    for ending in ("jpg", "png", "tif", "webp"):
        options = {"quality": 95} if ending == "jpg" else {"lossless": True}
        picture.save(folder / f"turned.{ending}", exif=turned, **options)
        picture.save(folder / f"profile.{ending}", icc_profile=odd_profile(), **options)
        picture.save(folder / f"dpi.{ending}", dpi=(240, 240), **options)
    for ending in ("jpg", "tif"):
        Image.new("CMYK", (32, 32), (0, 0, 0, 128)).save(folder / f"cmyk.{ending}")
    picture.save(folder / "caption.jpg")
    run(
        "exiftool",
        "-overwrite_original",
        "-Comment=a",
        "-ImageDescription=b",
        folder / "caption.jpg",
    )
    (folder / "short.jpg").write_bytes((folder / "q98.jpg").read_bytes()[:2000])
    (folder / "short.png").write_bytes((folder / "base.png").read_bytes()[:2000])
    shutil.copy(folder / "q95.heic", folder / "camera.hif")
    for ending in ("avif", "heic"):
        plain = (folder / f"q95.{ending}").read_bytes()
        (folder / f"gain-map.{ending}").write_bytes(with_gain_map(plain))
    shutil.copy(folder / "q98.jpg", folder / "stereo.mpo")
    write_animations(folder, base)
    write_pages(folder, picture)
    write_labelled_png(folder / "pq.png", picture, cICP=bytes([9, 16, 0, 1]))
    write_labelled_png(folder / "hlg.png", picture, cICP=bytes([9, 18, 0, 1]))
    write_labelled_png(folder / "narrow.png", picture, cICP=bytes([1, 1, 0, 0]))
    picture.convert("L").save(folder / "gray.pgm")


def as_seen(frame, is_upright):
    """Upright and in sRGB, with nothing behind transparent pixels."""
    profile = frame.info.get("icc_profile")
    upright = frame if is_upright else ImageOps.exif_transpose(frame.copy())
    values = np.array(upright.convert("RGBA"), float)
    if profile and frame.mode.startswith("RGB"):
        srgb = ImageCms.createProfile("sRGB")
        colours = ImageCms.profileToProfile(upright.convert("RGB"), io.BytesIO(profile), srgb)
        values[..., :3] = colours
    values[..., :3] *= values[..., 3:] / 255
    return values


class Reading:
    """What Pillow, ExifTool and the decoders of libheif and libjxl find in a file."""

    def __init__(self, path, scratch):
        told = {"FileType": "TGA"}
        if path.suffix != ".tga":
            told = exiftool.tags_of(path)
        self.tags = {name: told[name] for name in TAGS if name in told}
        self.resolution = round(
            told.get("PixelsPerUnitX", 0) * 0.0254 or told.get("XResolution", 0)
        )
        depth = told.get("ImagePixelDepth", told.get("BitDepth", told.get("BitsPerSample", 8)))
        self.depth = max(8, int(str(depth).split()[0]))
        plain = scratch / "decoded.png"
        if path.suffix == ".jxl":
            run("djxl", path, plain)
            self.depth = 16 if b"16-bit" in run("jxlinfo", path) else 8
        elif told["FileType"] in ("HEIC", "HEIF", "AVIF"):
            run("heif-convert", path, plain)
        else:
            plain = path
        with Image.open(plain) as image:
            self.plays = image.info.get("loop") if getattr(image, "is_animated", False) else None
            if image.format == "GIF" and image.is_animated:
                self.plays = 1 if self.plays is None else self.plays and self.plays + 1
            self.table = sum(getattr(image, "quantization", {0: [0]})[0])
            self.frames, self.times, self.thumbnails = [], [], 0
            for frame in ImageSequence.Iterator(image):
                if image.format == "TIFF" and frame.tag_v2.get(254) == 1:
                    self.thumbnails += 1
                    continue
                self.frames.append(
                    as_seen(frame, is_upright=plain != path or image.format == "TIFF")
                )
                self.times.append(frame.info.get("duration") if self.plays is not None else None)
