"""The manual's marked examples, run as they are printed."""
import os
import re
import subprocess

from support.profile import IS_GIMP3, PROJECT, batch_command

MARKED_BLOCK = re.compile(
    r"<!-- tested on GIMP (.+?); writes (\S+) -->\n```sh\n(.*?)```", re.DOTALL
)


def examples():
    """Those for this GIMP, by the file that each writes."""
    return {
        result: script
        for page in sorted(PROJECT.glob("docs/**/*.md"))
        for versions, result, script in MARKED_BLOCK.findall(page.read_text())
        if ("3" if IS_GIMP3 else "2.10") in versions.split()
    }


def run_example(profile, result, folder):
    subprocess.run(
        ["bash", "-ec", examples()[result]],
        cwd=folder,
        env=profile.brief_environment(PATH=f"{batch_command().parent}:{os.environ['PATH']}"),
        stdin=subprocess.DEVNULL,
        check=True,
        timeout=120,
    )
    return folder / result
