"""Files with parts that the usual encoders cannot write, made by changing their boxes."""
import struct


def box(kind, *parts):
    contents = b"".join(parts)
    return struct.pack(">I4s", 8 + len(contents), kind) + contents


def boxes_in(data):
    found = {}
    while data:
        size, kind = struct.unpack_from(">I4s", data)
        found[kind], data = data[8:size], data[size:]
    return found


def with_gain_map(picture):
    """An AVIF or HEIC of one item, with an HDR rendering of it as ISO 21496-1 lays that out."""
    old = boxes_in(picture)[b"meta"]
    meta = boxes_in(old[4:])
    own, gains, rendering = struct.unpack(">H", meta[b"pitm"][4:])[0], 100, 101

    def item(number, kind, is_hidden):
        return box(b"infe", struct.pack(">BxxBHH4sx", 2, is_hidden, number, 0, kind))

    codec = b"av01" if b"av01" in meta[b"iinf"] else b"hvc1"
    count = struct.unpack_from(">H", meta[b"iinf"], 4)[0]
    meta[b"iinf"] = struct.pack(">4xH", count + 2) + meta[b"iinf"][6:]
    meta[b"iinf"] += item(gains, codec, True) + item(rendering, b"tmap", False)
    places = meta[b"iloc"]
    meta[b"iloc"] = places[:6] + struct.pack(">H", 3) + places[8:]
    meta[b"iloc"] += b"".join(struct.pack(">H", n) + places[10:] for n in (gains, rendering))
    link = box(b"dimg", struct.pack(">4H", rendering, 2, own, gains))
    meta[b"iref"] = meta.get(b"iref", bytes(4)) + link
    properties, owners = (boxes_in(meta[b"iprp"])[kind] for kind in (b"ipco", b"ipma"))
    high_range = len(boxes_in(properties)) + 1
    properties += box(b"colr", b"nclx", struct.pack(">3HB", 9, 16, 9, 128))
    assert owners[:8] == struct.pack(">4xI", 1)
    owners = struct.pack(">4xI", 3) + owners[8:] + struct.pack(">H", gains) + owners[10:]
    owners += struct.pack(">HBB", rendering, 1, high_range)
    meta[b"iprp"] = box(b"ipco", properties) + box(b"ipma", owners)
    # At the end, so that the picture's data stays where it is.
    spare = picture.replace(box(b"meta", old), box(b"free", old))
    return spare + box(b"meta", bytes(4), *(box(*entry) for entry in meta.items()))


def with_aperture(movie, size, margins):
    (width, height), (left, top, right, bottom) = size, margins
    numbers = width - left - right, 1, height - top - bottom, 1, left - right, 2, top - bottom, 2
    aperture = box(b"clap", struct.pack(">8i", *numbers))
    data, at = bytearray(movie), movie.rfind(b"moov")
    for kind in b"moov trak mdia minf stbl stsd avc1".split():
        at = data.find(kind, at)
        length = struct.unpack_from(">I", data, at - 4)[0]
        struct.pack_into(">I", data, at - 4, length + len(aperture))
    at = data.find(b"avcC", at) - 4
    return bytes(data[:at] + aperture + data[at:])


def with_pixel_crop(movie, margins):
    """The first track's name, which ffmpeg writes before its picture's facts, makes the room."""
    crops = b"".join(bytes([0x54, n, 0x81, m]) for n, m in zip(b"\xcc\xbb\xdd\xaa", margins))
    name = b"\x53\x6e\x8d" + ROOM.encode()
    assert len(name) == len(crops) and name in movie
    data = movie.replace(name, b"", 1)
    at = data.index(b"\xe0", data.index(b"V_MPEG4/ISO/AVC") + 15)
    while data[at + 2 : at + 3] != b"\xb0" and data[at + 9 : at + 10] != b"\xb0":
        at = data.index(b"\xe0", at + 1)
    end = at + (2 if data[at + 1] & 0x80 else 9)
    return data[: end - 1] + bytes([data[end - 1] + len(crops)]) + crops + data[end:]


ROOM = "room for crop"
CROPPABLE = ["-c:v", "libx264", "-pix_fmt", "yuv420p", "-metadata:s:v", f"title={ROOM}"]


def cropped(movie, size, margins):
    """A MOV or Matroska file, written with CROPPABLE, that asks players to cut off margins."""
    if movie.startswith(b"\x1a\x45\xdf\xa3"):
        return with_pixel_crop(movie, margins)
    return with_aperture(movie, size, margins)
