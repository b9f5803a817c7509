#include "core/synthesis/guide/emphasis.h"

#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/gradient.h"
#include "core/grid/masks.h"
#include "core/grid/noise.h"
#include "core/grid/statistics.h"
#include "core/synthesis/guide/envelope.h"

namespace ridgeline::guide {
namespace {

/// How the emphasis suits one kind of land.
struct Profile {
    float lowlandGain; ///< the share of the style's relief that is left far from any ridge
    float crestGain;   ///< the share that is left on a ridge
    float crestWidth;  ///< flanks in which a ridge falls by a factor of e
    float rounding;    ///< the radius of its top, in those widths
    float crags;       ///< the share of the style's small forms that is added again on its sides
    float floorDrop;   ///< how far a drawn valley is sunk, as a share of the style's greatest relief
};

constexpr Profile gentleLand{0.6F, 1, 0.9F, 1.2F, 0.3F, 0.12F};
constexpr Profile steepLand{0.3F, 0.7F, 0.7F, 0, 1.8F, 0.15F};
constexpr Limits steepSlopes{0.2F, 0.6F}; ///< the median slopes of those two. Any style is a blend of them
constexpr Profile continent{0.2F, 1, 1.1F, 1.2F, 0.8F, 0.02F};

constexpr float crestLift = 0.1F;        ///< as a share of the style's greatest relief
constexpr float valleyHalfWidth = 0.55F; ///< flanks
constexpr float floorShare = 0.2F;       ///< of that width, which is level
constexpr float ribStrength = 0.32F;     ///< the standard deviation of the logarithm of a stroke's width
constexpr float crestUnevenness = 0.1F;
constexpr float cragSize = 4; ///< cells of blur

/// How far the styles at each cell of the strokes' grid are `steepLand` and not `gentleLand`.
Grid<float> steepShareOf(std::span<const StyleRegion> styleRegions)
{
    Grid<float> steep(styleRegions.front().share.size());
    for (const StyleRegion& styleRegion : styleRegions) {
        const auto& [heights, cellSize] = styleRegion.exemplar->terrain;
        const Grid<float> rises =
            tabulate(heights.size(), [&ground = heights](int x, int y) { return length(riseAt(ground, x, y)); });
        const float slope =
            Distribution(rises, styleRegion.exemplar->usable).quantile(0.5F) / static_cast<float>(cellSize);
        addTo(steep, styleRegion.share, smoothstep(steepSlopes.least, steepSlopes.most, slope));
    }
    return steep;
}

/// Where each cell of the terrain lies against the strokes of one kind.
struct Surroundings {
    /// Flanks to the nearest line. They swell and shrink along it, which gives a ridge buttresses down its fall line.
    Grid<float> away;
    Grid<float> strength; ///< of that line, from 0 to 1
};

Surroundings surroundingsOf(FeatureKind kind, const Strokes& strokes, Random random)
{
    const Size size = strokes.terrainSize;
    const Mask lines = rasterise(fromReduced(strokes.features(kind), strokes.step), size);
    if (countMarked(lines) == 0)
        return {Grid<float>(size), Grid<float>(size)};
    const float flank = strokes.flank * static_cast<float>(strokes.step);
    const DistanceField line = distanceTransform(lines);
    const Grid<float> ribs = smoothNoise(size, 0.2F * flank, random);
    // The noise is read part of the way from the line, so that the two flanks differ and the ribs fork.
    const Grid<float> swell = tabulate(size, [&](int x, int y) {
        const Vec2 onLine = ribs.positionOf(line.nearest(x, y));
        return sampleBilinear(ribs, onLine + (cellCentre(x, y) - onLine) * 0.35F);
    });
    return {mapCells([&](float cells, float rib) { return cells / (flank * std::exp(ribStrength * rib)); },
                     blur(line.distance, 0.6F), blur(swell, 0.15F * flank)),
            enlarge(strokeStrength(strokes, kind), strokes.step, size)};
}

} // namespace

Emphasis::Emphasis(const Grid<float>& guide, const Grid<float>& relief, const LayoutInputs& inputs,
                   std::span<const StyleRegion> styleRegions, Random random)
    : gain_(inputs.size()), lift_(inputs.size()), crags_(inputs.size())
{
    const Strokes& strokes = inputs.strokes;
    const float amount = inputs.scale.emphasis;
    const auto fine = [&](const Grid<float>& coarse) { return enlarge(coarse, strokes.step, strokes.terrainSize); };
    const Surroundings ridges = surroundingsOf(FeatureKind::Ridge, strokes, random.at(0, 0));
    const Surroundings valleys = surroundingsOf(FeatureKind::Valley, strokes, random.at(1, 0));
    const Grid<float> peaks =
        smoothNoise(inputs.size(), 0.4F * strokes.flank * static_cast<float>(strokes.step), random.at(0, 1));
    const Grid<float> steep = fine(steepShareOf(styleRegions));
    const Grid<float> metres = fine(relief);
    forEachRow(gain_.size(), [&](int y) {
        for (int x = 0; x < gain_.width(); ++x) {
            const auto own = [&](float Profile::*part) {
                return inputs.scale.continental ? continent.*part
                                                : std::lerp(gentleLand.*part, steepLand.*part, steep(x, y));
            };
            const float out = std::hypot(ridges.away(x, y) / own(&Profile::crestWidth), own(&Profile::rounding)) -
                              own(&Profile::rounding);
            const float ridge = ridges.strength(x, y) * (1 + crestUnevenness * peaks(x, y)) *
                                std::exp(-std::pow(std::max(out, 0.0F), 1.1F));
            const float beside = std::max(valleys.away(x, y) / valleyHalfWidth - floorShare, 0.0F) / (1 - floorShare);
            const float valley = valleys.strength(x, y) * std::exp(-std::pow(beside, 1.2F));
            gain_(x, y) =
                std::lerp(1.0F, std::lerp(own(&Profile::lowlandGain), own(&Profile::crestGain), ridge), amount);
            lift_(x, y) = amount * metres(x, y) * (crestLift * ridge + own(&Profile::floorDrop) * (1 - valley));
            crags_(x, y) = amount * own(&Profile::crags) * ridge * std::max(0.0F, 1.3F - ridge);
        }
    });

    const auto emphasised = [lowland = Distribution(guide).quantile(0.02F)](float height, float gain, float lifted) {
        return (height - lowland) * gain + lifted;
    };
    crests_ = mapCells(emphasised, fine(guide), gain_, lift_);
    guide_ = reduce(crests_, strokes.step);
    addTo(crests_, fine(guide_), -1);
}

Grid<float> Emphasis::removedFrom(const Grid<float>& heights, const Mask& empty) const
{
    const auto plain = [](float height, std::uint8_t fromGuide, float crest, float gain, float lift) {
        return (height + (fromGuide ? crest : 0) - lift) / gain;
    };
    return mapCells(plain, heights, empty, crests_, gain_, lift_);
}

Grid<float> Emphasis::appliedTo(const Grid<float>& detail, const Grid<float>& plain) const
{
    const Grid<float> forms = bandPass(mapCells(std::plus<>(), plain, detail), 0, cragSize);
    const auto applied = [](float own, float gain, float crest, float form, float crags) {
        return own * gain + crest + form * crags;
    };
    return mapCells(applied, detail, gain_, crests_, forms, crags_);
}

} // namespace ridgeline::guide
