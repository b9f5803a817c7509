#pragma once

#include "core/grid/progress.h"
#include "core/io/export_plan.h"

// One tile's heights, north row first, as the bytes of a file. Errors name the cause but no file.
namespace ridgeline::exporting {

using Bytes = std::vector<std::uint8_t>;

[[nodiscard]] Bytes encodeHeightPng(const Grid<float>& heights, const ExportPlan& plan, const std::string& description,
                                    const Progress& progress);
[[nodiscard]] Bytes encodeRaw(const Grid<float>& heights, const ExportPlan& plan);
[[nodiscard]] Bytes encodeTerragen(const Grid<float>& heights, const ExportPlan& plan);

/// In metres, with x east, y up and z south, and the origin at the south-west corner of the whole.
struct Mesh {
    std::vector<std::array<float, 3>> positions;
    std::vector<std::array<float, 3>> normals;
    std::vector<std::array<float, 2>> places;  ///< on the tile's pictures, from their top left corner
    std::vector<std::array<int, 3>> triangles; ///< anticlockwise
};

/// `cells` are the tile's, in the whole.
[[nodiscard]] Mesh meshOf(const Grid<float>& heights, Rect cells, const ExportPlan& plan, const Progress& progress);

// The water is a second object, unless it is empty.

/// `colour` is a PNG file to hold inside it, or empty.
[[nodiscard]] Bytes encodeGltf(const Mesh& mesh, const Mesh& water, std::span<const std::uint8_t> colour, bool binary);
/// `materials` names the file of `encodeMaterials`, or is empty.
[[nodiscard]] Bytes encodeObj(const Mesh& mesh, const Mesh& water, const std::string& materials);
[[nodiscard]] Bytes encodeMaterials(const std::string& colourFile);

} // namespace ridgeline::exporting
