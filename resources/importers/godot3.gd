# Builds a Ridgeline export as a scene for Godot 3, in metres, with x east and -z north of the map's south-west corner.
# Put the export in your project, open this script, and choose File > Run. It reads the file ending in _scene.json that
# lies beside it, and saves a scene that needs none of the export's files.
tool
extends EditorScript

const ENDING = "_import_godot3.gd"
const TEXTURE_HINT = " : hint_albedo"
const COLOUR_HINT = " : hint_albedo"
const MAP_HINT = ""
const TRANSPARENCY = "flags_transparent"


static func make(type):
	return ClassDB.instance("Spatial" if type == "Node" else type)


static func read_bytes(path):
	var file = File.new()
	var failure = file.open(path, File.READ)
	assert(failure == OK)
	return file.get_buffer(file.get_len())


static func read_json(path):
	return parse_json(read_bytes(path).get_string_from_utf8())


static func image_of(width, height, format, bytes):
	var image = Image.new()
	image.create_from_data(width, height, false, format, bytes)
	return image


static func texture_of(image, repeats):
	var texture = ImageTexture.new()
	var flags = Texture.FLAGS_DEFAULT | Texture.FLAG_ANISOTROPIC_FILTER if repeats else Texture.FLAG_FILTER
	texture.create_from_image(image, flags)
	return texture


static func floats_of(bytes):
	# A list of floats is stored as its type, its length and then its bytes.
	var stream = StreamPeerBuffer.new()
	stream.put_32(TYPE_REAL_ARRAY)
	stream.put_32(bytes.size() / 4)
	stream.put_data(bytes)
	return bytes2var(stream.data_array)


static func set_uniform(material, name, value):
	material.set_shader_param(name, value)


static func make_plain_material():
	return SpatialMaterial.new()


static func transform_of(basis, origin):
	return Transform(basis, origin)


static func save_scene(scene, path):
	return ResourceSaver.save(path, scene, ResourceSaver.FLAG_COMPRESS)


