#include "core/skyline/skylines.h"

#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/phrase.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/numerics/poisson.h"
#include "core/rivers/outlets.h"
#include "core/skyline/ceiling.h"
#include "core/skyline/deform.h"
#include "core/skyline/fit.h"
#include "core/skyline/hillsides.h"
#include "core/skyline/measure.h"
#include "core/synthesis/controls/shore.h"

namespace ridgeline {
namespace {

using namespace skyline;

constexpr int rounds = 4;
constexpr float heldMargin = 5; ///< cells over which a displacement fades in, away from ground that must not move

/// The sea, which is the lowest ground if that is a level area that is held. Empty if there is none.
Mask seaOf(const Grid<float>& heights, const Mask& held)
{
    constexpr int smallestSea = 49; // cells
    const Range range = rangeOf(heights);
    const Mask sea =
        maskOf([&](float height, std::uint8_t fixed) { return fixed && height == range.min; }, heights, held);
    return range.span() > 0 && countMarked(sea) >= smallestSea ? sea : Mask();
}

/// Marks the four cells between which a point is interpolated.
void markCellsUnder(Vec2 point, Mask& cells)
{
    const auto left = static_cast<int>(std::floor(point.x));
    const auto top = static_cast<int>(std::floor(point.y));
    if (const Rect area = Rect{left, top, left + 2, top + 2}.intersected(cells.bounds()); !area.empty())
        cells.paste(Mask(area.size(), 1), area.left, area.top);
}

/// Marks the cells on which the crests rest.
Mask cellsOfCrests(const Plan& plan)
{
    Mask cells(plan.held.size());
    for (const Crest& crest : plan.crests)
        for (int column = crest.slopes.first; column < crest.slopes.end(); ++column)
            markCellsUnder(plan.cameras[crest.view].cellAt(column, crest.distances[column]), cells);
    return cells;
}

/// Compresses lowered land so that it stays above the sea, since lowering a peak takes its valleys down with it.
void keepAboveSea(Grid<float>& heights, const Grid<float>& before, const Grid<float>& ceiling)
{
    constexpr float freeboard = 0.05F; // metres
    constexpr float kneeShare = 0.3F;  // the share of the ground's old height above the sea in which it is compressed
    const float sea = rangeOf(before).min;
    forEachRow(heights.size(), [&](int y) {
        for (int x = 0; x < heights.width(); ++x)
            if (float& height = heights(x, y); height < before(x, y)) {
                const float pressed = keptAbove(height, sea, kneeShare * (before(x, y) - sea));
                height = std::max(height, std::min(pressed, std::max(ceiling(x, y), sea + freeboard)));
            }
    });
}

Grid<float> reshape(const HeightField& terrain, const Plan& plan, const SkylineOptions& options,
                    const Progress& progress)
{
    const Grid<float> ceiling = ceilingOf(terrain.heights, plan, progress);
    const Grid<float> freedom =
        mapCells([](float cells) { return smoothstep(0, heldMargin, cells); }, distanceTransform(plan.held).distance);
    Deformation deformation(terrain.heights, plan, ceiling, freedom, options.complete);
    Grid<float> heights = terrain.heights;
    for (int round = 0; round < rounds; ++round) {
        deformation.improve(heights, round > 0, progress);
        heights = deformation.displacement();
        if (round == rounds - 1 && options.example != nullptr)
            heights =
                mapCells([](float smooth, float rough, float free) { return std::lerp(smooth, rough, free); }, heights,
                         withHillsides(heights, {terrain, plan, ceiling, *options.example, options.complete},
                                       Random(options.seed), progress),
                         freedom);
        addTo(heights, terrain.heights);
        progress.report(0.1F + 0.6F * static_cast<float>(round + 1) / rounds);
    }
    fitCrests(heights, terrain.heights, plan, ceiling, freedom, progress.part(0.7F, 0.8F));
    const Mask sea = seaOf(terrain.heights, plan.held);
    if (!sea.empty())
        keepAboveSea(heights, terrain.heights, ceiling);

    // Valleys go round the crests, and silt stays under the lines of sight. Limiting the slope of the change may dam a
    // new valley in part, so it is all done twice.
    HeightField result{std::move(heights), terrain.cellSize};
    const auto leeway = [&] {
        // A dip that was drawn in a plain is left to hold a lake, rather than drained by a ditch to the edge of the
        // map.
        const Rect interior = ceiling.bounds().grown(-1);
        const Mask isOldEdge = tabulate(ceiling.size(), [&](int x, int y) -> std::uint8_t {
            return !interior.contains(x, y) && result.heights(x, y) == terrain.heights(x, y);
        });
        rivers::Leeway limits =
            rivers::leewayAround(result, unionOf(unionOf(plan.held, cellsOfCrests(plan)), isOldEdge), sea);
        limits.highest = mapCells([](float own, float limit) { return std::min(own, limit); }, limits.highest, ceiling);
        return limits;
    };
    for (int round = 0; round < 2; ++round) {
        const Grid<float> unopened = result.heights;
        rivers::openNewHollows(result, terrain.heights, {sea, leeway, Random(options.seed).at(round), 0.5F},
                               progress.quiet());
        if (result.heights == unopened)
            break;
        limitChangeSlope(result.heights, terrain.heights, freedom, static_cast<float>(terrain.cellSize));
    }
    return std::move(result.heights);
}

void measure(Plan& plan, const Grid<float>& heights)
{
    parallelFor(static_cast<int>(plan.crests.size()), [&](int index) {
        const Crest& crest = plan.crests[index];
        StrokeReport& report = plan.reports[crest.view].strokes[crest.stroke];
        report.metShare = metShareOf(heights, plan, crest);
        if (report.metShare < 0.8F)
            report.notes.push_back(phrase("is met along only %1% of its length: it is finer than the cells there, or "
                                          "ground that is held is in the way",
                                          std::lround(100 * report.metShare)));
    });
}

} // namespace

Skylines drawSkylines(const HeightField& terrain, std::span<const View> views, const SkylineOptions& options,
                      const Progress& progress)
{
    Plan plan = planSkylines(terrain, views, options, progress.part(0, 0.25F));
    HeightField result{plan.crests.empty() ? terrain.heights
                                           : reshape(terrain, plan, options, progress.part(0.25F, 0.98F)),
                       terrain.cellSize};
    measure(plan, result.heights);
    progress.report(1);
    return {std::move(result), std::move(plan.reports)};
}

std::vector<ViewReport> reportSkylines(const HeightField& terrain, std::span<const View> views,
                                       const SkylineOptions& options, const HeightField* result,
                                       const Progress& progress)
{
    Plan plan = planSkylines(terrain, views, options, progress);
    if (result != nullptr)
        measure(plan, result->heights);
    return std::move(plan.reports);
}

Sightlines sightlinesOf(const HeightField& terrain, std::span<const View> views, const SkylineOptions& options,
                        const HeightField& result, const Progress& progress)
{
    const Plan plan = planSkylines(terrain, views, options, progress.part(0, 0.7F));
    Mask firm = cellsOfCrests(plan);
    for (const PolarCamera& camera : plan.cameras)
        if (terrain.heights.covers(camera.eye))
            markCellsUnder(camera.eye, firm);
    const auto limitOf = [](float ceiling, float ground, std::uint8_t isFirm) {
        return isFirm ? std::min(ceiling, ground) : ceiling;
    };
    return {mapCells(limitOf, ceilingOf(terrain.heights, plan, progress.part(0.7F, 1)), result.heights, firm),
            spreadAsCones(asNumbers(firm), 0.5F)};
}

std::vector<std::string> notesOf(std::span<const ViewReport> views)
{
    std::vector<std::string> lines;
    for (std::size_t view = 0; view < views.size(); ++view) {
        for (const std::string& note : views[view].notes)
            lines.push_back(phrase("view %1 %2", view + 1, note));
        for (std::size_t stroke = 0; stroke < views[view].strokes.size(); ++stroke)
            for (const std::string& note : views[view].strokes[stroke].notes)
                lines.push_back(phrase("view %1, stroke %2 %3", view + 1, stroke + 1, note));
    }
    return lines;
}

bool hasHillsides(const HeightField& terrain)
{
    constexpr int block = 4;
    const Grid<float> forms = reduce(terrain.heights, block);
    const Grid<float> rises = tabulate(forms.size(), [&](int x, int y) { return length(stepsAt(forms, x, y)); });
    return forms.size().shorter() >= 24 && Distribution(rises).quantile(0.9F) > 0.1 * block * terrain.cellSize;
}

} // namespace ridgeline
