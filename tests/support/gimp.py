"""GIMP's procedures for tests, the same in 2.10 and 3."""
import functools
import json
import re

import numpy as np

from support import scheme
from support.profile import IS_GIMP3, PROJECT
from support.scheme import Symbol
from support.server import Server, wait_for

INTERFACE = json.loads((PROJECT / "tests/released/interface.json").read_text())
EFFECTS = tuple(INTERFACE)
GIMP2_ARGUMENT_COUNTS = {"hologram": 11, "stone": 18, "stripes": 15, "sand": 13, "lines": 14}
SAMPLE_TYPES = {"u8": "u1", "u16": "u2", "u32": "u4", "half": "f2", "float": "f4", "double": "f8"}
NONINTERACTIVE = Symbol("RUN-NONINTERACTIVE")


def precision(sample, linear=False):
    curve = "LINEAR" if linear else "NON-LINEAR" if IS_GIMP3 else "GAMMA"
    return Symbol(f"PRECISION-{sample.upper()}-{curve}")


def gimp2_arguments(effect):
    """GIMP 2.10's signatures are those of the first release, for good."""
    return INTERFACE[effect][: GIMP2_ARGUMENT_COUNTS[effect]]


def as_word(value):
    return value if isinstance(value, str) else scheme.write(value)


def effect_call(effect, image, drawables, mode=NONINTERACTIVE, **settings):
    settings = {name.replace("_", "-"): value for name, value in settings.items()}
    drawables = drawables if isinstance(drawables, list) else [drawables]
    if IS_GIMP3:
        named = {"run-mode": mode, "image": image, "drawables": drawables, **settings}
        words = [f"#:{name} {scheme.write(value)}" for name, value in named.items()]
    else:
        given = {name: settings.pop(name, default) for name, default, _ in gimp2_arguments(effect)}
        later = [f"{name}={as_word(value)}" for name, value in settings.items()]
        values = {**given, "preset": " ".join([given["preset"], *later]).strip()}.values()
        words = map(scheme.write, [mode, image, (drawables or [-1])[0], *values])
    return f"(plug-in-veneer-{effect} {' '.join(words)})"


