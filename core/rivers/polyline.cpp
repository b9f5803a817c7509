#include "core/rivers/polyline.h"

#include <tuple>
#include <utility>

namespace ridgeline::rivers {

Vec2 tangentAt(std::span<const Vec2> line, int index, int reach)
{
    return normalised(line[std::min(index + reach, static_cast<int>(line.size()) - 1)] -
                      line[std::max(index - reach, 0)]);
}

Polyline splineThrough(std::span<const Vec2> points, float spacing)
{
    constexpr float mostSteps = 4096;
    const auto count = static_cast<int>(points.size());
    const auto directionAtPoint = [&](int index) {
        const Vec2 before = points[index] - points[std::max(index - 1, 0)];
        const Vec2 after = points[std::min(index + 1, count - 1)] - points[index];
        return normalised(before / (length(before) + 1e-9F) + after / (length(after) + 1e-9F));
    };
    Polyline curve;
    for (int index = 0; index + 1 < count; ++index) {
        // Each span is a cubic Bézier curve. Its handles are as long as it is, so a short span beside a long one does
        // not overshoot.
        const Vec2 from = points[index];
        const Vec2 to = points[index + 1];
        const float chord = length(to - from);
        const Vec2 out = from + directionAtPoint(index) * (chord / 3);
        const Vec2 in = to - directionAtPoint(index + 1) * (chord / 3);
        const auto steps = static_cast<int>(std::min(std::ceil(1.2F * chord / spacing), mostSteps));
        for (int step = 0; step < steps; ++step) {
            const float t = static_cast<float>(step) / static_cast<float>(steps);
            const float s = 1 - t;
            curve.push_back(from * (s * s * s) + out * (3 * s * s * t) + in * (3 * s * t * t) + to * (t * t * t));
        }
    }
    if (count > 0)
        curve.push_back(points.back());
    return curve;
}

Polyline smoothed(Polyline line, int passes)
{
    for (int pass = 0; pass < passes && !line.empty(); ++pass) {
        Vec2 before = line.front();
        for (std::size_t index = 1; index + 1 < line.size(); ++index)
            before = std::exchange(line[index], (before + line[index] * 2 + line[index + 1]) / 4);
    }
    return line;
}

Polyline simplified(std::span<const Vec2> line, float tolerance)
{
    if (line.empty())
        return {};
    Polyline kept{line.front()};
    std::size_t from = 0;
    for (std::vector<std::size_t> ends{line.size() - 1}; !ends.empty();) {
        const std::size_t to = ends.back();
        std::size_t furthest = from;
        float most = tolerance;
        for (std::size_t index = from + 1; index < to; ++index) {
            const Vec2 foot = line[from] + (line[to] - line[from]) * shareAlong(line[from], line[to], line[index]);
            if (const float away = length(line[index] - foot); away > most)
                std::tie(furthest, most) = std::pair(index, away);
        }
        if (furthest != from) {
            ends.push_back(furthest);
        } else {
            kept.push_back(line[from = to]);
            ends.pop_back();
        }
    }
    return kept;
}

} // namespace ridgeline::rivers
