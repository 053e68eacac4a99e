"""Run by Blender: renders a lit sphere for each set of maps that veneer-batch has written.

blender --background --python blender_spheres.py -- FOLDER NAME[:metal]...
"""
import math
import sys
from pathlib import Path
from typing import Any

import bpy

SIDE = 400


def make_scene() -> Any:
    """Returns the sphere. The lamp stands to the upper left."""
    bpy.ops.wm.read_factory_settings(use_empty=True)
    scene = bpy.context.scene
    scene.render.engine = "CYCLES"
    scene.cycles.samples = 24
    scene.cycles.use_denoising = False
    scene.cycles.filter_width = 1.1
    scene.render.resolution_x = scene.render.resolution_y = SIDE
    scene.render.film_transparent = True
    scene.view_settings.view_transform = "Standard"
    scene.world = bpy.data.worlds.new("room")
    scene.world.color = (0.3, 0.3, 0.32)

    bpy.ops.object.camera_add(location=(0, -6, 0), rotation=(math.pi / 2, 0, 0))
    scene.camera = bpy.context.object
    scene.camera.data.type, scene.camera.data.ortho_scale = "ORTHO", 2.2
    for place, watts, size in [((-4, -3, 4), 520, 3), ((5, 0, -1), 110, 4)]:
        bpy.ops.object.light_add(type="AREA", location=place)
        lamp = bpy.context.object
        lamp.data.energy, lamp.data.size = watts, size
        lamp.rotation_euler = lamp.location.to_track_quat("Z", "Y").to_euler()

    # Turned so that the maps' seam faces the camera.
    bpy.ops.mesh.primitive_uv_sphere_add(segments=256, ring_count=128, rotation=(0, 0, math.pi / 2))
    bpy.ops.object.shade_smooth()
    return bpy.context.object


def material_of(stem: Path, is_metal: bool, relief: str) -> Any:
    """`relief` is the map that bends the light: normal or height."""
    material = bpy.data.materials.new(stem.name)
    material.use_nodes = True
    nodes, links = material.node_tree.nodes, material.node_tree.links
    surface = nodes["Principled BSDF"]
    surface.inputs["Metallic"].default_value = float(is_metal)

    def texture(name: str) -> Any:
        node = nodes.new("ShaderNodeTexImage")
        node.image = bpy.data.images.load(f"{stem}_{name}.png")
        if name != "basecolor":
            node.image.colorspace_settings.name = "Non-Color"
        return node.outputs["Color"]

    links.new(texture("basecolor"), surface.inputs["Base Color"])
    links.new(texture("roughness"), surface.inputs["Roughness"])
    if relief == "normal":
        bend = nodes.new("ShaderNodeNormalMap")
        links.new(texture("normal"), bend.inputs["Color"])
    else:
        bend = nodes.new("ShaderNodeBump")
        bend.inputs["Distance"].default_value = 0.5
        links.new(texture("height"), bend.inputs["Height"])
    links.new(bend.outputs["Normal"], surface.inputs["Normal"])
    return material


def main(folder: str, *words: str) -> None:
    sphere = make_scene()
    for word in words:
        name, *traits = word.split(":")
        relief = "height" if "height" in traits else "normal"
        sphere.active_material = material_of(Path(folder) / name, "metal" in traits, relief)
        bpy.context.scene.render.filepath = f"{folder}/{name}-by-{relief}.png"
        bpy.ops.render.render(write_still=True)


main(*sys.argv[sys.argv.index("--") + 1 :])
