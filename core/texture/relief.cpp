#include "core/texture/relief.h"

#include "core/analysis/drainage.h"
#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"

namespace ridgeline::texture {
namespace {

constexpr int longestRouted = 768; ///< cells; a larger terrain's rivers are found on a reduction

/// The logarithm of flow accumulation, scaled from 0 where nothing drains through to about 1 along the large rivers.
Grid<float> streamsOf(const Grid<float>& heights, const Mask& water, const Progress& progress)
{
    const int factor = 1 + heights.size().longer() / longestRouted;
    const Grid<float> coarse = reduce(heights, factor);
    Grid<FlowRole> roles = openEdges(coarse.size());
    const Mask wet = anyInBlocks(water, factor);
    for (int cell = 0; cell < wet.count(); ++cell)
        roles[cell] = wet[cell] ? FlowRole::Outlet : roles[cell];
    const Grid<float> area = drainedArea(routeFlow(coarse, roles, progress));
    return enlarge(blur(mapCells([](float cells) { return std::log(cells) / 8; }, area), 0.9F), factor, heights.size());
}

} // namespace

Grid<float> ranksOf(const Grid<float>& values, const Mask& where)
{
    const Distribution spread(values, where);
    if (spread.quantile(0) == spread.quantile(1))
        return Grid<float>(values.size(), 0.5F);
    return mapCells([&](float value) { return spread.rank(value); }, values);
}

Relief reliefOf(const HeightField& terrain, const Mask& water, const Progress& progress)
{
    const Grid<float>& heights = terrain.heights;
    const Mask land = maskOf(std::logical_not<>(), water);
    const auto slopeAt = [&](int x, int y) {
        return length({heights.clamped(x + 1, y) - heights.clamped(x - 1, y),
                       heights.clamped(x, y + 1) - heights.clamped(x, y - 1)}) /
               static_cast<float>(2 * terrain.cellSize);
    };
    Relief relief;
    Grid<float> streams;
    Grid<float> spurs;
    // Routing water is serial, so all else is done meanwhile.
    concurrently({[&] { streams = streamsOf(heights, water, progress.quiet()); },
                  [&] {
                      relief = {ranksOf(heights, land), ranksOf(blur(tabulate(heights.size(), slopeAt), 0.8F), land)};
                      spurs = bandPass(heights, 1, 12);
                  }});
    const float usualSpur = meanMagnitude(spurs, land) + 1e-6F;
    Grid<float> wetness = mapCells(
        [&](float stream, float spur) { return stream - 0.35F * std::tanh(spur / (2 * usualSpur)); }, streams, spurs);
    if (!water.empty())
        addTo(wetness, blur(asNumbers(water), 4), 1.5F);
    relief.wetness = ranksOf(wetness, land);
    return relief;
}

} // namespace ridgeline::texture
