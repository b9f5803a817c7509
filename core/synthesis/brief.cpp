#include "core/synthesis/brief.h"

#include "core/grid/error.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "core/synthesis/controls/shore.h"

namespace ridgeline {
namespace {

constexpr float steepestBetweenPins = 2; ///< rise over run

Error conflict(std::size_t first, std::size_t second, const std::string& cause)
{
    return Error("pins " + std::to_string(first + 1) + " and " + std::to_string(second + 1) + " " + cause);
}

/// Gives the water the levels of the pins in it, and returns the others.
std::vector<Pin> sortOutPins(std::span<const Pin> pins, Water& water, Size map, double cellSize)
{
    const auto bodyOf = [&](const Pin& pin) {
        return water.any() ? water.bodies[cellAt(pin.place, map)] : Water::land;
    };
    std::vector<Pin> onLand;
    for (std::size_t index = 0; index < pins.size(); ++index) {
        const Pin& pin = pins[index];
        const int body = bodyOf(pin);
        for (std::size_t earlier = 0; earlier < index; ++earlier) {
            const float rise = std::abs(pin.height - pins[earlier].height);
            const float cells = length(toCells(pin.place, map) - toCells(pins[earlier].place, map));
            if (body != Water::land && body == bodyOf(pins[earlier]) && rise > 0)
                throw conflict(earlier, index, "give the same water two levels");
            const bool sameCell = cellAt(pin.place, map) == cellAt(pins[earlier].place, map);
            if (rise > (sameCell ? 0 : steepestBetweenPins * cells * cellSize))
                throw conflict(earlier, index, "are too close together for the difference in their heights");
        }
        if (body == Water::land)
            onLand.push_back(pin);
        else
            water.levels[body] = pin.height;
    }
    return onLand;
}

Strokes dryStrokes(const Sketch& sketch, const Water& water, Size map, const Wrapping& wrapping, Random random,
                   const Progress& progress)
{
    if (!water.any() && !wrapping.wraps())
        return interpretSketch(sketch, map, random, progress);
    Sketch paint = onCells(sketch, map);
    for (int cell = 0; cell < water.bodies.count(); ++cell)
        if (water.bodies[cell] != Water::land)
            paint[cell] = 0;
    paint = wrapping.unfold(std::move(paint));
    return interpretSketch(paint, paint.size(), random, progress);
}

} // namespace

Brief interpretDesign(const Design& design, const LayoutOptions& options, double cellSize, int styleCount,
                      const Progress& progress)
{
    validate(options);
    validate(design.stamps);
    validate(design.pins);
    const Size map = options.size;
    const Random random = Random(options.seed).at(0);
    // On a small map, the same number of cells would undo the painting.
    const float shorePlay =
        static_cast<float>(options.shorePlay) * std::min(1.0F, static_cast<float>(map.longer()) / 768);
    Brief brief{cellSize, options.hollows, shorePlay, options.wrap ? Wrapping(map) : Wrapping()};
    const Wrapping& wrapping = brief.wrapping;
    if (design.water != nullptr)
        brief.water = paintedWater(*design.water, map);
    brief.pins = spotsOf(sortOutPins(design.pins, brief.water, map, cellSize), map, wrapping);
    brief.strokes = dryStrokes(design.sketch, brief.water, map, wrapping, random, progress);
    brief.water.bodies = wrapping.unfold(std::move(brief.water.bodies));
    if (brief.water.any() && shorePlay > 0)
        brief.bays = wrapping.reconcileDetail(shoreNoise(brief.size(), shorePlay, random.at(8)));

    const auto share = [&](const Regions& regions) {
        return shareOut(regions, styleCount, brief.strokes, random.at(9));
    };
    brief.styles = design.regions == nullptr ? share({})
                   : options.wrap            ? share(wrapping.unfold(onCells(*design.regions, map)))
                                             : share(*design.regions);

    for (const Stamp& stamp : design.stamps) {
        const Footprint footprint = footprintOf(stamp, map);
        PlacedStamp& placed = brief.stamps.emplace_back(PlacedStamp{&stamp});
        for (const Vec2 centre : wrapping.copiesOf(footprint.centre))
            placed.footprints.push_back({centre, footprint.radii, footprint.east});
    }
    return brief;
}

std::vector<Spot> spotsOf(std::span<const Pin> pins, Size map, const Wrapping& wrapping)
{
    const Size padded = wrapping.wraps() ? wrapping.paddedSize() : map;
    std::vector<Spot> spots;
    for (const Pin& pin : pins) {
        const int cell = cellAt(pin.place, map);
        for (const Vec2 copy : wrapping.copiesOf(cellCentre(cell % map.width, cell / map.width)))
            if (const Spot spot{static_cast<int>(copy.x), static_cast<int>(copy.y), pin.height};
                Rect{0, 0, padded.width, padded.height}.contains(spot.x, spot.y))
                spots.push_back(spot);
    }
    return spots;
}

Brief Brief::cropped(Rect window) const
{
    if (window == strokes.paint.bounds())
        return *this;
    const Rect cells = strokes.terrainCells(window);
    Brief part{cellSize,
               hollows,
               shorePlay,
               {},
               strokes.cropped(window),
               {},
               water.cropped(cells),
               bays.empty() ? bays : bays.cropped(cells),
               stamps};
    for (const auto& [style, share] : styles)
        if (Grid<float> within = share.cropped(window); rangeOf(within).max > 0.01F)
            part.styles.push_back({style, std::move(within)});
    if (part.styles.size() == 1)
        part.styles.front().share = Grid<float>(part.strokes.paint.size(), 1);
    for (PlacedStamp& stamp : part.stamps)
        for (Footprint& footprint : stamp.footprints)
            footprint.centre += -cellCentre(cells.left, cells.top);
    for (const Spot& pin : pins)
        if (cells.contains(pin.x, pin.y))
            part.pins.push_back({pin.x - cells.left, pin.y - cells.top, pin.height});
    return part;
}

} // namespace ridgeline
