#include "core/io/export/gltf.h"

#include "core/grid/error.h"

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
    buffer.resize((buffer.size() + 3) / 4 * 4); // numbers must start at a multiple of their size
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
int addAttribute(tinygltf::Model& model, const std::vector<std::array<float, Count>>& values,
                 int target = TINYGLTF_TARGET_ARRAY_BUFFER)
{
    const int index = addAccessor(model, addView(model, std::span(values), target),
                                  std::array{TINYGLTF_TYPE_VEC2, TINYGLTF_TYPE_VEC3, TINYGLTF_TYPE_VEC4}[Count - 2],
                                  TINYGLTF_COMPONENT_TYPE_FLOAT, values.size());
    for (std::size_t axis = 0; axis < Count; ++axis) {
        const auto [least, most] = std::ranges::minmax(values, {}, [axis](const auto& value) { return value[axis]; });
        model.accessors.back().minValues.push_back(least[axis]);
        model.accessors.back().maxValues.push_back(most[axis]);
    }
    return index;
}

/// @returns the index of the texture
int addTexture(tinygltf::Model& model, std::span<const std::uint8_t> png)
{
    if (model.samplers.empty()) {
        tinygltf::Sampler& sampler = model.samplers.emplace_back();
        sampler.wrapS = sampler.wrapT = TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE;
    }
    tinygltf::Texture& texture = model.textures.emplace_back();
    texture.sampler = 0;
    texture.source = static_cast<int>(model.images.size());
    tinygltf::Image& image = model.images.emplace_back();
    image.mimeType = "image/png";
    image.bufferView = addView(model, png, 0);
    return texture.source;
}

tinygltf::Material& addMaterial(tinygltf::Model& model, const std::string& name, Rgb colour)
{
    tinygltf::Material& material = model.materials.emplace_back();
    material.name = name;
    material.pbrMetallicRoughness.metallicFactor = 0;
    std::ranges::copy(linearOf(colour), material.pbrMetallicRoughness.baseColorFactor.begin());
    return material;
}

/// A part of a mesh, with the material that was added last.
tinygltf::Primitive primitiveOf(tinygltf::Model& model, const Mesh& mesh)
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
    return primitive;
}

/// @returns the index of the mesh
int addMesh(tinygltf::Model& model, const std::string& name, std::vector<tinygltf::Primitive> primitives)
{
    tinygltf::Mesh& mesh = model.meshes.emplace_back();
    mesh.name = name;
    mesh.primitives = std::move(primitives);
    return static_cast<int>(model.meshes.size()) - 1;
}

int addStandIn(tinygltf::Model& model, const std::string& name, const StandIn& parts)
{
    std::vector<tinygltf::Primitive> primitives;
    for (const ModelPart& part : parts) {
        addMaterial(model, name + std::to_string(primitives.size() + 1), part.colour);
        primitives.push_back(primitiveOf(model, part.mesh));
    }
    return addMesh(model, name, std::move(primitives));
}

/// Adds a node with a mesh, or -1 for none, under another, or -1 for the scene.
tinygltf::Node& addNode(tinygltf::Model& model, const std::string& name, int mesh, int parent = -1)
{
    (parent < 0 ? model.scenes.front().nodes : model.nodes[parent].children)
        .push_back(static_cast<int>(model.nodes.size()));
    tinygltf::Node& node = model.nodes.emplace_back();
    node.name = name;
    node.mesh = mesh;
    return node;
}

/// The places of the plants of one kind.
struct Transforms {
    std::vector<Triple> translations;
    std::vector<std::array<float, 4>> rotations; ///< quaternions
    std::vector<Triple> scales;
};

Transforms transformsOf(std::span<const PlacedPlant> plants, surface::PlantKind kind, std::array<double, 2> origin)
{
    Transforms all;
    for (const PlacedPlant& plant : plants) {
        if (plant.kind != kind)
            continue;
        const auto [east, north, up] = plant.position;
        const Vec2 halfTurn = directionAt(-toRadians(plant.turn) / 2);
        all.translations.push_back({toFloat(east - origin[0]), toFloat(up), toFloat(origin[1] - north)});
        all.rotations.push_back({0, halfTurn.y, 0, halfTurn.x});
        all.scales.push_back({plant.scale, plant.scale, plant.scale});
    }
    return all;
}

} // namespace

