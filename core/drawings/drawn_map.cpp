#include "core/drawings/drawn_map.h"

#include "core/drawings/hues.h"
#include "core/drawings/ink.h"
#include "core/drawings/parts.h"
#include "core/drawings/peaks.h"
#include "core/grid/longer_side.h"
#include "core/grid/morphology.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/types/place.h"

#include <utility>

namespace ridgeline {
namespace {

using namespace drawings;

Grid<Rgb> withLongerSideOf(const Grid<Rgb>& picture, int pixels)
{
    const Size wanted = withLongerSide(picture.size(), pixels, 16);
    return wanted == picture.size() ? picture : resample(picture, wanted);
}

Grid<Rgb> atReadingSize(const Grid<Rgb>& picture)
{
    return withLongerSideOf(picture, std::clamp(picture.size().longer(), fewestPixelsAcross, mostPixelsAcross));
}

/// Every so many pixels of a picture, for a quick look at it.
Grid<Rgb> sampleOf(const Grid<Rgb>& picture)
{
    const int step = 1 + picture.size().longer() / 128;
    return tabulate(reducedSize(picture.size(), step), [&](int x, int y) { return picture(x * step, y * step); });
}

/// Whether much of a picture is blue or green, and much is not.
bool isPainted(const Grid<Rgb>& small)
{
    const Grid<MapMeaning> meanings = mapCells(customaryMeaningOf, small);
    const auto shareOf = [&](MapMeaning meaning) {
        return static_cast<float>(countMarked(opened(where(meanings, meaning), 1))) / static_cast<float>(small.count());
    };
    const float blue = shareOf(MapMeaning::Water);
    const float green = shareOf(MapMeaning::Lowland);
    return (blue > 0.08F || green > 0.08F) && blue < 0.99F && green < 0.99F;
}

} // namespace

MapReading readDrawnMap(const Grid<Rgb>& picture, std::optional<MapStyle> style, const Progress& progress)
{
    const Grid<Rgb> sized = atReadingSize(picture);
    const bool coloured = style ? style == MapStyle::Coloured : isPainted(withLongerSideOf(sized, 128));
    const Grid<Rgb> positive = coloured ? sized : darkOnLight(sized);
    const Rect inside = insideOfFrame(findInk(positive, 8, 0.15F));
    MapReading reading = (coloured ? readColoured : readInked)(positive.cropped(inside), progress);
    // The areas that reach the frame go on to the edge of the picture.
    reading.areas = reading.areas.cropped(sized.bounds().within(inside));
    const Grid<int> marks = std::exchange(reading.marks, Grid<int>(sized.size(), MapReading::noMark));
    reading.marks.paste(marks, inside.left, inside.top);
    return reading;
}

bool looksLikeMap(const Grid<Rgb>& picture)
{
    const Grid<Rgb> sample = sampleOf(picture);
    if (isPainted(sample))
        return true;
    const Distribution levels(mapCells(brightnessOf, sample));
    const float paper = levels.quantile(0.5F);
    if (paper < 150 || levels.quantile(0.2F) < 0.75F * paper || levels.quantile(0.003F) > 0.85F * paper)
        return false;
    const Mask ink = findInk(atReadingSize(picture), 8, 0.1F);
    return !findRanges(findPeaks(ink), ink).empty();
}

void correct(MapReading& reading, const MapCorrection& correction)
{
    constexpr int reach = 6; // pixels by which a click may miss a mark
    const Size size = reading.areas.size();
    const int clicked = cellAt(correction.place, size);
    const Vec2 centre = reading.areas.positionOf(clicked);
    int part = reading.areas[clicked];
    float nearest = reach;
    const Rect around = cellAround(centre).grown(reach).intersected(allOf(size));
    for (int y = around.top; y < around.bottom; ++y)
        for (int x = around.left; x < around.right; ++x)
            if (const float distance = length(cellCentre(x, y) - centre);
                reading.marks(x, y) != MapReading::noMark && distance < nearest) {
                part = reading.marks(x, y);
                nearest = distance;
            }
    const MapPart before = reading.parts[part];
    reading.parts[part].meaning = correction.meaning;
    if (correction.wholeColour && before.colour >= 0)
        std::ranges::replace(reading.parts, before, reading.parts[part]);
}

} // namespace ridgeline
