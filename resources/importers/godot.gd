# What follows is the same in every version of Godot.

const CHUNK_QUADS = 128
const MOST_QUADS = 2048 * 2048 # A terrain with more is drawn with fewer, and shaded and collided with as it is.
const GROVE_SIDE = 512.0 # Metres. Plants are grouped by place, so that those out of view are not drawn.


func _run():
	var own = get_script().resource_path
	var saved = import_scene(own.substr(0, own.length() - ENDING.length()))
	get_editor_interface().get_resource_filesystem().scan()
	get_editor_interface().open_scene_from_path(saved)


# Builds the export whose files start with this path, and returns the path of the scene.
static func import_scene(stem):
	var scene = read_json(stem + "_scene.json")
	scene["folder"] = stem.get_base_dir() + "/"
	var root = make("Node")
	root.name = "Terrain"
	root.set_meta("title", scene["title"])
	root.set_meta("credit", scene["credit"])
	var textures = []
	for layer in scene["materials"]:
		textures.append(texture_of(load_image(scene, layer["texture"]), true))
	for tile in scene["tiles"]:
		if min(tile["columns"], tile["rows"]) > 1:
			add_tile(root, scene, tile, textures)
	if scene["water"]["triangles"].size() > 0:
		add(root, root, "MeshInstance", "Water").mesh = mesh_of([scene["water"]], true)
	add_plants(root, scene)

	var packed = PackedScene.new()
	packed.pack(root)
	root.free()
	if save_scene(packed, stem + ".scn") != OK:
		push_error("The scene cannot be saved as " + stem + ".scn")
	return stem + ".scn"


static func add(root, parent, type, name):
	var node = make(type)
	node.name = name
	parent.add_child(node, true)
	node.owner = root
	return node


static func load_image(scene, name):
	var image = Image.new()
	if image.load(ProjectSettings.globalize_path(scene["folder"]) + name) != OK:
		push_error("This file of the export cannot be read: " + name)
	return image


# An image of metres, with its first row in the north.
static func load_heights(scene, tile):
	if tile["heights"].get_extension().to_lower() == "exr":
		var image = load_image(scene, tile["heights"])
		if image.get_format() == Image.FORMAT_RGBH:
			push_warning("This version of Godot reads EXR as half floats, which leaves terraces. Export an .r16 file instead.")
		image.convert(Image.FORMAT_RF)
		return image
	var levels = StreamPeerBuffer.new()
	levels.data_array = read_bytes(scene["folder"] + tile["heights"])
	var metres = StreamPeerBuffer.new()
	var lowest = scene["lowest"]
	var step = (scene["highest"] - lowest) / 65535.0
	for _cell in range(int(scene["tile_columns"] * scene["tile_rows"])):
		metres.put_float(lowest + step * levels.get_u16())
	return image_of(int(scene["tile_columns"]), int(scene["tile_rows"]), Image.FORMAT_RF, metres.data_array)


# The ground's shader. It raises flat chunks to their heights, and blends the materials' textures by the splat maps.
static func shader_code(scene, tile):
	var code = "shader_type spatial;\nuniform sampler2D heights" + MAP_HINT + ";\n"
	var albedo = "vec3 albedo = vec3(%s);\n" % ("0.0" if tile["splat"] else "1.0" if tile["colour"] else "0.25")
	for index in range(tile["splat"].size()):
		code += "uniform sampler2D splat%d%s;\n" % [index, MAP_HINT]
	for index in range(scene["materials"].size()):
		var layer = scene["materials"][index]
		code += "uniform sampler2D %s%s;\n" % [layer["name"], TEXTURE_HINT]
		# With a colour map, the textures only add their grain to it.
		var mean = "vec3(%f, %f, %f)" % layer["colour"] if tile["colour"] else "1.0"
		var weight = "texture(splat%d, UV).%s" % [index >> 2, "rgba"[index % 4]]
		albedo += "albedo += %s * texture(%s, UV2 / %f).rgb / %s;\n" % [weight, layer["name"], layer["size"], mean]
	if tile["colour"]:
		code += "uniform sampler2D colour" + COLOUR_HINT + ";\n"
		albedo += "albedo *= texture(colour, UV).rgb;\n"
	return code + """uniform vec2 centre;
uniform vec2 cell;
varying vec3 east;
varying vec3 up;
void vertex() {
	vec2 pixel = centre + VERTEX.xz / cell;
	UV = (pixel + 0.5) / vec2(textureSize(heights, 0));
	UV2 = pixel * cell;
	VERTEX.y = textureLod(heights, UV, 0.0).r;
	east = (MODELVIEW_MATRIX * vec4(1.0, 0.0, 0.0, 0.0)).xyz;
	up = (MODELVIEW_MATRIX * vec4(0.0, 1.0, 0.0, 0.0)).xyz;
}
void fragment() {
	vec2 across = vec2(1.0 / float(textureSize(heights, 0).x), 0.0);
	vec2 down = vec2(0.0, 1.0 / float(textureSize(heights, 0).y));
	vec2 slope = vec2(texture(heights, UV + across).r - texture(heights, UV - across).r,
		texture(heights, UV + down).r - texture(heights, UV - down).r) / (2.0 * cell);
	NORMAL = normalize(up - slope.x * east - slope.y * cross(east, up));
""" + albedo + "ALBEDO = albedo;\nROUGHNESS = 1.0;\nSPECULAR = 0.1;\n}\n"


