#pragma once

#include "core/io/export/stand_ins.h"
#include "core/io/export/surface_maps.h"

#include <memory>

namespace tinygltf {
class Model;
}

namespace ridgeline::exporting {

/// A scene with more plants than this has them as EXT_mesh_gpu_instancing, which not every program reads. With fewer,
/// each is a node that shares its kind's mesh.
constexpr std::size_t mostPlantNodes = 5000;

/// Puts a glTF file together, an object at a time.
class GltfScene {
public:
    GltfScene();
    GltfScene(const GltfScene&) = delete;
    GltfScene& operator=(const GltfScene&) = delete;
    ~GltfScene();

    /// `colour` and `normals` are PNG files to hold inside it, or empty.
    void addTerrain(const Mesh& mesh, std::span<const std::uint8_t> colour, std::span<const std::uint8_t> normals);
    /// An empty mesh adds nothing.
    void addWater(const Mesh& mesh, Rgb colour);
    /// `origin` is where the scene's own lies, in world metres east and north.
    void addPlants(std::span<const PlacedPlant> plants, const Biome& biome, std::array<double, 2> origin);
    /// Adds one of each kind of plant, at the origin.
    void addStandIns(const Biome& biome);

    /// @throws Error
    [[nodiscard]] Bytes encode(bool binary) const;

private:
    std::unique_ptr<tinygltf::Model> model_;
};

} // namespace ridgeline::exporting
