#include "core/rivers/outlets.h"

#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/rivers/hollows.h"
#include "core/rivers/valley.h"
#include "core/rivers/way_out.h"

namespace ridgeline::rivers {
namespace {

/// Opening a hollow may leave smaller ones on its floor, or lead it into another, so it takes some rounds.
constexpr int mostRounds = 6;
constexpr float toleratedShare = 0.003F; ///< of the relief: a hollow that is no deeper stays, as in any DEM
/// How much dearer it is to cut ground that the edit has not touched. Such ground is never buried.
constexpr float hardnessOfOldGround = 20;
constexpr float siltSlope = 0.006F; ///< rise over run, of a floor of silt

constexpr float roundingError = 0.05F; ///< metres by which two floodings of one hollow may disagree

/// The terrain before an edit. Each cell may stay as far under water as it was then.
struct OldGround {
    const Mask& touched;       ///< the cells that the edit changed; empty for none
    const Grid<float>& depths; ///< metres
};

/// Opens the hollows of one flooding.
class HollowOpener {
public:
    HollowOpener(HeightField& terrain, const OldGround& before, const Grid<float>& levels, const Leeway& leeway,
                 const OutletOptions& options)
        : terrain_(terrain), heights_(terrain.heights), before_(before), levels_(levels), leeway_(leeway),
          options_(options)
    {
    }

    /// Lets the water of a hollow down to `lowest` metres at its pit, or silts it up to a level that it can leave at.
    /// @returns whether there was a way
    bool open(const Hollow& hollow, int pit, float lowest, const Progress& progress)
    {
        std::optional<WayOut> best;
        float bestLevel = 0;
        float leastCost = 1e30F;
        // The highest level has the shortest search, and its cost bounds the others.
        for (const float share : {1.0F, 0.7F, 0.35F, 0.0F}) {
            const float level = std::lerp(lowest, hollow.level, share);
            const float fillCost = share == 0 ? 0 : costToFill(hollow, level);
            if (fillCost >= leastCost)
                continue;
            if (std::optional<WayOut> way = wayOut(pit, level, leastCost - fillCost, progress)) {
                leastCost = fillCost + way->cost;
                bestLevel = level;
                best = std::move(way);
            }
        }
        if (!best)
            return false;
        const Thalweg thalweg = thalwegOf(std::move(best->line), bestLevel);
        if (bestLevel > lowest)
            fill(hollow, thalweg);
        carveValley(terrain_, thalweg, leeway_, options_.random, progress);
        return true;
    }

private:
    [[nodiscard]] float costToFill(const Hollow& hollow, float level) const
    {
        float volume = 0;
        for (const int cell : hollow.cells)
            if (const float silt = level - before_.depths[cell]; heights_[cell] < silt - roundingError) {
                if (leeway_.highest[cell] < silt || isUntouched(cell))
                    return 1e30F;
                volume += silt - heights_[cell];
            }
        return options_.fillCost * volume;
    }

    [[nodiscard]] bool isUntouched(int cell) const { return before_.touched.empty() || !before_.touched[cell]; }

    [[nodiscard]] std::optional<WayOut> wayOut(int pit, float level, float mostCost, const Progress& progress) const
    {
        const auto isOpen = [&](int cell) { return leeway_.lowest[cell] <= level + 2 * shoreFreeboard; };
        const auto isExit = [&](int cell) { return levels_[cell] < level; };
        const auto hardness = [&](int cell) { return isUntouched(cell) ? hardnessOfOldGround : 1; };
        return cheapestWayOut(terrain_, {pit, level, isOpen, isExit, mostCost, hardness}, options_.random, progress);
    }

    /// A bed that stays at `level` as far as the shore of the water, and then falls evenly, as far as the ground at its
    /// end allows.
    [[nodiscard]] Thalweg thalwegOf(Polyline line, float level) const
    {
        const auto isFlooded = [&](Vec2 point) { return heights_.nearest(point) <= level; };
        const auto shore = static_cast<float>(std::ranges::find_if_not(line, isFlooded) - line.begin());
        const float steps = std::max(static_cast<float>(line.size()) - shore, 1.0F);
        const float fall = std::clamp((level - heights_.nearest(line.back())) / steps, 0.0F,
                                      20 * leastFall * static_cast<float>(terrain_.cellSize));
        std::vector<float> beds(line.size());
        for (std::size_t index = 0; index < beds.size(); ++index)
            beds[index] = level - fall * std::max(static_cast<float>(index) - shore, 0.0F);
        return {std::move(line), std::move(beds), 1.6F};
    }