static func ground_material(scene, tile, heights, textures):
	var shader = Shader.new()
	shader.code = shader_code(scene, tile)
	var material = ShaderMaterial.new()
	material.shader = shader
	set_uniform(material, "heights", texture_of(heights, false))
	set_uniform(material, "cell", Vector2(scene["cell_width"], scene["cell_height"]))
	if tile["colour"]:
		set_uniform(material, "colour", texture_of(load_image(scene, tile["colour"]), false))
	for index in range(tile["splat"].size()):
		set_uniform(material, "splat%d" % index, texture_of(load_image(scene, tile["splat"][index]), false))
	for index in range(textures.size()):
		set_uniform(material, scene["materials"][index]["name"], textures[index])
	return material


static func add_tile(root, scene, tile, textures):
	var heights = load_heights(scene, tile)
	var cell = Vector2(scene["cell_width"], scene["cell_height"])
	var quads = Vector2(tile["columns"] - 1, tile["rows"] - 1)
	var padding = scene["tile_rows"] - tile["rows"] # rows in the north that are no part of the land
	var body = add(root, root, "StaticBody", "Ground")
	body.transform.origin = Vector3(tile["west"], 0, -tile["south"] - quads.y * cell.y)

	var shape = make("HeightMapShape")
	shape.map_width = int(tile["columns"])
	shape.map_depth = int(tile["rows"])
	shape.map_data = floats_of(heights.get_rect(Rect2(0, padding, tile["columns"], tile["rows"])).get_data())
	var collision = add(root, body, "CollisionShape", "Collision")
	collision.shape = shape
	collision.transform = transform_of(Basis().scaled(Vector3(cell.x, 1, cell.y)),
		Vector3(quads.x * cell.x / 2, 0, quads.y * cell.y / 2))

	var material = ground_material(scene, tile, heights, textures)
	var stride = int(ceil(sqrt(scene["tiles"].size() * quads.x * quads.y / MOST_QUADS)))
	var planes = {}
	for top in range(0, int(quads.y), CHUNK_QUADS * stride):
		for left in range(0, int(quads.x), CHUNK_QUADS * stride):
			var span = Vector2(min(CHUNK_QUADS * stride, quads.x - left), min(CHUNK_QUADS * stride, quads.y - top))
			if not planes.has(span):
				planes[span] = plane_of(scene, span * cell, (span / stride).ceil())
			var centre = Vector2(left, top) + span / 2
			var chunk = add(root, body, "MeshInstance", "Chunk_%d_%d" % [left, top])
			chunk.mesh = planes[span]
			chunk.material_override = material.duplicate()
			set_uniform(chunk.material_override, "centre", centre + Vector2(0, padding))
			chunk.transform.origin = Vector3(centre.x * cell.x, 0, centre.y * cell.y)


static func plane_of(scene, size, quads):
	var plane = PlaneMesh.new()
	plane.size = size
	plane.subdivide_width = int(quads.x) - 1
	plane.subdivide_depth = int(quads.y) - 1
	plane.custom_aabb = AABB(Vector3(-size.x / 2, scene["lowest"], -size.y / 2),
		Vector3(size.x, scene["highest"] - scene["lowest"], size.y))
	return plane


static func mesh_of(parts, is_water):
	var mesh = ArrayMesh.new()
	for part in parts:
		var builder = SurfaceTool.new()
		builder.begin(Mesh.PRIMITIVE_TRIANGLES)
		var points = part["points"]
		var corners = part["triangles"]
		for index in range(corners.size() - 1, -1, -1): # backwards, since Godot's triangles run clockwise
			var first = 3 * int(corners[index])
			builder.add_vertex(Vector3(points[first], points[first + 2], -points[first + 1]))
		builder.generate_normals()
		var material = make_plain_material()
		var linear = part["colour"]
		material.albedo_color = Color(pow(linear[0], 0.4545), pow(linear[1], 0.4545), pow(linear[2], 0.4545), 0.85)
		material.roughness = 0.15 if is_water else 1.0
		material.set(TRANSPARENCY, int(is_water))
		builder.set_material(material)
		builder.commit(mesh)
	return mesh


# Each kind of plant has one mesh, which you can swap for your own in its MultiMesh.
static func add_plants(root, scene):
	var groves = {}
	for tile in scene["tiles"]:
		var text = read_bytes(scene["folder"] + tile["plants"]).get_string_from_utf8() if tile["plants"] else ""
		for line in text.split("\n", false):
			var fields = line.split(",")
			if fields[0] == "kind":
				continue
			var place = Vector3(float(fields[1]), float(fields[3]), -float(fields[2]))
			var basis = Basis(Vector3.UP, -float(fields[5]) * PI / 180).scaled(Vector3.ONE * float(fields[4]))
			var name = "%s_%d_%d" % [fields[0], place.x / GROVE_SIDE, -place.z / GROVE_SIDE]
			if not groves.has(name):
				groves[name] = []
			groves[name].append(transform_of(basis, place))
	var meshes = {}
	for model in scene["models"]:
		meshes[model["kind"]] = mesh_of(model["parts"], false)
	var parent = add(root, root, "Node", "Plants") if groves.size() > 0 else null
	for name in groves:
		var instances = MultiMesh.new()
		instances.transform_format = MultiMesh.TRANSFORM_3D
		instances.mesh = meshes[name.split("_")[0]]
		instances.instance_count = groves[name].size()
		for index in range(instances.instance_count):
			instances.set_instance_transform(index, groves[name][index])
		add(root, parent, "MultiMeshInstance", name).multimesh = instances
