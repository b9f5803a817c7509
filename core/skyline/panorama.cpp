#include "core/skyline/panorama.h"

#include "core/grid/resample.h"

namespace ridgeline::skyline {
namespace {

constexpr int mostSamples = 400;
constexpr float longestGap = 7;      ///< the widest sideways gap that a feature may bridge, in sample spacings
constexpr float shortestFeature = 8; ///< the least sideways extent of a feature, in sample spacings

/// For each column, the distances at which silhouettes or ridges cross it.
using Crossings = std::vector<std::vector<float>>;

Crossings silhouettesIn(const Panorama& panorama, const PolarCamera& camera)
{
    Crossings crossings(panorama.heights.height());
    for (int row = 0; row < panorama.heights.height(); ++row) {
        float horizon = Panorama::offMap;
        int lastSeen = -3;
        for (int sample = 0; sample < panorama.heights.width(); ++sample) {
            const float height = panorama.heights(sample, row);
            if (height == Panorama::offMap)
                continue;
            if (const float slope = camera.slopeTo(height, panorama.distanceOf(sample)); slope >= horizon) {
                horizon = slope;
                lastSeen = sample;
            } else if (sample == lastSeen + 2) {
                crossings[row].push_back(panorama.distanceOf(lastSeen));
            }
        }
    }
    return crossings;
}

Crossings ridgesIn(const Panorama& panorama, const PolarCamera& camera, const FeatureGraph& ridges)
{
    Crossings crossings(panorama.heights.height());
    std::vector<Polar> places;
    for (const FeaturePoint& point : ridges)
        places.push_back(camera.polarOf(point.position));
    const auto first = static_cast<float>(panorama.first);
    for (std::size_t point = 0; point < ridges.size(); ++point)
        for (const int neighbour : ridges[point].neighbours) {
            const Polar from = places[point];
            const Polar to = places[neighbour];
            if (to.column <= from.column || (to.column - from.column) * camera.step > 1)
                continue;
            const auto end = static_cast<int>(std::min<float>(std::ceil(to.column) - first, crossings.size()));
            for (auto row = static_cast<int>(std::max(std::ceil(from.column) - first, 0.0F)); row < end; ++row)
                crossings[row].push_back(
                    std::lerp(from.distance, to.distance,
                              (first + static_cast<float>(row) - from.column) / (to.column - from.column)));
        }
    return crossings;
}

/// Joins crossings into curves from left to right. At a fork, the longest curve has the first choice.
void link(Crossings crossings, const Panorama& panorama, const PolarCamera& camera, std::vector<ColumnValues>& features)
{
    std::vector<ColumnValues> open;
    const auto widthOf = [&](int columns, const ColumnValues& curve) {
        return static_cast<float>(columns) * camera.step * curve.values.back() / panorama.stride;
    };
    const auto close = [&](auto isOver) {
        for (const ColumnValues& curve : open)
            if (isOver(curve) && widthOf(curve.count(), curve) >= shortestFeature)
                features.push_back(curve);
        std::erase_if(open, isOver);
    };
    for (int column = panorama.first; std::vector<float> & distances : crossings) {
        close([&](const ColumnValues& curve) { return widthOf(column - curve.end(), curve) > longestGap; });
        for (ColumnValues& curve : open) {
            const float last = curve.values.back();
            const int columns = column + 1 - curve.end();
            const auto next =
                std::ranges::min_element(distances, {}, [&](float distance) { return std::abs(distance - last); });
            if (next == distances.end() ||
                std::abs(*next - last) > panorama.stride * (2 + 1.2F * widthOf(columns, curve)))
                continue;
            for (int added = 1; added <= columns; ++added)
                curve.values.push_back(std::lerp(last, *next, static_cast<float>(added) / static_cast<float>(columns)));
            distances.erase(next);
        }
        for (const float distance : distances)
            open.push_back({column, {distance}});
        ++column;
    }
    close([](const ColumnValues&) { return true; });
}

} // namespace

Panorama::Panorama(const Grid<float>& terrain, const PolarCamera& camera, int firstColumn, int endColumn)
    : first(firstColumn), start(1e9F), horizon{firstColumn, std::vector<float>(endColumn - firstColumn, offMap)}
{
    float farthest = 0;
    for (int column = first; column < endColumn; ++column)
        if (const Limits span = camera.mapRange(column); span.least < span.most) {
            start = std::min(start, span.least + 1);
            farthest = std::max(farthest, span.most);
        }
    stride = std::max(1.0F, (farthest - start) / mostSamples);
    heights = Grid<float>({static_cast<int>(std::max(farthest - start, 0.0F) / stride) + 1, horizon.count()}, offMap);
    forEachRow(heights.size(), [&](int row) {
        const Limits span = camera.mapRange(first + row);
        const Vec2 direction = camera.directionOf(static_cast<float>(first + row));
        for (int sample = 0; sample < heights.width(); ++sample)
            if (const float distance = distanceOf(sample); span.hold(distance)) {
                heights(sample, row) = sampleBilinear(terrain, camera.eye + direction * distance);
                horizon.values[row] = std::max(horizon.values[row], camera.slopeTo(heights(sample, row), distance));
            }
    });
}

std::vector<ColumnValues> findFeatures(const Panorama& panorama, const PolarCamera& camera, const FeatureGraph& ridges)
{
    std::vector<ColumnValues> features;
    link(silhouettesIn(panorama, camera), panorama, camera, features);
    link(ridgesIn(panorama, camera, ridges), panorama, camera, features);
    return features;
}

} // namespace ridgeline::skyline
