"""Prints the figures of docs/performance.md. Use scripts/benchmark."""
import sys
from typing import Callable

import in_core
import in_gimp
import in_motion
import in_portraits
import in_prints
import in_shapes
import in_surfaces

SECTIONS: dict[str, Callable[[], None]] = {
    "peers": in_core.peers,
    "scaling": in_core.scaling,
    "kernels": in_core.kernels,
    "clip": in_core.clip,
    "flicker": in_core.flicker,
    "gimp": in_gimp.whole_calls,
    "engrave": in_gimp.engrave,
    "dialog": in_gimp.dialog,
    "live": in_gimp.live,
    "shapes": in_shapes.whole_calls,
    "typing": in_shapes.typing,
    "sliders": in_shapes.sliders,
    "surfaces": in_surfaces.whole_calls,
    "prints": in_prints.whole_calls,
    "vectors": in_prints.vectors,
    "controls": in_prints.controls,
    "people": in_portraits.finding,
    "portraits": in_portraits.whole_calls,
    "sitting": in_portraits.dialog,
    "outputs": in_portraits.outputs,
    "huge": in_gimp.huge,
    "steadiness": in_motion.steadiness,
    "video": in_motion.video,
    "command": in_motion.command,
}

if __name__ == "__main__":
    wanted = sys.argv[1:] or list(SECTIONS)
    if unknown := set(wanted) - set(SECTIONS):
        sys.exit(f"There is no section {', '.join(unknown)}. Choose from: {', '.join(SECTIONS)}")
    for name in wanted:
        print(f"\n## {name}\n", flush=True)
        SECTIONS[name]()
