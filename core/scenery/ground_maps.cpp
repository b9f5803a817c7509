#include "core/scenery/ground_maps.h"

#include "core/grid/blur.h"
#include "core/grid/parallel.h"
#include "core/grid/resample.h"

#include <numeric>

namespace ridgeline::scenery {
namespace {

constexpr int mostMapCellsAcross = 2100;

/// Metres of water at so many metres from the shore.
float shelfDepth(float offshore)
{
    return std::min(0.04F * offshore + 0.0004F * square(offshore), 60.0F);
}

struct WaterOver {
    float depth = -1e3F; ///< metres; negative on the land beside it
    float river = 0;
    float foam = 0;
};

WaterOver waterOver(const surface::Cover& cover, const surface::GroundPoint& ground, RiverBeds beds)
{
    // Water thins to nothing at the end of its reach, so that it does not hang over lower ground beyond.
    constexpr float dry = -0.04F;
    const auto within = [](float depth, float reach) { return std::min(depth, blend(dry, depth, reach)); };
    WaterOver water;
    if (cover.stillWater.share > 0)
        water.depth = within(cover.stillWater.level - ground.height, smoothstep(0, 0.2F, cover.stillWater.share));
    else if (cover.site.shore < 100 + 2 * ground.cellSize)
        water.depth = std::min(-std::abs(cover.site.waterLevel - ground.height), dry);

    if (const rivers::NearbyRiver& river = cover.river; river.width > 0) {
        const float cells = river.width / ground.cellSize;
        const float resolved = beds == RiverBeds::Cut ? smoothstep(2, 4, cells) : 0;
        const float reach = smoothstep(0.3F * river.width + ground.cellSize, 0, river.distance);
        // The bank is wet only beside the water.
        const float away = 0.5F * square(std::max(river.distance, 0.0F) / river.width);
        water.depth =
            std::max(water.depth, within(river.level - ground.height, reach * resolved) - away - (1 - resolved));
        const float inside = 0.5F + std::max(1 - cells, 0.0F) / 2 - river.distance / ground.cellSize;
        water.river = (1 - resolved) * (1 - cover.weightOf(Material::Road)) * std::clamp(inside, 0.0F, 1.0F) *
                      std::sqrt(std::min(cells, 1.0F));
        // Steps and pools that are too small to see would show as dashes, so the slope of the ground stands in for
        // them.
        const float fall = blend(std::min(ground.slope, 0.12F + 0.4F * ground.slope), river.fall,
                                 resolved * smoothstep(0.6F, 0.2F, ground.cellSize));
        water.foam = smoothstep(0.08F, 0.8F, fall) * (1 - cover.stillWater.share) *
                     smoothstep(river.width + 2.5F, 0, river.distance - 0.5F * ground.cellSize);
    }
    return water;
}

} // namespace

surface::MaterialWeights weightsOf(const SplatTexel& first, const SplatTexel& second)
{
    surface::MaterialWeights weights{};
    std::ranges::copy(second, std::ranges::copy(first, weights.begin()).out);
    weights.back() = static_cast<std::uint8_t>(std::max(255 - std::accumulate(weights.begin(), weights.end(), 0), 0));
    return weights;
}

Grid<float> bedHeightsOf(const surface::Surface& surface, Rect cells)
{
    const HeightField& terrain = surface.terrain();
    Grid<float> heights = terrain.heights.cropped(cells);
    if (surface.water().empty())
        return heights;
    forEachRow(heights.size(), [&](int row) {
        for (int x = cells.left, y = cells.top + row; x < cells.right; ++x) {
            float& height = heights(x - cells.left, row);
            if (surface.water().clamped(x, y) && height == surface.flooded()->heights.clamped(x, y)) {
                const surface::Site site = surface.siteAt(toPlace(cellCentre(x, y), terrain.heights.size()));
                height -= 0.08F + shelfDepth(std::max(-site.shore, 0.0F) + 0.4F * static_cast<float>(terrain.cellSize));
            }
        }
    });
    return heights;
}

CoveredGround coverGround(const surface::Surface& surface, const surface::GroundWindow& ground, RiverBeds beds,
                          const Progress& progress)
{
    const Size size = ground.area.size();
    CoveredGround covered{
        Grid<float>::unset(size),
        {{}, {Grid<SplatTexel>::unset(size), Grid<SplatTexel>::unset(size)}, Grid<WaterTexel>::unset(size)}};
    forEachRow(size, [&](int y) {
        progress.checkCancelled();
        for (int x = 0; x < size.width; ++x) {
            const surface::GroundPoint point = ground.at(ground.area.left + x, ground.area.top + y);
            const surface::Cover cover = surface.coverAt(point);
            const WaterOver water = waterOver(cover, point, beds);
            const surface::MaterialWeights weights = quantisedWeights(cover);
            covered.heights(x, y) = point.height + std::max(water.depth, 0.0F);
            for (int map = 0; map < 2; ++map)
                std::copy_n(&weights[4 * map], 4, covered.maps.splat[map](x, y).begin());
            covered.maps.water(x, y) = {toByte(127.5F * (1 + water.depth / (std::abs(water.depth) + 1.2F))),
                                        toByte(255 * water.river), toByte(255 * water.foam),
                                        toByte(255 * cover.dryness)};
        }
    });
    return covered;
}

GroundMaps mapWholeGround(const surface::Surface& surface, float exaggeration, const Progress& progress)
{
    const HeightField& terrain = surface.terrain();
    Grid<float> heights = bedHeightsOf(surface, terrain.heights.bounds());
    if (const int factor = reducedSize(heights.size(), mostMapCellsAcross).longer(); factor > 1)
        heights = resample(heights, reducedSize(heights.size(), factor));
    const float cellSize = groundSizeOf(terrain).x / static_cast<float>(heights.width());
    GroundMaps maps = coverGround(surface, {heights, heights.bounds(), heights.size(), {cellSize, cellSize}},
                                  RiverBeds::Unknown, progress)
                          .maps;
    maps.form = mapSurface(*surface.flooded(), exaggeration, progress);
    return maps;
}

Grid<Rgb> tintTowards(const Grid<Rgb>& photograph, const GroundMaps& maps, const Biome& biome, float groundWidth)
{
    // A tint is no finer than a few trees, nor than this many cells across the map.
    const int across = std::clamp(static_cast<int>(groundWidth / 20), 4, 384);
    const Size size{across, std::max(across * maps.water.height() / maps.water.width(), 1)};
    const auto albedoAt = [&](const SplatTexel& first, const SplatTexel& second, const WaterTexel& water) {
        surface::Cover cover{.dryness = static_cast<float>(water.dryness) / 255};
        std::ranges::transform(weightsOf(first, second), cover.weights.begin(),
                               [](float weight) { return weight / 255; });
        return albedoOf(cover, biome);
    };
    const Channels own = splitChannels(resample(mapCells(albedoAt, maps.splat[0], maps.splat[1], maps.water), size));
    const Channels wanted = splitChannels(resample(photograph, size));
    const auto ratio = [&](int channel) {
        const auto level = [](float to, float from) {
            return 128 * to / std::sqrt(photographExposure) / (0.93F * from + 1);
        };
        return mapCells(level, blur(wanted[channel], 1), blur(own[channel], 1));
    };
    return joinChannels(ratio(0), ratio(1), ratio(2));
}

} // namespace ridgeline::scenery
