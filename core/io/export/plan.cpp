#include "core/grid/error.h"
#include "core/io/export/settings.h"

namespace ridgeline {
namespace {

int nearestSide(std::span<const int> sides, double wanted)
{
    return *std::ranges::min_element(sides, {}, [&](int side) { return std::abs(std::log(side / wanted)); });
}

int rounded(double cells)
{
    return static_cast<int>(std::clamp(std::round(cells), 2.0, 1e6));
}

Size tileSize(const TerrainFacts& terrain, const ExportOptions& options, int overlap)
{
    const std::span<const int> sides = sidesFor(options.preset);
    const double width = static_cast<double>(terrain.size.width - overlap) / options.tiles.width + overlap;
    const double height = static_cast<double>(terrain.size.height - overlap) / options.tiles.height + overlap;
    if (options.size.height > 0)
        return options.size;
    if (options.size.width > 0)
        return {options.size.width, sides.empty() ? rounded(options.size.width * height / width) : options.size.width};
    if (options.preset == Preset::Unreal)
        return {nearestSide(sides, width), nearestSide(sides, height)};
    if (!sides.empty())
        return {nearestSide(sides, std::max(width, height)), nearestSide(sides, std::max(width, height))};
    return options.tiles == Size{1, 1} ? terrain.size : Size{rounded(std::ceil(width)), rounded(std::ceil(height))};
}

/// The last row of a map that wraps and has an odd side is its first again, and covers no ground of its own.
double cellAlong(const TerrainFacts& terrain, int own, int exported)
{
    const int repeat = terrain.wraps ? 1 : 0;
    return own == exported ? terrain.cellSize
                           : terrain.cellSize * (own - own % 2 * repeat) / (exported - exported % 2 * repeat);
}

} // namespace

void validate(const ExportOptions& options)
{
    const Size size = options.size;
    if (options.tiles.shorter() < 1 || options.tiles.longer() > mostTilesAcross)
        throw Error("there must be from 1 to " + std::to_string(mostTilesAcross) + " tiles each way");
    if (size != Size() && (size.width < 2 || size.height < 0 || size.height == 1 || size.longer() > largestExportSide))
        throw Error("an export's sides must be from 2 to " + std::to_string(largestExportSide) + " cells");
    if (options.meshError && !meshErrorLimits.hold(*options.meshError))
        throw Error("a mesh's error must be from " + toText(meshErrorLimits.least) + " to " +
                    toText(meshErrorLimits.most) + " m");
    const std::span<const int> sides = sidesFor(options.preset);
    const auto takes = [&](int side) { return side == 0 || std::ranges::count(sides, side) > 0; };
    const bool square = size.height == 0 || size.height == size.width;
    // Godot's Terrain3D takes any size, so there the list only gives the default.
    if (sides.empty() || options.preset == Preset::Godot ||
        (takes(size.width) && takes(size.height) && (square || options.preset == Preset::Unreal)))
        return;
    std::vector<std::string> names(sides.size());
    std::ranges::transform(sides, names.begin(), [](int side) { return std::to_string(side); });
    throw Error(std::string(presetNames[static_cast<int>(options.preset)])
                    .append(options.preset == Preset::Unreal ? " takes only sides of " : " takes only squares of ")
                    .append(eitherOf(std::vector<std::string_view>(names.begin(), names.end()))));
}

ExportPlan planExport(const TerrainFacts& terrain, const ExportOptions& options, HeightmapFormat format)
{
    validate(options);
    ExportPlan plan{.preset = options.preset, .format = format, .tiles = options.tiles, .heights = terrain.heights};
    plan.overlap =
        plan.tiled() && (isMesh(format) || options.sharedEdges.value_or(options.preset != Preset::Gis)) ? 1 : 0;
    plan.tile = tileSize(terrain, options, plan.overlap);
    const Size whole = plan.whole();
    if (whole != terrain.size && whole.longer() > largestExportSide)
        throw Error("the export would be " + toText(whole) + " cells in all, and the limit is " +
                    std::to_string(largestExportSide) + " a side");
    plan.cells = {cellAlong(terrain, terrain.size.width, whole.width),
                  cellAlong(terrain, terrain.size.height, whole.height), options.preset == Preset::Unity};
    if (options.preset != Preset::None && plan.heights.span() == 0)
        plan.heights.max += 1; // an engine cannot take a scale of 0
    const double extent = terrain.cellSize * terrain.size.longer();
    plan.meshError = options.meshError.value_or(
        meshErrorLimits.clamp(std::min(toFloat(extent / 5000), terrain.heights.span() / 100)));

    if (whole != terrain.size)
        plan.notes.push_back("resampled from " + toText(terrain.size) + " to " + toText(whole) + " cells");
    if (std::abs(plan.cells.width / plan.cells.height - 1) > 0.01) {
        if (format == HeightmapFormat::Terragen)
            throw Error("Terragen needs square cells, so the size must have the terrain's shape: give only a width");
        plan.notes.emplace_back(
            options.preset == Preset::Godot
                ? "the cells are not square, which only HTerrain can undo: for Terrain3D, ask for " +
                      toText(terrain.size)
                : "the cells are not square, so the scales across and down differ");
    }
    plan.settings = exporting::settingsFor(plan);
    return plan;
}

} // namespace ridgeline
