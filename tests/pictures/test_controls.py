"""Every control that a dialog shows changes the picture."""
import numpy as np
import pytest

from support import core
from support.declarations import effect_ids, materials, parameters_of, presets_of, shaped_materials
from support.lettering import logo, word
from support.lines import spacing_of_lines
from support.pictures import flat, photo, resized

PLAIN = [(effect, "paper") for effect in effect_ids()]
TEXTS = {
    "guides": "M0.1,0.9L0.9,0.1",
    "palette": "#203060,#e0b040",
    "pen-width": "2px",
    "subject-add": "M0.02,0.02L0.3,0.02L0.3,0.3L0.02,0.3Z",
    "subject-remove": "M0.1,0.7L0.6,0.7L0.6,1L0.1,1Z",
}


def sitter():
    """Beside a wide, empty area."""
    picture = flat(150, (420, 240))
    picture[:, :200] = resized(photo("astronaut")[:300, 100:350], (200, 240))
    return picture


def scan():
    y, x = np.mgrid[:240, :320]
    dots = 128 + 64 * (np.sin(x * 1.1) + np.sin(y * 1.1))
    return np.uint8(photo("coffee", (320, 240)) > dots[..., None]) * 255


LAYERS = {
    "sitter": sitter,
    "nobody": lambda: np.hstack([photo("coffee", (200, 240)), flat(150, (220, 240))]),
    "word": lambda: word("Ro", 200),
    "logo": lambda: logo(240),
    "cut-out": lambda: np.dstack([photo("astronaut", (240, 240)), logo(240)[..., 3]]),
    "scan": scan,
}


def cases():
    for pair in materials() + PLAIN:
        kinds = ["word", "logo", "cut-out"] if pair in shaped_materials() else ["sitter"]
        kinds += ["nobody"] * (pair not in PLAIN) + ["scan"] * (pair[1] == "laser")
        yield from ((*pair, kind) for kind in kinds)
    yield "stripes", "screenprint", "nobody"


def other_values(parameter, now):
    if parameter["name"] in TEXTS:
        return [TEXTS[parameter["name"]]]
    if parameter["name"] == "pattern-size":
        return [now + 1]
    low, high = parameter["values"]
    middle = (low + high) / 2 if isinstance(now, float) else now
    return [value for value in (low, high, middle) if value != now]


@pytest.mark.alike
@pytest.mark.parametrize("effect, preset, kind", list(cases()))
def test_every_control_shown_changes_the_picture(effect, preset, kind):
    picture = LAYERS[kind]()
    # A host adds alpha where a setting needs it.
    if picture.shape[2] == 3:
        picture = np.dstack([picture, np.full(picture.shape[:2], 255)])
    known = parameters_of(effect)
    settings = {name: parameter["default"] for name, parameter in known.items()}
    settings = {name: value for name, value in settings.items() if value != "" and name != "frames"}
    settings.update(
        presets_of(effect)[preset], **{"pattern-size": 3.5 if preset == "tapestry" else 1.5}
    )

    def result(**changed):
        return core.apply(effect, picture, **{**settings, **changed}).round().tobytes()

    usual = result()
    idle = []
    for name, choices in core.dialog_for(effect, picture, **settings)[1].items():
        # All maps are the host's work, and a flat print has no light to lose: see test_maps.py.
        choices = [c for c in choices if name != "map" or c not in ("all", "unlit")]
        # The dialog shows cover-clear only on an empty layer.
        # In a portrait the spot acts once it lies on a face that was missed: see test_people.py.
        if name in ("finish", "cover-clear") or (choices, kind) == (["spot", "faces"], "sitter"):
            continue
        if choices:
            # Where nobody is, every face is none. Only a search could tell that.
            choices = [c for c in choices if c != "faces" or kind == "sitter"]
            pictures = [result(**{name: choice}) for choice in choices]
            if len(set(pictures)) < len(pictures):
                idle.append(name)
        elif all(
            result(**{name: v}) == usual for v in other_values(known[name], settings.get(name))
        ):
            idle.append(name)
    assert idle == []


def test_lettering_has_no_tones_and_an_engraving_no_skin():
    _, controls = core.dialog_for("lines", logo(240), preset="embroidery")
    assert "sheen" in controls and not {"auto-tone", "spare", "yarn-color"} & set(controls)
    _, controls = core.dialog_for("stripes", sitter(), preset="engraving")
    assert controls["spare"] == ["spot", "nothing", "faces"]
    assert {"pattern-size", "line-spacing", "width"} & set(controls) == {"pattern-size"}


@pytest.mark.parametrize(
    "effect, preset",
    [
        ("stripes", "engraving"),
        ("stripes", "linocut"),
        ("stripes", "laser"),
        ("stripes", "intaglio"),
        ("hologram", "steel-plate"),
        ("hologram", "hero"),
        ("lines", "goldwork"),
    ],
)
def test_the_size_tells_how_far_apart_the_lines_are(effect, preset):
    picture = flat(150, (600, 600))
    told, _ = core.dialog_for(effect, picture, preset=preset, pattern_size=3)
    result = core.apply(effect, picture, preset=preset, pattern_size=3)
    assert spacing_of_lines(result) == pytest.approx(told, rel=0.12)
