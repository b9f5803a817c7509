"""Prints what an importer has built in Blender, as a line of JSON. It is run after that, with the same -P."""
import json

import bpy

graph = bpy.context.evaluated_depsgraph_get()
grounds = [item for item in bpy.data.objects if item.name.startswith("terrain")]
vertices = [(item.matrix_world @ vertex.co, item, vertex.index) for item in grounds for vertex in item.data.vertices]


def colour_at(_, item, index):
    """The pixel of the colour map that the material has at a vertex."""
    nodes = item.data.materials[0].node_tree.nodes
    image = [node.image for node in nodes if node.type == "TEX_IMAGE" and not node.image.colorspace_settings.is_data][-1]
    loop = next(loop for loop in item.data.loops if loop.vertex_index == index)
    column, row = (int(share * side) for share, side in zip(item.data.uv_layers[0].data[loop.index].uv, image.size))
    first = 4 * (row * image.size[0] + column)
    return [255 * level for level in image.pixels[first:first + 3]]


corners = [max(vertices, key=lambda own: east * own[0].x + north * own[0].y) for north in (1, -1) for east in (-1, 1)]
trees = [(list(own.matrix_world.translation), own.matrix_world.to_scale().z, own.matrix_world.to_euler().z)
         for own in graph.object_instances if own.is_instance and own.object.name.startswith("tree")]
print("PROBE", json.dumps({
    "title": next(own["ridgeline"] for own in bpy.data.collections if "ridgeline" in own),
    "summit": list(max((own[0] for own in vertices), key=lambda point: point.z)),
    "corners": [list(own[0]) for own in corners],
    "colours": [colour_at(*own) for own in corners],
    "trees": [[*place, scale, turn] for place, scale, turn in trees],
    "water": min(vertex.co.z for vertex in bpy.data.objects["water"].data.vertices),
}))
