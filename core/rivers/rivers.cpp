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

/// Finds the streams on no more cells than `mostRoutedSide`.
RiverNetwork findOnFewerCells(const rivers::StreamInputs& inputs, const Progress& progress)
{
    const Grid<float>& heights = inputs.terrain.heights;
    const int factor = reducedSize(heights.size(), mostRoutedSide).longer();
    if (factor == 1)
        return rivers::findStreams(inputs, progress);
    // The lowest cell of each block keeps gorges open, and water level.
    const HeightField coarse{lowestInBlocks(heights, factor), inputs.terrain.cellSize * factor};
    const Mask water = anyInBlocks(inputs.water, factor);
    const auto blockOf = [&](int cell) {
        return coarse.heights.indexOf(cell % heights.width() / factor, cell / heights.width() / factor);
    };
    std::vector<rivers::Spring> springs(inputs.springs.begin(), inputs.springs.end());
    for (rivers::Spring& spring : springs)
        spring.cell = blockOf(spring.cell);
    std::vector<int> dammed(inputs.dammed.size());
    std::ranges::transform(inputs.dammed, dammed.begin(), blockOf);
    RiverNetwork network = rivers::findStreams({coarse, water, inputs.wetness, inputs.beds, springs, dammed}, progress);

    // Blocks that overhang the map would shift the rivers once they were stretched over it.
    const Vec2 stretch{static_cast<float>(network.map.width * factor) / static_cast<float>(heights.width()),
                       static_cast<float>(network.map.height * factor) / static_cast<float>(heights.height())};
    network.cellSize /= stretch.x;
    for (Reach& reach : network.reaches)
        for (RiverPoint& point : reach.points)
            point.cell = {
                std::min((point.cell.x + 0.5F) * stretch.x, static_cast<float>(network.map.width) - 0.01F) - 0.5F,
                std::min((point.cell.y + 0.5F) * stretch.y, static_cast<float>(network.map.height) - 0.01F) - 0.5F};
    return network;
}

/// Builds the dams, and returns the deepest cell of each lake.
std::vector<int> raiseDams(Drained& result, std::span<const DrawnLake> lakes, const DrainageOptions& options,
                           Random random)
{
    std::vector<int> dammed;
    const rivers::Leeway leeway = rivers::leewayAround(result.terrain, options.fixed, options.water);
    const Grid<float>& heights = result.terrain.heights;
    for (int number = 0; const DrawnLake& lake : lakes) {
        ++number;
        const std::optional<rivers::DamSite> site = rivers::findDamSite(result.terrain, options.water, lake);
        if (!site) {
            result.notes.push_back(
                phrase("lake %1 is left out: there is no valley there that holds so deep a lake", number));
            continue;
        }
        if (leeway.highest.nearest(site->spillway) < site->level)
            result.notes.push_back(
                phrase("lake %1 is held low by water, or by ground that is locked or pinned", number));
        else if (const float depth = site->level - site->floor; depth < 0.9F * lake.depth)
            result.notes.push_back(phrase("lake %1 is only %2 m deep: any higher, it would spill out of its valley",
                                          number, std::lround(depth)));
        rivers::raiseDam(result.terrain, *site, leeway, random);
        dammed.push_back(std::ranges::min(site->cells, {}, [&](int cell) { return heights[cell]; }));
    }
    return dammed;
}

} // namespace

Drained drain(HeightField terrain, const DrainageSettings& settings, const DrainageOptions& options,
              const Progress& progress)
{
    validate(settings);
    Drained result{std::move(terrain)};
    const Random random = Random(options.seed).at(-5);
    std::vector<rivers::Spring> springs;
    if (!settings.rivers.empty()) {
        const Grid<float> before = result.terrain.heights;
        const rivers::Leeway leeway = rivers::leewayAround(result.terrain, options.fixed, options.water);
        for (int number = 0; const DrawnRiver& river : settings.rivers) {
            progress.report(0.5F * static_cast<float>(number++) / static_cast<float>(settings.rivers.size()));
            const rivers::CarvedRiver carved =
                rivers::carveRiver(result.terrain, river, options.water, leeway, random, progress);
            springs.insert(springs.end(), carved.springs.begin(), carved.springs.end());
            for (const std::string& note : carved.notes)
                result.notes.push_back(phrase("river %1 %2", number, note));
        }
        rivers::openNewHollows(result.terrain, before, {options.water, [&] { return rivers::Leeway(leeway); }, random},
                               progress.part(0.5F, 0.7F));
    }
    const std::vector<int> dammed =
        settings.lakes.empty() ? std::vector<int>() : raiseDams(result, settings.lakes, options, random);
    if (options.adjust)
        options.adjust(result.terrain.heights);
    result.rivers =
        findOnFewerCells({result.terrain, options.water, settings.wetness, options.beds, springs, dammed}, progress);
    progress.report(1);
    return result;
}

RiverNetwork findRivers(const HeightField& terrain, const Mask& water, float wetness, const Progress& progress,
                        Beds beds)
{
    return findOnFewerCells({terrain, water, wetness, beds}, progress);
}

} // namespace ridgeline
