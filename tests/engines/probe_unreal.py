"""Runs Unreal's importer against a mock of its Python module, and prints where it put things as a line of JSON.

This checks the script's own logic and arithmetic. It says nothing of whether Unreal takes the calls.
"""
import json
import math
import runpy
import sys
from unittest import mock

unreal = sys.modules["unreal"] = mock.MagicMock()
unreal.Vector = lambda *parts: parts
unreal.Rotator = lambda roll, pitch, yaw: yaw
unreal.Transform = lambda *parts: parts
unreal.Landscape = type("Landscape", (mock.MagicMock,), {})
unreal.StaticMesh = type("StaticMesh", (mock.MagicMock,), {})
landscape = unreal.Landscape()
unreal.get_editor_subsystem().get_all_level_actors.return_value = [landscape]
unreal.get_editor_subsystem().get_selected_level_actors.return_value = []
unreal.EditorAssetLibrary.list_assets.return_value = ["water", "tree", "shrub", "boulder"]
unreal.load_asset = lambda path: unreal.StaticMesh(**{"get_name.return_value": path})
runpy.run_path(sys.argv[1])

trees = next(call.args[2] for call in unreal.InstancedFoliageActor.add_instances.call_args_list
             if call.args[1].get_name().endswith("tree_foliage"))
print("PROBE", json.dumps({
    "scale": landscape.set_actor_scale3d.call_args.args[0],
    "location": landscape.set_actor_location.call_args.args[0],
    "trees": [[x / 100, -y / 100, z / 100, scale[2], -math.radians(yaw)] for (x, y, z), yaw, scale in trees],
}))
