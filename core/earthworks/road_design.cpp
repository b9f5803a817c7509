#include "core/earthworks/road_design.h"

#include "core/earthworks/way_finder.h"
#include "core/grid/phrase.h"
#include "core/grid/resample.h"
#include "core/rivers/polyline.h"
#include "core/types/place.h"

namespace ridgeline::earthworks {
namespace {

using rivers::Polyline;

constexpr Limits bridgeClearance{0.3F, 0.7F}; ///< metres from the water up to the road
constexpr float mostRoadPoints = 200'000;

/// The same line with equal steps of about `spacing`, and the same ends.
Polyline evenlySpaced(const Polyline& line, float spacing)
{
    double total = 0;
    for (std::size_t index = 1; index < line.size(); ++index)
        total += length(line[index] - line[index - 1]);
    const auto steps = static_cast<int>(std::clamp(std::ceil(total / spacing), 1.0, double{mostRoadPoints}));
    Polyline even{line.front()};
    double before = 0;
    for (std::size_t index = 1; index < line.size(); ++index) {
        const Vec2 along = line[index] - line[index - 1];
        const double after = before + length(along);
        while (std::ssize(even) < steps && total * static_cast<double>(even.size()) / steps < after)
            even.push_back(line[index - 1] +
                           along * static_cast<float>((total * static_cast<double>(even.size()) / steps - before) /
                                                      (after - before)));
        before = after;
    }
    even.push_back(line.back());
    return even;
}

/// Turns each small loop of a line over, so that it becomes a bend whose legs do not cross.
void uncross(Polyline& line, int reach)
{
    const auto straddles = [&](int one, int other) {
        const Vec2 along = line[one + 1] - line[one];
        return (cross(along, line[other] - line[one]) > 0) != (cross(along, line[other + 1] - line[one]) > 0);
    };
    for (int one = 0; one + 1 < std::ssize(line); ++one)
        for (int other = one + 2; other <= one + reach && other + 1 < std::ssize(line); ++other)
            if (straddles(one, other) && straddles(other, one))
                std::reverse(line.begin() + one + 1, line.begin() + other + 1);
}

/// The tips of an evenly spaced line's reversals: the points around which it is most folded, over `reach` points.
std::vector<Vec2> tipsOf(const Polyline& line, int reach, float spacing)
{
    const auto gapAt = [&](int index) {
        const bool fits = index >= reach && index + reach < std::ssize(line);
        return fits ? length(line[index + reach] - line[index - reach]) : std::numeric_limits<float>::max();
    };
    std::vector<Vec2> tips;
    for (int index = 0; index < std::ssize(line); ++index)
        if (gapAt(index) < 1.1F * static_cast<float>(reach) * spacing && gapAt(index) < gapAt(index - 1) &&
            gapAt(index) <= gapAt(index + 1)) {
            tips.push_back(line[index]);
            index += reach;
        }
    return tips;
}

/// Rounds a line until no bend is much tighter than `radius`. Points that are closer together than they would be on
/// such a bend push each other apart, which opens a sharp reversal into a hairpin and keeps its length.
/// It is held to the `stops` that the road must pass, and to the tips of its hairpins, whose length the grade needs.
Polyline withOpenBends(Polyline line, std::vector<Vec2> stops, float radius, Vec2 ground, const Progress& progress)
{
    constexpr int pointsPerRadius = 3;
    constexpr int reach = 12 * pointsPerRadius;
    const float spacing = radius / pointsPerRadius;
    std::array<float, reach + 1> chords{};
    for (int apart = 0; apart <= reach; ++apart)
        chords[apart] =
            2 * radius * std::sin(std::min(static_cast<float>(apart) / (2 * pointsPerRadius), toRadians(90)));
    line = evenlySpaced(line, spacing);
    std::ranges::copy(tipsOf(line, 2 * pointsPerRadius, spacing), std::back_inserter(stops));
    for (int round = 0; round < 24; ++round) {
        progress.checkCancelled();
        line = evenlySpaced(rivers::smoothed(evenlySpaced(line, spacing), 2), spacing);
        uncross(line, 2 * reach);
        std::vector<Vec2> pushes(line.size());
        for (int one = 0; one < std::ssize(line); ++one)
            for (int other = one + 3; other <= one + reach && other < std::ssize(line); ++other) {
                const Vec2 between = line[other] - line[one];
                if (const float lack = 0.97F * chords[other - one] - length(between); lack > 0) {
                    const Vec2 aside = perpendicular(rivers::tangentAt(line, one, 1)) * 1e-2F; // for legs that coincide
                    pushes[other] += normalised(between + aside) * (0.1F * lack);
                    pushes[one] += normalised(between + aside) * (-0.1F * lack);
                }
            }
        for (const Vec2 stop : stops) {
            const auto nearest =
                std::ranges::min_element(line, {}, [stop](Vec2 point) { return dot(point - stop, point - stop); }) -
                line.begin();
            for (auto index = std::max<std::ptrdiff_t>(nearest - reach / 2, 0);
                 index < std::min(nearest + reach / 2, std::ssize(line)); ++index)
                pushes[index] +=
                    (stop - line[nearest]) * smoothstep(reach / 2.0F, 0, static_cast<float>(std::abs(index - nearest)));
        }
        for (std::size_t index = 1; index + 1 < line.size(); ++index) {
            const Vec2 moved = line[index] + pushes[index] * std::min(1.0F, spacing / (length(pushes[index]) + 1e-6F));
            line[index] = {std::clamp(moved.x, 0.0F, ground.x), std::clamp(moved.y, 0.0F, ground.y)};
        }
    }
    return evenlySpaced(rivers::smoothed(line, 2), spacing);
}

/// The heights along a road, and the most by which each may differ from the one before.
class Profile {
public:
    Profile(const Polyline& line, float grade) : rises_(line.size())
    {
        for (std::size_t index = 1; index < line.size(); ++index)
            rises_[index] = grade * length(line[index] - line[index - 1]);
    }

