#include "core/grid/error.h"
#include "core/io/export/encoders.h"

#include <tiny_gltf.h>

#include <sstream>

namespace ridgeline::exporting {
namespace {

/// @returns the index of its view
template <class T>
int addView(tinygltf::Model& model, std::span<const T> items, int target)
{
    Bytes& buffer = model.buffers.front().data;
    tinygltf::BufferView& view = model.bufferViews.emplace_back();
    view.buffer = 0;
    view.byteOffset = buffer.size();
    view.byteLength = items.size_bytes();
    view.target = target;
    const auto* first = reinterpret_cast<const std::uint8_t*>(items.data());
    buffer.insert(buffer.end(), first, first + items.size_bytes());
    return static_cast<int>(model.bufferViews.size()) - 1;
}

/// @returns the index of its accessor
int addAccessor(tinygltf::Model& model, int view, int type, int componentType, std::size_t count)
{
    tinygltf::Accessor& accessor = model.accessors.emplace_back();
    accessor.bufferView = view;
    accessor.type = type;
    accessor.componentType = componentType;
    accessor.count = count;
    return static_cast<int>(model.accessors.size()) - 1;
}

template <std::size_t Count>
int addAttribute(tinygltf::Model& model, const std::vector<std::array<float, Count>>& values)
{
    const int index =
        addAccessor(model, addView(model, std::span(values), TINYGLTF_TARGET_ARRAY_BUFFER),
                    Count == 3 ? TINYGLTF_TYPE_VEC3 : TINYGLTF_TYPE_VEC2, TINYGLTF_COMPONENT_TYPE_FLOAT, values.size());
    for (std::size_t axis = 0; axis < Count; ++axis) {
        const auto [least, most] = std::ranges::minmax(values, {}, [axis](const auto& value) { return value[axis]; });
        model.accessors.back().minValues.push_back(least[axis]);
        model.accessors.back().maxValues.push_back(most[axis]);
    }
    return index;
}

void addMaterial(tinygltf::Model& model, std::span<const std::uint8_t> colour)
{
    tinygltf::Material& material = model.materials.emplace_back();
    material.name = "ground";
    material.pbrMetallicRoughness.metallicFactor = 0;
    if (colour.empty())
        return;
    material.pbrMetallicRoughness.baseColorTexture.index = 0;
    tinygltf::Image& image = model.images.emplace_back();
    image.mimeType = "image/png";
    image.bufferView = addView(model, colour, 0);
    tinygltf::Sampler& sampler = model.samplers.emplace_back();
    sampler.wrapS = sampler.wrapT = TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE;
    tinygltf::Texture& texture = model.textures.emplace_back();
    texture.source = texture.sampler = 0;
}

void addWaterMaterial(tinygltf::Model& model)
{
    tinygltf::Material& material = model.materials.emplace_back();
    material.name = "water";
    material.alphaMode = "BLEND";
    material.pbrMetallicRoughness.baseColorFactor = {0.02, 0.09, 0.12, 0.8};
    material.pbrMetallicRoughness.metallicFactor = 0;
    material.pbrMetallicRoughness.roughnessFactor = 0.1;
}

/// Adds a mesh to the scene, with the material that was added last.
void addNode(tinygltf::Model& model, const Mesh& mesh, const std::string& name)
{
    tinygltf::Primitive primitive;
    primitive.mode = TINYGLTF_MODE_TRIANGLES;
    primitive.material = static_cast<int>(model.materials.size()) - 1;
    primitive.attributes = {{"POSITION", addAttribute(model, mesh.positions)},
                            {"NORMAL", addAttribute(model, mesh.normals)},
                            {"TEXCOORD_0", addAttribute(model, mesh.places)}};
    primitive.indices =
        addAccessor(model, addView(model, std::span(mesh.triangles), TINYGLTF_TARGET_ELEMENT_ARRAY_BUFFER),
                    TINYGLTF_TYPE_SCALAR, TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT, 3 * mesh.triangles.size());
    const auto index = static_cast<int>(model.nodes.size());
    model.meshes.emplace_back().primitives = {primitive};
    model.nodes.emplace_back().mesh = index;
    model.nodes.back().name = name;
    model.scenes.front().nodes.push_back(index);
}

} // namespace

Bytes encodeGltf(const Mesh& mesh, const Mesh& water, std::span<const std::uint8_t> colour, bool binary)
{
    tinygltf::Model model;
    model.asset.generator = "Ridgeline";
    model.buffers.emplace_back();
    model.scenes.emplace_back();
    addMaterial(model, colour);
    addNode(model, mesh, "terrain");
    if (!water.triangles.empty()) {
        addWaterMaterial(model);
        addNode(model, water, "water");
    }
    model.defaultScene = 0;

    std::ostringstream stream;
    if (!tinygltf::TinyGLTF().WriteGltfSceneToStream(&model, stream, false, binary))
        throw Error(phrase("cannot be written as glTF"));
    const std::string_view bytes = stream.view();
    return {bytes.begin(), bytes.end()};
}

} // namespace ridgeline::exporting
