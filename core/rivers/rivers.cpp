#include "core/rivers/rivers.h"

#include "core/grid/masks.h"
#include "core/grid/phrase.h"
#include "core/grid/resample.h"
#include "core/rivers/dam.h"
#include "core/rivers/outlets.h"
#include "core/rivers/streams.h"

namespace ridgeline {
namespace {

constexpr int mostRoutedSide = 2049; ///< cells

/// The rivers of a terrain that is reduced by a factor to find them.
RiverNetwork findOnBlocks(const rivers::StreamInputs& inputs, int factor, const Progress& progress)
{
    // The lowest cell of each block keeps gorges open, and water level.
    const Grid<float>& heights = inputs.terrain.heights;
    const HeightField coarse{lowestInBlocks(heights, factor), inputs.terrain.cellSize * factor};
    RiverNetwork network =
        rivers::findStreams({coarse, anyInBlocks(inputs.water, factor), inputs.wetness, inputs.beds}, progress);

    // Blocks that overhang the map would shift the rivers once they were stretched over it.
    const Vec2 blocks = cellCentre(network.map.width, network.map.height);
    const Vec2 stretch{blocks.x * static_cast<float>(factor) / static_cast<float>(heights.width()),
                       blocks.y * static_cast<float>(factor) / static_cast<float>(heights.height())};
    network.cellSize /= stretch.x;
    for (Reach& reach : network.reaches)
        for (RiverPoint& point : reach.points)
            point.cell = {std::min((point.cell.x + 0.5F) * stretch.x, blocks.x - 0.01F) - 0.5F,
                          std::min((point.cell.y + 0.5F) * stretch.y, blocks.y - 0.01F) - 0.5F};
    return network;
}

/// Cuts the valleys of the drawn rivers, and returns their springs.
std::vector<rivers::Spring> carveRivers(Drained& result, std::span<const DrawnRiver> drawn,
                                        const DrainageOptions& options, Random random, const Progress& progress)
{
    const Grid<float> before = result.terrain.heights;
    rivers::Leeway leeway = rivers::leewayAround(result.terrain, options.fixed, options.water);
    std::vector<rivers::CarvedRiver> carved;
    for (const DrawnRiver& river : drawn) {
        progress.report(0.7F * static_cast<float>(carved.size()) / static_cast<float>(drawn.size()));
        carved.push_back(rivers::carveRiver(result.terrain, river, options.water, leeway, random, progress));
    }
    if (options.adjust) {
        // Ground that the adjustment raises is not to be cut again.
        const Grid<float> cut = result.terrain.heights;
        options.adjust(result.terrain.heights);
        leeway.lowest =
            mapCells([](float lowest, float own, float adjusted) { return adjusted > own ? adjusted : lowest; },
                     leeway.lowest, cut, result.terrain.heights);
    }
    std::vector<rivers::Spring> springs;
    for (int number = 1; rivers::CarvedRiver & river : carved) {
        springs.insert(springs.end(), river.springs.begin(), river.springs.end());
        if (rivers::isBlocked(river, leeway.lowest, result.terrain.cellSize))
            river.notes.push_back(phrase("meets ground that is locked or pinned, and finds its own way from there"));
        for (const std::string& note : river.notes)
            result.notes.push_back(phrase("river %1 %2", number, note));
        ++number;
    }
    rivers::openNewHollows(result.terrain, before, {options.water, [&] { return rivers::Leeway(leeway); }, random},
                           progress.part(0.7F, 1));
    return springs;
}

/// Builds the dams, and returns the deepest cell of each lake.
std::vector<int> raiseDams(Drained& result, std::span<const DrawnLake> lakes, const DrainageOptions& options,
                           Random random)
{
    std::vector<int> lakeBottoms;
    const rivers::Leeway leeway = rivers::leewayAround(result.terrain, options.fixed, options.water);
    const Grid<float>& heights = result.terrain.heights;
    for (int number = 0; const DrawnLake& lake : lakes) {
        ++number;
        const std::optional<rivers::DamSite> site = rivers::findDamSite(result.terrain, options.water, lake);
        if (!site) {
            result.notes.push_back(
                phrase("lake %1 is left out: there is no valley there that holds a lake of that depth", number));
            continue;
        }
        if (leeway.highest.nearest(site->spillway) < site->level)
            result.notes.push_back(
                phrase("lake %1 is held low by water, or by ground that is locked or pinned", number));
        else if (const float depth = site->level - site->floor; depth < 0.9F * lake.depth)
            result.notes.push_back(phrase("lake %1 is only %2 m deep: any higher, it would spill out of its valley",
                                          number, std::lround(depth)));
        rivers::raiseDam(result.terrain, *site, leeway, random);
        lakeBottoms.push_back(std::ranges::min(site->cells, {}, [&](int cell) { return heights[cell]; }));
    }
    return lakeBottoms;
}

} // namespace

Drained drain(HeightField terrain, const DrainageSettings& settings, const DrainageOptions& options,
              const Progress& progress)
{
    validate(settings);
    Drained result{std::move(terrain)};
    const Random random = Random(options.seed).at(-5);
    const std::vector<rivers::Spring> springs =
        settings.rivers.empty() ? std::vector<rivers::Spring>()
                                : carveRivers(result, settings.rivers, options, random, progress.part(0, 0.7F));
    const std::vector<int> lakeBottoms =
        settings.lakes.empty() ? std::vector<int>() : raiseDams(result, settings.lakes, options, random);
    if (options.adjust)
        options.adjust(result.terrain.heights);
    result.rivers = rivers::findStreams(
        {result.terrain, options.water, settings.wetness, options.beds, springs, lakeBottoms}, progress);
    progress.report(1);
    return result;
}

RiverNetwork findRivers(const HeightField& terrain, const Mask& water, float wetness, const Progress& progress,
                        Beds beds)
{
    const int factor = reducedSize(terrain.heights.size(), mostRoutedSide).longer();
    const rivers::StreamInputs inputs{terrain, water, wetness, beds};
    return factor == 1 ? rivers::findStreams(inputs, progress) : findOnBlocks(inputs, factor, progress);
}

} // namespace ridgeline
