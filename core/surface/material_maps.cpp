#include "core/surface/material_maps.h"

#include "core/grid/parallel.h"

namespace ridgeline::surface {
namespace {

template <class Convert>
auto mapCover(const Surface& surface, const GroundWindow& ground, Rect cells, const Progress& progress, Convert convert)
{
    return tabulate(cells.size(), [&](int x, int y) {
        if (x == 0)
            progress.checkCancelled();
        return convert(surface.coverAt(ground.at(cells.left + x, cells.top + y)));
    });
}

} // namespace

MaterialWeights quantisedWeights(const Cover& cover)
{
    // Rounding the running total, and not each weight, makes the sum exact.
    MaterialWeights weights{};
    float total = 0;
    int given = 0;
    for (int material = 0; material < materialCount; ++material) {
        total += cover.weights[material];
        const int due = material + 1 < materialCount ? toByte(255 * total) : 255;
        weights[material] = static_cast<std::uint8_t>(due - given);
        given = due;
    }
    return weights;
}

Rgb albedoOf(const Cover& cover, const Biome& biome)
{
    // Squares stand in for linear light, in which materials mix.
    Rgb albedo;
    for (const auto channel : rgbChannels) {
        float light = 0;
        for (int material = 0; material < materialCount; ++material) {
            const MaterialColours& colours = biome.materials[material];
            light +=
                cover.weights[material] * square(blend(colours.damp.*channel, colours.dry.*channel, cover.dryness));
        }
        albedo.*channel = toByte(std::sqrt(light));
    }
    return albedo;
}

Grid<MaterialWeights> mapMaterials(const Surface& surface, const GroundWindow& ground, Rect cells,
                                   const Progress& progress)
{
    return mapCover(surface, ground, cells, progress, quantisedWeights);
}

Grid<Rgb> mapAlbedo(const Surface& surface, const GroundWindow& ground, Rect cells, const Progress& progress)
{
    return mapCover(surface, ground, cells, progress,
                    [&](const Cover& cover) { return albedoOf(cover, surface.biome()); });
}

} // namespace ridgeline::surface
