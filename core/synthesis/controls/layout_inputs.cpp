#include "core/synthesis/controls/layout_inputs.h"

#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "core/synthesis/controls/shore.h"

namespace ridgeline {
namespace {

constexpr float steepestBetweenPins = 2; ///< rise over run

struct ClassifiedPins {
    std::vector<Pin> onLand;
    std::vector<Pin> inWater;
};

/// Splits pins into those on land and those in water, and drops any that contradicts an earlier one. A pin in water
/// sets the level of its body.
ClassifiedPins classifyPins(std::span<const Pin> pins, Water& water, Size map, double cellSize)
{
    ClassifiedPins classified;
    for (const Pin& pin : pins) {
        const auto contradicts = [&](const Pin& earlier) {
            const bool sameCell = cellAt(pin.place, map) == cellAt(earlier.place, map);
            const float cells = sameCell ? 0 : length(toCells(pin.place, map) - toCells(earlier.place, map));
            return std::abs(pin.height - earlier.height) > steepestBetweenPins * cells * cellSize;
        };
        const int body = water.any() ? water.bodies[cellAt(pin.place, map)] : Water::land;
        if (body == Water::land && std::ranges::none_of(classified.onLand, contradicts)) {
            classified.onLand.push_back(pin);
        } else if (body != Water::land && water.levels[body].value_or(pin.height) == pin.height) {
            water.levels[body] = pin.height;
            classified.inWater.push_back(pin);
        }
    }
    return classified;
}

/// Turns the sea under each stamp into land. Lakes stay, since one may have been painted into a crater.
void raiseIslands(Water& water, std::span<const PlacedStamp> stamps, int margin)
{
    for (const PlacedStamp& stamp : stamps)
        for (const Footprint& footprint : stamp.footprints) {
            const Rect area = footprint.bounds().movedBy(-margin, -margin).intersected(water.bodies.bounds());
            for (int y = area.top; y < area.bottom; ++y)
                for (int x = area.left; x < area.right; ++x)
                    if (water.bodies(x, y) == Water::sea && footprint.depthAt(cellCentre(x + margin, y + margin)) > 0)
                        water.bodies(x, y) = Water::land;
        }
}

/// Interprets the sketch without the paint that lies under water, and with a margin if the map wraps.
Strokes dryStrokes(const Design& design, const Water& water, Size map, const Wrapping& wrapping, Random random,
                   const Progress& progress)
{
    if (!water.any() && !wrapping.wraps())
        return interpretSketch(design.sketch, map, random, progress, design.scale.tightness());
    Sketch paint = onCells(design.sketch, map);
    for (int cell = 0; cell < water.bodies.count(); ++cell)
        if (water.bodies[cell] != Water::land)
            paint[cell] = 0;
    paint = wrapping.unfold(std::move(paint));
    return interpretSketch(paint, paint.size(), random, progress, design.scale.tightness());
}

/// The heights that are asked of the ridges, on the coarse grid of the inputs' strokes.
Grid<float> heightsOfRidges(const Design& design, Size map, const LayoutInputs& inputs)
{
    const auto underRidge = [](std::int8_t height, std::int8_t paint) { return paint > 0 ? height : std::int8_t{0}; };
    const RidgeHeights asked =
        inputs.wrapping.unfold(mapCells(underRidge, onCells(*design.ridgeHeights, map), onCells(design.sketch, map)));
    return gatherStretched<float>(asked, asked.size(), inputs.strokes.step, [](float highest, std::int8_t height) {
        return std::max(highest, ridgeHeightStep * static_cast<float>(height));
    });
}

} // namespace

LayoutInputs interpretDesign(const Design& design, const LayoutOptions& options, double cellSize, int styleCount,
                             const Progress& progress)
{
    validate(options);
    validate(design.stamps);
    validate(design.pins);
    const Size map = options.size;
    const Random random = Random(options.seed).at(0);
    // Shores move less on a small map, where the full distance would destroy the painted shape.
    const float shorePlay =
        static_cast<float>(options.shorePlay) * std::min(1.0F, static_cast<float>(map.longer()) / 768);
    LayoutInputs inputs{cellSize, options.hollows, shorePlay, options.wrap ? Wrapping(map) : Wrapping()};
    inputs.engine = options.engine;
    inputs.scale = design.scale;
    inputs.multiscale = options.multiscale;
    const Wrapping& wrapping = inputs.wrapping;
    for (const Stamp& stamp : design.stamps) {
        const Footprint footprint = footprintOf(stamp, map);
        PlacedStamp& placed = inputs.stamps.emplace_back(PlacedStamp{&stamp});
        for (const Vec2 centre : wrapping.copiesOf(footprint.centre))
            placed.footprints.push_back({centre, footprint.radii, footprint.east});
    }
    if (design.water != nullptr)
        inputs.water = paintedWater(*design.water, map);
    raiseIslands(inputs.water, inputs.stamps, wrapping.margin());
    const ClassifiedPins pins = classifyPins(design.pins, inputs.water, map, cellSize);
    if (design.scale.seaAtZero && inputs.water.any())
        inputs.water.levels[Water::sea] = inputs.water.levels[Water::sea].value_or(0);
    inputs.pins = cellPinsOf(pins.onLand, map, wrapping);
    inputs.waterPins = cellPinsOf(pins.inWater, map, wrapping);
    inputs.strokes = dryStrokes(design, inputs.water, map, wrapping, random, progress);
    inputs.water.bodies = wrapping.unfold(std::move(inputs.water.bodies));
    if (inputs.water.any() && shorePlay > 0)
        inputs.coastNoise = wrapping.reconcileDetail(shoreNoise(inputs.size(), shorePlay, random.at(8)));

    if (design.guide != nullptr)
        inputs.guide = reduce(wrapping.unfold(resample(design.guide->heights, map)), inputs.strokes.step);

    if (design.ridgeHeights != nullptr && std::any_of(design.ridgeHeights->begin(), design.ridgeHeights->end(),
                                                      [](std::int8_t paint) { return paint > 0; }))
        inputs.ridgeHeights = heightsOfRidges(design, map, inputs);

    const auto share = [&](const Regions& regions) {
        return styleSharesOf(regions, styleCount, inputs.strokes, random.at(9));
    };
    inputs.styles = design.regions == nullptr ? share({})
                    : options.wrap            ? share(wrapping.unfold(onCells(*design.regions, map)))
                                              : share(*design.regions);
    return inputs;
}

std::vector<CellPin> cellPinsOf(std::span<const Pin> pins, Size map, const Wrapping& wrapping)
{
    const Size padded = wrapping.wraps() ? wrapping.paddedSize() : map;
    std::vector<CellPin> cellPins;
    for (const Pin& pin : pins) {
        const int cell = cellAt(pin.place, map);
        for (const Vec2 copy : wrapping.copiesOf(cellCentre(cell % map.width, cell / map.width)))
            if (const CellPin cellPin{static_cast<int>(copy.x), static_cast<int>(copy.y), pin.height};
                Rect{0, 0, padded.width, padded.height}.contains(cellPin.x, cellPin.y))
                cellPins.push_back(cellPin);
    }
    return cellPins;
}

std::vector<CellPin> LayoutInputs::allPins() const
{
    std::vector<CellPin> all = pins;
    all.insert(all.end(), waterPins.begin(), waterPins.end());
    return all;
}

LayoutInputs LayoutInputs::cropped(Rect window) const
{
    if (window == strokes.paint.bounds())
        return *this;
    const Rect cells = strokes.terrainCells(window);
    LayoutInputs part{
        cellSize, hollows, shorePlay, {}, strokes.cropped(window), {}, water.cropped(cells), coastNoise.cropped(cells),
        stamps};
    part.engine = engine;
    part.scale = scale;
    part.multiscale = multiscale;
    part.guide = guide.cropped(window);
    part.ridgeHeights = ridgeHeights.cropped(window);
    for (const auto& [style, share] : styles)
        if (Grid<float> within = share.cropped(window); rangeOf(within).max > 0.01F)
            part.styles.push_back({style, std::move(within)});
    if (part.styles.size() == 1)
        part.styles.front().share = Grid<float>(part.strokes.paint.size(), 1);
    for (PlacedStamp& stamp : part.stamps)
        for (Footprint& footprint : stamp.footprints)
            footprint.centre += -cellCentre(cells.left, cells.top);
    for (const auto kind : {&LayoutInputs::pins, &LayoutInputs::waterPins})
        for (const CellPin& pin : this->*kind)
            if (cells.contains(pin.x, pin.y))
                (part.*kind).push_back({pin.x - cells.left, pin.y - cells.top, pin.height});
    return part;
}

} // namespace ridgeline
