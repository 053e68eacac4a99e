"""Sound, subtitles and tags are kept, or else named."""
import pytest

from support.profile import Profile
from support.videos import PICTURE, SOUND, convert, describe, ffmpeg, has, said_of

pytestmark = pytest.mark.alike

PHONE = {
    "com.apple.quicktime.make": "Maker",
    "com.apple.quicktime.location.ISO6709": "+10.0000+020.0000/",
}
# For each --format: its inputs, with the codecs of the result's other tracks and what is said.
CASES = {
    "": {
        "pcm.mp4": (["aac"], "(pcm_s16be) was encoded anew as AAC"),
        "flac.mp4": (["aac"], "(flac) was encoded anew as AAC"),
        "sixteen.mov": (["pcm_s16le"], ""),
        "spatial.mov": (["aac"], "track 3 (apac) was left out"),
        "phone.mov": (["aac"], ""),
        "timecode.mov": (["aac", "tmcd"], ""),
        "alpha.webm": ([], "transparency was not kept"),
        "titled.mkv": (["aac", "subrip", "ttf"], ""),
        "angles.mp4": ([], "Track 2 (h264) was left out"),
    },
    "mp4": {
        "spatial.mov": (["aac"], "track 3 (apac) was left out"),
        "sixteen.mov": (["aac"], "only the first two were kept"),
        "surround.mkv": (["aac"], "(ac3) was encoded anew as AAC"),
        "phone.mov": (["aac"], ""),
        "timecode.mov": (["aac", "tmcd"], ""),
        "titled.mkv": (["aac", "mov_text"], "Track 4 (ttf) was left out"),
    },
    "webm": {
        "surround.mkv": (["opus"], "(ac3) was encoded anew as Opus"),
        "titled.mkv": (["opus", "webvtt"], "Track 4 (ttf) was left out"),
    },
}


@pytest.fixture(scope="module")
def sources(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sources")
    ffmpeg(*PICTURE, *SOUND, folder / "plain.mp4")
    (folder / "words.srt").write_text("1\n00:00:00,100 --> 00:00:00,600\nHello\n")
    (folder / "font.ttf").write_text("A font")
    font = ["-attach", folder / "font.ttf", "-metadata:s:t", "mimetype=application/x-truetype-font"]
    tags = [word for tag in PHONE.items() for word in ("-metadata", "=".join(tag))]
    for name, words in {
        "pcm.mp4": ["-c:a", "pcm_s16be", "-f", "mov", "-brand", "XAVC"],
        "flac.mp4": ["-c:a", "flac", "-strict", -2],
        "sixteen.mov": ["-af", "pan=hexadecagonal|c0=c0", "-c:a", "pcm_s16le"],
        "surround.mkv": ["-af", "aformat=channel_layouts=5.1(side)", "-c:a", "ac3"],
        "spatial.mov": ["-map", "0:v", "-map", "0:a", "-map", "0:a"],
        "phone.mov": ["-movflags", "use_metadata_tags", *tags],
        "timecode.mov": ["-timecode", "01:00:00:00"],
        "titled.mkv": ["-i", folder / "words.srt", "-c", "copy", *font],
        "angles.mp4": ["-map", "0:v", "-map", "0:v"],
    }.items():
        ffmpeg("-i", folder / "plain.mp4", *words, "-c:v", "copy", folder / name)
    movie = (folder / "spatial.mov").read_bytes()
    last = movie.rfind(b"stsd")
    unknown = movie[last:].replace(b"mp4a", b"apac").replace(b"esds", b"dapa")
    (folder / "spatial.mov").write_bytes(movie[:last] + unknown)
    ffmpeg(*PICTURE, "-frames", 3, "-vf", "format=yuva420p", folder / "first.webm")
    # A copy has the tag in capitals.
    ffmpeg("-i", folder / "first.webm", "-c", "copy", folder / "alpha.webm")
    return folder


@pytest.fixture(scope="module")
def remarks(profile, sources):
    said = {}
    for ending, cases in CASES.items():
        words = ["--format", ending] if ending else []
        inputs = [sources / name for name in cases]
        said[ending] = convert(profile, *words, "sand", *inputs, sources / f"to-{ending}").stderr
    return said


def result_of(sources, ending, name):
    path = sources / f"to-{ending}" / name
    return path.with_suffix(f".{ending}") if ending else path


@pytest.mark.parametrize("ending, name", [(end, name) for end in CASES for name in CASES[end]])
def test_each_track_is_kept_or_named(sources, remarks, ending, name):
    codecs, remark = CASES[ending][name]
    said = said_of(name, remarks[ending])
    if ending == "webm" and not has("-encoders", "libopus"):
        assert 'lacks the encoder "libopus"' in said
        return
    assert remark in said if remark else said == ""
    _, *others = describe(result_of(sources, ending, name))["streams"]
    assert [track.get("codec_name", track["codec_tag_string"]) for track in others] == codecs
    if name == "surround.mkv":
        assert others[0]["channel_layout"] == "5.1"


@pytest.mark.parametrize("ending", ["", "mp4"])
def test_tags_and_timecode_are_kept(sources, remarks, ending):
    tags = describe(result_of(sources, ending, "phone.mov"))["format"]["tags"]
    assert PHONE.items() <= tags.items()
    picture = describe(result_of(sources, ending, "timecode.mov"))["streams"][0]
    assert picture["tags"]["timecode"] == "01:00:00:00"


def test_chapters_are_kept(profile, sources, tmp_path):
    chapter = "[CHAPTER]\nTIMEBASE=1/10\nSTART={0}\nEND={1}\ntitle=Part {0}\n"
    (tmp_path / "list").write_text(";FFMETADATA1\n" + chapter.format(0, 4) + chapter.format(4, 9))
    ffmpeg("-i", sources / "plain.mp4", "-i", tmp_path / "list", "-c", "copy", tmp_path / "in.mkv")
    assert convert(profile, "sand", tmp_path / "in.mkv", tmp_path / "out.mp4").returncode == 0
    kept = describe(tmp_path / "out.mp4", "-show_chapters")["chapters"]
    assert [part["tags"]["title"] for part in kept] == ["Part 0", "Part 4"]
    assert float(kept[1]["start_time"]) == pytest.approx(0.4, abs=0.05)


def test_tags_go_if_the_preferences_say_so(sources, tmp_path):
    private = Profile(tmp_path / "home").know_gimp().add_build()
    with open(private.folder / "gimprc", "a") as preferences:
        preferences.write("(export-metadata-exif no)\n")
    convert(private, "sand", sources / "phone.mov", tmp_path / "out.mov")
    data = (tmp_path / "out.mov").read_bytes()
    assert not any(value.encode() in data for value in PHONE.values())
