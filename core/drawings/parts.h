#pragma once

#include "core/drawings/drawn_map.h"
#include "core/grid/components.h"
#include "core/grid/masks.h"

// What the readers of both styles share. Lengths are in the pixels of a reading, which has about a thousand across.
namespace ridgeline::drawings {

constexpr int fewestPixelsAcross = 900;
constexpr int mostPixelsAcross = 1200;

[[nodiscard]] constexpr bool isLand(MapMeaning meaning)
{
    return meaning >= MapMeaning::Lowland && meaning <= MapMeaning::Summits;
}

/// Adds a mark over those of these pixels that have none yet.
void addMark(MapReading& reading, const Component& pixels, MapMeaning meaning);

/// Makes marks with no meaning of the ink that has no mark yet: one for each word, ornament or line.
void addRemainingMarks(MapReading& reading, const Mask& ink);

/// What the area under each pixel means. One that means nothing, or a river, takes after the nearest other.
[[nodiscard]] Grid<MapMeaning> areaMeanings(const MapReading& reading);

[[nodiscard]] inline Mask where(const Grid<MapMeaning>& meanings, MapMeaning meaning)
{
    return maskOf([&](MapMeaning own) { return own == meaning; }, meanings);
}

[[nodiscard]] MapReading readColoured(const Grid<Rgb>& picture, const Progress& progress);
[[nodiscard]] MapReading readInked(const Grid<Rgb>& picture, const Progress& progress);

} // namespace ridgeline::drawings
