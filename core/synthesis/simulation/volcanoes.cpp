#include "core/synthesis/simulation/volcanoes.h"

#include "core/grid/blur.h"
#include "core/grid/resample.h"
#include "core/synthesis/simulation/fields.h"

namespace ridgeline::simulation {
namespace {

/// The unit vector down the slope, measured over a span wide enough to ignore what lava would flow over.
Vec2 downhillAt(const Grid<float>& heights, Vec2 point)
{
    const auto fall = [&](Vec2 span) {
        return sampleBilinear(heights, point - span) - sampleBilinear(heights, point + span);
    };
    return normalised({fall({5, 0}), fall({0, 5})});
}

Vec2 anyDirection(Random random)
{
    return directionAt(std::numbers::pi_v<float> * random.centred());
}

/// Heaps a straight-sided cone with a crater on the ground.
void addCinderCone(Grid<float>& heights, const Volcano& cone)
{
    constexpr float repose = 0.58F;
    const float summit = sampleBilinear(heights, cone.vent) + cone.height;
    forEachWithin(heights.size(), cone.vent, 3 * cone.height / repose, [&](int x, int y, Vec2 offset) {
        // The cone is longest along its fissure, and the foot is rounded by a smooth maximum.
        const float cinders = summit - repose * length(offset) - 0.1F * std::abs(cross(offset, cone.breach)) -
                              0.06F * dot(offset, cone.breach);
        const float overlap = std::max(25 - std::abs(cinders - heights(x, y)), 0.0F);
        heights(x, y) = std::max(heights(x, y), cinders) + square(overlap) / 100;
    });
    openCrater(heights, cone);
}

/// Pours a lava flow that runs about `reach` metres downhill from `vent`, with a rough top and steep, lobed margins.
/// `rubble` is noise with a standard deviation of about 1.
void pourLava(Grid<float>& heights, Vec2 vent, float reach, const Grid<float>& rubble, Random random)
{
    constexpr int lobes = 16;
    constexpr float stride = 40; // metres
    constexpr float margin = 55; // the metres over which a flow thickens from its edge
    const Rect box = boxAround(vent, reach + 500).intersected(heights.bounds());
    if (box.empty())
        return;
    Grid<float> inside(box.size()); // metres from the flow's edge
    for (int lobe = 0; lobe < lobes; ++lobe) {
        const Random own = random.at(lobe);
        const int steps = static_cast<int>(reach / stride * (0.35F + 0.65F * own.at(-1).uniform()));
        Vec2 point = vent;
        Vec2 heading = downhillAt(heights, vent);
        float veer = 0;
        for (int step = 0; step < steps; ++step) {
            veer = 0.93F * veer + 0.06F * own.at(step).centred();
            heading = normalised(heading + downhillAt(heights, point) * 0.25F + perpendicular(heading) * veer);
            point += heading * (stride / workingCell);
            const float halfWidth = 70 + 150 * static_cast<float>(step) / static_cast<float>(steps);
            forEachWithin(heights.size(), point, 2 * halfWidth, [&](int x, int y, Vec2 offset) {
                float& depth = inside(x - box.left, y - box.top);
                depth = std::max(depth, halfWidth * (1 + 0.16F * rubble(x, y)) - length(offset));
            });
        }
    }
    const float thickness = 22 + 20 * random.at(-1).uniform();
    const auto cover = [&](float height, float smooth, float rough, float depth) {
        return height + smoothstep(0, margin, depth) * std::max(smooth + thickness + 2.5F * rough - height, 0.0F);
    };
    // The flow's top follows the smoothed ground, since lava drowns the gullies that it covers.
    const Grid<float> ground = heights.cropped(box);
    heights.paste(mapCells(cover, ground, blur(ground, 6), rubble.cropped(box), inside), box.left, box.top);
}

} // namespace

std::vector<Volcano> placeVolcanoes(Size size, Random random)
{
    constexpr float goldenAngle = 2.4F;
    const float kilometres = static_cast<float>(size.width) * workingCell / 1000;
    const int count = std::max(1, static_cast<int>(square(kilometres) / 120));
    const float scale = std::min(1.0F, kilometres / 16); // a small map has a small volcano, so that all of it shows
    const float start = angleOf(anyDirection(random.at(-1)));
    std::vector<Volcano> volcanoes;
    for (int i = 0; i < count; ++i) {
        const auto turn = static_cast<float>(i);
        const float distance = 4000 * std::sqrt(turn + 0.6F) * square(scale);
        const float height = scale * (i == 0 ? 2200 : 1400 + 500 * random.at(i, 0).uniform());
        const bool hasCollapsed = i % 3 == 1;
        volcanoes.push_back({.vent = cellCentre(size.width, size.height) / 2 +
                                     directionAt(start + goldenAngle * turn) * (distance / workingCell),
                             .height = height,
                             .crater = height * (hasCollapsed ? 0.42F : 0.15F),
                             .breach = anyDirection(random.at(i, 1))});
    }
    return volcanoes;
}

Cones raiseVolcanoes(Size size, const std::vector<Volcano>& volcanoes, Random random)
{
    const Grid<float> lumps = fractalNoise(size, {60, 1000, 0.85F}, random);
    const auto cubeOf = [&](const Volcano& volcano, int x, int y) {
        constexpr float summitSlope = 0.8F;
        const float distance = length(cellCentre(x, y) - volcano.vent) * workingCell;
        const float uneven = distance + lumps(x, y) * std::min(0.08F * distance, 150.0F);
        const float height = volcano.height * std::exp(-uneven * summitSlope / volcano.height);
        return height * height * height;
    };
    // The cube root of the sum of cubes is a maximum that rounds the saddles between cones.
    const Grid<float> cubes = tabulate(size, [&](int x, int y) {
        float sum = 1;
        for (const Volcano& volcano : volcanoes)
            sum += cubeOf(volcano, x, y);
        return sum;
    });
    return {mapCells([](float sum) { return std::cbrt(sum); }, cubes),
            tabulate(size, [&](int x, int y) { return 1 - 0.5F * cubeOf(volcanoes.front(), x, y) / cubes(x, y); })};
}

void openCrater(Grid<float>& heights, const Volcano& volcano)
{
    const float radius = volcano.crater;
    const Vec2 back = volcano.vent - volcano.breach * (radius / workingCell);
    const float floor = sampleBilinear(heights, back) - 0.42F * radius;
    forEachWithin(heights.size(), volcano.vent, 5 * radius, [&](int x, int y, Vec2 offset) {
        const float along = std::max(dot(offset, volcano.breach), 0.0F);
        const float bowl = floor + 0.42F * radius * std::pow(length(offset) / radius, 2.6F);
        const float gap = floor - 0.03F * along + 0.85F * length(offset - volcano.breach * along);
        heights(x, y) = std::min({heights(x, y), bowl, gap});
    });
}

void eruptOnFlanks(Grid<float>& heights, const std::vector<Volcano>& volcanoes, Random random, const Progress& progress)
{
    const Grid<float> rubble = fractalNoise(heights.size(), {22, 140, 0.3F}, random.at(-1));
    const int count = static_cast<int>(volcanoes.size());
    for (int i = 0; i < 2 + 6 * count; ++i) {
        progress.checkCancelled();
        const Random own = random.at(i);
        const Volcano& parent = volcanoes[i < 8 ? 0 : own.at(0).below(count)];
        const float distance = parent.height * (0.6F + 3.4F * own.at(1).uniform());
        const Vec2 outward = anyDirection(own.at(2));
        const Vec2 vent = parent.vent + outward * (distance / workingCell);
        if (i % 3 != 1)
            pourLava(heights, vent, parent.height * (1.4F + 1.6F * own.at(3).uniform()), rubble, own.at(4));
        if (const float height = 90 + 170 * square(own.at(5).uniform()); distance > 1.5F * parent.height)
            addCinderCone(heights,
                          {vent, height, 0.65F * height, normalised(outward + anyDirection(own.at(6)) * 0.6F)});
    }
}

} // namespace ridgeline::simulation
