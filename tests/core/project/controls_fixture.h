#pragma once

#include "core/analysis/drainage.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "core/project/edits.h"
#include "core/project/painting/brush.h"
#include "core/project/pending.h"
#include "core/project/pipeline.h"
#include "core/synthesis/controls/water.h"
#include "tests/support/engines.h"
#include "tests/support/files.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

// For testing the layout's controls through the pipeline: in a new terrain, and as edits of one.
namespace ridgeline::testing {

using ::testing::HasSubstr;

inline Style simulatedStyle(std::uint64_t seed, float times = 1, float above = 0, double cellSize = 30)
{
    const Grid<float> heights =
        mapCells([&](float height) { return times * height + above; }, simulatedHills({256, 256}, seed).heights);
    return {.name = "simulated",
            .file = "simulated",
            .survey = std::make_shared<const Elevation>(Elevation{{heights, cellSize}})};
}

/// The rises from each cell of an area to the next east, or to the next south.
inline Grid<float> steps(const Grid<float>& heights, Rect area, int east = 1)
{
    return tabulate({area.width(), area.height()}, [&](int x, int y) {
        return std::abs(heights(area.left + x + east, area.top + y + 1 - east) - heights(area.left + x, area.top + y));
    });
}

/// A simulated cone with a notch on its north side, 300 m high and 1920 m across.
inline Stamp cone(Vec2 place, float size, float turn = 0)
{
    const auto height = [](int x, int y) {
        const Vec2 offset = cellCentre(x, y) - Vec2{31.5F, 31.5F};
        return 5000 + 300 * (1 - length(offset) / 32) - 120 * smoothstep(7, 0, length(offset - Vec2{0, -12}));
    };
    return {"cone", std::make_shared<const HeightField>(HeightField{tabulate({64, 64}, height), 30}), place, size,
            turn};
}

/// A project under each engine in turn.
class Controls : public ::testing::TestWithParam<Engine> {
protected:
    static constexpr Size size{512, 384};

    Controls()
    {
        project.layout.engine = GetParam();
        for (const Layer layer : allLayers)
            project.*layer = std::make_shared<const Sketch>(size);
    }

    /// Makes an edit as the editor does, and brings the terrain up to date.
    const Grid<float>& edit(const std::function<void()>& how = [] {})
    {
        before = project;
        how();
        project.pending = pendingAfter(before, project);
        project = pipeline.complete(project).project;
        return heights();
    }

    void draw(Brush brush, Vec2 from, Vec2 to)
    {
        BrushStroke stroke(project.*brush.layer(), project.layout.size, brush, {from});
        stroke.extend({to});
        stroke.finish();
        project.*brush.layer() = std::make_shared<const Sketch>(stroke.painted());
    }

    void drawSeaAndLake()
    {
        draw({brushes::water, 90}, {0, -99}, {0, 500});
        draw({brushes::water, 34}, {330, 120}, {380, 130});
    }

    [[nodiscard]] const Grid<float>& heights() const { return project.terrain->heights; }
    [[nodiscard]] Mask water() const { return findWater(heights(), *project.water); }
    [[nodiscard]] Rect changed() const
    {
        return boundsOfMarked(maskOf(std::not_equal_to<>(), heights(), before.terrain->heights));
    }
    [[nodiscard]] Pin pin(int x, int y, float height) const
    {
        return {toPlace(cellCentre(x, y), project.layout.size), height};
    }

    /// The share of the map where water would stand more than 5 m deep, before it ran into the sea, a lake or off the
    /// map.
    [[nodiscard]] float undrained() const
    {
        Grid<FlowRole> roles = openEdges(heights().size());
        const Mask wet = water();
        for (int cell = 0; cell < wet.count(); ++cell)
            roles[cell] = wet[cell] ? FlowRole::Outlet : roles[cell];
        return meanMagnitude(asNumbers(maskOf([](float level, float ground) { return level > ground + 5; },
                                              waterLevels(heights(), routeFlow(heights(), roles)), heights())));
    }

    void expectLandAboveItsWater() const
    {
        const Mask wet = water();
        for (int y = 0; y < wet.height(); ++y)
            for (int x = 0; x < wet.width(); ++x)
                for (const auto& [dx, dy] : {std::pair{1, 0}, {-1, 0}, {0, 1}, {0, -1}})
                    if (wet(x, y)) {
                        const float rise = heights().clamped(x + dx, y + dy) - heights()(x, y);
                        ASSERT_TRUE(wet.clamped(x + dx, y + dy) ? rise == 0 : rise > 0 && rise < 60)
                            << x << ", " << y << ": " << rise;
                    }
    }

    Pipeline pipeline;
    Project project{.styles = {simulatedStyle(1)}, .layout = {size}};
    Project before;
};

} // namespace ridgeline::testing
