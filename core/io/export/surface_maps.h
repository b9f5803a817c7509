#pragma once

#include "core/io/export/maps.h"
#include "core/surface/plants.h"

// The maps of what covers a terrain. The source must have a surface, and outlive each encoder.
namespace ridgeline::exporting {

constexpr int materialsPerSplatMap = 4;

/// Only a terrain with roads or pads has their material, which takes a splat map of its own.
[[nodiscard]] constexpr int materialCountOf(bool hasWorks)
{
    return hasWorks ? materialCount : naturalMaterialCount;
}

[[nodiscard]] constexpr int splatMapCount(bool hasWorks)
{
    return (materialCountOf(hasWorks) + materialsPerSplatMap - 1) / materialsPerSplatMap;
}

/// The endings of the files that hold a tile's materials: the splat maps, and then the form that the preset's program
/// has of its own, if that is another.
[[nodiscard]] std::vector<std::string> splatFileEndings(Preset preset, bool hasWorks);
[[nodiscard]] MapEncoder splatEncoderOf(const ExportSource& source);
[[nodiscard]] MapEncoder albedoEncoderOf(const ExportSource& source);

/// A plant with its place in world metres.
struct PlacedPlant {
    surface::PlantKind kind = surface::PlantKind::Tree;
    std::array<double, 3> position{}; ///< east, north and up
    float scale = 1;
    float turn = 0; ///< degrees clockwise
};

[[nodiscard]] std::vector<PlacedPlant> plantsOn(const Tile& tile, const ExportSource& source, const Progress& progress);
/// Gives the plants that stand on a tile as a CSV file, in the metres of the whole map.
[[nodiscard]] MapEncoder plantEncoderOf(const ExportSource& source);

/// A map of many kilometres on few cells would have far more plants than an engine can take. It gets those of one plot
/// in each square of this many a side.
[[nodiscard]] int plantThinningOf(const ExportSource& source);

/// A texture that tiles for each material, in the colours of the biome, as PNG files.
[[nodiscard]] std::vector<Bytes> encodeMaterialTextures(const ExportSource& source);

/// The JSON file that names the channels of the splat maps.
[[nodiscard]] std::string describeMaterials(const ExportSource& source);

} // namespace ridgeline::exporting
