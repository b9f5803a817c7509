#pragma once

#include "core/io/export/maps.h"

// The maps of what covers a terrain. The source must have a surface, and outlive each encoder.
namespace ridgeline::exporting {

constexpr int materialsPerSplatMap = 4;

/// Only a terrain with roads or pads has their material, which takes a map of its own.
[[nodiscard]] constexpr int splatMapCount(bool hasWorks)
{
    return ((hasWorks ? materialCount : naturalMaterialCount) + materialsPerSplatMap - 1) / materialsPerSplatMap;
}

[[nodiscard]] MapEncoder splatEncoderOf(const ExportSource& source);
[[nodiscard]] MapEncoder albedoEncoderOf(const ExportSource& source);
/// Gives the plants that stand on a tile as a CSV file, in the metres of the whole map.
[[nodiscard]] MapEncoder plantEncoderOf(const ExportSource& source);

/// A map of many kilometres on few cells would have far more plants than an engine can take. It gets those of one plot
/// in each square of this many a side.
[[nodiscard]] int plantThinningOf(const ExportSource& source);

/// The JSON file that names the channels of the splat maps.
[[nodiscard]] std::string describeMaterials(const ExportSource& source);

} // namespace ridgeline::exporting
