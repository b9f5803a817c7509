#include "core/skyline/order.h"

#include <numeric>
#include <tuple>

namespace ridgeline::skyline {
namespace {

constexpr float touchingPixels = 8; ///< an end this close to another stroke makes a T-junction

enum class Side { Unknown, Behind, InFront };

/// Which side of `other` a stroke is on, if its end in column `end` touches `other`: behind if it comes down onto it
/// from above. Unknown if they do not touch.
Side sideAtJunction(const ColumnValues& stroke, int end, const ColumnValues& other, const PolarCamera& camera)
{
    const float touching = touchingPixels * camera.pixel;
    if (!other.covers(end) || std::abs(stroke[end] - other[end]) > touching)
        return Side::Unknown;
    // The two tangents are compared far enough from the end to be clear of any overshoot of the pen.
    const float inward = static_cast<float>(end) + (end == stroke.first ? 4 : -4) * touching / camera.step;
    const float gap = stroke.at(inward) - other.at(inward) - (stroke[end] - other[end]);
    return std::abs(gap) < camera.pixel ? Side::Unknown : gap > 0 ? Side::Behind : Side::InFront;
}

Side sideByHeight(const ColumnValues& stroke, const ColumnValues& other, const PolarCamera& camera)
{
    const int first = std::max(stroke.first, other.first);
    const int end = std::min(stroke.end(), other.end());
    float gap = 0;
    for (int column = first; column < end; ++column)
        gap += (stroke[column] - other[column]) / static_cast<float>(end - first);
    if (std::abs(gap) > camera.pixel)
        return gap > 0 ? Side::Behind : Side::InFront;
    return stroke.first <= other.first && stroke.end() >= other.end() ? Side::Behind : Side::InFront;
}

} // namespace

DepthOrder orderStrokes(std::span<const ColumnValues> slopes, const PolarCamera& camera)
{
    std::vector<int> waiting(slopes.size());
    std::iota(waiting.begin(), waiting.end(), 0);
    std::ranges::sort(waiting, [&](int a, int b) {
        return std::tie(slopes[a].first, slopes[a].values) < std::tie(slopes[b].first, slopes[b].values);
    });

    DepthOrder order;
    std::vector<std::vector<int>> inFrontOf(slopes.size());
    std::vector<int> open;
    for (const int stroke : waiting) {
        std::erase_if(open, [&](int other) { return slopes[other].end() <= slopes[stroke].first; });
        for (const int other : open) {
            std::optional<std::pair<int, int>> backAndFront;
            for (const auto& [own, met] : {std::pair{stroke, other}, {other, stroke}})
                for (const int end : {slopes[own].first, slopes[own].end() - 1}) {
                    const Side side = sideAtJunction(slopes[own], end, slopes[met], camera);
                    if (side == Side::Behind)
                        order.junctions.emplace_back(own, met);
                    if (side != Side::Unknown && !backAndFront)
                        backAndFront = side == Side::Behind ? std::pair(own, met) : std::pair(met, own);
                }
            const bool behind = sideByHeight(slopes[stroke], slopes[other], camera) == Side::Behind;
            const auto [back, front] =
                backAndFront.value_or(behind ? std::pair(stroke, other) : std::pair(other, stroke));
            inFrontOf[back].push_back(front);
        }
        open.push_back(stroke);
    }

    // A topological sort: take the lowest stroke that has no remaining stroke in front of it. Where strokes weave and
    // form a cycle, take the one with the fewest in front.
    while (!waiting.empty()) {
        const auto next = std::ranges::min_element(waiting, {}, [&](int stroke) {
            return std::pair(inFrontOf[stroke].size(),
                             std::min(slopes[stroke].values.front(), slopes[stroke].values.back()));
        });
        order.frontToBack.push_back(*next);
        for (std::vector<int>& fronts : inFrontOf)
            std::erase(fronts, *next);
        waiting.erase(next);
    }
    return order;
}

} // namespace ridgeline::skyline
