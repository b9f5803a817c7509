"""Builds a Ridgeline export in Blender, in metres, with x east and y north of the map's south-west corner.

Run "blender -P" with this file, or open it in the Scripting workspace and press Run Script.
It reads the file ending in _scene.json that lies beside it. Running it again replaces what it built.
"""
import csv
import json
import math
import os
import shutil
import tempfile

import bpy
import numpy

MOST_QUADS = 4096 * 4096  # A world with more is thinned, since Blender would run out of memory.


def own_path():
    text = getattr(bpy.context.space_data, "text", None)
    return os.path.abspath(bpy.path.abspath(text.filepath) if text and text.filepath else __file__)


def load_image(name, is_colour):
    path = os.path.join(FOLDER, name)
    if "\\" in path and os.sep == "/":  # Blender takes a backslash for a separator on every system.
        with tempfile.TemporaryDirectory() as folder:
            image = bpy.data.images.load(shutil.copy(path, os.path.join(folder, "map" + os.path.splitext(name)[1])))
            image.pack()
    else:
        image = bpy.data.images.load(path)
    if not is_colour:
        image.colorspace_settings.is_data = True
        image.alpha_mode = "CHANNEL_PACKED"
    return image


def make_mesh(name, points, faces):
    mesh = bpy.data.meshes.new(name)
    mesh.vertices.add(len(points))
    mesh.vertices.foreach_set("co", numpy.asarray(points, numpy.float32).ravel())
    count, corners = faces.shape
    mesh.loops.add(faces.size)
    mesh.loops.foreach_set("vertex_index", faces.astype(numpy.int32).ravel())
    mesh.polygons.add(count)
    mesh.polygons.foreach_set("loop_start", numpy.arange(count, dtype=numpy.int32) * corners)
    if bpy.app.version < (3, 6):
        mesh.polygons.foreach_set("loop_total", numpy.full(count, corners, numpy.int32))
    mesh.polygons.foreach_set("use_smooth", numpy.ones(count, bool))
    mesh.update(calc_edges=True)
    return mesh


def add_object(name, data, collection):
    item = bpy.data.objects.new(name, data)
    collection.objects.link(item)
    return item


