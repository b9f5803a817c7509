"""Finishes the import of a Ridgeline export in Unreal 5, with x east and y south of the map's south-west corner.

Python cannot make a landscape, so first import the heightmap in Landscape mode and leave every number as it is.
Then choose this file under Tools > Execute Python Script. It gives the landscape its true size and a material, and
adds the water and the plants. It reads the file ending in _scene.json that lies beside it.
"""
import csv
import json
import os

import unreal

CENTIMETRES = 100
ASSETS = "/Game/Ridgeline/Export_EXPORT_NAME"


def location(east, north, up):
    return unreal.Vector(CENTIMETRES * east, -CENTIMETRES * north, CENTIMETRES * up)


def find_landscape():
    for actors in (ACTORS.get_selected_level_actors(), ACTORS.get_all_level_actors()):
        landscapes = [actor for actor in actors if isinstance(actor, unreal.Landscape)]
        if len(landscapes) == 1:
            return landscapes[0]
    heightmap = os.path.join(FOLDER, SCENE["tiles"][0]["heights"])
    raise RuntimeError(f"Import {heightmap} in Landscape mode, select the new landscape, and run this again.")


def place_landscape(landscape):
    # At a scale of 1, the 65536 levels span 512 units about the landscape's own height.
    span = (SCENE["highest"] - SCENE["lowest"]) * 65536 / 65535
    first = SCENE["tiles"][0]
    north = first["south"] + (SCENE["tile_rows"] - 1) * SCENE["cell_height"]
    landscape.set_actor_scale3d(unreal.Vector(CENTIMETRES * SCENE["cell_width"], CENTIMETRES * SCENE["cell_height"],
                                              CENTIMETRES * span / 512))
    landscape.set_actor_location(location(first["west"], north, SCENE["lowest"] + span / 2), False, False)


def import_file(name, asset):
    task = unreal.AssetImportTask()
    task.filename = os.path.join(FOLDER, name)
    task.destination_path = f"{ASSETS}/{asset}"
    task.automated = task.replace_existing = True
    TOOLS.import_asset_tasks([task])
    return [unreal.load_asset(path) for path in unreal.EditorAssetLibrary.list_assets(task.destination_path)]


def fresh_asset(name, kind, factory):
    path = f"{ASSETS}/{name}"
    if unreal.EditorAssetLibrary.does_asset_exist(path):
        return unreal.load_asset(path)
    return TOOLS.create_asset(name, ASSETS, kind, factory)


