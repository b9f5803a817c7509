#include "core/drawings/parts.h"

#include "core/grid/distance.h"
#include "core/grid/morphology.h"

namespace ridgeline::drawings {

void addMark(MapReading& reading, const Component& pixels, MapMeaning meaning)
{
    for (const int pixel : pixels.cells)
        if (reading.marks[pixel] == MapReading::noMark)
            reading.marks[pixel] = static_cast<int>(reading.parts.size());
    reading.parts.push_back({meaning});
}

void addRemainingMarks(MapReading& reading, const Mask& ink)
{
    constexpr float letterGap = 5; // half of it
    const Mask left =
        maskOf([](std::uint8_t so, int mark) { return so && mark == MapReading::noMark; }, ink, reading.marks);
    for (Component& group : componentsOf(dilated(left, letterGap))) {
        std::erase_if(group.cells, [&](int pixel) { return !left[pixel]; });
        addMark(reading, group, MapMeaning::Nothing);
    }
}

Grid<MapMeaning> areaMeanings(const MapReading& reading)
{
    const Grid<MapMeaning> own = mapCells([&](int part) { return reading.parts[part].meaning; }, reading.areas);
    const Mask land = maskOf(isLand, own);
    const Grid<MapMeaning> ofLand = filledFromNearest(own, land);
    const Grid<MapMeaning> ofAny = filledFromNearest(own, unionOf(land, where(own, MapMeaning::Water)));
    return mapCells(
        [](MapMeaning meaning, MapMeaning nearestLand, MapMeaning nearest) {
            const MapMeaning taken = meaning == MapMeaning::River ? nearestLand : nearest;
            return taken > MapMeaning::Summits ? MapMeaning::Lowland : taken;
        },
        own, ofLand, ofAny);
}

} // namespace ridgeline::drawings
