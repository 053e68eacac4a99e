"""Lists a build's units for clang-tidy, after joining the core's plain files: lint_units.py FOLDER.

Meson joins all of a target's files or none, and those that Highway includes again must stay apart.
"""
import json
import sys
from pathlib import Path


def main(folder: Path) -> None:
    database = folder / "compile_commands.json"
    units = json.loads(database.read_text())
    plain = [
        unit
        for unit in units
        if "libveneer-core" in unit["output"]
        and "foreach_target" not in (folder / unit["file"]).read_text()
    ]
    name = "core-unity.cpp"
    (folder / name).write_text("".join(f'#include "{unit["file"]}"\n' for unit in plain))
    command = plain[0]["command"].replace(plain[0]["file"], name)
    joined = {**plain[0], "file": name, "command": command}
    units = [joined, *(unit for unit in units if unit not in plain)]
    (folder / "joined").mkdir(exist_ok=True)
    (folder / "joined" / database.name).write_text(json.dumps(units))
    print("\n".join(unit["file"] for unit in units))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
