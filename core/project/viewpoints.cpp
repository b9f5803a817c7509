#include "core/project/viewpoints.h"

#include "core/grid/error.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/project/locked_ground.h"
#include "core/project/water_on.h"

namespace ridgeline {
namespace {

constexpr float widestTurn = 40; ///< degrees between two looks from one spot that count as one view

/// Between cells, the viewport's triangles and the engine's bilinear ground differ. An eye must be above both.
float groundAt(Vec2 place, const Grid<float>& heights)
{
    const Vec2 cell = toCells(place, heights.size());
    const auto x = static_cast<int>(std::floor(cell.x));
    const auto y = static_cast<int>(std::floor(cell.y));
    const Vec2 within = cell - cellCentre(x, y);
    const float corner = within.x > within.y ? heights.clamped(x + 1, y) : heights.clamped(x, y + 1);
    const auto [less, more] = std::minmax(within.x, within.y);
    return std::max(sampleBilinear(heights, cell),
                    (1 - more) * heights.clamped(x, y) + (more - less) * corner + less * heights.clamped(x + 1, y + 1));
}

/// The ground that skylines must not move. Locked ground that they have moved already is put back afterwards.
Mask heldGround(const Project& project)
{
    return unionOf(fixedGroundOf(project, *project.terrain, project.skylined.get()),
                   paintedOrGuessedWaterOn(*project.terrain, project));
}

} // namespace

float altitudeOf(const Stance& stance, const HeightField& terrain)
{
    return groundAt(stance.place, terrain.heights) + stance.eyeHeight;
}

Vec2 vantageNear(Vec2 place, int cells, const HeightField& terrain)
{
    const Grid<float>& heights = terrain.heights;
    int best = cellAt(place, heights.size());
    const Vec2 centre = heights.positionOf(best);
    const Rect area = Rect{0, 0, 1, 1}
                          .grown(cells)
                          .movedBy(best % heights.width(), best / heights.width())
                          .intersected(heights.bounds());
    for (int y = area.top; y < area.bottom; ++y)
        for (int x = area.left; x < area.right; ++x)
            if (heights(x, y) > heights[best] && length(cellCentre(x, y) - centre) <= static_cast<float>(cells))
                best = heights.indexOf(x, y);
    return toPlace(heights.positionOf(best), heights.size());
}

std::vector<View> viewsOf(const SkylineSettings& skylines, const HeightField& terrain)
{
    const Vec2 extent = groundSizeOf(terrain);
    std::vector<View> views;
    for (const auto& [stance, strokes, reference] : skylines.views)
        views.push_back({{stance.place.x * extent.x, (1 - stance.place.y) * extent.y},
                         altitudeOf(stance, terrain),
                         stance.lens,
                         strokes});
    views.insert(views.end(), skylines.fixedViews.begin(), skylines.fixedViews.end());
    return views;
}

std::vector<Viewpoint> viewpointsOf(std::span<const View> views, const HeightField& terrain)
{
    const Vec2 extent = groundSizeOf(terrain);
    std::vector<Viewpoint> viewpoints;
    for (const View& view : views) {
        const Vec2 place{view.position.x / extent.x, 1 - view.position.y / extent.y};
        if (!Limits{0, 1}.hold(place.x) || !Limits{0, 1}.hold(place.y))
            throw Error(phrase("view %1 has its camera outside the map", viewpoints.size() + 1));
        viewpoints.push_back(
            {{place, eyeHeightLimits.clamp(view.altitude - groundAt(place, terrain.heights)), view.lens},
             view.strokes});
    }
    return viewpoints;
}

Skylines drawSkylines(const Project& project, const HeightField* example, const Progress& progress)
{
    const Mask held = heldGround(project);
    return drawSkylines(*project.terrain, viewsOf(project.skylines, *project.terrain),
                        {project.skylines.complete, project.layout.seed, &held, example}, progress);
}

std::vector<ViewReport> reportSkylines(const Project& project, const Progress& progress)
{
    if (!project.skylines.active())
        return {};
    const Mask held = heldGround(project);
    return reportSkylines(*project.terrain, viewsOf(project.skylines, *project.terrain),
                          {project.skylines.complete, project.layout.seed, &held},
                          project.upToDate() ? project.skylined.get() : nullptr, progress);
}

Sightlines sightlinesOf(const Project& project, const Progress& progress)
{
    if (!project.skylines.active())
        return {};
    const Mask held = heldGround(project);
    return sightlinesOf(*project.terrain, viewsOf(project.skylines, *project.terrain),
                        {project.skylines.complete, project.layout.seed, &held}, *project.skylined, progress);
}

std::optional<int> viewFrom(const Stance& stance, const SkylineSettings& skylines)
{
    std::optional<int> nearest;
    float leastTurn = widestTurn;
    for (int index = 0; index < std::ssize(skylines.views); ++index) {
        const Stance& other = skylines.views[index].stance;
        const float turn = length(
            {std::remainder(stance.lens.heading - other.lens.heading, 360.0F), stance.lens.pitch - other.lens.pitch});
        if (other.place == stance.place && other.eyeHeight == stance.eyeHeight && turn < leastTurn) {
            nearest = index;
            leastTurn = turn;
        }
    }
    return nearest;
}

int ensureView(const Stance& stance, SkylineSettings& skylines)
{
    if (const std::optional<int> view = viewFrom(stance, skylines))
        return *view;
    if (std::ssize(skylines.views) >= mostViews)
        throw Error(phrase("a project holds at most %1 views", mostViews));
    skylines.views.push_back({stance});
    return static_cast<int>(skylines.views.size()) - 1;
}

std::vector<Vec2> strokePoints(std::span<const Vec2> path, const Lens& drawnThrough, const Lens& keptFor)
{
    constexpr std::size_t mostKept = 600;
    std::vector<Vec2> points;
    for (std::size_t index = 0; index < path.size(); ++index) {
        const bool isEnd = index == 0 || index + 1 == path.size();
        // Only close samples are averaged, since far ones mark corners that were meant.
        const bool averaged = !isEnd && length(path[index + 1] - path[index - 1]) < 24;
        const Vec2 point = averaged ? (path[index - 1] + path[index] * 2 + path[index + 1]) / 4 : path[index];
        if (const std::optional<Vec2> pixel = keptFor.pixelOf(point, drawnThrough);
            pixel && (isEnd || index % (1 + path.size() / mostKept) == 0))
            points.push_back(Vec2{std::round(pixel->x * 10), std::round(pixel->y * 10)} / 10);
    }
    return points;
}

} // namespace ridgeline
