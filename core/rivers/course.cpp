#include "core/rivers/course.h"

#include "core/grid/noise.h"
#include "core/grid/resample.h"

#include <array>
#include <bit>

namespace ridgeline::rivers {
namespace {

using Course = std::vector<RiverPoint>;

RiverPoint mixed(const RiverPoint& from, const RiverPoint& to, float share)
{
    return {from.cell + (to.cell - from.cell) * share, std::lerp(from.level, to.level, share),
            std::lerp(from.width, to.width, share)};
}

RiverPoint averagedAt(const Course& course, std::size_t index)
{
    return mixed(course[index], mixed(course[index - 1], course[index + 1], 0.5F), 0.5F);
}

/// Takes the grid's eight directions out of a chain. It straightens on a wide floor, and keeps the bends of a gorge.
void smoothWithinFloor(Course& course, const HeightField& terrain)
{
    constexpr int passes = 14;
    constexpr int freePasses = 2;
    const auto allowance = static_cast<float>(0.04 * terrain.cellSize);
    const auto freeboard = [&](const RiverPoint& point) {
        return sampleBilinear(terrain.heights, point.cell) - point.level;
    };
    const Course first = course;
    for (int pass = 0; pass < passes; ++pass) {
        const Course before = course;
        for (std::size_t index = 1; index + 1 < course.size(); ++index) {
            const RiverPoint point = averagedAt(before, index);
            if (pass < freePasses || freeboard(point) <= freeboard(first[index]) + allowance)
                course[index] = point;
            course[index].width = point.width;
        }
    }
}

/// Chaikin's corner cutting, which doubles the points.
Course withCornersCut(const Course& course)
{
    Course finer{course.front()};
    for (std::size_t index = 0; index + 1 < course.size(); ++index)
        for (const float share : {0.25F, 0.75F})
            finer.push_back(mixed(course[index], course[index + 1], share));
    finer.push_back(course.back());
    return finer;
}

Random randomAt(const RiverPoint& point, Random random)
{
    return random.at(std::bit_cast<std::uint32_t>(point.cell.x), std::bit_cast<std::uint32_t>(point.cell.y));
}

/// The ends of a course, and between them points that are an irregular `spacingAt(point)` points apart. Each is the
/// one with the lowest random number near it, so the choice does not depend on where the course starts.
template <class Spacing>
std::vector<int> anchorsOf(const Course& course, Spacing spacingAt, Random random)
{
    const auto count = static_cast<int>(course.size());
    std::vector<float> draws(count);
    std::ranges::transform(course, draws.begin(),
                           [&](const RiverPoint& point) { return randomAt(point, random).uniform(); });
    std::vector<int> anchors{0};
    for (int index = 1; index + 1 < count; ++index) {
        const int radius =
            std::max(static_cast<int>(std::min(spacingAt(course[index]) / 2, static_cast<float>(count))), 1);
        if (std::all_of(&draws[std::max(index - radius, 0)], &draws[std::min(index + radius, count - 1)] + 1,
                        [&](float draw) { return draw >= draws[index]; }))
            anchors.push_back(index);
    }
    anchors.push_back(count - 1);
    return anchors;
}

/// How far a river can move from a point in one direction, up to `most` cells, before it meets the side of its valley.
float roomBeside(const RiverPoint& point, Vec2 direction, float most, const HeightField& terrain)
{
    const float ground = sampleBilinear(terrain.heights, point.cell);
    constexpr int steps = 8;
    for (int step = 1; step <= steps; ++step) {
        const float cells = most * static_cast<float>(step) / steps;
        const Vec2 there = point.cell + direction * cells;
        if (!terrain.heights.covers(there) || std::abs(sampleBilinear(terrain.heights, there) - ground) >
                                                  0.1F * point.width + 0.04F * cells * terrain.cellSize)
            return most * static_cast<float>(step - 1) / steps;
    }
    return most;
}

/// Swings the course to both sides between each pair of anchors. Meanders are about eleven widths long (Leopold and
/// Wolman 1960).
void addMeanders(Course& course, const HeightField& terrain, Random random)
{
    const auto cellSize = static_cast<float>(terrain.cellSize);
    const auto perCell = static_cast<float>(pointsPerCell(terrain.heights.size()));
    const std::vector<int> anchors = anchorsOf(
        course, [&](const RiverPoint& point) { return perCell * std::max(9 * point.width / cellSize, 4.5F); }, random);
    // Wide cells average slopes away, so on them a gentler fall counts as steep.
    const float steepest = 0.09F * std::pow(std::max(cellSize / 8, 1.0F), -0.6F);
    const Course straight = course;
    for (std::size_t wave = 0; wave + 1 < anchors.size(); ++wave) {
        const std::span points(&straight[anchors[wave]], &straight[anchors[wave + 1]] + 1);
        const Vec2 chord = points.back().cell - points.front().cell;
        const float cells = length(chord);
        if (cells * cellSize < 4 * points.front().width || points.size() < 8)
            continue;
        const float fall = (points.front().level - points.back().level) / (cells * cellSize);
        // Rivers wind in some stretches and run straight in others, and their bends cannot be finer than the cells.
        const float stretch = noiseAt(points.front().cell / 24, random.at(2));
        const float flatness = smoothstep(steepest, steepest / 6, fall) * smoothstep(-0.9F, 0.4F, stretch) *
                               smoothstep(-0.05F, 0.45F, points.front().width / cellSize);
        const Vec2 across = perpendicular(chord / cells);
        const auto amplitudeOf = [&](std::size_t quarter, float side) {
            const RiverPoint& apex = points[quarter * points.size() / 4];
            const float wanted = flatness * cells * (0.04F + 0.28F * randomAt(apex, random).at(1).uniform());
            return roomBeside(apex, across * side, wanted, terrain);
        };
        const std::array amplitudes{amplitudeOf(1, 1), amplitudeOf(3, -1)};
        for (std::size_t index = 1; index + 1 < points.size(); ++index) {
            const float share = static_cast<float>(index) / static_cast<float>(points.size() - 1);
            const float phase = toRadians(360 * share);
            const float amplitude = amplitudes[share < 0.5F ? 0 : 1];
            // Moving the points along the valley too makes round loops of what would be a sine wave.
            course[anchors[wave] + index].cell +=
                across * (amplitude * std::sin(phase)) - chord * (0.25F * amplitude / cells * std::sin(2 * phase));
        }
    }
    for (int pass = 0; pass < 2; ++pass) {
        const Course before = course;
        for (std::size_t index = 1; index + 1 < course.size(); ++index)
            course[index] = averagedAt(before, index);
    }
}

/// Lowers each steep stretch towards the level of its foot, which makes a fall into a pool.
void addSteps(Course& course, const HeightField& terrain, Random random)
{
    const auto cellSize = static_cast<float>(terrain.cellSize);
    const auto perCell = static_cast<float>(pointsPerCell(terrain.heights.size()));
    const std::vector<int> lips = anchorsOf(
        course, [&](const RiverPoint& point) { return perCell * 3 * point.width / cellSize; }, random);
    for (std::size_t pool = 0; pool + 1 < lips.size(); ++pool) {
        const RiverPoint head = course[lips[pool]];
        const RiverPoint foot = course[lips[pool + 1]];
        const float drop = head.level - foot.level;
        const float steepness = smoothstep(0.04F, 0.1F, drop / (length(foot.cell - head.cell) * cellSize + 1e-6F));
        const float highestFall = 1 + 0.4F * head.width;
        const float share = std::min(steepness, highestFall / (drop + 1e-6F));
        for (int index = lips[pool] + 1; index < lips[pool + 1]; ++index)
            course[index].level = std::lerp(course[index].level, foot.level, share);
    }
}

void keepFalling(Course& course)
{
    for (std::size_t index = 1; index + 1 < course.size(); ++index)
        course[index].level = std::max(std::min(course[index].level, course[index - 1].level), course.back().level);
}

} // namespace

int pointsPerCell(Size map)
{
    return map.longer() <= 600 ? 4 : 2;
}

std::vector<RiverPoint> shapeCourse(std::vector<RiverPoint> chain, const HeightField& terrain, Beds beds, Random random)
{
    chain.front().level = std::max(chain.front().level, chain.back().level);
    smoothWithinFloor(chain, terrain);
    for (int points = 1; points < pointsPerCell(terrain.heights.size()); points *= 2)
        chain = withCornersCut(chain);
    addMeanders(chain, terrain, random.at(0));
    keepFalling(chain);
    if (beds == Beds::Cut)
        addSteps(chain, terrain, random.at(1));
    keepFalling(chain);
    return chain;
}

} // namespace ridgeline::rivers