class Material:
    """A node material, with short ways to add nodes to it."""

    def __init__(self, name, colour=(0.25, 0.27, 0.2), roughness=0.95):
        self.data = bpy.data.materials.new(name)
        self.data.use_nodes = True
        self.data.diffuse_color = (*colour, 1)
        self.tree = self.data.node_tree
        self.inputs = next(node for node in self.tree.nodes if node.type == "BSDF_PRINCIPLED").inputs
        self.inputs["Base Color"].default_value = (*colour, 1)
        self.inputs["Roughness"].default_value = roughness
        self.inputs["Specular" if "Specular" in self.inputs else "Specular IOR Level"].default_value = 1 - roughness

    def node(self, kind, *inputs, **settings):
        node = self.tree.nodes.new(kind)
        node.location = (-300 - 200 * (len(self.tree.nodes) % 8), -300 * (len(self.tree.nodes) // 8))
        for name, value in settings.items():
            setattr(node, name, value)
        for socket, value in zip(node.inputs, inputs):
            if isinstance(value, bpy.types.NodeSocket):
                self.tree.links.new(value, socket)
            else:
                socket.default_value = value
        return node.outputs

    def math(self, operation, *inputs):
        return self.node("ShaderNodeVectorMath", *inputs, operation=operation)[0]


def ground_material(tile):
    """The materials' textures, blended by the splat maps. With a colour map they only add their grain to it."""
    material = Material("ground")
    place = material.node("ShaderNodeNewGeometry")["Position"]
    weights = []
    for name in tile["splat"]:
        colour, alpha = material.node("ShaderNodeTexImage", image=load_image(name, False), extension="EXTEND")[:2]
        weights += [*material.node("ShaderNodeSeparateXYZ", colour), alpha]
    albedo = None
    for layer, texture, weight in zip(SCENE["materials"], TEXTURES, weights):
        scaled = material.math("DIVIDE", place, (layer["size"],) * 3)
        own = material.node("ShaderNodeTexImage", scaled, image=texture, projection="BOX", projection_blend=0.3)[0]
        if tile["colour"]:
            own = material.math("DIVIDE", own, layer["colour"])
        albedo = material.math("MULTIPLY_ADD", own, weight, albedo or (0, 0, 0))
    if tile["colour"]:
        colour = material.node("ShaderNodeTexImage", image=load_image(tile["colour"], True), extension="EXTEND")[0]
        albedo = material.math("MULTIPLY", colour, albedo) if albedo else colour
    if albedo:
        material.tree.links.new(albedo, material.inputs["Base Color"])
    return material.data


def add_heightmap(tile, collection):
    image = load_image(tile["heights"], False)
    width, height = image.size
    pixels = numpy.empty(width * height * image.channels, numpy.float32)
    image.pixels.foreach_get(pixels)
    heights = pixels.reshape(height, width, -1)[:, :, 0]  # Blender's rows run from the south.
    bpy.data.images.remove(image)

    stride = math.ceil(math.sqrt(len(SCENE["tiles"]) * (width - 1) * (height - 1) / MOST_QUADS))
    columns, rows = numpy.meshgrid(*(numpy.unique([*range(0, count, stride), count - 1])
                                     for count in (tile["columns"], tile["rows"])))
    points = numpy.stack([tile["west"] + columns * SCENE["cell_width"], tile["south"] + rows * SCENE["cell_height"],
                          heights[rows, columns]], -1).reshape(-1, 3)
    numbers = numpy.arange(len(points)).reshape(rows.shape)
    faces = numpy.stack([numbers[:-1, :-1], numbers[:-1, 1:], numbers[1:, 1:], numbers[1:, :-1]], -1).reshape(-1, 4)
    mesh = make_mesh("terrain", points, faces)
    places = numpy.stack([(columns + 0.5) / width, (rows + 0.5) / height], -1).reshape(-1, 2).astype(numpy.float32)
    mesh.uv_layers.new().data.foreach_set("uv", places[faces].ravel())
    mesh.materials.append(ground_material(tile))
    add_object("terrain", mesh, collection)


def add_mesh_file(tile, collection):
    """Imports a tile that is a mesh. Its water and plants are left out, since the scene file has those of all tiles."""
    before = set(bpy.data.objects)
    path = os.path.join(FOLDER, tile["heights"])
    if path.lower().endswith(".obj"):
        bpy.ops.wm.obj_import(filepath=path)
    else:
        if "bool" not in vars(numpy):
            numpy.bool = bool  # Blender 3's glTF importer uses this name, which NumPy 1.24 lacks.
        bpy.ops.import_scene.gltf(filepath=path)
    imported = set(bpy.data.objects) - before
    ground = next(item for item in imported if item.name.startswith("terrain"))
    bpy.data.batch_remove(imported - {ground})
    for other in ground.users_collection:
        other.objects.unlink(ground)
    collection.objects.link(ground)
    ground.location = (SCENE["cell_width"] / 2, SCENE["cell_height"] / 2, 0)


def model_of(name, parts, roughness=0.95):
    points = [numpy.reshape(part["points"], (-1, 3)) for part in parts]
    starts = numpy.cumsum([0] + [len(own) for own in points])
    faces = [numpy.reshape(part["triangles"], (-1, 3)) + start for part, start in zip(parts, starts)]
    mesh = make_mesh(name, numpy.concatenate(points), numpy.concatenate(faces))
    for part in parts:
        mesh.materials.append(Material(name, part["colour"], roughness).data)
    slots = numpy.repeat(numpy.arange(len(parts), dtype=numpy.int32), [len(own) for own in faces])
    mesh.polygons.foreach_set("material_index", slots)
    return mesh


def add_plants(model, plants, collection):
    """Instances a model on a small square under each plant. Swap the model's mesh for your own to replace them all."""
    x, y, z, scale, turn = numpy.array(plants).T[:, :, None]
    angles = numpy.radians([-135, -45, 45, 135] - turn)
    reach = scale / math.sqrt(2)
    corners = numpy.stack([x + reach * numpy.cos(angles), y + reach * numpy.sin(angles), z + 0 * angles], -1)
    squares = make_mesh(model["kind"] + "s", corners.reshape(-1, 3), numpy.arange(4 * len(plants)).reshape(-1, 4))
    carrier = add_object(model["kind"] + "s", squares, collection)
    carrier.instance_type = "FACES"
    carrier.use_instance_faces_scale = True
    carrier.show_instancer_for_render = carrier.show_instancer_for_viewport = False
    add_object(model["kind"], model_of(model["kind"], model["parts"]), collection).parent = carrier


def read_plants():
    plants = {}
    for tile in SCENE["tiles"]:
        if tile["plants"]:
            with open(os.path.join(FOLDER, tile["plants"]), newline="", encoding="utf-8") as stream:
                for kind, *numbers in list(csv.reader(stream))[1:]:
                    plants.setdefault(kind, []).append([float(number) for number in numbers])
    return plants


def fresh_collection():
    for old in [own for own in bpy.data.collections if own.get("ridgeline") == SCENE["title"]]:
        bpy.data.batch_remove([*old.objects, old])
    collection = bpy.data.collections.new(SCENE["title"])
    collection["ridgeline"] = SCENE["title"]
    collection["credit"] = SCENE["credit"]
    bpy.context.scene.collection.children.link(collection)
    return collection


def add_view(collection):
    """Adds a sun and a camera, and lets every view reach the far side of the land."""
    width = max(tile["west"] + tile["columns"] * SCENE["cell_width"] for tile in SCENE["tiles"])
    depth = max(tile["south"] + tile["rows"] * SCENE["cell_height"] for tile in SCENE["tiles"])
    size = max(width, depth)
    sun = add_object("sun", bpy.data.lights.new("sun", "SUN"), collection)
    sun.data.energy = 5
    sun.rotation_euler = (math.radians(58), 0, math.radians(-65))
    camera = add_object("camera", bpy.data.cameras.new("camera"), collection)
    camera.location = (width / 2, depth / 2 - 1.15 * size, SCENE["lowest"] + 0.72 * size)
    camera.rotation_euler = (math.radians(59), 0, 0)
    camera.data.clip_start, camera.data.clip_end = size / 5000, 10 * size
    if not bpy.data.filepath or not bpy.context.scene.camera:
        bpy.context.scene.camera = camera
    for view in (area.spaces.active for screen in bpy.data.screens for area in screen.areas if area.type == "VIEW_3D"):
        view.clip_start, view.clip_end = size / 5000, 10 * size
        view.region_3d.view_location = (width / 2, depth / 2, SCENE["lowest"])
        view.region_3d.view_distance = 1.3 * size


def main():
    collection = fresh_collection()
    for tile in SCENE["tiles"]:
        if min(tile["columns"], tile["rows"]) > 1:
            (add_heightmap if tile["heights"].lower().endswith(".exr") else add_mesh_file)(tile, collection)
    if SCENE["water"]["triangles"]:
        add_object("water", model_of("water", [SCENE["water"]], 0.12), collection)
    plants = read_plants()
    for model in SCENE["models"]:
        if model["kind"] in plants:
            add_plants(model, plants[model["kind"]], collection)
    add_view(collection)


FOLDER = os.path.dirname(own_path())
with open(own_path()[:-len("_import.py")] + "_scene.json", encoding="utf-8") as scene_file:
    SCENE = json.load(scene_file)
TEXTURES = [load_image(layer["texture"], True) for layer in SCENE["materials"]]
main()
