#include "core/drawings/hues.h"
#include "core/drawings/ink.h"
#include "core/drawings/palette.h"
#include "core/drawings/parts.h"
#include "core/drawings/peaks.h"
#include "core/drawings/river_lines.h"
#include "core/grid/distance.h"
#include "core/grid/flood.h"
#include "core/grid/morphology.h"

namespace ridgeline::drawings {
namespace {

/// The shares of a patch's outline that lie on each meaning, and on the edge of the map.
struct Surroundings {
    std::array<float, mapMeaningNames.size()> shares{};
    int edge = 0; ///< pixels

    [[nodiscard]] float of(MapMeaning meaning) const { return shares[static_cast<int>(meaning)]; }
};

Surroundings surroundingsOf(const Component& patch, const Grid<MapMeaning>& meanings)
{
    Surroundings around;
    float all = 0;
    for (const int pixel : patch.cells) {
        const Rect own = cellAround(meanings.positionOf(pixel));
        around.edge += meanings.bounds().grown(-1).contains(own.left, own.top) ? 0 : 1;
        forEachNeighbour(meanings.size(), pixel, [&](int next, float) {
            if (meanings[next] != meanings[pixel]) {
                ++around.shares[static_cast<int>(meanings[next])];
                ++all;
            }
        });
    }
    for (float& share : around.shares)
        share /= std::max(all, 1.0F);
    return around;
}

/// Corrects the meanings that colours have by custom, where the place of a patch says otherwise.
class ContextReader {
public:
    explicit ContextReader(Grid<MapMeaning> meanings) : meanings_(std::move(meanings)) {}

    Grid<MapMeaning> read() &&
    {
        readMargins();
        readBarePaper();
        readBeaches();
        readOrnaments();
        return std::move(meanings_);
    }

private:
    [[nodiscard]] float shareOf(MapMeaning meaning) const
    {
        return static_cast<float>(std::count(meanings_.begin(), meanings_.end(), meaning)) /
               static_cast<float>(meanings_.count());
    }

    /// Gives each patch of one meaning that which `judge(patch, surroundings)` returns.
    template <class Judge>
    void revise(MapMeaning meaning, Judge judge)
    {
        for (const Component& patch : componentsOf(where(meanings_, meaning)))
            fill(meanings_, patch, judge(patch, surroundingsOf(patch, meanings_)));
    }

    /// A frame or a margin keeps to the edge of the picture, and runs round most of it.
    void readMargins()
    {
        const Rect middle = meanings_.bounds().grown(-meanings_.size().shorter() / 8);
        const auto isPlain = [](MapMeaning own) { return own != MapMeaning::Water && own != MapMeaning::Lowland; };
        const auto isInMiddle = [&](int pixel) {
            return middle.contains(pixel % meanings_.width(), pixel / meanings_.width());
        };
        for (const Component& ring : componentsOf(maskOf(isPlain, meanings_)))
            if (ring.bounds.intersected(middle) == middle && std::ranges::none_of(ring.cells, isInMiddle))
                fill(meanings_, ring, MapMeaning::Nothing);
    }

    /// White is snow only among mountains. Round the land it is a sea that was left unpainted, and elsewhere it is
    /// plain land, or the ground of a label.
    void readBarePaper()
    {
        const int edge = 2 * (meanings_.width() + meanings_.height());
        const bool hasGreen = shareOf(MapMeaning::Lowland) > 0.03F;
        const bool hasSea = shareOf(MapMeaning::Water) > 0.08F;
        revise(MapMeaning::Summits, [&](const Component& patch, const Surroundings& around) {
            if (around.edge > edge / 3 && (hasGreen || around.of(MapMeaning::Water) > 0.8F) &&
                around.of(MapMeaning::Mountains) < 0.5F && (!hasSea || around.of(MapMeaning::Water) > 0.5F))
                return MapMeaning::Water;
            if (around.of(MapMeaning::Mountains) + (hasGreen ? around.of(MapMeaning::Hills) : 0) > 0.4F &&
                around.of(MapMeaning::Water) < 0.3F)
                return MapMeaning::Summits;
            return !hasGreen && patch.area() > meanings_.count() / 500 ? MapMeaning::Lowland : MapMeaning::Nothing;
        });
        // Parchment is as tan as hills are.
        revise(MapMeaning::Hills, [&](const Component&, const Surroundings& around) {
            return !hasSea && hasGreen && around.edge > edge * 3 / 4 ? MapMeaning::Water : MapMeaning::Hills;
        });
    }