    /// Lays silt that rises gently away from the thalweg, so that it is not taken for water.
    void fill(const Hollow& hollow, const Thalweg& thalweg)
    {
        const float rise = siltSlope * static_cast<float>(terrain_.cellSize);
        const std::size_t stride = 1 + thalweg.line.size() / 64;
        for (const int cell : hollow.cells) {
            float silt = hollow.level;
            for (std::size_t index = 0; index < thalweg.line.size(); index += stride)
                silt = std::min(silt,
                                thalweg.beds[index] + rise * length(heights_.positionOf(cell) - thalweg.line[index]));
            if (silt -= before_.depths[cell]; heights_[cell] < silt - roundingError && !isUntouched(cell))
                heights_[cell] = std::min(silt, std::max(leeway_.highest[cell], heights_[cell]));
        }
    }

    HeightField& terrain_;
    Grid<float>& heights_;
    OldGround before_;
    const Grid<float>& levels_;
    const Leeway& leeway_;
    const OutletOptions& options_;
};

/// The heights with the hollows in a window filled, as if water could leave by any part of the window's rim.
Grid<float> levelsWithin(Rect window, Grid<float> heights, const Mask& sea, const Progress& progress)
{
    heights.paste(floodFrom(heights.cropped(window), sea.cropped(window), progress).levels, window.left, window.top);
    return heights;
}

/// The part of the map in which an edit can have made hollows: around the edit, and around the water that it holds
/// back. That water is found on coarse cells, since flooding all the fine ones would cost more than the edit did.
Rect areaToWatch(const Grid<float>& heights, const Grid<float>& before, const Mask& sea, float tolerance,
                 const Progress& progress)
{
    constexpr int margin = 32; // cells
    const int factor = std::max(heights.size().longer() / 256, 1);
    const auto coarseLevelsOf = [&](const Grid<float>& ground) {
        return floodFrom(lowestInBlocks(ground, factor), anyInBlocks(sea, factor), progress).levels;
    };
    const Mask risen = maskOf([tolerance](float level, float old) { return level > old + tolerance; },
                              coarseLevelsOf(heights), coarseLevelsOf(before));
    return boundsOfChange(heights, before)
        .united(boundsOfMarked(risen).times(factor))
        .grown(margin)
        .intersected(heights.bounds());
}

} // namespace

void openNewHollows(HeightField& terrain, const Grid<float>& before, const OutletOptions& options,
                    const Progress& progress)
{
    Grid<float>& heights = terrain.heights;
    if (heights == before)
        return;
    const Mask sea = seaIn(options.water);
    const float tolerance = toleratedShare * rangeOf(heights).span();
    const Rect window = areaToWatch(heights, before, sea, tolerance, progress);
    Grid<float> oldDepths;
    Grid<float> levels;
    concurrently(
        {[&] { levels = levelsWithin(window, heights, sea, progress.quiet()); },
         [&] { oldDepths = mapCells(std::minus<>(), levelsWithin(window, before, sea, progress.quiet()), before); }});
    const auto allowedLevel = [&](int cell) { return heights[cell] + oldDepths[cell]; };
    const auto isDammed = [&](int cell) { return levels[cell] > allowedLevel(cell) + tolerance; };

    const Mask touched = maskOf(std::not_equal_to<>(), heights, before);
    Leeway leeway;
    Mask closed(heights.size()); // the pits that have no way out
    for (int round = 1; round <= mostRounds; ++round) {
        bool opened = false;
        for (const Hollow& hollow : hollowsOf(heights, levels, isDammed)) {
            const int pit = std::ranges::min(hollow.cells, {}, allowedLevel);
            if (closed[pit])
                continue;
            if (leeway.lowest.empty())
                leeway = options.leeway();
            closed[pit] = !HollowOpener(terrain, {touched, oldDepths}, levels, leeway, options)
                               .open(hollow, pit, allowedLevel(pit), progress);
            opened |= !closed[pit];
        }
        progress.report(static_cast<float>(round) / mostRounds);
        if (!opened || round == mostRounds)
            break;
        levels = levelsWithin(window, heights, sea, progress);
    }
}

void openLakes(HeightField& terrain, const OutletOptions& options, const Progress& progress)
{
    constexpr float deepestShare = 0.15F; // of the relief
    const Mask sea = seaIn(options.water);
    if (sea == options.water)
        return;
    const Grid<float>& heights = terrain.heights;
    const Grid<float> levels = floodFrom(heights, sea, progress).levels;
    const float deepest = deepestShare * rangeOf(heights).span();
    const Leeway leeway = options.leeway();
    const Grid<float> noDepths(heights.size());
    const auto isLake = [&](int cell) { return options.water[cell] != 0; };
    for (const Hollow& hollow : hollowsOf(heights, levels, isLake))
        if (const int pit = *std::ranges::find_if(hollow.cells, isLake); hollow.level - heights[pit] <= deepest)
            HollowOpener(terrain, {Mask(), noDepths}, levels, leeway, options)
                .open(hollow, pit, heights[pit], progress);
}

} // namespace ridgeline::rivers
