"""Reads the SVG files that Veneer writes."""
import re
from xml.etree import ElementTree

import numpy as np
from scipy.spatial import cKDTree

from support.folder_files import run
from support.pictures import read

INKSCAPE = "{http://www.inkscape.org/namespaces/inkscape}"


def drawn(path, resolution):
    """By librsvg, at the size that the file itself gives."""
    picture = path.with_suffix(".drawn.png")
    run("rsvg-convert", "-d", resolution, "-p", resolution, "-o", picture, path)
    return read(picture, "RGBA")


def layers_of(path):
    """By their ids, in the order of printing."""
    groups = ElementTree.parse(path).getroot().findall("{*}g")
    assert all(group.get(INKSCAPE + "groupmode") == "layer" for group in groups)
    return {group.get("id"): group for group in groups}


def lines_of(path):
    """The nodes of each subpath, in pixels."""
    lines = []
    for part in re.findall("M[^M]*", path.get("d")):
        steps = [
            np.array(re.findall(r"-?\d+", numbers), float).reshape(-1, 6 if letter == "c" else 2)
            for letter, numbers in re.findall("([Mlc])([^Mlcz]*)", part)
        ]
        lines.append(np.cumsum(np.vstack([step[:, -2:] for step in steps]), 0) / 10)
    return lines


def lines_in(layer):
    return [line for path in layer for line in lines_of(path)]


def length_of(line):
    return np.hypot(*np.diff(line, axis=0).T).sum()


def idle_travel(lines):
    return sum(np.hypot(*(b[0] - a[-1])) for a, b in zip(lines, lines[1:]))


def travel_to_nearest(lines):
    """Of a machine that always goes to the nearest end that is left."""
    ends = np.array([[line[0], line[-1]] for line in lines]).reshape(-1, 2)
    tree, is_done, here, total = cKDTree(ends), np.zeros(len(lines), bool), 1, 0
    for _ in lines[1:]:
        is_done[here // 2] = True
        for count in (8, 128, 2048, len(ends)):
            distances, found = tree.query(ends[here], min(count, len(ends)))
            left = np.flatnonzero(~is_done[found // 2])
            if len(left):
                break
        total, here = total + distances[left[0]], found[left[0]] ^ 1
    return total
