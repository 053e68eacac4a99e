import functools
import json
import os
import subprocess
from pathlib import Path


@functools.cache
def declarations():
    """The effects as the build declares them."""
    return json.loads(subprocess.check_output(Path(os.environ["VENEER_BUILD"]) / "tools/describe"))


def effect_ids():
    return [effect["id"] for effect in declarations()]


def declaration_of(name):
    return next(effect for effect in declarations() if effect["id"] == name)


def title_of(name):
    return declaration_of(name)["title"]


def parameters_of(name):
    effect = declaration_of(name)
    return {parameter["name"]: parameter for parameter in effect["common"] + effect["parameters"]}


def presets_of(name):
    return {preset["name"]: preset["values"] for preset in declaration_of(name)["presets"]}


def flagships():
    return {effect["id"]: effect["presets"][0]["name"] for effect in declarations()}


def materials():
    """Each finish but the plain ones, as its effect and its first preset."""
    return [
        (name, next(p for p, values in presets_of(name).items() if values.get("finish") == finish))
        for name in effect_ids()
        for finish in parameters_of(name)["finish"]["values"][1:]
    ]


def presets_for(purpose):
    return [
        (effect["id"], preset["name"])
        for effect in declarations()
        for finish in effect["finishes"]
        for preset in effect["presets"]
        if finish["purpose"] == purpose and preset["values"].get("finish") == finish["name"]
    ]


def shaped_presets():
    return presets_for("shapes")


def portrait_presets():
    return presets_for("portraits")


def shaped_materials():
    return [pair for pair in materials() if pair in shaped_presets()]


def bare_around(pairs):
    """Without the beach, which covers the whole layer. See pictures/test_lettering.py for that."""
    return [pair for pair in pairs if pair != ("sand", "written")]


def portrait_materials():
    return [pair for pair in materials() if pair in portrait_presets()]


def photo_materials():
    return [pair for pair in materials() if pair in presets_for("photos")]


def position_of(effect, preset):
    """In the dialog's list on a photo without a face, if the user has no presets."""
    return list(presets_of(effect)).index(preset)


def material_count(effect):
    """The user's own presets come after so many."""
    return sum("finish" in values for values in presets_of(effect).values())


def unused_controls(name, finish):
    finishes = declaration_of(name)["finishes"]
    controls = {entry["name"]: set(entry["controls"]) for entry in finishes}
    return set.union(*controls.values()) - controls[finish]
