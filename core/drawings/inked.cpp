#include "core/drawings/coasts.h"
#include "core/drawings/hues.h"
#include "core/drawings/ink.h"
#include "core/drawings/parts.h"
#include "core/drawings/peaks.h"
#include "core/drawings/river_lines.h"
#include "core/grid/morphology.h"

namespace ridgeline::drawings {
namespace {

/// The lines that can be coasts: long ones, and rings that have no letters beside them.
Mask wallsIn(const Mask& ink)
{
    constexpr int longestLetter = 60; // pixels
    const std::vector<Component> marks = componentsOf(ink, Connectivity::Eight);
    const auto isLetterBeside = [&](const Component& mark, const Component& other) {
        const Rect own = mark.bounds;
        const Rect beside{own.left - own.height() * 2 / 3, own.top + own.height() / 2, own.right + own.height() * 2 / 3,
                          own.bottom};
        return &mark != &other && other.bounds.size().longer() < longestLetter &&
               std::abs(other.bounds.bottom - own.bottom) <= own.height() / 5 &&
               !beside.intersected(other.bounds).empty();
    };
    Mask walls(ink.size());
    for (const Component& mark : marks)
        if (const int size = mark.bounds.size().longer();
            size >= longestLetter || (size >= 14 && std::ranges::none_of(marks, [&](const Component& other) {
                                          return isLetterBeside(mark, other);
                                      })))
            fill(walls, mark, 1);
    return walls;
}

/// Whether what looks like a peak is a bend in an outline, with a region under it that is too large for a mountain.
bool partsRegions(const Peak& peak, const Partition& regions)
{
    const Vec2 foot = (peak.left + peak.right) / 2;
    const int below = regions.numbers.nearest(peak.apex + (foot - peak.apex) * 0.8F);
    const int above = regions.numbers.nearest(peak.apex - Vec2{0, 4});
    const auto isLarge = [&](int number) {
        return static_cast<float>(regions.all[number].pixels.area()) > 3 * square(peak.size());
    };
    return above != below && isLarge(below) && isLarge(above);
}

} // namespace

MapReading readInked(const Grid<Rgb>& picture, const Progress& progress)
{
    const Mask allInk = withoutGrid(findInk(picture, 24, 0.1F));
    progress.report(0.2F);
    // Blue is water, unless all is drawn with a blue pen.
    const Mask blue = maskOf([](Rgb colour) { return isBlue(colour) && colour.blue > colour.red + 40; }, picture);
    constexpr int smallestLake = 400; // pixels
    Mask lakes = opened(blue, 5);
    for (const Component& lake : componentsOf(lakes))
        fill(lakes, lake, lake.area() >= smallestLake ? 1 : 0);
    const bool bluePen = 2 * countMarked(without(allInk, blue)) < countMarked(without(allInk, lakes));
    const Mask ornaments = findOrnaments(allInk);
    const Mask ink = without(without(allInk, ornaments), dilated(lakes, 2));
    const Partition regions = regionsBetween(wallsIn(bluePen ? ink : without(ink, dilated(without(blue, lakes), 1))));
    progress.report(0.6F);

    std::vector<Peak> peaks = findPeaks(ink);
    for (Peak& peak : peaks)
        peak.onOutline = partsRegions(peak, regions);
    const std::vector<Component> ranges = findRanges(std::move(peaks), ink);
    Mask mountains(ink.size());
    for (const Component& range : ranges)
        fill(mountains, range, 1);

    MapReading reading{MapStyle::Inked, regions.numbers, Grid<int>(ink.size(), MapReading::noMark)};
    for (const MapMeaning meaning : landAndWaterOf(regions, mountains))
        reading.parts.push_back({meaning});
    const Mask water = unionOf(where(areaMeanings(reading), MapMeaning::Water), lakes);
    for (const Component& lake : componentsOf(lakes))
        addMark(reading, lake, MapMeaning::Water);
    for (const Component& range : ranges)
        addMark(reading, range, shareMarked(range, water) < 0.5F ? MapMeaning::Mountains : MapMeaning::Nothing);
    progress.report(0.8F);

    const Mask shore = dilated(water, lineWidthOf(ink) + 1.5F);
    for (const Component& river : findRiverLines(without(without(ink, shore), mountains), shore, false))
        addMark(reading, river, MapMeaning::River);
    addRemainingMarks(reading, without(allInk, without(shore, eroded(water, lineWidthOf(ink) + 1.5F))));
    return reading;
}

} // namespace ridgeline::drawings
