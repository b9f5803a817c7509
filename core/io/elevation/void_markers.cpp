#include "core/io/elevation/void_markers.h"

#include "core/grid/flood.h"
#include "core/grid/masks.h"
#include "core/io/raster/raster_scale.h"

#include <bit>
#include <map>
#include <utility>

namespace ridgeline::elevation {
namespace {

constexpr float leastCliff = 15;        ///< metres
constexpr float cliffInSteps = 8;       ///< how many of the land's steps a cliff is at least
constexpr float seaCliffs = 7;          ///< how many times the least cliff a true coast may be
constexpr float leastCliffShare = 0.7F; ///< of an area's outline
constexpr std::size_t mostMarkers = 4;

/// Whether a value is of the kind that programs choose for no data: 0, all nines, or the limit of an integer type.
bool looksChosen(float value)
{
    const float size = std::abs(value);
    if (size != std::floor(size) || size > 5e9F)
        return size == 999.9F || size == 9999.9F || size == 999.99F || size > 5e9F;
    const auto whole = static_cast<std::uint64_t>(size);
    std::uint64_t power = 100;
    while (power < whole)
        power *= 10;
    return whole == 0 || power == whole + 1 || (value < 0 && power == whole) ||
           (whole >= 255 && (std::has_single_bit(whole) || std::has_single_bit(whole + 1)));
}

/// Whether a value is so unlikely as a height that less evidence is needed against it.
bool isNotorious(float value)
{
    return looksChosen(value) && (value <= -999 || value >= 9999);
}

/// What the steps between neighbouring cells are like, in stored values.
struct StepScale {
    float usual = 0; ///< the median of those that are not 0
    float least = 0; ///< the lowest that may count as a cliff
    Range land;      ///< of nearly all the values that differ from their neighbours
};

/// Whether a notorious value also lies well beyond the land's own.
bool isFarOut(float value, const StepScale& scale)
{
    const float margin = std::max(scale.land.span() / 5, scale.least);
    return isNotorious(value) && (value < scale.land.min - margin || value > scale.land.max + margin ||
                                  value == scale.land.min || value == scale.land.max);
}

StepScale stepScaleOf(const Grid<float>& values, std::optional<double> metresPerValue)
{
    std::vector<float> steps;
    std::vector<float> levels;
    for (int cell = 0; cell < values.count(); cell += 1 + values.count() / 40'000 * 2)
        for (const int other : {cell + 1, cell + values.width()})
            if (other < values.count() && std::abs(values[other] - values[cell]) > 0) {
                steps.push_back(std::abs(values[other] - values[cell]));
                levels.push_back(values[cell]);
            }
    if (steps.empty())
        return {};
    const auto quantile = [](std::vector<float>& sample, std::size_t percent) {
        const auto at = sample.begin() + static_cast<std::ptrdiff_t>(sample.size() * percent / 100);
        std::nth_element(sample.begin(), at, sample.end());
        return *at;
    };
    const float spread = quantile(levels, 75) - quantile(levels, 25);
    return {quantile(steps, 45),
            metresPerValue ? leastCliff / toFloat(std::abs(*metresPerValue)) : spread / 4,
            {quantile(levels, 3), quantile(levels, 97)}};
}

/// The values that most often lie at the top or the foot of a cliff, most often first.
std::vector<float> valuesAtCliffs(const Grid<float>& values, const StepScale& scale)
{
    const float cliff = std::max(scale.least, 3 * scale.usual);
    std::vector<std::vector<float>> rows(values.height());
    forEachRow(values.size(), [&](int y) {
        for (int x = 0; x < values.width() && rows[y].size() < 512; ++x)
            for (const float other : {values.clamped(x + 1, y), values.clamped(x, y + 1)})
                if (const float own = values(x, y), step = std::abs(other - own);
                    step > cliff && (step > cliffInSteps * scale.usual || isNotorious(own) || isNotorious(other)))
                    rows[y].insert(rows[y].end(), {own, other});
    });
    std::map<float, int> counts;
    for (const std::vector<float>& row : rows)
        for (const float value : row)
            counts[value] += looksChosen(value) ? 4 : 1;
    std::vector<float> found;
    for (const auto& [value, count] : counts)
        if (count >= 4)
            found.push_back(value);
    std::ranges::stable_sort(found, std::greater(), [&](float value) { return counts[value]; });
    found.resize(std::min(found.size(), mostMarkers));
    return found;
}

/// The outline of an area of one value, counted in the sides of its cells.
struct AreaOutline {
    int sides = 0;
    int cliffs = 0;
    int rough = 0;           ///< sides beyond which the land is not level
    float lowest = INFINITY; ///< the least step across a side
};

/// Adds the side between a cell of an area and its neighbour outside it.
void addSide(AreaOutline& outline, const Grid<float>& values, int inside, int outside, const StepScale& scale)
{
    const float value = values[inside];
    const float land = values[outside];
    if (std::isnan(land))
        return;
    const float beyond = values.nearest(values.positionOf(outside) * 2 - values.positionOf(inside));
    const float step = beyond == value || std::isnan(beyond) ? 0 : std::abs(beyond - land);
    const float cliff = isFarOut(value, scale) ? 3 * scale.usual : cliffInSteps * std::max(step, scale.usual);
    // Land that comes down to about 0 m has a sea there, even under cliffs.
    const float least = value == 0 && scale.land.min < scale.land.span() / 2 ? seaCliffs * scale.least : scale.least;
    ++outline.sides;
    outline.cliffs += std::abs(land - value) > std::max(cliff, least) ? 1 : 0;
    outline.lowest = std::min(outline.lowest, std::abs(land - value));
    outline.rough += step > 0 ? 1 : 0;
}

/// The areas of one value that stand apart. Empty if none do.
Mask areasApart(const Grid<float>& values, float value, const StepScale& scale)
{
    Mask seen(values.size());
    Mask apart(values.size());
    AreaOutline all;
    std::size_t count = 0;
    for (int first = 0; first < values.count(); ++first) {
        if (values[first] != value || std::exchange(seen[first], 1))
            continue;
        std::vector<int> area{first};
        AreaOutline outline;
        flood(values.size(), {first}, [&](int from, int cell) {
            if (values[cell] != value)
                addSide(outline, values, from, cell, scale);
            if (values[cell] != value || std::exchange(seen[cell], 1))
                return false;
            area.push_back(cell);
            return true;
        });
        if (static_cast<float>(outline.cliffs) < leastCliffShare * static_cast<float>(outline.sides) ||
            (outline.sides == 0 && !isNotorious(value)) ||
            (area.size() == 1 && !isFarOut(value, scale) && outline.lowest < 2 * cliffInSteps * scale.usual))
            continue;
        for (const int cell : area)
            apart[cell] = 1;
        count += area.size();
        all.sides += outline.sides;
        all.rough += outline.rough;
    }
    // A lone cell of an ordinary value is a pinnacle or a well.
    const bool amidLand = 10 * all.rough > all.sides;
    return count > 0 && (isFarOut(value, scale) || (amidLand && (count > 1 || looksChosen(value)))) ? apart : Mask();
}

} // namespace

std::vector<VoidMarker> findVoidMarkers(const Grid<float>& values, std::optional<double> metresPerValue)
{
    std::vector<VoidMarker> markers;
    Grid<float> cleared; // a copy, made only once a marker is found
    while (markers.size() < mostMarkers) {
        const Grid<float>& left = markers.empty() ? values : cleared;
        const StepScale scale = stepScaleOf(left, metresPerValue);
        VoidMarker marker;
        for (const float value : valuesAtCliffs(left, scale))
            if (marker.cells.empty())
                marker = {value, areasApart(left, value, scale)};
        if (marker.cells.empty())
            break;
        cleared = mapCells([](float value, std::uint8_t gone) { return gone ? NAN : value; }, left, marker.cells);
        markers.push_back(std::move(marker));
    }
    return markers;
}

} // namespace ridgeline::elevation
