#include "core/surface/surface.h"

#include "core/grid/fingerprint.h"
#include "core/grid/masks.h"
#include "core/rivers/raster.h"
#include "core/types/place.h"

namespace ridgeline::surface {
namespace {

/// Metres. Land with less relief than this is all lowland, with no bare summits.
constexpr float leastRelief = 200;
constexpr std::array noiseSpacings{0.33F, 4.1F, 47.0F}; ///< metres

/// The value that this share of a normal distribution exceeds, by the logistic approximation.
float thresholdFor(float share)
{
    return share <= 0 ? 100 : share >= 1 ? -100 : 0.6F * std::log((1 - share) / share);
}

/// The sea and the level lakes on the terrain's own cells, or an empty mask.
Mask levelWaterOf(const SurfaceInputs& inputs)
{
    const Size size = inputs.terrain->heights.size();
    if (!inputs.water || inputs.water->empty())
        return {};
    if (inputs.water->size() == size)
        return *inputs.water;
    return tabulate(size, [&](int x, int y) {
        return (*inputs.water)[cellAt(toPlace(cellCentre(x, y), size), inputs.water->size())];
    });
}

std::shared_ptr<const HeightField> floodedOf(const SurfaceInputs& inputs, const Mask& levelWater)
{
    const bool hasLakes = inputs.rivers && !inputs.rivers->lakes.empty();
    if (!hasLakes && !inputs.seaLevel)
        return inputs.terrain;
    auto flooded = std::make_shared<HeightField>(*inputs.terrain);
    Grid<float>& heights = flooded->heights;
    if (const std::optional<float> sea = inputs.seaLevel)
        for (int cell = 0; cell < levelWater.count(); ++cell)
            heights[cell] = levelWater[cell] ? std::max(heights[cell], *sea) : heights[cell];
    if (hasLakes)
        rivers::floodLakes(heights, *inputs.rivers, rivers::PixelWindow::of(*inputs.rivers, heights.size()));
    return flooded;
}

} // namespace

Surface::Surface(SurfaceInputs inputs, const Progress& progress)
    : inputs_(std::move(inputs)), biome_(inputs_.design.settings.biome.value_or(Biome())),
      water_(levelWaterOf(inputs_)), flooded_(floodedOf(inputs_, water_)),
      cliffSlope_(std::tan(toRadians(biome_.cliffAngle))), forestThreshold_(thresholdFor(biome_.forest)),
      grassThreshold_(thresholdFor(biome_.grass)), sandThreshold_(thresholdFor(biome_.sand)),
      uplandThreshold_(thresholdFor(biome_.uplandTrees))
{
    const auto cellSize = static_cast<float>(terrain().cellSize);
    if (const auto& network = inputs_.rivers) {
        const Grid<float>& heights = terrain().heights;
        if (!network->lakes.empty())
            water_ =
                unionOf(water_, rivers::lakesOn(heights, *network, rivers::PixelWindow::of(*network, heights.size())));
        rivers_ = rivers::RiverIndex(*network, 3 + 0.6F * cellSize);
    }
    if (inputs_.works)
        works_ = earthworks::WorksIndex(*inputs_.works, groundSizeOf(terrain()), 3 + cellSize);
    sites_ = surveySites(*flooded_, water_, inputs_.rivers.get(), {cliffSlope(cellSize), inputs_.wraps}, progress);

    relief_ = std::max(sites_.land.span(), leastRelief);
    treeLine_ = inputs_.design.settings.treeLine.value_or(sites_.land.min + biome_.treeLine * relief_);
    snowLine_ = inputs_.design.settings.snowLine.value_or(sites_.land.min + biome_.snowLine * relief_);

    for (std::size_t index = 0; index < layers_.size(); ++index) {
        const auto spanOf = [&](float metres) {
            const float units = metres / noiseSpacings[index];
            return inputs_.wraps ? NoiseTable::side * std::max(std::round(units / NoiseTable::side), 1.0F) : units;
        };
        const Vec2 ground = groundSizeOf(terrain());
        const Random random = Random(inputs_.design.seed).at(index);
        layers_[index] = {{spanOf(ground.x), spanOf(ground.y)},
                          Vec2{random.at(0).uniform(), random.at(1).uniform()} * NoiseTable::side,
                          noiseSpacings[index]};
    }
}

float Surface::cliffSlope(float cellSize) const
{
    return cliffSlope_ * (0.62F + 0.38F * 24 / (22 + std::max(cellSize, 2.0F)));
}

Site Surface::siteAt(Vec2 place) const
{
    return sampleFields(sites_.sites, toCells(place, sites_.sites.size()));
}

StillWater Surface::stillWaterAt(Vec2 place) const
{
    StillWater found;
    if (water_.empty())
        return found;
    const BilinearTaps taps(water_.size(), toCells(place, water_.size()));
    for (std::size_t tap = 0; tap < 4; ++tap)
        if (const int cell = taps.cells[tap]; water_[cell])
            found = {flooded_->heights[cell], found.share + taps.weights[tap]};
    return found;
}

std::uint64_t Surface::fingerprint() const
{
    Fingerprint print;
    print.add(inputs_.design.seed, treeLine_, snowLine_, biome_.cliffAngle, biome_.forest, biome_.grass, biome_.sand,
              biome_.trees, biome_.loneTrees, biome_.shrubs, biome_.boulders, biome_.uplandTrees);
    const auto addColour = [&](Rgb colour) { print.add(colour.red, colour.green, colour.blue); };
    for (const MaterialColours& colours : biome_.materials) {
        addColour(colours.damp);
        addColour(colours.dry);
    }
    for (const auto& paint : {inputs_.design.materialPaint, inputs_.design.plantPaint})
        print.add(paint ? *paint : Sketch());
    if (inputs_.works)
        print.add(fingerprintOf(*inputs_.works));
    if (inputs_.erosion)
        print.add(inputs_.erosion->wear, inputs_.erosion->sediment);
    return print.value();
}

} // namespace ridgeline::surface
