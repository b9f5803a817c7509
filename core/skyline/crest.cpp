#include "core/skyline/crest.h"

namespace ridgeline::skyline {
namespace {

constexpr int testedColumns = 16;

/// Whether `holds` is true in any of a few evenly spaced columns in [first, end).
template <class Predicate>
bool anyOf(int first, int end, Predicate holds)
{
    for (int index = 0; index < std::min(testedColumns, end - first); ++index)
        if (holds(first + index * (end - 1 - first) / std::max(std::min(testedColumns, end - first) - 1, 1)))
            return true;
    return false;
}

} // namespace

float distanceBehind(float distance, float frontSlope, float backSlope)
{
    const float climb = std::clamp(backSlope - frontSlope, 0.0F, 0.7F * clearingSlope);
    return (distance + 1.5F * hiddenDepth(distance)) / (1 - climb / clearingSlope);
}

bool standsBehind(const ColumnValues& frontSlopes, const ColumnValues& front, const ColumnValues& backSlopes,
                  const ColumnValues& back)
{
    return !anyOf(std::max(front.first, back.first), std::min(front.end(), back.end()), [&](int column) {
        return back[column] < distanceBehind(front[column], frontSlopes[column], backSlopes[column]);
    });
}

bool blocks(const ColumnValues& slopes, const ColumnValues& distances, const PolarCamera& own,
            const ColumnValues& otherSlopes, const ColumnValues& otherDistances, const PolarCamera& other)
{
    return anyOf(slopes.first, slopes.end(), [&](int column) {
        const Polar seen = other.polarOf(own.cellAt(column, distances[column]));
        const float nearest =
            std::clamp(seen.column, static_cast<float>(otherSlopes.first), static_cast<float>(otherSlopes.end() - 1));
        const float crest = otherDistances.at(nearest);
        const float away = std::abs(seen.column - nearest) * other.step * seen.distance +
                           std::max(0.0F, seen.distance - crest - hiddenDepth(crest));
        const float allowed = other.heightAt(otherSlopes.at(nearest) - 2 * other.pixel, seen.distance) +
                              clearingSlope * away * other.cellSize;
        // This crest must not be too low either, or the other would stand on a cliff above it.
        const float fromCrest =
            length({std::abs(seen.column - nearest) * other.step * seen.distance, seen.distance - crest});
        const float needed =
            other.heightAt(otherSlopes.at(nearest), crest) - 1.3F * clearingSlope * fromCrest * other.cellSize;
        const float height = own.heightAt(slopes[column], distances[column]);
        return height > allowed || height < needed;
    });
}

} // namespace ridgeline::skyline
