#include "core/io/elevation/point_grid.h"

#include "core/io/elevation/source.h"

#include <set>

namespace ridgeline::elevation {
namespace {

/// Evenly spaced coordinates.
struct Axis {
    double first = 0;
    double step = 0;
    int count = 0;

    [[nodiscard]] double middle() const { return first + step * (count - 1) / 2; }

    /// The index of a coordinate along the axis. Negative if it falls between two grid lines.
    [[nodiscard]] int indexOf(double coordinate) const
    {
        const double steps = (coordinate - first) / step;
        return std::abs(steps - std::round(steps)) < 0.25 ? static_cast<int>(std::lround(steps)) : -1;
    }
};

/// Fits evenly spaced grid lines to a column of coordinates. They are rounded in print and whole lines may be missing,
/// so each gap is counted as a whole number of median gaps.
std::optional<Axis> axisOf(const Column& column)
{
    std::set<double> distinct;
    for (const double coordinate : column) {
        if (distinct.size() > longestSide || std::isnan(coordinate))
            return std::nullopt;
        distinct.insert(coordinate);
    }
    const double span = *distinct.rbegin() - *distinct.begin();
    std::vector<double> gaps;
    for (double last = *distinct.begin(); const double coordinate : distinct) {
        if (coordinate - last > span / longestSide)
            gaps.push_back(coordinate - last);
        last = coordinate;
    }
    if (gaps.empty())
        return std::nullopt;
    std::ranges::sort(gaps);
    int steps = 0;
    for (const double gap : gaps)
        steps += static_cast<int>(std::lround(gap / gaps[(gaps.size() - 1) / 2]));
    return Axis{*distinct.begin(), span / steps, steps + 1};
}

/// Whether two columns are the coordinates of a grid, with no point twice and several in each row and column.
bool formGrid(const Column& one, const Column& other)
{
    const std::optional<PointGrid> grid = gridOf(one, other, Column(one.size(), 0));
    return grid && 20 * std::count(grid->heights.begin(), grid->heights.end(), 0.0F) >= 19 * std::ssize(one) &&
           3 * grid->heights.size().longer() <= 2 * std::ssize(one);
}

/// Evidence from a coordinate's values that it runs north and the other east. It is 2 or more if that is all but sure.
double northByValues(const Axis& own, const Axis& other)
{
    constexpr double coarsestDegrees = 0.05;
    if (std::max(own.step, other.step) < coarsestDegrees && std::abs(own.middle()) <= 90 &&
        std::abs(other.middle()) <= 360) {
        // Square cells take longer steps of longitude than of latitude.
        const double stretch = 1 / std::cos(own.middle() * std::numbers::pi / 180);
        const bool squareCells = stretch > 1.05 && std::abs(other.step / own.step / stretch - 1) < 0.02;
        return std::abs(other.middle()) > 90 ? 10 : squareCells ? 3 : 0;
    }
    const bool likeUtm = own.middle() > 1e6 && own.middle() < 1e7 && other.middle() > 1.6e5 && other.middle() < 8.4e5;
    return likeUtm ? 2 : 0;
}

/// Evidence from the order of the points that a coordinate runs north: rasters are listed in rows, from the north.
double northByOrder(const Column& own)
{
    std::ptrdiff_t same = 0;
    std::ptrdiff_t falls = 0;
    for (std::size_t row = 1; row < own.size(); ++row) {
        same += own[row] == own[row - 1] ? 1 : 0;
        falls += own[row] < own[row - 1] ? 1 : 0;
    }
    const std::ptrdiff_t rises = std::ssize(own) - 1 - same - falls;
    return (2 * same > std::ssize(own) ? 1 : 0) + (falls > 3 * rises ? 0.75 : 0);
}

GuessedColumns inLikelyOrder(std::span<const Column> sample, int first, int second, int height)
{
    const Axis one = axisOf(sample[first]).value_or(Axis());
    const Axis other = axisOf(sample[second]).value_or(Axis());
    const double byValues = northByValues(one, other) - northByValues(other, one);
    // Programs write x before y. Surveyors, who number their points, write north first, and so do most who use degrees.
    const bool numbered = first > 0 && height > second;
    const bool degrees = one.step < 0.05 && std::abs(one.middle()) <= 90 && one.first != 0;
    const double byCustom = numbered ? 0.5 : degrees ? -0.8 : -1.5;
    if (byCustom + byValues + northByOrder(sample[first]) - northByOrder(sample[second]) > 0)
        return {{second, first, height}};
    return {{first, second, height}, first == 0 && height == 2 && byValues <= -2};
}

} // namespace

std::optional<PointGrid> gridOf(const Column& east, const Column& north, const Column& heights)
{
    const std::optional<Axis> across = axisOf(east);
    const std::optional<Axis> up = axisOf(north);
    constexpr std::size_t sparsest = 8; // cells to a point
    if (!across || !up || static_cast<std::size_t>(across->count) * up->count > sparsest * heights.size())
        return std::nullopt;
    Grid<float> grid({across->count, up->count}, noHeight);
    for (std::size_t row = 0; row < heights.size(); ++row) {
        const int x = across->indexOf(east[row]);
        const int y = up->indexOf(north[row]);
        if (!grid.bounds().contains(x, y))
            return std::nullopt;
        grid(x, up->count - 1 - y) = toFloat(heights[row]);
    }
    const double top = up->first + (up->count - 0.5) * up->step;
    const Georeference place{{}, {across->first - across->step / 2, across->step, 0, top, 0, -up->step}, grid.size()};
    return PointGrid{std::move(grid), place};
}

std::optional<GuessedColumns> guessColumns(std::span<const Column> sample)
{
    const auto count = static_cast<int>(sample.size());
    const auto hasNumbers = [&](int column) {
        return column >= 0 && column < count &&
               !std::ranges::all_of(sample[column], [](double value) { return std::isnan(value); });
    };
    for (int first = 0; first + 1 < count; ++first)
        if (const int height = hasNumbers(first + 2) ? first + 2 : first - 1;
            hasNumbers(height) && formGrid(sample[first], sample[first + 1]))
            return inLikelyOrder(sample, first, first + 1, height);
    return std::nullopt;
}

} // namespace ridgeline::elevation
