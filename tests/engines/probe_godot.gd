# Runs the importer for Godot 3 of the export in this project, and prints what the saved scene holds as a line of JSON.
extends SceneTree

var scene
var frames = 0


func _init():
	var folder = Directory.new()
	folder.open("res://")
	folder.list_dir_begin()
	var name = folder.get_next()
	while not name.ends_with("_import_godot3.gd"):
		name = folder.get_next()
	var saved = load("res://" + name).import_scene("res://" + name.trim_suffix("_import_godot3.gd"))
	scene = ResourceLoader.load(saved, "", true).instance()
	root.add_child(scene)


func world_of(point):
	return [point.x, -point.z, point.y]


# A corner of the ground that is drawn, worked out as the shader does, and the colour there.
func corner_of(east, north):
	var best = null
	for body in scene.get_children():
		for chunk in body.get_children():
			if chunk is MeshInstance:
				var within = Vector2(east, -north) * chunk.mesh.size / 2
				var point = chunk.global_transform.xform(Vector3(within.x, 0, within.y))
				if best == null or east * point.x - north * point.z > east * best[0].x - north * best[0].z:
					best = [point, chunk.material_override, within]
	var pixel = (best[1].get_shader_param("centre") + best[2] / best[1].get_shader_param("cell")).round()
	var values = []
	for map in ["heights", "colour"]:
		var image = best[1].get_shader_param(map).get_data()
		image.lock()
		values.append(image.get_pixelv(pixel))
	return [world_of(best[0] + Vector3.UP * values[0].r), [values[1].r8, values[1].g8, values[1].b8]]


# The highest ground that a ray from above hits, among the cells of the collision shapes.
func find_summit():
	var summit = Vector3(0, -INF, 0)
	for body in scene.get_children():
		if body is StaticBody:
			var collision = body.get_node("Collision")
			var heights = Array(collision.shape.map_data)
			var index = heights.find(heights.max())
			var width = collision.shape.map_width
			var cell = Vector3(index % width - (width - 1) / 2.0, 0, int(index / width) - (collision.shape.map_depth - 1) / 2.0)
			var point = collision.global_transform.xform(cell) + Vector3(0.002, 0, 0.001)
			var hit = root.world.direct_space_state.intersect_ray(point + Vector3.UP * 2000, point - Vector3.UP * 500)
			if hit and hit.position.y > summit.y:
				summit = hit.position
	return world_of(summit)


func _iteration(_delta):
	frames += 1
	if frames == 3:
		report_scene()
	elif frames > 3:
		quit()


func report_scene():
	var report = {"title": scene.get_meta("title"), "summit": find_summit(), "corners": [], "colours": [], "trees": []}
	for north in [1, -1]:
		for east in [-1, 1]:
			var corner = corner_of(east, north)
			report["corners"].append(corner[0])
			report["colours"].append(corner[1])
	for grove in scene.get_node("Plants").get_children():
		for index in range(grove.multimesh.instance_count if grove.name.begins_with("tree") else 0):
			var own = grove.global_transform * grove.multimesh.get_instance_transform(index)
			report["trees"].append(world_of(own.origin) + [own.basis.get_scale().y, atan2(-own.basis.x.z, own.basis.x.x)])
	report["water"] = scene.get_node("Water").get_aabb().position.y
	print("PROBE ", to_json(report))