GltfScene::GltfScene() : model_(std::make_unique<tinygltf::Model>())
{
    model_->asset.generator = "Ridgeline";
    model_->buffers.emplace_back();
    model_->scenes.emplace_back();
    model_->defaultScene = 0;
}

GltfScene::~GltfScene() = default;

void GltfScene::addTerrain(const Mesh& mesh, std::span<const std::uint8_t> colour,
                           std::span<const std::uint8_t> normals)
{
    tinygltf::Material& material = addMaterial(*model_, "ground", {255, 255, 255});
    tinygltf::Primitive primitive = primitiveOf(*model_, mesh);
    if (!colour.empty())
        material.pbrMetallicRoughness.baseColorTexture.index = addTexture(*model_, colour);
    if (!normals.empty()) {
        material.normalTexture.index = addTexture(*model_, normals);
        std::vector<std::array<float, 4>> tangents(mesh.normals.size());
        std::ranges::transform(mesh.normals, tangents.begin(), [](const Triple& normal) {
            const auto [x, y, z] = tangentOf(normal);
            return std::array<float, 4>{x, y, z, 1};
        });
        primitive.attributes["TANGENT"] = addAttribute(*model_, tangents);
    }
    addNode(*model_, "terrain", addMesh(*model_, "terrain", {primitive}));
}

void GltfScene::addWater(const Mesh& mesh, Rgb colour)
{
    if (mesh.triangles.empty())
        return;
    tinygltf::Material& material = addMaterial(*model_, "water", colour);
    material.alphaMode = "BLEND";
    material.pbrMetallicRoughness.baseColorFactor[3] = 0.8;
    material.pbrMetallicRoughness.roughnessFactor = 0.1;
    addNode(*model_, "water", addMesh(*model_, "water", {primitiveOf(*model_, mesh)}));
}

void GltfScene::addPlants(std::span<const PlacedPlant> plants, const Biome& biome, std::array<double, 2> origin)
{
    if (plants.empty())
        return;
    constexpr auto instancing = "EXT_mesh_gpu_instancing";
    const bool asNodes = plants.size() <= mostPlantNodes;
    if (!asNodes)
        model_->extensionsUsed.emplace_back(instancing);
    const auto group = static_cast<int>(model_->nodes.size());
    addNode(*model_, "plants", -1);
    const auto standIns = standInsFor(biome);
    for (std::size_t kind = 0; kind < standIns.size(); ++kind) {
        const auto [translations, rotations, scales] =
            transformsOf(plants, static_cast<surface::PlantKind>(kind), origin);
        if (translations.empty())
            continue;
        const std::string name(surface::plantKindNames[kind]);
        const int mesh = addStandIn(*model_, name, standIns[kind]);
        for (std::size_t index = 0; asNodes && index < translations.size(); ++index) {
            tinygltf::Node& node = addNode(*model_, name + std::to_string(index + 1), mesh, group);
            node.translation.assign(translations[index].begin(), translations[index].end());
            node.rotation.assign(rotations[index].begin(), rotations[index].end());
            node.scale.assign(scales[index].begin(), scales[index].end());
        }
        if (asNodes)
            continue;
        using Value = tinygltf::Value;
        const Value::Object attributes{{"TRANSLATION", Value(addAttribute(*model_, translations, 0))},
                                       {"ROTATION", Value(addAttribute(*model_, rotations, 0))},
                                       {"SCALE", Value(addAttribute(*model_, scales, 0))}};
        addNode(*model_, name, mesh, group).extensions[instancing] =
            Value(Value::Object{{"attributes", Value(attributes)}});
    }
}

void GltfScene::addStandIns(const Biome& biome)
{
    for (std::size_t kind = 0; const StandIn& standIn : standInsFor(biome)) {
        const std::string name(surface::plantKindNames[kind++]);
        addNode(*model_, name, addStandIn(*model_, name, standIn));
    }
}

Bytes GltfScene::encode(bool binary) const
{
    std::ostringstream stream;
    if (!tinygltf::TinyGLTF().WriteGltfSceneToStream(model_.get(), stream, false, binary))
        throw Error(phrase("cannot be written as glTF"));
    const std::string_view bytes = stream.view();
    return {bytes.begin(), bytes.end()};
}

} // namespace ridgeline::exporting
