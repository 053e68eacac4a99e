import gettext
import subprocess

import numpy as np
import pytest

from support.declarations import declarations
from support.desktop import Desktop
from support.pictures import small
from support.profile import IS_GIMP3, PROJECT, Profile, build_folder

LANGUAGES = (PROJECT / "po/LINGUAS").read_text().split()


def mnemonic(label):
    return label.partition("_")[2][:1].lower()


@pytest.mark.slow
def test_in_german_the_copied_call_gives_the_same_pixels(tmp_path):
    subprocess.run(
        ["localedef", "-i", "de_DE", "-f", "UTF-8", tmp_path / "de_DE.UTF-8"], check=True
    )
    german = gettext.translation("veneer", build_folder() / "po", ["de"]).gettext
    home = Profile(tmp_path / "home").know_gimp().add_build()
    with Desktop(home, LANG="de_DE.UTF-8", LOCPATH=str(tmp_path)) as desktop:
        image, layer = desktop.new_image(small())
        dialog = desktop.open_dialog("stone", image, layer, german("Stone Stripes"))
        desktop.await_preview(lambda: dialog.enter(mnemonic(german("_Amount")), "0,65"))
        call = dialog.copied_call()
        assert " 0.65 " in call and " 0.001 " in call
        dialog.press("alt+o")
        desktop.receive()

        other_image, other = desktop.new_image(small())
        desktop.eval(f"(let ((image {other_image}) (layer {other})) {call})")
        assert np.array_equal(desktop.visible(other_image), desktop.visible(image))
        assert not np.array_equal(desktop.visible(image)[..., :3], small())


@pytest.mark.parametrize("language", ["en", *LANGUAGES])
def test_no_dialog_uses_a_mnemonic_twice(language):
    ours = gettext.translation(
        "veneer", build_folder() / "po", [language], fallback=language == "en"
    )
    gimps = gettext.translation(
        "gimp30-libgimp" if IS_GIMP3 else "gimp20-libgimp", languages=[language], fallback=True
    )
    buttons = ["_Help", "_Reset", "_Cancel", "_OK"]
    taken = {mnemonic(gimps.gettext(label)) for label in buttons}
    for effect in declarations():
        parameters = effect["common"] + effect["parameters"]
        labels = [
            parameter["label"].replace("_Pattern size (px)", "_Pattern size")
            for parameter in parameters
        ]
        labels += ["Fi_ne Tuning", "Auto_matic size", "_Before / After"]
        labels += ["Ne_w Seed"] * any(parameter["name"] == "seed" for parameter in parameters)
        letters = [
            letter for letter in (mnemonic(ours.gettext(label)) for label in labels) if letter
        ]
        assert len(set(letters) - taken) == len(letters), effect["id"]
    menu = [effect["menu_label"] for effect in declarations()] + ["A_pply to Folder..."]
    assert len({mnemonic(ours.gettext(label)) for label in menu}) == len(menu)
    form = ["_Effect", "_Preset", "P_ictures in", "Results _to", "_Format", "_Start"]
    form += ["Include s_ubfolders", "Over_write earlier results", "ffmpe_g for videos"]
    buttons = {mnemonic(gimps.gettext(label)) for label in ("_Help", "_Close")}
    assert len({mnemonic(ours.gettext(label)) for label in form} - buttons) == len(form)
