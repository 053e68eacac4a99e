"""Writes the manual as web pages, for the dialogs' Help button: manual.py PROJECT FOLDER."""
import html
import re
import shutil
import sys
from pathlib import Path

import markdown

STYLE = """
body { font: 16px/1.5 sans-serif; max-width: 62em; margin: 2em auto; padding: 0 1em }
img { max-width: 100% }
table { border-collapse: collapse }
td, th { border: 1px solid #8886; padding: .3em .6em; text-align: left }
pre { overflow-x: auto; padding: .8em; background: #8882 }
"""


def as_page(source: Path, depth: int) -> str:
    text = source.read_text(encoding="utf-8")
    # Python-Markdown would take a comment and the lines right after it for one piece of HTML.
    text = re.sub(r"^<!--.*-->$", "", text, flags=re.MULTILINE)
    body = markdown.markdown(text, extensions=["tables", "fenced_code", "toc"])
    body = re.sub(r'(href="[^":]*)\.md(["#])', r"\1.html\2", body)
    title = html.escape(text.partition("\n")[0].lstrip("# "))
    return (
        f'<!doctype html><html lang="en"><meta charset="utf-8"><title>{title}</title>'
        f'<meta name="color-scheme" content="light dark"><style>{STYLE}</style>'
        f'<p><a href="{"../" * depth}README.html">Veneer</a></p>{body}</html>\n'
    )


def main(project: Path, folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(project / "docs/pictures", folder / "docs/pictures")
    shutil.copy(project / "COPYING", folder)
    pages = [project / "README.md", *project.glob("docs/**/*.md")]
    for source in [*pages, *project.glob("tests/*/README.md")]:
        page = source.relative_to(project).with_suffix(".html")
        (folder / page).parent.mkdir(parents=True, exist_ok=True)
        (folder / page).write_text(as_page(source, len(page.parts) - 1), encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
