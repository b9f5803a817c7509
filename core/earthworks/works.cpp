#include "core/earthworks/works.h"

#include "core/earthworks/cut_and_fill.h"
#include "core/earthworks/road_design.h"
#include "core/grid/masks.h"
#include "core/grid/phrase.h"
#include "core/rivers/raster.h"

namespace ridgeline {

Works buildWorks(HeightField& terrain, std::span<const Pad> pads, std::span<const Route> routes,
                 const WorksOptions& options, const Progress& progress)
{
    using namespace earthworks;
    validate(EarthworkSettings{{}, {pads.begin(), pads.end()}, {routes.begin(), routes.end()}});
    Works works;
    if (pads.empty() && routes.empty())
        return works;
    const auto cellSize = static_cast<float>(terrain.cellSize);
    Mask water = options.water;
    rivers::RiverIndex riverIndex;
    if (const RiverNetwork* network = options.rivers) {
        water = unionOf(water, rivers::lakesOn(terrain.heights, *network,
                                               rivers::PixelWindow::of(*network, terrain.heights.size())));
        riverIndex = routes.empty() ? rivers::RiverIndex() : rivers::RiverIndex(*network, 12 + cellSize);
    }
    WorksIndex earlier;
    const BuildingSite site{terrain, water, riverIndex, earlier};
    const auto reindex = [&] { earlier = WorksIndex(works, groundSizeOf(terrain), 2 * cellSize); };
    for (const Pad& pad : pads) {
        progress.checkCancelled();
        works.pads.push_back(buildPad(site, pad));
        reindex();
    }
    const auto count = static_cast<float>(routes.size());
    for (float done = 0; const Route& route : routes) {
        const Progress own = progress.part(done / count, (done + 1) / count);
        buildRoad(site, works.roads.emplace_back(designRoad(site, route, own.part(0, 0.8F))), own.part(0.8F, 1));
        reindex();
        ++done;
    }
    return works;
}

std::vector<std::string> notesOf(const Works& works)
{
    std::vector<std::string> notes;
    for (std::size_t index = 0; index < works.roads.size(); ++index)
        if (works.roads[index].points.empty())
            notes.push_back(phrase("road %1 has no way: %2", index + 1, works.roads[index].obstacle));
    return notes;
}

float lengthOf(const Road& road, Vec2 ground)
{
    float total = 0;
    for (std::size_t index = 1; index < road.points.size(); ++index) {
        const Vec2 step = road.points[index].place - road.points[index - 1].place;
        total += length({step.x * ground.x, step.y * ground.y});
    }
    return total;
}

std::vector<std::pair<int, int>> bridgesOf(const Road& road)
{
    std::vector<std::pair<int, int>> bridges;
    for (int index = 0; index < std::ssize(road.points); ++index)
        if (road.points[index].bridge) {
            if (index == 0 || !road.points[index - 1].bridge)
                bridges.emplace_back(index, index);
            bridges.back().second = index;
        }
    return bridges;
}

} // namespace ridgeline
