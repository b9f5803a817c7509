#include "core/rivers/way_out.h"

#include "core/grid/flood.h"
#include "core/grid/noise.h"

#include <queue>
#include <unordered_map>

namespace ridgeline::rivers {

std::optional<WayOut> cheapestWayOut(const HeightField& terrain, const WayOutQuery& query, Random random,
                                     const Progress& progress)
{
    const Grid<float>& heights = terrain.heights;
    const auto cellSize = static_cast<float>(terrain.cellSize);
    const auto costOf = [&](int cell) {
        // A valley's section is its floor and two sloping walls. Uneven rock makes the way wind.
        constexpr float floorWidth = 2;
        constexpr float wallSlope = 0.7F;
        const float depth = std::max(heights[cell] - query.level, 0.0F);
        const float section = 0.01F * cellSize + depth * (floorWidth + depth / (wallSlope * cellSize));
        return section * (query.hardness ? query.hardness(cell) : 1) *
               std::exp(0.9F * noiseAt(heights.positionOf(cell) / 5, random));
    };
    struct Visit {
        float cost = 0;
        int from = -1;
    };
    // Most searches end after a few hundred cells, so the state is sparse. One across a vast plain gives up.
    constexpr std::size_t mostVisits = 1 << 20;
    std::unordered_map<int, Visit> visits{{query.start, {}}};
    using Entry = std::pair<float, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    const Rect interior = heights.bounds().grown(-1);
    for (queue.emplace(0, query.start);
         !queue.empty() && queue.top().first <= query.mostCost && visits.size() < mostVisits;) {
        const Entry nearest = queue.top();
        const int cell = nearest.second;
        queue.pop();
        if (nearest.first > visits[cell].cost)
            continue;
        if (cell % 1024 == 0)
            progress.checkCancelled();
        if (query.isExit(cell) || !interior.contains(cell % heights.width(), cell / heights.width())) {
            Polyline line;
            for (int step = cell; step >= 0; step = visits[step].from)
                line.push_back(heights.positionOf(step));
            std::ranges::reverse(line);
            return WayOut{smoothed(std::move(line), 4), nearest.first};
        }
        const float own = costOf(cell);
        forEachNeighbour(heights.size(), cell, [&](int next, float distance) {
            if (!query.isOpen(next))
                return;
            const Visit visit{nearest.first + distance * own, cell};
            if (const auto [known, isNew] = visits.try_emplace(next, visit); isNew || visit.cost < known->second.cost) {
                known->second = visit;
                queue.emplace(visit.cost, next);
            }
        });
    }
    return std::nullopt;
}

} // namespace ridgeline::rivers
