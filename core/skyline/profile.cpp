#include "core/skyline/profile.h"

#include "core/grid/phrase.h"
#include "core/grid/resample.h"

namespace ridgeline::skyline {
namespace {

constexpr float unseen = -1e9F;
constexpr int fewestColumns = 5;
constexpr float widestAzimuth = 1.5F; ///< radians from the heading
constexpr float highestSight = 1.2F;  ///< rise over run
constexpr float steepestSide = 1.3F;  ///< rise over run, of the hill that a stroke outlines
constexpr float mostJitter = 0.9F;    ///< the RMS jitter, in pixels, above which a stroke is smoothed
constexpr float deepestCut = 0.5F;    ///< the slope at which the ground may be dug away from the eye

/// Sets `slopes` to the stroke's highest line of sight in each column. Returns whether the stroke crosses some column
/// at two heights.
bool traceTop(const std::vector<Bearing>& bearings, const PolarCamera& camera, ColumnValues& slopes)
{
    const auto [west, east] = std::ranges::minmax(bearings, {}, &Bearing::azimuth);
    slopes.first = static_cast<int>(std::ceil(west.azimuth / camera.step));
    slopes.values.assign(std::max(0, static_cast<int>(std::floor(east.azimuth / camera.step)) + 1 - slopes.first),
                         unseen);
    bool doubled = false;
    for (std::size_t index = 1; index < bearings.size(); ++index) {
        const auto [from, to] = std::minmax(bearings[index - 1], bearings[index],
                                            [](Bearing a, Bearing b) { return a.azimuth < b.azimuth; });
        const float start = from.azimuth / camera.step;
        const float stop = to.azimuth / camera.step;
        for (auto column = static_cast<int>(std::ceil(start)); static_cast<float>(column) <= stop; ++column) {
            const float slope =
                std::lerp(from.slope, to.slope, (static_cast<float>(column) - start) / (stop - start + 1e-9F));
            doubled |= slopes[column] != unseen && std::abs(slopes[column] - slope) > 6 * camera.pixel;
            slopes[column] = std::max(slopes[column], slope);
        }
    }
    return doubled;
}

/// Keeps the longest run of columns for which `holds` is true. Returns whether any column was dropped.
template <class Predicate>
bool keepLongestRun(ColumnValues& slopes, Predicate holds)
{
    int start = slopes.first;
    std::pair longest{start, start};
    for (int column = slopes.first; column < slopes.end(); ++column)
        if (!holds(column))
            start = column + 1;
        else if (column + 1 - start > longest.second - longest.first)
            longest = {start, column + 1};
    const bool cut = longest.second - longest.first < slopes.count();
    const auto begin = slopes.values.begin() - slopes.first;
    slopes = {longest.first, {begin + longest.first, begin + longest.second}};
    return cut;
}

/// Whether a line of sight clears the ground under the eye, and the ground beyond could be lowered to let it reach the
/// nearest possible crest.
bool clearsForeground(float slope, int column, const PolarCamera& camera, const Grid<float>& heights)
{
    const auto depthAt = [&](float distance) {
        const Vec2 cell = camera.cellAt(column, distance);
        return heights.covers(cell) ? sampleBilinear(heights, cell) - camera.heightAt(slope, distance) : 0;
    };
    const float nearest = camera.crestRange(column).least;
    // The cells around the eye stay as they are, and only from their edge on can the ground be dug.
    const Vec2 direction = camera.directionOf(static_cast<float>(column));
    const auto toEdge = [](float at, float pace) {
        return std::abs((pace > 0 ? std::ceil(at - 1e-3F) : std::floor(at + 1e-3F)) - at) / (std::abs(pace) + 1e-6F);
    };
    const float edge = std::min(toEdge(camera.eye.x, direction.x), toEdge(camera.eye.y, direction.y));
    return depthAt(edge) <= 0 && depthAt(edge + 1) <= camera.cellSize / 2 &&
           depthAt(nearest) <= deepestCut * nearest * camera.cellSize;
}

/// Smooths a stroke that was drawn with a shaky hand. Returns whether it did.
bool smoothIfShaky(ColumnValues& slopes, const PolarCamera& camera)
{
    const float pixels = camera.pixel / camera.step;
    const ColumnValues smooth = slopes.smoothed(std::max(3 * pixels, 1.0F));
    ColumnValues wobble = slopes;
    for (int column = slopes.first; column < slopes.end(); ++column)
        wobble[column] = std::min(square((slopes[column] - smooth[column]) / camera.pixel), 9.0F);
    if (wobble.mean() < square(mostJitter))
        return false;
    slopes = slopes.smoothed(std::max(9 * pixels, 2.0F));
    return true;
}

/// Limits a stroke's steepness, by taking the mean of its upper and lower slope-limited envelopes. Returns whether that
/// moved it noticeably.
bool limitSteepness(ColumnValues& slopes, const PolarCamera& camera)
{
    const float most = steepestSide * camera.step;
    ColumnValues under = slopes;
    ColumnValues over = slopes;
    for (const int pace : {1, -1})
        for (int column = pace > 0 ? slopes.first + 1 : slopes.end() - 2; slopes.covers(column); column += pace) {
            under[column] = std::min(under[column], under[column - pace] + most);
            over[column] = std::max(over[column], over[column - pace] - most);
        }
    bool noticeably = false;
    for (int column = slopes.first; column < slopes.end(); ++column) {
        const float eased = (under[column] + over[column]) / 2;
        noticeably |= std::abs(eased - slopes[column]) > 3 * camera.pixel;
        slopes[column] = eased;
    }
    return noticeably;
}

} // namespace

Profile profileOf(const SkylineStroke& stroke, const Lens& lens, const PolarCamera& camera, const Grid<float>& heights)
{
    std::vector<Bearing> bearings;
    for (std::size_t index = 0; index < stroke.points.size(); ++index) {
        // A straight line in the picture is a curve in the columns, so long ones are divided.
        const Vec2 from = stroke.points[index == 0 ? 0 : index - 1];
        const Vec2 along = stroke.points[index] - from;
        const int pieces = 1 + static_cast<int>(std::min(length(along) * camera.pixel / 0.02F, 64.0F));
        for (int piece = 1; piece <= pieces; ++piece)
            if (const Bearing bearing =
                    lens.bearingOf(from + along * (static_cast<float>(piece) / static_cast<float>(pieces)));
                std::abs(bearing.azimuth) < widestAzimuth)
                bearings.push_back(bearing);
    }
    Profile profile;
    ColumnValues& slopes = profile.slopes;
    const bool doubled = !bearings.empty() && traceTop(bearings, camera, slopes);
    if (slopes.count() < fewestColumns)
        return {{}, {phrase("is left out: it is too short from left to right to be a skyline")}};
    if (doubled)
        profile.notes.emplace_back(phrase("doubles back, so only its top is used"));

    const auto cut = [&](const std::string& why, auto holds) {
        if (slopes.count() >= fewestColumns && keepLongestRun(slopes, holds))
            profile.notes.push_back(slopes.count() < fewestColumns ? phrase("is left out: it %1", why)
                                                                   : phrase("is cut short where it %1", why));
    };
    cut(phrase("points off the map"),
        [&](int column) { return camera.crestRange(column).least < camera.crestRange(column).most; });
    cut(phrase("is too high in the sky"), [&](int column) { return slopes[column] < highestSight; });
    cut(phrase("points at the ground just in front of the camera"),
        [&](int column) { return clearsForeground(slopes[column], column, camera, heights); });
    if (slopes.count() < fewestColumns)
        return {{}, {profile.notes.back()}};

    if (smoothIfShaky(slopes, camera))
        profile.notes.emplace_back(phrase("was shaky, and is smoothed"));
    if (limitSteepness(slopes, camera))
        profile.notes.emplace_back(phrase("is steeper than a hill can be, and is eased"));
    return profile;
}

} // namespace ridgeline::skyline
