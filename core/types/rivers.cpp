#include "core/types/rivers.h"

#include "core/grid/error.h"
#include "core/grid/fingerprint.h"

namespace ridgeline {

void validate(const DrainageSettings& settings)
{
    if (!wetnessLimits.hold(settings.wetness))
        throw Error(phrase("the wetness must be from 0 to 1"));
    if (std::ssize(settings.rivers) > mostDrawnRivers || std::ssize(settings.lakes) > mostDrawnLakes)
        throw Error(phrase("a project holds at most %1 drawn rivers and %2 dams", mostDrawnRivers, mostDrawnLakes));
    const auto isNearMap = [](Vec2 place) { return riverPlaceLimits.hold(place.x) && riverPlaceLimits.hold(place.y); };
    for (int number = 1; const DrawnRiver& river : settings.rivers) {
        if (river.places.size() < 2 || std::ssize(river.places) > mostRiverPoints)
            throw Error(phrase("river %1 must have from 2 to %2 points", number, mostRiverPoints));
        if (!std::ranges::all_of(river.places, isNearMap))
            throw Error(phrase("river %1 has a point that is far off the map", number));
        if (river.width != 0 && !riverWidthLimits.hold(river.width))
            throw Error(phrase("river %1 must be from 0.5 m to 5000 m wide", number));
        ++number;
    }
    for (int number = 1; const DrawnLake& lake : settings.lakes) {
        if (!Limits{0, 1}.hold(lake.place.x) || !Limits{0, 1}.hold(lake.place.y) || !lakeDepthLimits.hold(lake.depth))
            throw Error(phrase("lake %1 must be on the map, and from 0.5 m to 5000 m deep", number));
        ++number;
    }
}

std::uint64_t fingerprintOf(const RiverNetwork& network)
{
    Fingerprint print;
    print.add(network.map, network.cellSize);
    for (const Reach& reach : network.reaches)
        for (const RiverPoint& point : reach.points)
            print.add(point.cell.x, point.cell.y, point.level, point.width);
    for (const Lake& lake : network.lakes)
        print.add(lake.level, lake.area.left, lake.area.top, lake.cells);
    return print.value();
}

} // namespace ridgeline
