"""The manual as Help shows it: its links lead somewhere, and it agrees with the product."""
import re

import pytest

import manual
from support.declarations import declarations
from support.profile import PROJECT

FOR_ARTISTS = ["first-picture", "using", "shapes", "printing", "presets", "folders", "animation"]
FOR_ARTISTS += ["surfaces"]
FOR_ARTISTS += [f"effects/{effect['id']}" for effect in declarations()]
# In bold, but not labels of Veneer's.
OTHERS = {"OK", "Help", "Reset", "Export", "Install", "1:1", "Veneer Command Prompt"}
OTHERS |= {"preset", "pattern", "material"}


@pytest.fixture(scope="module")
def web_pages(tmp_path_factory):
    """Not the build's, which other suites write anew at any time."""
    folder = tmp_path_factory.mktemp("manual")
    manual.main(PROJECT, folder)
    return folder


def test_every_link_and_picture_is_there(web_pages):
    pages = list(web_pages.rglob("*.html"))
    links = [
        (page.parent / name if name else page, anchor)
        for page in pages
        for name, anchor in re.findall(r'(?:href|src)="([^"#:]*)#?([^":]*)"', page.read_text())
    ]
    assert len(links) > 2 * len(pages) > 40
    for target, anchor in links:
        assert target.exists()
        assert not anchor or f'id="{anchor}"' in target.read_text(), anchor


@pytest.mark.parametrize("page", FOR_ARTISTS)
def test_a_page_for_artists_opens_with_a_picture_and_names_real_controls(page):
    text = (PROJECT / f"docs/{page}.md").read_text()
    assert text.split("\n")[2].startswith("![")
    template = (PROJECT / "po/veneer.pot").read_text().replace("_", "")
    labels = set(re.findall(r'msgid "(.*?)(?:\.\.\.| \(\w+\))?"', template))
    labels |= set(re.findall(r'msgid "(.*)"', template))
    named = {
        " ".join(words.split())
        for words in re.findall(r"\*\*([^*>]+)\*\*", re.sub(r"\*\*\w+ >[^*]+\*\*", "", text))
    }
    assert named - labels - OTHERS == set()


def test_the_version_is_the_same_everywhere():
    [version] = re.findall(r"^  version: '(.*)'", (PROJECT / "meson.build").read_text(), re.M)
    texts = [path.read_text() for path in [PROJECT / "README.md", *PROJECT.glob("docs/*.md")]]
    assert set(re.findall(r"veneer-(\d+\.\d+\.\d+)", " ".join(texts))) == {version}
