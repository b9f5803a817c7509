#include "core/skyline/skylines.h"

#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/phrase.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/numerics/poisson.h"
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

/// Keeps lowered land above the sea, since lowering a peak takes its valleys down with it. If the lowest ground is a
/// level area that is held, that is taken for the sea, and heights near it are compressed to stay above it.
void keepAboveSea(Grid<float>& heights, const Grid<float>& before, const Mask& held, const Grid<float>& ceiling)
{
    constexpr int smallestSea = 49;    // cells
    constexpr float freeboard = 0.05F; // metres
    constexpr float kneeShare = 0.3F;  // the share of the ground's old height above the sea in which it is compressed
    const Range range = rangeOf(before);
    const float sea = range.min;
    if (range.span() == 0 ||
        countMarked(maskOf([&](float height, std::uint8_t fixed) { return fixed && height == sea; }, before, held)) <
            smallestSea)
        return;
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
    Grid<float> gains;
    for (int round = 0; round < rounds; ++round) {
        deformation.improve(heights, round > 0, progress);
        heights = deformation.displacement();
        // Add hillside detail once the mountains have their shape, but while there are rounds left to correct what it
        // does to the crests.
        if (round == 1 && options.example != nullptr)
            gains = hillsideGains(terrain, heights, *options.example, Random(options.seed), progress);
        forEachRow(heights.size(), [&](int y) {
            for (int x = 0; x < heights.width(); ++x)
                heights(x, y) =
                    terrain.heights(x, y) + heights(x, y) * (heights(x, y) > 0 && !gains.empty() ? gains(x, y) : 1);
        });
        progress.report(0.1F + 0.6F * static_cast<float>(round + 1) / rounds);
    }
    fitCrests(heights, terrain.heights, plan, ceiling, freedom, progress.part(0.7F, 1));
    keepAboveSea(heights, terrain.heights, plan.held, ceiling);
    return heights;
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
    Sightlines sight{ceilingOf(terrain.heights, plan, progress.part(0.7F, 1)), Grid<float>(terrain.heights.size())};
    const auto hold = [&](Vec2 point) {
        const auto left = static_cast<int>(std::floor(point.x));
        const auto top = static_cast<int>(std::floor(point.y));
        const Rect area = Rect{left, top, left + 2, top + 2}.intersected(sight.ceiling.bounds());
        for (int y = area.top; y < area.bottom; ++y)
            for (int x = area.left; x < area.right; ++x) {
                sight.firmness(x, y) = 1;
                sight.ceiling(x, y) = std::min(sight.ceiling(x, y), result.heights(x, y));
            }
    };
    for (const Crest& crest : plan.crests)
        for (int column = crest.slopes.first; column < crest.slopes.end(); ++column)
            hold(plan.cameras[crest.view].cellAt(column, crest.distances[column]));
    for (const PolarCamera& camera : plan.cameras)
        if (terrain.heights.covers(camera.eye))
            hold(camera.eye);
    sight.firmness = spreadAsCones(std::move(sight.firmness), 0.5F);
    return sight;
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
