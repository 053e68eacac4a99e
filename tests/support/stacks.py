"""Seeded random layer stacks for GIMP 3."""
import random

import numpy as np

from support.gimp import precision
from support.pictures import cut_out, photo
from support.scheme import Symbol

CANVAS = (220, 160)
MODES = ["NORMAL"] * 4 + ["MULTIPLY", "SCREEN"]


class Stack:
    """An image, and one of its layers or groups to work on. The same seed gives the same stack."""

    def __init__(self, gimp, seed):
        self.gimp, self.random, self.items = gimp, random.Random(seed), []
        self.image, _ = gimp.new_image(photo("camera", CANVAS))
        self.is_deep, self.has_shadows = seed % 2 == 1, False
        for _ in range(2):
            self.add(0, 0)
        if self.is_deep:
            gimp.image_convert_precision(self.image, precision("float"))
        self.source = self.random.choice(self.items)
        if self.random.random() < 0.4:
            x, y = gimp.offsets(self.source)
            gimp.select(self.image, x + 12, y + 8, 60, 45)

    def add(self, parent, depth):
        gimp, chance = self.gimp, self.random.random
        at = self.random.randint(-25, 110), self.random.randint(-20, 80)
        modes = MODES
        if depth < 2 and chance() < 0.5:
            item = gimp.add_group(self.image, parent=parent)
            for _ in range(self.random.randint(1, 2)):
                self.add(item, depth + 1)
            modes = MODES + ["PASS-THROUGH"] * 3
        elif chance() < 0.2:
            item = gimp.add_text(self.image, "Ve")
            gimp.image_reorder_item(self.image, item, parent, 0)
            gimp.layer_set_offsets(item, *at)
        else:
            pixels = photo(self.random.choice(["coffee", "chelsea"]), (130, 90))
            pixels = self.random.choice([pixels, cut_out(pixels)])
            item = gimp.add_layer(self.image, pixels, at=at, parent=parent)
        self.dress(item, self.random.choice(modes))
        self.items.append(item)

    def dress(self, item, mode):
        gimp, chance = self.gimp, self.random.random
        gimp.layer_set_mode(item, Symbol(f"LAYER-MODE-{mode}"))
        if chance() < 0.3:
            gimp.layer_set_opacity(item, 70)
        if chance() < 0.2:
            shape = gimp.drawable_get_height(item), gimp.drawable_get_width(item), 1
            gimp.add_mask(
                item, np.uint8(np.linspace(60, 255, shape[0])[:, None, None] * np.ones(shape))
            )
        if chance() < 0.4 and mode != "PASS-THROUGH":
            x, y = (self.random.choice([-17.0, 13.0]) for _ in range(2))
            gimp.add_filter(item, "gegl:dropshadow", x=x, y=y, radius=3.0)
            self.has_shadows = True
        elif chance() < 0.15 and mode != "PASS-THROUGH":
            gimp.add_filter(item, "gegl:invert-gamma")

    def source_mask(self):
        """Where on the canvas the source's own rectangle lies."""
        left, top = self.gimp.offsets(self.source)
        y, x = np.indices(CANVAS[::-1])
        width = self.gimp.drawable_get_width(self.source)
        height = self.gimp.drawable_get_height(self.source)
        return (x >= left) & (x < left + width) & (y >= top) & (y < top + height)

    def seen_alone(self, item):
        """The item without what lies around it, and without its own mask, mode and opacity."""
        gimp = self.gimp
        gimp.image_reorder_item(self.image, item, 0, 0)
        for layer in gimp.layers(self.image):
            gimp.item_set_visible(layer, layer == item)
        if gimp.layer_get_mask(item) > 0:
            gimp.layer_remove_mask(item, Symbol("MASK-DISCARD"))
        gimp.layer_set_mode(item, Symbol("LAYER-MODE-NORMAL"))
        gimp.layer_set_opacity(item, 100)
        return gimp.visible(self.image)
