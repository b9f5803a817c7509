# Builds a Ridgeline export as a scene for Godot 4, in metres, with x east and -z north of the map's south-west corner.
# Put the export in your project, open this script, and choose File > Run. It reads the file ending in _scene.json that
# lies beside it, and saves a scene that needs none of the export's files.
@tool
extends EditorScript

const ENDING = "_import.gd"
const TEXTURE_HINT = " : source_color, filter_linear_mipmap_anisotropic"
const COLOUR_HINT = " : source_color, filter_linear, repeat_disable"
const MAP_HINT = " : filter_linear, repeat_disable"
const TRANSPARENCY = "transparency"


static func make(type):
	return ClassDB.instantiate(type + "3D")


static func read_bytes(path):
	return FileAccess.get_file_as_bytes(path)


static func read_json(path):
	return JSON.parse_string(FileAccess.get_file_as_string(path))


static func image_of(width, height, format, bytes):
	return Image.create_from_data(width, height, false, format, bytes)


static func texture_of(image, repeats):
	if repeats:
		image.generate_mipmaps()
	return ImageTexture.create_from_image(image)


static func floats_of(bytes):
	return bytes.to_float32_array()


static func set_uniform(material, name, value):
	material.set_shader_parameter(name, value)


static func make_plain_material():
	return StandardMaterial3D.new()


static func transform_of(basis, origin):
	return Transform3D(basis, origin)


static func save_scene(scene, path):
	return ResourceSaver.save(scene, path, ResourceSaver.FLAG_COMPRESS)