    /// Tan along the shore is sand, or the plain colour of the land.
    void readBeaches()
    {
        revise(MapMeaning::Hills, [&](const Component&, const Surroundings& around) {
            return around.of(MapMeaning::Water) > 0.3F ? MapMeaning::Lowland : MapMeaning::Hills;
        });
    }

    /// A compass rose or a title in the sea has none of the land's plain colour.
    void readOrnaments()
    {
        const Mask low = where(meanings_, MapMeaning::Lowland);
        for (const Component& island :
             componentsOf(maskOf([](MapMeaning own) { return own != MapMeaning::Water; }, meanings_)))
            if (island.area() < meanings_.count() / 20 && shareMarked(island, low) < 0.1F)
                fill(meanings_, island, MapMeaning::Nothing);
    }

    Grid<MapMeaning> meanings_;
};

/// The long, narrow arms of the water, apart from straits, which join the sea at both ends.
Mask narrowWater(const Mask& water)
{
    const Mask wide = opened(water, 6);
    const Mask shore = dilated(connectedToEdge(wide), 1.5F);
    Mask narrow = without(water, wide);
    for (const Component& arm : componentsOf(narrow, Connectivity::Eight)) {
        Rect mouths;
        for (const int pixel : arm.cells)
            mouths = shore[pixel] ? mouths.united(cellAround(water.positionOf(pixel))) : mouths;
        if (arm.bounds.size().longer() < 40 || mouths.size().longer() > arm.bounds.size().longer() * 2 / 3)
            fill(narrow, arm, 0);
    }
    return narrow;
}

void addPatches(MapReading& reading, const Palette& palette, const Grid<MapMeaning>& meanings)
{
    for (int colour = 0; colour < std::ssize(palette.colours); ++colour)
        for (int meaning = 0; meaning < std::ssize(mapMeaningNames); ++meaning) {
            const auto isOwn = [&](int index, MapMeaning own) {
                return index == colour && own == static_cast<MapMeaning>(meaning);
            };
            const Mask own = maskOf(isOwn, palette.indices, meanings);
            for (const Component& patch : countMarked(own) > 0 ? componentsOf(own) : std::vector<Component>()) {
                fill(reading.areas, patch, static_cast<int>(reading.parts.size()));
                reading.parts.push_back({static_cast<MapMeaning>(meaning), colour});
            }
        }
}

} // namespace

MapReading readColoured(const Grid<Rgb>& picture, const Progress& progress)
{
    const Mask ink = findInk(picture, 4, 0.2F);
    Palette palette = paletteOf(picture, ink);
    progress.report(0.4F);
    const auto byCustom = [&] {
        return mapCells([&](int index) { return customaryMeaningOf(palette.colours[index]); }, palette.indices);
    };
    const Mask blue = where(byCustom(), MapMeaning::Water);
    const Mask channels = narrowWater(blue);
    palette.indices =
        mapCells([](int own, int land, std::uint8_t narrow) { return narrow ? land : own; }, palette.indices,
                 filledFromNearest(palette.indices, maskOf(std::logical_not<>(), blue)), channels);
    const Mask ornaments = dilated(findOrnaments(ink), 3);
    const Grid<MapMeaning> meanings =
        ContextReader(mapCells([](MapMeaning own, std::uint8_t so) { return so ? MapMeaning::Nothing : own; },
                               byCustom(), ornaments))
            .read();
    MapReading reading{MapStyle::Coloured, Grid<int>(picture.size()), Grid<int>(picture.size(), MapReading::noMark)};
    addPatches(reading, palette, meanings);
    progress.report(0.7F);

    const Mask shore = dilated(where(areaMeanings(reading), MapMeaning::Water), 3);
    const Mask lines = maskOf([&](Rgb colour, int index) { return isBlueOver(colour, palette.colours[index]); },
                              picture, palette.indices);
    const Mask streams = without(closed(unionOf(lines, channels), 1.5F), shore);
    for (const Component& river : findRiverLines(streams, shore, true))
        addMark(reading, river, MapMeaning::River);
    const Mask onLand = without(without(without(ink, shore), ornaments), dilated(streams, 1.5F));
    for (const Component& range : findRanges(findPeaks(onLand), onLand))
        addMark(reading, range, MapMeaning::Mountains);
    addRemainingMarks(reading, unionOf(onLand, streams));
    return reading;
}

} // namespace ridgeline::drawings
