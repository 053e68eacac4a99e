"""One ExifTool for all files, since starting it takes far longer than reading one."""
import atexit
import functools
import json
import subprocess


@functools.cache
def running():
    process = subprocess.Popen(
        ["exiftool", "-stay_open", "True", "-@", "-"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    )
    atexit.register(process.communicate, "-stay_open\nFalse\n")
    return process


def tags_of(path):
    process = running()
    process.stdin.write(f"-json\n-n\n{path}\n-execute\n")
    process.stdin.flush()
    lines = []
    while (line := process.stdout.readline()) not in ("{ready}\n", ""):
        lines.append(line)
    return json.loads("".join(lines))[0]