    /// The highest profile within the grade that is nowhere above these heights.
    [[nodiscard]] std::vector<float> under(std::vector<float> heights) const
    {
        for (std::size_t index = 1; index < heights.size(); ++index)
            heights[index] = std::min(heights[index], heights[index - 1] + rises_[index]);
        for (std::size_t index = heights.size() - 1; index > 0; --index)
            heights[index - 1] = std::min(heights[index - 1], heights[index] + rises_[index]);
        return heights;
    }

    /// The lowest profile within the grade that is nowhere below these heights.
    [[nodiscard]] std::vector<float> over(std::vector<float> heights) const
    {
        std::ranges::transform(heights, heights.begin(), std::negate<>());
        heights = under(std::move(heights));
        std::ranges::transform(heights, heights.begin(), std::negate<>());
        return heights;
    }

private:
    std::vector<float> rises_;
};

std::vector<float> averaged(std::vector<float> heights, int passes)
{
    for (int pass = 0; pass < passes; ++pass) {
        float before = heights.front();
        for (std::size_t index = 1; index + 1 < heights.size(); ++index) {
            const float own = heights[index];
            heights[index] = (before + 2 * own + heights[index + 1]) / 4;
            before = own;
        }
    }
    return heights;
}

/// Gives the points of a road their heights. Half way between the highest profile under the ground and the lowest over
/// it, the greatest cut or fill is as small as it can be. That is then bent to meet the ground at the road's ends and
/// on earlier works, and to cross the rivers on low bridges.
void addProfile(Road& road, const Polyline& line, const BuildingSite& site)
{
    constexpr float unbounded = 1e9F;
    std::vector<float> ground;
    std::vector<float> least(line.size(), -unbounded);
    std::vector<float> most(line.size(), unbounded);
    for (std::size_t index = 0; index < line.size(); ++index) {
        RoadPoint& point = road.points[index];
        ground.push_back(sampleBilinear(site.terrain.heights, toCells(point.place, site.terrain.heights.size())));
        const rivers::NearbyRiver river = site.rivers.nearest(point.place);
        point.bridge = site.distanceToBed(river) < 1 + 0.7F * site.cellSize();
        if (point.bridge && river.distance < 0) {
            least[index] = river.level + bridgeClearance.least;
            most[index] = river.level + bridgeClearance.most;
        } else if (index == 0 || index + 1 == line.size() || site.earlier.nearest(point.place).distance < 0)
            least[index] = most[index] = ground.back();
    }
    const Profile profile(line, 0.99F * road.maxGrade);
    const std::vector<float> smooth = averaged(ground, 12);
    std::vector<float> heights = profile.under(smooth);
    std::ranges::transform(heights, profile.over(smooth), heights.begin(),
                           [](float low, float high) { return (low + high) / 2; });
    heights = averaged(std::move(heights), 12);
    const std::vector<float> floor = profile.over(std::move(least));
    const std::vector<float> ceiling = profile.under(std::move(most));
    for (std::size_t index = 0; index < line.size(); ++index)
        heights[index] = std::max(std::min(heights[index], ceiling[index]), floor[index]);
    heights = profile.under(std::move(heights));
    for (std::size_t index = 0; index < line.size(); ++index)
        road.points[index].height = heights[index];
}

std::string obstacleOn(Obstacle obstacle, std::size_t leg, float grade)
{
    if (obstacle == Obstacle::Water)
        return phrase("water lies between its points %1 and %2", leg, leg + 1);
    return phrase(
        "between its points %1 and %2 the ground is too steep for a grade of %3%: allow a steeper one, or move a point",
        leg, leg + 1, std::lround(100 * grade));
}

} // namespace

Road designRoad(const BuildingSite& site, const Route& route, const Progress& progress)
{
    Road road{route.width, route.maxGrade};
    const auto impossible = [&](std::string why) { return Road{route.width, route.maxGrade, {}, std::move(why)}; };
    const Vec2 ground = groundSizeOf(site.terrain);
    const auto metresOf = [&](Vec2 place) { return Vec2{place.x * ground.x, place.y * ground.y}; };
    for (std::size_t index = 0; index < route.places.size(); ++index)
        if (!site.water.empty() && site.water[cellAt(route.places[index], site.water.size())])
            return impossible(phrase("its point %1 is in the water", index + 1));

    Polyline line{metresOf(route.places.front())};
    std::vector<Vec2> stops;
    for (std::size_t leg = 1; leg < route.places.size(); ++leg) {
        const Vec2 to = metresOf(route.places[leg]);
        if (length(to - line.back()) < 0.01F)
            continue;
        if (line.size() > 1)
            stops.push_back(line.back());
        const auto heading =
            line.size() > 1 ? std::optional(normalised(line.back() - line[line.size() - 2])) : std::nullopt;
        const Way way = findWay(site, {line.back(), to, heading, route.width, route.maxGrade}, progress);
        if (way.obstacle != Obstacle::None)
            return impossible(obstacleOn(way.obstacle, leg, route.maxGrade));
        line.insert(line.end(), way.points.begin() + 1, way.points.end());
        progress.report(0.9F * static_cast<float>(leg) / static_cast<float>(route.places.size() - 1));
    }
    if (line.size() < 2)
        return impossible(phrase("all its points are in one place"));

    line =
        withOpenBends(std::move(line), std::move(stops), 1.7F * site.bedRadiusFor(route.width) + 2, ground, progress);
    for (const Vec2 point : line)
        road.points.push_back({{std::min(point.x / ground.x, 1.0F), std::min(point.y / ground.y, 1.0F)}});
    addProfile(road, line, site);
    return road;
}

} // namespace ridgeline::earthworks
