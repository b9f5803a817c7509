#include "core/drawings/peaks.h"

#include "core/drawings/ink.h"
#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/morphology.h"

namespace ridgeline::drawings {
namespace {

constexpr float longestStroke = 90; ///< pixels

bool isInked(const Mask& ink, Vec2 point)
{
    return ink.covers(point) && ink.nearest(point);
}

/// The far end of the longest straight stroke that falls from a point to one side. `side` is -1 or 1.
Vec2 strokeFrom(const Mask& ink, Vec2 apex, float side)
{
    Vec2 farthest = apex;
    for (int degrees = 24; degrees <= 84; degrees += 3) {
        const Vec2 down = directionAt(toRadians(static_cast<float>(degrees)));
        const Vec2 along{side * down.x, down.y};
        float reach = 0;
        // A hand's stroke bends, so a longer one may stray further from the straight line.
        const auto follows = [&](float distance) {
            const Vec2 point = apex + along * distance;
            const Vec2 slack = perpendicular(along) * (0.5F + distance / 25);
            return isInked(ink, point) || isInked(ink, point + slack) || isInked(ink, point - slack);
        };
        while (reach < longestStroke && follows(reach + 1))
            ++reach;
        if (reach > length(farthest - apex))
            farthest = apex + along * reach;
    }
    return farthest;
}

/// Whether a pixel is the middle of the top of a mark.
bool isTop(const Mask& ink, int x, int y)
{
    if (!ink(x, y) || ink.clamped(x, y - 1))
        return false;
    int left = x;
    int right = x;
    while (left > 0 && x - left < 8 && ink(left - 1, y))
        --left;
    while (right + 1 < ink.width() && right - x < 8 && ink(right + 1, y))
        ++right;
    for (int column = left - 1; column <= right + 1; ++column)
        if (ink.clamped(column, y - 1))
            return false;
    return x == (left + right) / 2 && right - left < 12;
}

/// Whether a level bar joins the strokes, with bare paper both above and below it.
bool hasCrossbar(const Mask& ink, const Peak& peak)
{
    const float height = std::min(peak.left.y, peak.right.y) - peak.apex.y;
    int changes = 0; // between bare and barred, starting bare
    bool started = false;
    for (int depth = 1; static_cast<float>(depth) < height; ++depth) {
        const auto at = [&](Vec2 end) {
            return peak.apex + (end - peak.apex) * (static_cast<float>(depth) / (end.y - peak.apex.y));
        };
        bool barred = true;
        for (int step = 0; step <= 8; ++step)
            barred = barred &&
                     isInked(ink, at(peak.left) + (at(peak.right) - at(peak.left)) * (static_cast<float>(step) / 8));
        started = started || !barred;
        changes += started && barred == (changes % 2 == 0) ? 1 : 0;
    }
    return changes >= 2;
}

bool isPeakShaped(const Peak& peak, float lineWidth)
{
    const Vec2 left = peak.left - peak.apex;
    const Vec2 right = peak.right - peak.apex;
    const auto slants = [](Vec2 stroke) { return std::abs(stroke.x) > 0.24F * stroke.y; };
    const auto [shorter, longer] = std::minmax({length(left), length(right)});
    return shorter >= std::max(5.0F, 2 * lineWidth) && longer >= std::max(7.0F, 2.8F * lineWidth) && slants(left) &&
           slants(right);
}

/// Marks the triangle under a peak, and a margin round it.
void markFootprint(Mask& ground, const Peak& peak, float margin)
{
    const std::array corners{peak.apex, peak.right, peak.left};
    const Rect box = cellAround(peak.apex)
                         .united(cellAround(peak.left))
                         .united(cellAround(peak.right))
                         .grown(static_cast<int>(margin) + 1)
                         .intersected(ground.bounds());
    for (int y = box.top; y < box.bottom; ++y)
        for (int x = box.left; x < box.right; ++x) {
            bool inside = true;
            for (int side = 0; side < 3; ++side)
                inside = inside && cross(normalised(corners[(side + 1) % 3] - corners[side]),
                                         cellCentre(x, y) - corners[side]) > -margin;
            ground(x, y) |= inside ? 1 : 0;
        }
}

Mask footprintsOf(const std::vector<Peak>& peaks, Size size, float margin)
{
    Mask ground(size);
    for (const Peak& peak : peaks)
        markFootprint(ground, peak, margin);
    return ground;
}

/// The ink with the middles of its solid shapes taken out, so that a filled peak has two strokes like any other.
Mask outlined(const Mask& ink)
{
    return without(ink, dilated(eroded(ink, 2.9F), 1));
}

/// What the ink around a peak is like.
struct InkAround {
    float explained = 0; ///< the share that lies under some peak
    float slant = 0;     ///< 1 if all its strokes are diagonal, 0 if they are upright or level, and 0.64 for curves
    float upright = 0;   ///< the share that is in upright strokes and under no peak, as the stems of letters are
};

InkAround inkAround(const Peak& peak, const Grid<float>& softInk, const Mask& footprints)
{
    const auto reach = static_cast<int>(peak.size());
    const Rect middle = cellAround((peak.apex + peak.left + peak.right) / 3);
    const int across = std::max(2 * reach, 24);
    const Rect box =
        Rect{middle.left - across, middle.top - reach * 3 / 4, middle.right + across, middle.bottom + reach * 3 / 4}
            .intersected(softInk.bounds().grown(-1));
    float inked = 1e-6F;
    float edges = 1e-6F;
    InkAround sums;
    for (int y = box.top; y < box.bottom; ++y)
        for (int x = box.left; x < box.right; ++x) {
            const Vec2 gradient{softInk(x + 1, y) - softInk(x - 1, y), softInk(x, y + 1) - softInk(x, y - 1)};
            inked += softInk(x, y);
            edges += dot(gradient, gradient);
            sums.explained += footprints(x, y) ? softInk(x, y) : 0;
            sums.slant += std::abs(2 * gradient.x * gradient.y);
            sums.upright +=
                !footprints(x, y) && std::abs(gradient.y) < 0.45F * std::abs(gradient.x) ? dot(gradient, gradient) : 0;
        }
    return {sums.explained / inked, sums.slant / edges, sums.upright / edges};
}

float usualSizeOf(std::vector<Peak> peaks)
{
    const auto middle = peaks.begin() + std::ssize(peaks) / 2;
    std::ranges::nth_element(peaks, middle, {}, &Peak::size);
    return middle->size();
}

/// The peaks that are mountains: those that the ink around them bears out, and others of their size that stand by them.
std::vector<Peak> mountainsAmong(std::vector<Peak> peaks, const Mask& ink, float margin)
{
    std::vector<Peak> unbarred = peaks;
    std::erase_if(unbarred, [](const Peak& peak) { return peak.barred; });
    const Mask all = footprintsOf(unbarred, ink.size(), margin);
    const Grid<float> softInk = blur(asNumbers(ink), 1);
    std::vector<Peak> sure;
    std::erase_if(peaks, [&](const Peak& peak) {
        const auto [explained, slant, upright] = inkAround(peak, softInk, all);
        const bool isSure =
            !peak.barred && upright < 0.1F &&
            (peak.onOutline ? slant > 0.8F && explained > 0.7F : slant > 0.74F || (slant > 0.56F && explained > 0.6F));
        if (isSure)
            sure.push_back(peak);
        return isSure || slant < 0.52F || upright > 0.22F;
    });
    if (sure.empty())
        return {};
    const float size = usualSizeOf(sure);
    for (std::vector<Peak> before; before.size() < sure.size();) {
        before = sure;
        std::erase_if(peaks, [&](const Peak& peak) {
            const auto isBeside = [&](const Peak& other) { return length(other.apex - peak.apex) < 1.6F * size; };
            const bool joins = peak.size() > 0.4F * size && std::ranges::any_of(before, isBeside);
            if (joins)
                sure.push_back(peak);
            return joins;
        });
    }
    std::erase_if(sure, [&](const Peak& peak) { return peak.size() < 0.4F * size; });
    return sure;
}

} // namespace

std::vector<Peak> findPeaks(const Mask& solidInk)
{
    const Mask ink = outlined(solidInk);
    const float lineWidth = std::min(lineWidthOf(ink), 4.0F);
    std::vector<std::vector<Peak>> rows(ink.height());
    forEachRow(ink.size(), [&](int y) {
        for (int x = 0; x < ink.width() && y > 0; ++x) {
            if (!isTop(ink, x, y))
                continue;
            const Vec2 apex = cellCentre(x, y) + Vec2{0, lineWidth / 3};
            Peak peak{apex, strokeFrom(ink, apex, -1), strokeFrom(ink, apex, 1)};
            if (!isPeakShaped(peak, lineWidth))
                continue;
            peak.barred = hasCrossbar(ink, peak);
            rows[y].push_back(peak);
        }
    });
    std::vector<Peak> peaks;
    for (const std::vector<Peak>& row : rows)
        peaks.insert(peaks.end(), row.begin(), row.end());
    return peaks;
}

std::vector<Component> findRanges(std::vector<Peak> peaks, const Mask& ink)
{
    const float margin = lineWidthOf(ink) / 2 + 1.5F;
    peaks = mountainsAmong(std::move(peaks), outlined(ink), margin);
    if (peaks.empty())
        return {};
    // Peaks that hide behind others show only as strokes, so the ink close by belongs to the range too.
    const float usualSize = usualSizeOf(peaks);
    const Mask footprints = footprintsOf(peaks, ink.size(), margin);
    const Mask strokes = maskOf(std::logical_and<>(), ink, dilated(footprints, 0.6F * usualSize));
    const Mask reach = dilated(unionOf(footprints, strokes), usualSize + 2);
    const Mask ground = eroded(reach, usualSize);
    std::vector<Component> ranges = componentsOf(reach);
    Grid<int> numbers(ink.size());
    for (int number = 0; const Component& range : ranges)
        fill(numbers, range, number++);
    std::vector<int> counts(ranges.size());
    for (const Peak& peak : peaks)
        ++counts[numbers.nearest(peak.apex)];
    std::erase_if(ranges, [&](const Component& range) { return counts[numbers[range.cells.front()]] < 3; });
    for (Component& range : ranges)
        std::erase_if(range.cells, [&](int pixel) { return !ground[pixel]; });
    return ranges;
}

} // namespace ridgeline::drawings
