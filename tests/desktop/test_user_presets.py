"""Saving, renaming, exporting, deleting and importing presets; and Help."""
import shutil

import pytest

from support.declarations import material_count
from support.pictures import small
from support.server import wait_for

IMPORT, EXPORT, DELETE, RENAME = range(4)


@pytest.fixture
def names(desktop):
    def stored():
        texts = [path.read_text() for path in desktop.profile.presets.glob("*.veneer")]
        return sorted(text.split("name = ")[1].split("\n")[0] for text in texts)

    yield stored
    shutil.rmtree(desktop.profile.presets, ignore_errors=True)


@pytest.mark.slow
def test_a_presets_life(desktop, names, tmp_path):
    name = "<b>50% ../a_b"
    desktop.forget_last_values()
    dialog = desktop.open_dialog("sand", *desktop.new_image(small()))
    desktop.await_preview(lambda: dialog.choose_preset(1))
    desktop.await_preview(lambda: dialog.press("alt+w"))
    call = dialog.copied_call()
    dialog.click_on("save preset")
    desktop.window("^Save Preset$").answer("dune")
    desktop.window("^Veneer$").press("Return")
    desktop.window("^Save Preset$").answer("first")
    wait_for(lambda: names() == ["first"], "the file")

    dialog.preset_menu(RENAME)
    desktop.window("^Rename Preset$").answer(name)
    wait_for(lambda: names() == [name], "the new name")
    dialog.preset_menu(EXPORT)
    desktop.window("^Export Preset$").choose_file(tmp_path / "out.veneer")
    wait_for((tmp_path / "out.veneer").exists, "the export")
    dialog.preset_menu(DELETE)
    desktop.window("^Veneer$").press("Return")
    wait_for(lambda: names() == [], "the file to go")

    desktop.await_preview(dialog.reset)
    dialog.preset_menu(IMPORT)
    chooser = desktop.window("^Import Preset$")
    chooser.press("ctrl+l")
    desktop.await_preview(lambda: chooser.choose_file(tmp_path / "out.veneer"))
    assert names() == [name] and dialog.copied_call() == call
    desktop.cancel(dialog)

    dialog = desktop.open_dialog("sand", *desktop.new_image(small()))
    desktop.await_preview(lambda: dialog.choose_preset(material_count("sand")))
    assert dialog.copied_call() == call
    desktop.cancel(dialog)


def test_help_opens_the_effects_page(desktop, tmp_path):
    home = desktop.profile.home
    (home / ".local/share/applications").mkdir(exist_ok=True)
    (home / ".local/share/applications/browser.desktop").write_text(
        f"[Desktop Entry]\nType=Application\nName=Browser\nExec=cp %f {tmp_path}/page.html\n"
    )
    types = ["text/html", "x-scheme-handler/file"]
    (home / ".config/mimeapps.list").write_text(
        "[Default Applications]\n" + "".join(f"{kind}=browser.desktop\n" for kind in types)
    )
    dialog = desktop.open_dialog("lines", *desktop.new_image(small()))
    dialog.press("alt+h")
    page = tmp_path / "page.html"
    wait_for(lambda: page.exists() and page.read_text().endswith("</html>\n"), "the page")
    assert "<title>Line Pattern</title>" in page.read_text() and "<table>" in page.read_text()
    desktop.cancel(dialog)


@pytest.mark.parametrize(
    "words, title",
    [
        ("veneer agate", "Stone Stripes"),
        ("engraving", "Flowing Stripes"),
        ("foil", "Hologram Film"),
        ("embroidery", "Line Pattern"),
    ],
)
def test_gimps_search_finds_a_dialog(desktop, words, title):
    window = desktop.show(desktop.new_image(small())[0])
    window.point(5, -5)
    window.press("slash")
    search = desktop.window("Search")
    desktop.await_preview(lambda: search.answer(words))
    desktop.window(f"^{title}$").press("Escape")
    desktop.await_plug_in_exit()