class GroundMaterial:
    """The materials' textures blended by the splat maps, or else the colour map."""

    def __init__(self, tile):
        self.asset = fresh_asset("Ground", unreal.Material, unreal.MaterialFactoryNew())
        EDITING.delete_all_material_expressions(self.asset)
        self.count = 0
        whole = self.coordinates(SCENE["tile_columns"], SCENE["tile_rows"], 0.5)
        albedo = self.blend(tile, whole) if tile["splat"] else self.sample(tile["colour"], "Colour", whole, True)
        EDITING.connect_material_property(albedo, "", unreal.MaterialProperty.MP_BASE_COLOR)
        EDITING.connect_material_property(self.node(unreal.MaterialExpressionConstant, r=0.95), "",
                                          unreal.MaterialProperty.MP_ROUGHNESS)
        EDITING.recompile_material(self.asset)

    def node(self, kind, *inputs, **properties):
        """Each input is the name of a pin, a node, and the name of one of that node's outputs."""
        self.count += 1
        node = EDITING.create_material_expression(self.asset, kind, -1600 + 300 * (self.count % 4), 70 * self.count)
        for name, value in properties.items():
            node.set_editor_property(name, value)
        for pin, source, output in inputs:
            EDITING.connect_material_expressions(source, output, node, pin)
        return node

    def coordinates(self, columns, rows, shift):
        cells = self.node(unreal.MaterialExpressionLandscapeLayerCoords, mapping_scale=1.0, mapping_pan_u=shift,
                          mapping_pan_v=shift)
        size = self.node(unreal.MaterialExpressionConstant2Vector, r=columns, g=rows)
        return self.node(unreal.MaterialExpressionDivide, ("A", cells, ""), ("B", size, ""))

    def sample(self, name, asset, coordinates, is_colour):
        texture = import_file(name, asset)[0]
        texture.set_editor_property("srgb", is_colour)
        if not is_colour:
            texture.set_editor_property("compression_settings", unreal.TextureCompressionSettings.TC_VECTOR_DISPLACEMENTMAP)
        kinds = unreal.MaterialSamplerType
        return self.node(unreal.MaterialExpressionTextureSample, ("UVs", coordinates, ""), texture=texture,
                         sampler_type=kinds.SAMPLERTYPE_COLOR if is_colour else kinds.SAMPLERTYPE_LINEAR_COLOR,
                         sampler_source=unreal.SamplerSourceMode.SSM_WRAP_WORLD_GROUP_SETTINGS)

    def blend(self, tile, whole):
        splats = [self.sample(name, f"Splat{number}", whole, False) for number, name in enumerate(tile["splat"], 1)]
        total = None
        for index, layer in enumerate(SCENE["materials"]):
            near = self.coordinates(layer["size"] / SCENE["cell_width"], layer["size"] / SCENE["cell_height"], 0.0)
            own = self.node(unreal.MaterialExpressionMultiply,
                            ("A", self.sample(layer["texture"], layer["name"], near, True), "RGB"),
                            ("B", splats[index // 4], "RGBA"[index % 4]))
            total = self.node(unreal.MaterialExpressionAdd, ("A", total, ""), ("B", own, "")) if total else own
        return total


def add_water(mesh):
    label = SCENE["title"] + " water"
    for old in [actor for actor in ACTORS.get_all_level_actors() if actor.get_actor_label() == label]:
        ACTORS.destroy_actor(old)
    corner = location(SCENE["cell_width"] / 2, SCENE["cell_height"] / 2, 0)
    ACTORS.spawn_actor_from_object(mesh, corner).set_actor_label(label)


def add_plants(meshes):
    """Each kind becomes a foliage type. Set its mesh to your own to replace them all."""
    transforms = {}
    for tile in SCENE["tiles"]:
        with open(os.path.join(FOLDER, tile["plants"]), newline="", encoding="utf-8") as stream:
            for kind, *numbers in list(csv.reader(stream))[1:]:
                east, north, up, scale, turn = map(float, numbers)
                transforms.setdefault(kind, []).append(unreal.Transform(
                    location(east, north, up), unreal.Rotator(roll=0, pitch=0, yaw=turn), unreal.Vector(scale, scale, scale)))
    world = unreal.get_editor_subsystem(unreal.UnrealEditorSubsystem).get_editor_world()
    for kind, own in transforms.items():
        foliage = fresh_asset(kind + "_foliage", unreal.FoliageType_InstancedStaticMesh,
                              unreal.FoliageType_InstancedStaticMeshFactory())
        if not foliage.get_editor_property("mesh"):
            foliage.set_editor_property("mesh", meshes[kind])
        unreal.InstancedFoliageActor.remove_all_instances(world, foliage)
        unreal.InstancedFoliageActor.add_instances(world, foliage, own)


def main():
    landscape = find_landscape()
    place_landscape(landscape)
    tile = SCENE["tiles"][0]
    if len(SCENE["tiles"]) > 1:
        unreal.log("A tiled landscape keeps its own material. Import the files named _layer_ as its layers.")
    elif tile["splat"] or tile["colour"]:
        landscape.set_editor_property("landscape_material", GroundMaterial(tile).asset)
    if SCENE["props"]:
        meshes = {asset.get_name().split("_")[-1]: asset for asset in import_file(SCENE["props"], "Props")
                  if isinstance(asset, unreal.StaticMesh)}
        if "water" in meshes:
            add_water(meshes["water"])
        if SCENE["models"]:
            add_plants(meshes)
    unreal.EditorAssetLibrary.save_directory(ASSETS)


FOLDER = os.path.dirname(os.path.abspath(__file__))
with open(__file__[:-len("_import.py")] + "_scene.json", encoding="utf-8") as scene_file:
    SCENE = json.load(scene_file)
ACTORS = unreal.get_editor_subsystem(unreal.EditorActorSubsystem)
TOOLS = unreal.AssetToolsHelpers.get_asset_tools()
EDITING = unreal.MaterialEditingLibrary
main()