class Gimp(Server):
    """gimp.layer_copy(...) calls (gimp-layer-copy ...) and returns its first result."""

    def __getattr__(self, name):
        return functools.partial(self.call, "gimp-" + name.replace("_", "-"))

    def call_for_all(self, procedure, *arguments):
        return self.eval(f"({procedure} {' '.join(map(scheme.write, arguments))})")

    def call(self, procedure, *arguments):
        results = self.call_for_all(procedure, *arguments)
        return results[0] if isinstance(results, list) and results else results

    def apply(self, effect, image, drawables, **settings):
        return self.eval(effect_call(effect, image, drawables, **settings))[-1]

    def peak_megabytes(self, effect, image, layer, **settings):
        self.send(effect_call(effect, image, layer, **settings))
        pid = wait_for(self.plug_in_pid, "the plug-in", pause=0.005)
        peak = max(int(status.get("VmHWM", "0").split()[0]) for status in self.watch(pid))
        self.receive()
        return peak * 1024 / 1e6

    def layers(self, image):
        return self.call_for_all("gimp-image-get-layers", image)[-1]

    def images(self):
        return self.call_for_all("gimp-get-images" if IS_GIMP3 else "gimp-image-list")[-1]

    def paths(self, image):
        name = "gimp-image-get-paths" if IS_GIMP3 else "gimp-image-get-vectors"
        return self.call_for_all(name, image)[-1]

    def children(self, group):
        return self.call_for_all("gimp-item-get-children", group)[-1]

    def offsets(self, drawable):
        name = "gimp-drawable-get-offsets" if IS_GIMP3 else "gimp-drawable-offsets"
        return tuple(self.call_for_all(name, drawable))

    def is_text(self, layer):
        return self.call(
            "gimp-item-id-is-text-layer" if IS_GIMP3 else "gimp-item-is-text-layer", layer
        )

    def is_indexed(self, image):
        return (
            self.call("gimp-image-get-base-type" if IS_GIMP3 else "gimp-image-base-type", image)
            == 2
        )

    def pixels(self, drawable, encoding=""):
        path = self.scratch / "pixels"
        layout = self.call("veneer-test-pixels", drawable, path, encoding, False).split()
        dtype = SAMPLE_TYPES.get(layout[-1], "u1")
        return np.fromfile(path, dtype).reshape(int(layout[3]), int(layout[2]), -1)

    def set_pixels(self, drawable, values, encoding=""):
        np.ascontiguousarray(values).tofile(self.scratch / "pixels")
        self.call("veneer-test-pixels", drawable, self.scratch / "pixels", encoding, True)

    def visible(self, image, encoding="R'G'B'A u8"):
        layer = self.layer_new_from_visible(image, image, "visible")
        values = self.pixels(layer, encoding)
        self.item_delete(layer)
        return values

    def add_layer(self, image, values, name="photo", at=(0, 0), parent=0, encoding=""):
        height, width, components = values.shape
        kind = {1: 2, 2: 3, 3: 0, 4: 1}[components]
        shape = (name, width, height, kind) if IS_GIMP3 else (width, height, kind, name)
        layer = self.layer_new(image, *shape, 100, Symbol("LAYER-MODE-NORMAL"))
        self.image_insert_layer(image, layer, parent, 0)
        self.layer_set_offsets(layer, *at)
        self.set_pixels(layer, values, encoding)
        return layer

    def add_group(self, image, name="group", parent=0):
        group = self.group_layer_new(image, name) if IS_GIMP3 else self.layer_group_new(image)
        self.item_set_name(group, name)
        self.image_insert_layer(image, group, parent, 0)
        return group

    def add_text(self, image, text="Veneer"):
        font = self.context_get_font() if IS_GIMP3 else "Sans"
        layer = self.text_layer_new(image, text, font, 40, Symbol("UNIT-PIXEL"))
        self.image_insert_layer(image, layer, 0, 0)
        return layer

    def add_mask(self, layer, values, encoding=""):
        mask = self.layer_create_mask(layer, Symbol("ADD-MASK-WHITE"))
        self.layer_add_mask(layer, mask)
        # GIMP 3.2 makes a group's mask large enough for the shadows in it.
        if IS_GIMP3:
            shape = self.drawable_get_height(mask), self.drawable_get_width(mask), 1
            values = np.pad(values, [(0, n) for n in np.subtract(shape, values.shape)], "edge")
        self.set_pixels(mask, values, encoding)
        return mask

    def add_filter(self, layer, operation, **settings):
        pairs = [
            part for name, value in settings.items() for part in (name.replace("_", "-"), value)
        ]
        self.drawable_append_new_filter(
            layer, operation, "", Symbol("LAYER-MODE-REPLACE"), 1.0, *pairs
        )

    def new_image(self, values, linear=False, **layer):
        """An image of one layer that holds exactly these samples."""
        height, width, components = values.shape
        sample = next(name for name, code in SAMPLE_TYPES.items() if values.dtype == code)
        image = self.image_new_with_precision(
            width, height, 0 if components >= 3 else 1, precision(sample, linear)
        )
        return image, self.add_layer(image, values, **layer)

    def select(self, image, x, y, width, height, feather=0):
        self.image_select_rectangle(image, Symbol("CHANNEL-OP-REPLACE"), x, y, width, height)
        if feather:
            self.selection_feather(image, feather)

    def load(self, path):
        return self.file_load(NONINTERACTIVE, *([path] if IS_GIMP3 else [path, path]))

    def save(self, image, path):
        arguments = [path] if IS_GIMP3 else [self.layers(image)[0], path, path]
        self.file_save(NONINTERACTIVE, image, *arguments)

    def state(self, image):
        """All that an effect could change, for comparing."""

        def describe(layer):
            mask = self.layer_get_mask(layer)
            return (
                layer,
                self.item_get_name(layer),
                self.offsets(layer),
                self.pixels(layer).tobytes(),
                mask > 0 and self.pixels(mask).tobytes(),
                self.item_is_group(layer) and list(map(describe, self.children(layer))),
                IS_GIMP3 and self.drawable_get_filters(layer),
            )

        return self.is_indexed(image), list(map(describe, self.layers(image)))

    def complaints(self):
        """What GIMP or the plug-in logged that neither should."""
        pattern = r"(veneer:\d+\).*(WARNING|CRITICAL)|inconsistent state|crashed|fatal error).*"
        # libgimp can lose a race with GIMP closing the pipe of a plug-in that has finished, and
        # GTK 2's file chooser one with a quick typist.
        harmless = "gimp_flush|IA__gtk_tree_model_get_iter_first"
        found = (match[0] for match in re.finditer(pattern, self.log()))
        return [line for line in found if not re.search(harmless, line)]
