"""Seeded random layer stacks for GIMP 3."""
import random

import numpy as np

from support.gimp import precision
from support.pictures import cut_out, photo
from support.scheme import Symbol

CANVAS = (220, 160)
MODES = ["NORMAL"] * 4 + ["MULTIPLY", "SCREEN"]
PRECISIONS = [None, precision("float"), None, precision("u16"), None, precision("float", True)]


class Stack:
    """An image, and one of its layers or groups to work on. The same seed gives the same stack."""

    def __init__(self, gimp, seed):
        self.gimp, self.random, self.items = gimp, random.Random(seed), []
        self.image, _ = gimp.new_image(photo("camera", CANVAS))
        # Converting later would corrupt the size of a group that holds a shadow, in GIMP 3.2.
        if deep := PRECISIONS[seed % len(PRECISIONS)]:
            gimp.image_convert_precision(self.image, deep)
        for _ in range(2):
            self.add(0, 0)
        weights = [4 if gimp.item_is_group(item) else 1 for item in self.items]
        [self.source] = self.random.choices(self.items, weights)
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
            encoding = "R'G'B'A u8" if pixels.shape[2] == 4 else "R'G'B' u8"
            item = gimp.add_layer(self.image, pixels, at=at, parent=parent, encoding=encoding)
        self.dress(item, self.random.choice(modes))
        self.items.append(item)

    def dress(self, item, mode):
        gimp, chance = self.gimp, self.random.random
        gimp.layer_set_mode(item, Symbol(f"LAYER-MODE-{mode}"))
        if chance() < 0.3:
            gimp.layer_set_opacity(item, 70)
        if chance() < 0.2:
            shape = gimp.drawable_get_height(item), gimp.drawable_get_width(item), 1
            ramp = np.uint8(np.linspace(60, 255, shape[0])[:, None, None] * np.ones(shape))
            gimp.add_mask(item, ramp, "Y u8")
        if mode != "PASS-THROUGH":
            self.add_filters(item)
        if chance() < 0.1:
            gimp.item_set_lock_position(item, True)

    def add_filters(self, item):
        gimp, chance = self.gimp, self.random.random
        if chance() < 0.25:
            gimp.add_filter(item, "gegl:brightness-contrast", brightness=0.07, contrast=1.2)
        if chance() < 0.5:
            x, y = (self.random.choice([-17.0, 13.0]) for _ in range(2))
            gimp.add_filter(item, "gegl:dropshadow", x=x, y=y, radius=3.0)
        if chance() < 0.15:
            gimp.add_filter(item, "gegl:invert-gamma")
            gimp.drawable_filter_set_visible(gimp.drawable_get_filters(item)[0], chance() < 0.5)
            gimp.drawable_update(item, 0, 0, -1, -1)

    def selected_part(self):
        """Where on the canvas every output must show the effect."""
        gimp = self.gimp
        part = np.ones(CANVAS[::-1], bool)
        if not gimp.selection_is_empty(self.image):
            left, top = gimp.offsets(self.source)
            y, x = np.indices(part.shape)
            part = gimp.pixels(gimp.image_get_selection(self.image), "Y u8")[..., 0] > 0
            part &= (x >= left) & (x < left + gimp.drawable_get_width(self.source))
            part &= (y >= top) & (y < top + gimp.drawable_get_height(self.source))
        return part

    def loses_masks(self):
        """Whether GIMP's own duplicate of the image lacks a mask."""
        gimp = self.gimp

        def count(layers):
            groups = filter(gimp.item_is_group, layers)
            own = sum(gimp.layer_get_mask(layer) > 0 for layer in layers)
            return own + sum(count(gimp.children(group)) for group in groups)

        return count(gimp.layers(self.image)) > count(gimp.layers(gimp.image_duplicate(self.image)))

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
